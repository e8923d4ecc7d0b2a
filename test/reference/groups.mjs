// Groups the exports of each entry by purpose. A source file has one job, so its name tells the group.
import { basename } from 'node:path'
import { Comment, CommentTag, Converter, ReflectionKind } from 'typedoc'

const filesOf = {
  Composing: 'pipe flow function',
  Decorating: 'decorators',
  'Reading and writing': 'run',
  Creating: 'core/cases create',
  Querying: 'query',
  Transforming: 'transform factor sides',
  Editing: 'edit',
  Walking: 'tree/traverse draw',
  Recovering: 'recover',
  Extracting: 'extract these/traverse',
  Combining: 'combine',
  Collections: 'collect traverse stream batch divert',
  'Joining collections': 'align',
  'Timeouts and retries': 'timeout retry',
  Generators: 'gen',
  Transactions: 'transact',
  Matching: 'match',
  Errors: 'tagged/error plain show',
  'Rule sets': 'laws/containers laws/align merges relations round-trip',
  Checking: 'laws/check',
  Resources: 'closeable',
  'Our own shapes': 'codec/cases',
  'Other languages': 'foreign untagged optional',
  'Building blocks': 'primitives bigint structures suspend codec/transform error',
}

export const groupOrder = ['Documents', 'Modules', 'Types', ...Object.keys(filesOf), '*', 'Inference helpers']

const named = (name) => Object.keys(filesOf).find((group) => filesOf[group].split(' ').includes(name))

function groupOf(reflection, path) {
  // A type that users write has an example, is the options of a function, or is in a file with no helpers.
  if (reflection.kindOf([ReflectionKind.TypeAlias, ReflectionKind.Interface]))
    return reflection.comment?.getTag('@example') ||
      /Options$|schema|codec(?!.*Frozen)|testing|eslint/.test(path + reflection.name)
      ? 'Types'
      : 'Inference helpers'
  return named(/([\w-]+\/[\w-]+)\.ts$/.exec(path)[1]) ?? named(basename(path, '.ts'))
}

export function groupByPurpose(app) {
  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    for (const reflection of project.children.flatMap((module) => module.children ?? [])) {
      const target = reflection.isReference() ? reflection.getTargetReflectionDeep() : reflection
      const group = groupOf(target, project.getSymbolIdFromReflection(target).packagePath)
      if (!group) continue
      const owner = reflection.signatures?.[0] ?? reflection
      owner.comment ??= new Comment()
      owner.comment.blockTags.push(new CommentTag('@group', [{ kind: 'text', text: group }]))
    }
  })
}
