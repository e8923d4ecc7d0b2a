// `result?.isOk()` has no counterpart in a function call, so the whole optional chain goes behind a test.
import type TS from 'typescript'
import { linkOf } from './chains.js'
import { isReference } from './effects.js'
import { isTelling } from './rest.js'
import { bracketed, nameUnusedIn, pipe, type Rewriting } from './rewriting.js'

/** The Result that may be missing, if `node` is the whole of an optional chain that calls a method of one. */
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

/** Whether a `?.` after the receiver's guards a method of a Result too. One after a step that gives a Result is idle. */
function hasSecondGuard(rewriting: Rewriting, node: TS.Node, receiver: TS.Expression): boolean {
  const { ts } = rewriting
  let isBeforeLink = false
  for (let part = node; ts.isOptionalChain(part) && part.expression !== receiver; part = part.expression) {
    // After an earlier run, what follows the first method has no type.
    const isUntyped = ts.isPropertyAccessExpression(part) && isTelling(ts, part, part.name.text)
    isBeforeLink ||= isUntyped || linkOf(rewriting, part) !== undefined
    const before = linkOf(rewriting, part.expression)
    const isIdle = before && !/^(_unsafe|unwrapOr|match)/.test(before.name)
    if (isBeforeLink && !ts.isNonNullChain(part) && part.questionDotToken && !isIdle) return true
  }
  return false
}

/** Whether only the truth of an expression counts. */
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

/** `renderWith` gives the text of the chain with `name` for the receiver. */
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
  // `&&` keeps the narrowing, and would give null where `?.` gives undefined.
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
