// What is sure of the value of an expression, from the file alone.
import type { Compiler } from './compiler.js'
import { constructors, rowOf, type Case, type Family } from './steps.js'
import { bareOf, isCallable, type Node } from './syntax.js'

/** Whether a statement surely ends in a `return` or a `throw`. */
export function alwaysLeaves(statement: Node | null | undefined): boolean {
  if (statement?.type === 'BlockStatement') return alwaysLeaves(statement.body.at(-1))
  if (statement?.type === 'IfStatement')
    return alwaysLeaves(statement.consequent) && alwaysLeaves(statement.alternate)
  return statement?.type === 'ReturnStatement' || statement?.type === 'ThrowStatement'
}

/** All that a plain function may return, if it is written in place or named for good. `null` is a `return` with no value. */
function returnsOf({ bindings, childrenOf }: Compiler, callee: Node): (Node | null)[] | undefined {
  const callable = bareOf(bindings.constantOf(bareOf(callee)) ?? callee)
  if (!isCallable(callable) || callable.async || callable.generator) return undefined
  const body = callable.body as Node
  if (body.type !== 'BlockStatement') return [body]
  const within = (node: Node): (Node | null)[] => {
    if (node.type === 'ReturnStatement') return [node.argument]
    return isCallable(node) ? [] : childrenOf(node).flatMap(within)
  }
  return alwaysLeaves(body) ? within(body) : undefined
}

/** Whether `test` holds of each expression that the values may come from, through branches and the file's own functions. */
function holdsOfSources(
  compiler: Compiler,
  values: readonly (Node | null)[],
  test: (source: Node) => boolean,
): boolean {
  // A Set visits what is added while it is read, and nothing twice, so recursion ends.
  const pending = new Set(values)
  for (const value of pending) {
    if (!value) return false
    const node = bareOf(value)
    const sources =
      node.type === 'ConditionalExpression'
        ? [node.consequent, node.alternate]
        : node.type === 'CallExpression' && returnsOf(compiler, node.callee)
    if (sources) for (const source of sources) pending.add(source)
    else if (!test(node)) return false
  }
  return true
}

/** The tag of the outcome that an expression makes in place, if it does. */
function tagMadeBy({ bindings }: Compiler, node: Node): Case['tag'] | undefined {
  const isCall = node.type === 'CallExpression'
  const found = bindings.exportOf(isCall ? node.callee : node)
  if (!isCall) return found?.module === 'option' && found.name === 'none' ? 'None' : undefined
  return found?.module === 'async-result' ? undefined : rowOf(constructors, found)?.tag
}

/** Whether an expression is surely an outcome of the family, and so needs no check. */
export function isOutcome(compiler: Compiler, value: Node | null, { success, failure }: Family): boolean {
  return holdsOfSources(compiler, [value], (source) => {
    const tag = tagMadeBy(compiler, source)
    return tag === success.tag || tag === failure.tag
  })
}

/** Whether a callback surely gives no promise, but a primitive or an outcome. */
export function isPrompt(compiler: Compiler, callback: Node): boolean {
  const returned = returnsOf(compiler, callback)
  const isSettled = (source: Node): boolean =>
    tagMadeBy(compiler, source) !== undefined ||
    /^(Literal|TemplateLiteral|(Binary|Unary|Update)Expression)$/.test(source.type)
  return returned !== undefined && holdsOfSources(compiler, returned, isSettled)
}
