// Rewrites the types, constructors and static functions of neverthrow.
import type TS from 'typescript'
import { isReference } from './effects.js'
import { foreignAdvice } from './foreign.js'
import {
  AR,
  argumentsOf,
  bracketed,
  editArguments,
  mark,
  noteOnThis,
  R,
  type Rewriting,
} from './rewriting.js'

type Call = TS.CallExpression | TS.NewExpression

/**
 * The functions that have an exact equivalent in upshot. These can also be rewritten where they are passed as
 * a value.
 */
const counterparts: Readonly<Record<string, string>> = {
  ok: `${R}.ok`,
  err: `${R}.err`,
  okAsync: `${AR}.ok`,
  errAsync: `${AR}.err`,
  'ResultAsync.fromPromise': `${AR}.fromPromise`,
  'Result.combine': `${R}.all`,
  'Result.combineWithAllErrors': `${R}.validate`,
  'ResultAsync.combineWithAllErrors': `${AR}.validate`,
}

const aliases: Readonly<Record<string, string>> = {
  fromPromise: 'ResultAsync.fromPromise',
  fromSafePromise: 'ResultAsync.fromSafePromise',
  fromAsyncThrowable: 'ResultAsync.fromThrowable',
  fromThrowable: 'Result.fromThrowable',
}

/** Rewrites a neverthrow export that is used as a value and not called. */
export function renderValue({ ts, done, leave }: Rewriting, node: TS.Node, given: string): string {
  const ours = counterparts[aliases[given] ?? given]
  // A use with type arguments is not rewritten, because upshot's functions have other type parameters.
  if (
    !ours ||
    ts.isExpressionWithTypeArguments(node.parent) ||
    (ts.isTypeQueryNode(node.parent) && node.parent.typeArguments)
  )
    return leave(
      node,
      `${given === '*' ? 'the module' : given} is used as a value: see "Coming from other libraries" for what to write`,
    )
  return done(ts.isShorthandPropertyAssignment(node.parent) ? `${node.getText()}: ${ours}` : ours)
}

export function renderType(
  rewriting: Rewriting,
  node: TS.TypeReferenceNode | TS.ImportTypeNode,
  name: string,
): string {
  const { copy, done, render } = rewriting
  const list = node.typeArguments
  if (!list) return rewriting.leave(node, `${name} has no type arguments`)
  // neverthrow's `Ok` and `Err` have both type parameters. In upshot, each has only its own.
  if (name === 'Ok' || name === 'Err')
    return done(`${mark(name)}<${render(list[Number(name === 'Err')] as TS.Node)}>`)
  return done(`${mark(name === 'Result' ? name : 'AsyncResult')}<${copy(node, list.pos, node.end)}`)
}

/**
 * Whether the body of a `safeTry` has `finally` or `using`. After a failure, neverthrow skips that cleanup
 * and upshot runs it.
 */
function hasCleanup({ ts }: Rewriting, body: TS.Node): boolean {
  const within = (node: TS.Node): boolean =>
    (ts.isTryStatement(node) && !!node.finallyBlock) ||
    (ts.isVariableDeclarationList(node) && /^(await )?using /.test(node.getText())) ||
    ts.forEachChild(node, within) === true
  return within(body)
}

/**
 * Rewrites `fromThrowable`. With no error mapper, neverthrow keeps the thrown value as it is, but upshot
 * wraps a value that is not an Error. So we pass a mapper that returns the value unchanged.
 */
function renderThrowable(rewriting: Rewriting, call: TS.CallExpression, module: string): string {
  const { ts, checker, done } = rewriting
  const keep = '(thrown) => thrown'
  const list = editArguments(rewriting, call, (text, index) => {
    if (index === 0) return call.arguments.length === 1 ? `${text}, ${keep}` : text
    if (text === 'undefined') return keep
    const mapper = call.arguments[index] as TS.Expression
    const type = checker.getTypeAtLocation(mapper)
    const isSure = type === type.getNonNullableType()
    return isSure ? text : `${ts.isLeftHandSideExpression(mapper) ? text : `(${text})`} ?? (${keep})`
  })
  return done(`${noteOnThis(rewriting, call.arguments.slice(0, 1))}${module}.fromThrowable(${list})`)
}

/**
 * Whether the argument is a generic call that infers its type from the position of `call`. Adding `.then`
 * after it would break that inference.
 */
function takesItsType({ ts, checker }: Rewriting, call: Call): boolean {
  const given = call.arguments?.[0]
  if (call.typeArguments || !given || !(ts.isCallExpression(given) || ts.isNewExpression(given))) return false
  const isGeneric = checker.getResolvedSignature(given)?.declaration?.typeParameters && !given.typeArguments
  return !!isGeneric && checker.getContextualType(call) !== undefined
}

