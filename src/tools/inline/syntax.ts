import type * as Oxc from 'oxc-parser'

export type Node = Oxc.Node
export type Call = Oxc.CallExpression
export type Callable = Oxc.Function | Oxc.ArrowFunctionExpression

/** The nodes of one type. */
export type NodeOf<Type extends Node['type']> = Node & { readonly type: Type }

/** The keys under which each type of node has its children. */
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

/** Only the program has none, and it is never asked. */
export function parentOf(node: Node): Node {
  return node.parent as Node
}

/** Whether a node only puts brackets or a type around an expression. */
export function isWrapper(node: Node): node is Oxc.ParenthesizedExpression {
  return /^(Parenthesized|TS(As|Satisfies|NonNull|Instantiation))Expression$|^TSTypeAssertion$/.test(
    node.type,
  )
}

/** The expression inside any brackets and types. */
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

/** Whether a call is a plain one: not optional, and with no spread argument. */
export function isPlainCall(node: Node): node is Call {
  return (
    node.type === 'CallExpression' &&
    !node.optional &&
    node.arguments.every(({ type }) => type !== 'SpreadElement')
  )
}
