// An async step of upshot starts its callback one microtask later than neverthrow does. This file decides
// whether the program could notice that.
import type TS from 'typescript'
import type { Rewriting } from './rewriting.js'

/** Returns the node that uses the value of `node`, skipping parentheses, conditionals and chained calls. */
function takerOf({ ts }: Rewriting, node: TS.Node): TS.Node {
  return ts.findAncestor(node, (inner) => {
    const { parent } = inner
    const isReceiver =
      (ts.isPropertyAccessExpression(parent) || ts.isCallExpression(parent)) && parent.expression === inner
    return !isReceiver && !ts.isParenthesizedExpression(parent) && !ts.isConditionalExpression(parent)
  })?.parent as TS.Node
}

/** Whether a value is awaited, yielded or returned directly, without being stored. */
export function isHandedOn(rewriting: Rewriting, node: TS.Node): boolean {
  const { ts } = rewriting
  const taker = takerOf(rewriting, node)
  return [ts.isAwaitExpression, ts.isYieldExpression, ts.isReturnStatement, ts.isArrowFunction].some((is) =>
    is(taker),
  )
}

/**
 * Whether the later start can be noticed. That is so if other code may run before the value is awaited, or if
 * a surrounding `try` would no longer catch a throw.
 */
export function canShow(rewriting: Rewriting, node: TS.Node, seen = new Set<TS.Node>()): boolean {
  const { ts, callsOf, kindOf } = rewriting
  if (!isHandedOn(rewriting, node)) return true
  const taker = takerOf(rewriting, node)
  if (ts.isAwaitExpression(taker) || ts.isYieldExpression(taker) || seen.has(taker)) return false
  const around = ts.findAncestor(
    taker,
    (each) => ts.isFunctionLike(each) || ts.isTryStatement(each),
  ) as TS.Node
  if (ts.isTryStatement(around)) return true
  const name = ts.getNameOfDeclaration(around as TS.Declaration)
  seen.add(taker)
  return !!name && callsOf(name.getText()).some((call) => mayGive(call) && canShow(rewriting, call, seen))

  /** Calls are looked up only by name. This filters out most calls of other functions with the same name. */
  function mayGive(call: TS.Node): boolean {
    return !!kindOf(call) || rewriting.checker.getTypeAtLocation(call).getProperty('then') !== undefined
  }
}