export function renderCall(rewriting: Rewriting, call: Call, given: string): string {
  const { checker, done, leave, note, render } = rewriting
  const name = aliases[given] ?? given
  const [first] = call.arguments ?? []
  const obstacle = rewriting.obstacleTo(call)
  if (obstacle) return leave(call, obstacle)
  if (name.endsWith('fromThrowable'))
    return renderThrowable(rewriting, call as TS.CallExpression, name.startsWith('ResultAsync') ? AR : R)

  const text = argumentsOf(rewriting, call)
  const typeAt = (index: number): string | undefined =>
    call.typeArguments?.[index] && render(call.typeArguments[index])
  const typed = (callee: string, type: string | undefined, list = text): string =>
    `${callee}${type ? `<${type}>` : ''}(${list})`
  /**
   * Adds a cast if the call had both type arguments, because the arguments alone determine only one of them.
   */
  const widened = (make: (value: string | undefined, error: string | undefined) => string): string => {
    const [value, error] = [typeAt(0), typeAt(1)]
    return error
      ? bracketed(
          rewriting,
          call,
          `${make(value, error)} as ${mark('AsyncResult')}<${String(value)}, ${error}>`,
        )
      : make(value, error)
  }
  const payload = first ? text : 'undefined'
  switch (name) {
    case 'ok':
    case 'Ok':
      return done(typed(`${R}.ok`, typeAt(0)))
    case 'err':
    case 'Err':
      return done(typed(`${R}.err`, typeAt(1), payload))
    case 'okAsync':
      return done(widened((value) => typed(`${AR}.ok`, value)))
    case 'errAsync':
      return done(widened((_value, error) => typed(`${AR}.err`, error, payload)))
    case 'ResultAsync':
      return done(widened(() => `Promise.resolve(${text})`))
    case 'ResultAsync.fromSafePromise':
      return done(
        takesItsType(rewriting, call)
          ? `${AR}.fromPromise(${editArguments(rewriting, call as TS.CallExpression, (promise) => `${promise}, (thrown) => { throw thrown }`)})`
          : widened((value) => `${typed('Promise.resolve', value)}.then(${R}.ok)`),
      )
    case 'ResultAsync.fromPromise':
      return done(typed(`${AR}.fromPromise`, call.typeArguments?.map(render).join(', ')))
    // neverthrow waits for all results, and returns the first Err in the list. `AR.all` would return the Err
    // that arrives first.
    case 'ResultAsync.combine':
      return done(`Promise.all(${text}).then(${R}.all)`)
    case 'safeTry': {
      // Look at the body's type. The type of the call does not resolve if an earlier run changed what the
      // body uses.
      const [body] = checker.getTypeAtLocation(first as TS.Node).getCallSignatures()
      const isAsync = body?.getReturnType().getSymbol()?.name.startsWith('Async')
      const cleanup = hasCleanup(rewriting, first as TS.Node)
        ? note('the cleanup in this body now runs after a failure too, which safeTry skipped')
        : ''
      return done(`${cleanup}${isAsync ? AR : R}.block(${text})`)
    }
    default:
      return done(`${counterparts[name] as string}(${text})`)
  }
}

/** Rewrites a test for neverthrow's class `Ok` or `Err`, with `instanceof` or with `toBeInstanceOf`. */
export function renderClassTest(rewriting: Rewriting, node: TS.Node): string | undefined {
  const { ts, copy, done, exportOf, isForeign, kindOf, leave, quoted, render } = rewriting
  const isMatcher =
    ts.isCallExpression(node) &&
    ts.isPropertyAccessExpression(node.expression) &&
    node.expression.name.text === 'toBeInstanceOf'
  const isOperator =
    ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.InstanceOfKeyword
  const operand = isMatcher ? node.arguments[0] : isOperator ? node.right : undefined
  const name = operand && exportOf(ts.isExpressionWithTypeArguments(operand) ? operand.expression : operand)
  if (name !== 'Ok' && name !== 'Err') return undefined
  if (isMatcher) {
    const access = node.expression
    return done(
      `${copy(access, access.getStart(), access.name.getStart())}toHaveProperty(${quoted('_tag')}, ${quoted(name)})`,
    )
  }
  const { left } = node as TS.BinaryExpression
  if (isForeign(left)) return leave(node, foreignAdvice)
  const { checker } = rewriting
  const type = checker.getTypeAtLocation(left)
  if (kindOf(left) === 'sync' && type === type.getNonNullableType())
    return done(`${R}.is${name}(${render(left)})`)
  if (!isReference(rewriting, left))
    return leave(node, `put this value in a constant, and test R.isResult and R.is${name}`)
  return done(
    bracketed(rewriting, node, `${R}.isResult(${left.getText()}) && ${R}.is${name}(${left.getText()})`),
  )
}
