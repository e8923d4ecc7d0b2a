// Parses one file, and compiles the calls of upshot functions in it.
import type { Program } from 'oxc-parser'
import { bindingsOf } from './bindings.js'
import { compileCall, pureMarkOf } from './calls.js'
import { js, replacing, type Code, type Stretch } from './code.js'
import { ownerOf, type Compiler } from './compiler.js'
import type { Peers } from './peers.js'
import type { Skipped } from './skipped.js'
import { childrenOf, isCallable, type ChildKeys, type Node } from './syntax.js'

/**
 * Sets `parent` on every node. The same pass collects the names that enums, their members and namespaces
 * declare, and finds out whether the file has an async function.
 */
function link(program: Program, keys: ChildKeys): { shadows: Set<string>; hasAsync: boolean } {
  const found = { shadows: new Set<string>(), hasAsync: false }
  const pending: Node[] = [program]
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (/^TS(Enum|Module|ImportEquals)Declaration$|^TSEnumMember$/.test(node.type))
      found.shadows.add(String((node as { id: { name?: string } }).id.name))
    found.hasAsync ||= isCallable(node) && node.async
    for (const child of childrenOf(node, keys)) {
      child.parent = node
      pending.push(child)
    }
  }
  return found
}

function compileProgram(
  program: Program,
  keys: ChildKeys,
  { source, bindings, mayAwait, leave }: Pick<Compiler, 'source' | 'bindings' | 'mayAwait' | 'leave'>,
): Code | undefined {
  // To save time, we visit only the uses of upshot imports and their ancestors.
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
  let none: string | undefined
  const replaced = new Map<Node, Code>()
  const rewritten = new Set<Node>()

  /**
   * Returns the range that a child replaces, and its new code. If the child was a call that is now compiled
   * away, the range includes its `__PURE__` comment, which would make the bundler warn.
   */
  function partOf(child: Node): readonly [Stretch, Code] {
    const code = compile(child)
    const start = (rewritten.has(child) ? pureMarkOf(source, child) : undefined) ?? child.start
    // A block declares its own temporaries. If any are left, the child is the expression body of an arrow
    // function, which now needs a block.
    const declared = compiler.declarations(child)
    return [{ start, end: child.end }, declared ? js`{ return ${code}${declared} }` : code]
  }

  function copy(node: Node, last: Code = ''): Code {
    const parts = childrenOf(node, keys)
      .filter((child) => visited.has(child))
      .map(partOf)
    const isBlock = node.type === 'BlockStatement' || node.type === 'StaticBlock'
    // `var` is hoisted, so the declaration can go last. There it cannot get ahead of a directive or
    // `super()`.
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
    mayAwait,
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
    none: () => (none = `${prefix}none`),
    leave,
  }
  const parts = program.body.filter((node) => visited.has(node)).map(partOf)
  if (none) {
    // Import `none` next to the existing import of upshot/option. It is then initialized whenever `filter`
    // is, even in an import cycle or in the factory of a mock.
    const { start } = program.body.find(
      (node) => node.type === 'ImportDeclaration' && node.source.value === 'upshot/option',
    ) as Node
    parts.push([{ start, end: start }, `import { none as ${none} } from "upshot/option"; `])
  }
  const code = replacing({ start: 0, end: source.length }, parts)
  return rewritten.size > 0 ? [code, '\n', compiler.declarations(program), ...helpers.values()] : undefined
}

export interface FileOptions {
  readonly report: ((skipped: Skipped) => void) | undefined
  /**
   * Whether the input has already been transpiled for the target engine. If so, nothing transpiles our
   * output, and it must not use newer syntax.
   */
  readonly isLowered: boolean
}

/**
 * Returns the compiled code of a file that imports upshot, or `undefined` if nothing in it can be compiled.
 */
export function compileFile(
  { parser, scope }: Peers,
  source: string,
  file: string,
  { report, isLowered }: FileOptions,
): Code | undefined {
  const leave = ({ start }: Stretch, reason: string): undefined => {
    if (!report) return
    const lines = source.slice(0, start).split('\n')
    report({ file, line: lines.length, column: (lines.at(-1) as string).length + 1, reason })
  }
  const whole = { start: 0, end: source.length }
  if (!/\.[cm]?[jt]sx?$/.test(file)) return leave(whole, 'only JavaScript and TypeScript files are compiled')
  if (!/from\s*['"]upshot['"/]/.test(source)) return leave(whole, 'CommonJS is not compiled')
  const lang = /\.[cm]?ts$/.test(file) ? 'ts' : file.endsWith('.tsx') ? 'tsx' : 'jsx'
  const { program, errors } = parser.parseSync(file, source, { lang, sourceType: 'module', range: true })
  if (errors[0]) return leave(program, `the file does not parse: ${errors[0].message}`)
  const keys = parser.visitorKeys
  const { shadows, hasAsync } = link(program, keys)
  const scopes = scope.analyze(program as never, {
    ecmaVersion: 2026,
    sourceType: 'module',
    // If we passed the keys as `childVisitorKeys`, they would be copied for every pattern, which takes about
    // a tenth of the total time.
    fallback: ({ type }) => keys[type] as string[],
  })
  const bindings = bindingsOf(program, scopes, shadows)
  return bindings.doubt
    ? leave(program, bindings.doubt)
    : compileProgram(program, keys, { source, bindings, mayAwait: !isLowered || hasAsync, leave })
}
