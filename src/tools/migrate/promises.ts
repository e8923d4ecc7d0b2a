// Finds code that tests whether a value is a real promise. A ResultAsync is not one, but the AsyncResult that
// replaces it is, so such a test gets the opposite answer after the migration.
import type TS from 'typescript'
import { isTheirs } from './origins.js'
import type { Rewriting } from './rewriting.js'
import { uncast } from './syntax.js'

type Inquiry = Pick<Rewriting, 'ts' | 'checker' | 'isForeign' | 'callsOf'>

export const promiseTestAdvice =
  'this tests for a real promise, which a ResultAsync was not and an AsyncResult is: await the value, and use R.isResult to tell the two apart'

/** Whether a call is of a library's type guard for promises, such as Node's `util.types.isPromise`. */
function isLibraryGuard({ checker }: Inquiry, call: TS.CallExpression): boolean {
  const signature = checker.getResolvedSignature(call)
  const guarded = signature && checker.getTypePredicateOfSignature(signature)?.type
  return (
    guarded?.getSymbol()?.name === 'Promise' && !!signature?.declaration?.getSourceFile().isDeclarationFile
  )
}

/** If `node` tests for a real promise, returns the value that it tests. */
function testedBy(inquiry: Inquiry, node: TS.Node): TS.Node | undefined {
  const { ts } = inquiry
  const ownerOf = (access: TS.Node, names: RegExp): TS.Node | undefined =>
    ts.isPropertyAccessExpression(access) && names.test(access.name.text) ? access.expression : undefined
  const isClass = (name: TS.Node | undefined): boolean =>
    /^(globalThis\.)?Promise$/.test(name?.getText() ?? '')
  if (ts.isTypeOfExpression(node)) return ownerOf(node.expression, /^(catch|finally)$/)
  if (ts.isBinaryExpression(node)) {
    const { left, operatorToken, right } = node
    const operator = operatorToken.getText()
    if (operator === 'instanceof') return isClass(right) ? left : undefined
    if (operator === 'in') return /^.(catch|finally).$/.test(left.getText()) ? right : undefined
    const owner = ownerOf(left, /^constructor$/) ?? ownerOf(right, /^constructor$/)
    return owner && [left, right].some(isClass) ? owner : undefined
  }
  if (!ts.isCallExpression(node)) return undefined
  const [argument] = node.arguments
  const expectation = ownerOf(node.expression, /^toBeInstanceOf$/)
  if (expectation && isClass(argument))
    return ((ownerOf(expectation, /^not$/) ?? expectation) as Partial<TS.CallExpression>).arguments?.[0]
  const callee = ts.isPropertyAccessExpression(node.expression) ? node.expression.name : node.expression
  const isNamedLikeOne = ts.isIdentifier(callee) && /promise/i.test(callee.text)
  return isNamedLikeOne && isLibraryGuard(inquiry, node) ? argument : undefined
}

/** Returns the union members of a type. For a type parameter, it returns those of its constraint. */
function membersOf({ checker }: Inquiry, type: TS.Type): TS.Type[] {
  const known = checker.getBaseConstraintOfType(type) ?? type
  return known.isUnion() ? known.types : [known]
}

function hasResultAsync(inquiry: Inquiry, type: TS.Type): boolean {
  return membersOf(inquiry, type).some((member) => member.getProperty('then')?.declarations?.some(isTheirs))
}

/** Whether a type is so wide that a ResultAsync is assignable to it, like `unknown` or `PromiseLike`. */
function isWide(inquiry: Inquiry, type: TS.Type): boolean {
  const { Any, Unknown, NonPrimitive, TypeParameter } = inquiry.ts.TypeFlags
  return membersOf(inquiry, type).some(
    (member) =>
      member.flags & (Any | Unknown | NonPrimitive | TypeParameter) ||
      member.getSymbol()?.name === 'PromiseLike',
  )
}

/** Whether a function around `node` is called with a ResultAsync, or with a function that returns one. */
function receivesResultAsync(inquiry: Inquiry, node: TS.Node): boolean {
  const { ts, checker, callsOf } = inquiry
  const isGiven = (argument: TS.Node): boolean => {
    const type = checker.getTypeAtLocation(argument)
    const returned = type.getCallSignatures().map((signature) => signature.getReturnType())
    return [type, ...returned].some((each) => hasResultAsync(inquiry, each))
  }
  return !!ts.findAncestor(node, (around) => {
    const name = ts.isFunctionLike(around) && ts.getNameOfDeclaration(around)
    return !!name && callsOf(name.getText()).some((call) => call.arguments.some(isGiven))
  })
}

/** Whether `node` tests for a real promise, and the tested value may be a ResultAsync that is migrated. */
export function isPromiseTest(inquiry: Inquiry, node: TS.Node): boolean {
  const { ts, checker, isForeign } = inquiry
  const tested = testedBy(inquiry, node)
  const value = tested && uncast(ts, tested)
  if (!value || isForeign(value)) return false
  const type = checker.getTypeAtLocation(value)
  if (hasResultAsync(inquiry, type)) return true
  // A wide type alone says nothing, so there must be a sign that a ResultAsync can get here.
  const isNearby = /\b(neverthrow|ResultAsync)\b/.test(node.getSourceFile().text)
  return isWide(inquiry, type) && (isNearby || receivesResultAsync(inquiry, node))
}
