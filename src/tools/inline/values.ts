// Works out what is certain about the value of an expression, using only the current file.
import type { Compiler } from './compiler.js'
import { constructors, rowOf, type Case, type Family } from './steps.js'
import { bareOf, isCallable, type Node } from './syntax.js'

/** Whether a statement always ends with `return` or `throw`. */
export function alwaysLeaves(statement: Node | null | undefined): boolean {
  if (statement?.type === 'BlockStatement') return alwaysLeaves(statement.body.at(-1))
  if (statement?.type === 'IfStatement')
    return alwaysLeaves(statement.consequent) && alwaysLeaves(statement.alternate)
  return statement?.type === 'ReturnStatement' || statement?.type === 'ThrowStatement'
}

/**
 * Returns every expression that a function may return, with `null` for an empty `return`. This works only for
 * a synchronous function that is written inline or has a name that is never reassigned.
 */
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

/**
 * Whether `test` is true for every expression that the values may come from. It follows conditional
 * expressions, and calls of functions in the same file.
 */
function holdsOfSources(
  compiler: Compiler,
  values: readonly (Node | null)[],
  test: (source: Node) => boolean,
): boolean {
  // Iterating over a Set also visits the items that are added on the way, each only once. So the loop ends
  // even for a recursive function.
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

/** Returns the tag of the outcome, if the expression is a direct call of a constructor or is `none`. */
function tagMadeBy({ bindings }: Compiler, node: Node): Case['tag'] | undefined {
  const isCall = node.type === 'CallExpression'
  const found = bindings.exportOf(isCall ? node.callee : node)
  if (!isCall) return found?.module === 'option' && found.name === 'none' ? 'None' : undefined
  return found?.module === 'async-result' ? undefined : rowOf(constructors, found)?.tag
}

/**
 * Whether an expression is certainly one of the family's two cases, so that it needs no check at run time.
 */
export function isOutcome(compiler: Compiler, value: Node | null, { success, failure }: Family): boolean {
  return holdsOfSources(compiler, [value], (source) => {
    const tag = tagMadeBy(compiler, source)
    return tag === success.tag || tag === failure.tag
  })
}

/** Whether a callback certainly returns a primitive or an outcome, and so never a promise. */
export function isPrompt(compiler: Compiler, callback: Node): boolean {
  const returned = returnsOf(compiler, callback)
  const isSettled = (source: Node): boolean =>
    tagMadeBy(compiler, source) !== undefined ||
    /^(Literal|TemplateLiteral|(Binary|Unary|Update)Expression)$/.test(source.type)
  return returned !== undefined && holdsOfSources(compiler, returned, isSettled)
}
