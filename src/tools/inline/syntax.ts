// Helpers for the syntax tree that oxc-parser returns.
import type * as Oxc from 'oxc-parser'

export type Node = Oxc.Node
export type Call = Oxc.CallExpression
export type Callable = Oxc.Function | Oxc.ArrowFunctionExpression

/** A node whose `type` is `Type`. */
export type NodeOf<Type extends Node['type']> = Node & { readonly type: Type }

/** For each type of node, the names of the properties that hold its children. */
export type ChildKeys = Readonly<Record<string, readonly string[]>>

export function childrenOf(node: Node, keys: ChildKeys): Node[] {
  const children: Node[] = []
  for (const key of keys[node.type] as string[]) {
    const child = (node as unknown as Record<string, Node | (Node | null)[] | null>)[key]
    if (!Array.isArray(child)) {
      if (child) children.push(child)
    } else for (const item of child) if (item) children.push(item)
  }
  return children
}

/** Returns the parent of a node. Do not call it on the program, which has no parent. */
export function parentOf(node: Node): Node {
  return node.parent as Node
}

/** Whether a node only wraps an expression in parentheses or in TypeScript syntax, such as `as` or `!`. */
export function isWrapper(node: Node): node is Oxc.ParenthesizedExpression {
  return /^(Parenthesized|TS(As|Satisfies|NonNull|Instantiation))Expression$|^TSTypeAssertion$/.test(
    node.type,
  )
}

/** Returns the expression without the parentheses and the TypeScript syntax around it. */
export function bareOf(node: Node): Node {
  return isWrapper(node) ? bareOf(node.expression) : node
}

export function isCallable(node: Node): node is Callable {
  return (
    node.type === 'ArrowFunctionExpression' ||
    node.type === 'FunctionExpression' ||
    node.type === 'FunctionDeclaration'
  )
}

/** Whether `node` is a call that is not optional and has no spread argument. */
export function isPlainCall(node: Node): node is Call {
  return (
    node.type === 'CallExpression' &&
    !node.optional &&
    node.arguments.every(({ type }) => type !== 'SpreadElement')
  )
}
