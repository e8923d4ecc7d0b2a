import type { Bindings } from './bindings.js'
import { js, type Code } from './code.js'
import { bareOf, isCallable, isWrapper, parentOf, type Node } from './syntax.js'

export const noAsync =
  'the file has no async function, and may have been compiled for an engine that has none'

/** What the rewrites of one file share. */
export interface Compiler {
  readonly source: string
  readonly bindings: Bindings
  /** Whether the output may have async functions. All else in it is ES2015, as `import` is. */
  readonly mayAwait: boolean
  readonly childrenOf: (node: Node) => Node[]
  /** Gives a node other code, as when it has been evaluated ahead of its place. */
  readonly replace: (node: Node, code: Code) => void
  readonly isReplaced: (node: Node) => boolean
  /** The code of a node, with all that is inside it rewritten. */
  readonly compile: (node: Node) => Code
  /** The code of a node that stays as it is, with its children rewritten. A block may get a last statement. */
  readonly copy: (node: Node, last?: Code) => Code
  /** A name that the file does not use. */
  readonly name: () => string
  /** Such a name, declared in the function that `at` runs in. */
  readonly temporary: (at: Node) => string
  /** The declaration of the temporaries that an owner has got since it was last asked, to go at its end. */
  readonly declarations: (owner: Node) => string
  /** The name of a declaration that is added to the file once. */
  readonly helper: (key: string, declare: (name: string) => string) => string
  /** The name of Option's `none`, which is imported only if this is called. */
  readonly none: () => string
  /** Notes that `node` stays as it is, and why. */
  readonly leave: (node: Node, reason: string) => undefined
}

/** The body of a function, the static block or the program in which `node` can have temporaries. Parameters and class fields have none. */
export function ownerOf(node: Node): Node | undefined {
  const parent = parentOf(node)
  if (parent.type === 'Program' || parent.type === 'StaticBlock') return parent
  if (isCallable(parent)) return parent.body === node ? node : undefined
  return /Property(Definition)?$|^Decorator$|^TSEnumMember$/.test(parent.type) && parent.type !== 'Property'
    ? undefined
    : ownerOf(parent)
}

/** The value of an expression, in brackets. A function or a class takes no name from where the value is put. */
export function valueOf({ compile }: Compiler, node: Node): Code {
  const bare = bareOf(node)
  return isCallable(bare) || bare.type === 'ClassExpression'
    ? js`(0, ${compile(node)})`
    : js`(${compile(node)})`
}

/** Whether evaluating an expression later, or never, could make no difference. */
export function isInert(compiler: Compiler, node: Node): boolean {
  const { bindings } = compiler
  const bare = unreplaced(compiler, node)
  if (!bare) return false
  return (
    isCallable(bare) ||
    bare.type === 'Literal' ||
    bindings.isStable(bare) ||
    bindings.exportOf(bare) !== undefined
  )
}

/** The expression itself, if it is still to be evaluated in its place. */
export function unreplaced(compiler: Compiler, node: Node): Node | undefined {
  return compiler.isReplaced(node)
    ? undefined
    : isWrapper(node)
      ? unreplaced(compiler, node.expression)
      : node
}
