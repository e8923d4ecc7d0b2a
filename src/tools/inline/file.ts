// Compiles one file.
import type { Program } from 'oxc-parser'
import { bindingsOf, type Bindings } from './bindings.js'
import { compileCall, pureMarkOf } from './calls.js'
import { js, replacing, type Code, type Stretch } from './code.js'
import { ownerOf, type Compiler } from './compiler.js'
import type { Peers } from './peers.js'
import type { Skipped } from './skipped.js'
import { childrenOf, type ChildKeys, type Node } from './syntax.js'

/** Gives each node its parent, and finds the names of enums and namespaces and in them. */
function link(program: Program, keys: ChildKeys): Set<string> {
  const shadows = new Set<string>()
  const pending: Node[] = [program]
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (/^TS(Enum|Module|ImportEquals)Declaration$|^TSEnumMember$/.test(node.type))
      shadows.add(String((node as { id: { name?: string } }).id.name))
    for (const child of childrenOf(node, keys)) {
      child.parent = node
      pending.push(child)
    }
  }
  return shadows
}

function compileProgram(
  program: Program,
  source: string,
  keys: ChildKeys,
  bindings: Bindings,
  leave: Compiler['leave'],
): Code | undefined {
  // Only the way down to a use of ours is visited.
  const visited = new Set<Node>()
  const visit = (from: Node): void => {
    for (let node: Node | null | undefined = from; node && !visited.has(node); node = node.parent)
      visited.add(node)
  }
  bindings.uses.forEach(visit)
  let prefix = '_u'
  while (source.includes(prefix)) prefix += 'u'
  let names = 0
  const temporaries = new Map<Node | undefined, Set<string>>()
  const helpers = new Map<string, string>()
  const replaced = new Map<Node, Code>()
  const rewritten = new Set<Node>()

  /** The code of a child, and what it stands for. The mark of a call that is gone would draw a warning. */
  function partOf(child: Node): readonly [Stretch, Code] {
    const code = compile(child)
    const start = (rewritten.has(child) ? pureMarkOf(source, child) : undefined) ?? child.start
    // Only the body of an arrow function can have temporaries left.
    const declared = compiler.declarations(child)
    return [{ start, end: child.end }, declared ? js`{ return ${code}${declared} }` : code]
  }

  function copy(node: Node, last: Code = ''): Code {
    const parts = childrenOf(node, keys)
      .filter((child) => visited.has(child))
      .map(partOf)
    const isBlock = node.type === 'BlockStatement' || node.type === 'StaticBlock'
    // `var` is hoisted, so it can go last, where it disturbs no directive and no `super()`.
    if (isBlock) parts.push([{ start: node.end - 1, end: node.end - 1 }, [last, compiler.declarations(node)]])
    return replacing(node, parts)
  }

  function compile(node: Node): Code {
    const code =
      replaced.get(node) ?? (node.type === 'CallExpression' ? compileCall(compiler, node) : undefined)
    if (code === undefined) return copy(node)
    if (!replaced.has(node)) rewritten.add(node)
    return code
  }

  const compiler: Compiler = {
    source,
    bindings,
    childrenOf: (node) => childrenOf(node, keys),
    isReplaced: (node) => replaced.has(node),
    replace(node, code) {
      replaced.set(node, code)
      visit(node)
    },
    compile,
    copy,
    name: () => `${prefix}${names++}`,
    temporary(at) {
      const [owner, name] = [ownerOf(at), compiler.name()]
      temporaries.set(owner, (temporaries.get(owner) ?? new Set<string>()).add(name))
      return name
    },
    declarations(owner) {
      const declared = temporaries.get(owner)
      temporaries.delete(owner)
      return declared ? `; var ${[...declared].join(', ')};` : ''
    },
    helper(key, declare) {
      if (!helpers.has(key)) helpers.set(key, declare(prefix + key))
      return prefix + key
    },
    leave,
  }
  const code = replacing(
    { start: 0, end: source.length },
    program.body.filter((node) => visited.has(node)).map(partOf),
  )
  return rewritten.size > 0 ? [code, '\n', compiler.declarations(program), ...helpers.values()] : undefined
}

/** The code of a file that imports upshot, or `undefined` if nothing in it can be rewritten. */
export function compileFile(
  { parser, scope }: Peers,
  source: string,
  file: string,
  report?: (skipped: Skipped) => void,
): Code | undefined {
  const leave = ({ start }: Stretch, reason: string): undefined => {
    if (!report) return
    const lines = source.slice(0, start).split('\n')
    report({ file, line: lines.length, column: (lines.at(-1) as string).length + 1, reason })
  }
  const lang = /\.[cm]?ts$/.test(file) ? 'ts' : file.endsWith('.tsx') ? 'tsx' : 'jsx'
  const { program, errors } = parser.parseSync(file, source, { lang, sourceType: 'module', range: true })
  if (errors[0]) return leave(program, `the file does not parse: ${errors[0].message}`)
  const keys = parser.visitorKeys
  const shadows = link(program, keys)
  const scopes = scope.analyze(program as never, {
    ecmaVersion: 2026,
    sourceType: 'module',
    // As a fallback, the keys are not copied for each pattern, which would take a tenth of the time.
    fallback: ({ type }) => keys[type] as string[],
  })
  const bindings = bindingsOf(program, scopes, shadows)
  return bindings.doubt
    ? leave(program, bindings.doubt)
    : compileProgram(program, source, keys, bindings, leave)
}
