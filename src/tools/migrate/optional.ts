// Rewrites optional chains. A function call has no equivalent of `result?.isOk()`, so the whole chain is put
// behind a check: `result && R.isOk(result)`.
import type TS from 'typescript'
import { linkOf } from './chains.js'
import { isReference } from './effects.js'
import { isTelling } from './rest.js'
import { bracketed, nameUnusedIn, pipe, type Rewriting } from './rewriting.js'

/** If `node` is a whole optional chain that calls a method of a Result, returns that Result's expression. */
export function optionalReceiverOf(rewriting: Rewriting, node: TS.Node): TS.Expression | undefined {
  const { ts } = rewriting
  const { parent } = node
  if (!ts.isOptionalChain(node) || (ts.isOptionalChain(parent) && parent.expression === node))
    return undefined
  let receiver: TS.Expression | undefined
  for (let part: TS.Node = node; ts.isOptionalChain(part); part = part.expression)
    receiver = linkOf(rewriting, part)?.access.expression ?? receiver
  return receiver && !rewriting.isForeign(receiver) ? receiver : undefined
}

/**
 * Whether the chain has a second `?.` that guards a method of a Result. A `?.` after a method that always
 * returns a Result has no effect, and does not count.
 */
function hasSecondGuard(rewriting: Rewriting, node: TS.Node, receiver: TS.Expression): boolean {
  const { ts } = rewriting
  let isBeforeLink = false
  for (let part = node; ts.isOptionalChain(part) && part.expression !== receiver; part = part.expression) {
    // After an earlier run, everything after the first method has the type `any`, so we go by the name.
    const isUntyped = ts.isPropertyAccessExpression(part) && isTelling(ts, part, part.name.text)
    isBeforeLink ||= isUntyped || linkOf(rewriting, part) !== undefined
    const before = linkOf(rewriting, part.expression)
    const isIdle = before && !/^(_unsafe|unwrapOr|match)/.test(before.name)
    if (isBeforeLink && !ts.isNonNullChain(part) && part.questionDotToken && !isIdle) return true
  }
  return false
}

/** Whether an expression is used only as a condition, so that only its truthiness matters. */
function isTested(rewriting: Rewriting, node: TS.Node): boolean {
  const { ts } = rewriting
  const { parent } = node
  if (
    ts.isParenthesizedExpression(parent) ||
    (ts.isBinaryExpression(parent) && /^(&&|\|\|)$/.test(parent.operatorToken.getText()))
  )
    return isTested(rewriting, parent)
  if (ts.isConditionalExpression(parent)) return parent.condition === node
  return (
    ts.isIfStatement(parent) ||
    (ts.isPrefixUnaryExpression(parent) && parent.operator === ts.SyntaxKind.ExclamationToken)
  )
}

/** Rewrites an optional chain. `renderWith` returns the text of the chain with `name` as the receiver. */
export function renderOptional(
  rewriting: Rewriting,
  node: TS.Node,
  receiver: TS.Expression,
  renderWith: (name: string) => string,
): string {
  const { ts, checker, file, render } = rewriting
  if (hasSecondGuard(rewriting, node, receiver))
    return rewriting.leave(node, 'two Results in this chain may be missing: split it, and run this again')
  const type = checker.getTypeAtLocation(receiver)
  const mayBeNull = type.isUnion() && type.types.some(({ flags }) => flags & ts.TypeFlags.Null)
  // We prefer `&&` because it keeps type narrowing. But for `null` it returns `null`, where `?.` returns
  // `undefined`, so we use a conditional when that difference matters.
  const guarded = (name: string): string =>
    mayBeNull && !isTested(rewriting, node)
      ? `${name} ? ${renderWith(name)} : undefined`
      : `${name} && ${renderWith(name)}`
  if (isReference(rewriting, receiver)) return bracketed(rewriting, node, guarded(receiver.getText()))
  if (/\b(await|yield)\b/.test(file.text.slice(receiver.end, node.end)))
    return rewriting.leave(
      node,
      'this optional chain waits: put the Result in a constant, and run this again',
    )
  const name = nameUnusedIn(node, 'result')
  return `${pipe}(${render(receiver)}, (${name}) => ${guarded(name)})`
}
