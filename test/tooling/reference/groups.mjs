// Arranges the built reference: exports go by purpose, and a function's page starts with its plain signature.
import { Comment, CommentTag, Converter, ReflectionKind } from 'typedoc'
import { purposeOf, purposes } from './purposes.mjs'

export const groupOrder = ['Documents', 'Modules', 'Types', ...purposes, '*', 'Inference helpers']

function groupOf(reflection, path) {
  // A type that users write has an example, is the options of a function, or is in a file with no helpers.
  if (reflection.kindOf([ReflectionKind.TypeAlias, ReflectionKind.Interface]))
    return reflection.comment?.getTag('@example') ||
      /Options$|schema|codec(?!.*Frozen)|testing|eslint/.test(path + reflection.name)
      ? 'Types'
      : 'Inference helpers'
  return purposeOf(path)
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

/** A function's own comment stands above its real signatures, which would each repeat it. */
export function leadWithComment(app) {
  app.converter.on(Converter.EVENT_RESOLVE_END, ({ project }) => {
    for (const reflection of project.getReflectionsByKind(ReflectionKind.Function)) {
      const { comment } = reflection.signatures[0]
      const text = JSON.stringify(comment?.summary)
      reflection.comment = comment ?? reflection.comment
      for (const signature of reflection.signatures)
        if (JSON.stringify(signature.comment?.summary) === text) delete signature.comment
    }
  })
}
