import type { Bindings } from './bindings.js'
import { js, type Code } from './code.js'
import { bareOf, isCallable, isWrapper, parentOf, type Node } from './syntax.js'

export const noAsync =
  'the file has no async function, and may have been compiled for an engine that has none'

/** The state and the operations that all rewrites of one file share. */
export interface Compiler {
  readonly source: string
  readonly bindings: Bindings
  /**
   * Whether the output may contain async functions. All other generated code is ES2015, like `import` itself.
   */
  readonly mayAwait: boolean
  readonly childrenOf: (node: Node) => Node[]
  /** Sets the code for a node, for example a variable's name when the node has been evaluated earlier. */
  readonly replace: (node: Node, code: Code) => void
  readonly isReplaced: (node: Node) => boolean
  /** Returns the compiled code of a node and of everything inside it. */
  readonly compile: (node: Node) => Code
  /** Returns the code of a node with only its children compiled. For a block, `last` is added at the end. */
  readonly copy: (node: Node, last?: Code) => Code
  /** Returns a new name that the file does not use. */
  readonly name: () => string
  /** Returns a new name, and declares it as a variable in the function that contains `at`. */
  readonly temporary: (at: Node) => string
  /**
   * Returns the `var` statement for the temporary variables that `owner` has gained since the last call. It
   * belongs at the end of `owner`.
   */
  readonly declarations: (owner: Node) => string
  /** Adds a helper function to the file, only once for each key, and returns its name. */
  readonly helper: (key: string, declare: (name: string) => string) => string
  /** Returns the local name of Option's `none`. The import is added only if this is called. */
  readonly none: () => string
  /** Reports that `node` is not compiled, with the reason. */
  readonly leave: (node: Node, reason: string) => undefined
}

/**
 * Returns the function body, static block or program that can declare temporary variables for `node`. There
 * is none for a node in a parameter, a class field, a decorator or an enum member.
 */
export function ownerOf(node: Node): Node | undefined {
  const parent = parentOf(node)
  if (parent.type === 'Program' || parent.type === 'StaticBlock') return parent
  if (isCallable(parent)) return parent.body === node ? node : undefined
  return /Property(Definition)?$|^Decorator$|^TSEnumMember$/.test(parent.type) && parent.type !== 'Property'
    ? undefined
    : ownerOf(parent)
}

/**
 * Returns the code of an expression in parentheses. An anonymous function or class is wrapped so that it does
 * not get the name of the variable that it is assigned to.
 */
export function valueOf({ compile }: Compiler, node: Node): Code {
  const bare = bareOf(node)
  return isCallable(bare) || bare.type === 'ClassExpression'
    ? js`(0, ${compile(node)})`
    : js`(${compile(node)})`
}

/** Whether an expression can be evaluated later, or not at all, without changing what the program does. */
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

/** Returns the expression without its wrappers, or `undefined` if it has been replaced by other code. */
export function unreplaced(compiler: Compiler, node: Node): Node | undefined {
  return compiler.isReplaced(node)
    ? undefined
    : isWrapper(node)
      ? unreplaced(compiler, node.expression)
      : node
}
