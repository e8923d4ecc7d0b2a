// Rewrites each method of neverthrow to the matching step of upshot.
import type TS from 'typescript'
import { annotated } from './annotations.js'
import { isUnwrapCaught } from './catches.js'
import { isInert, isReference } from './effects.js'
import { givesPromise } from './origins.js'
import { AR, editArguments, nameUnusedIn, noteOnThis, R, type Link, type Rewriting } from './rewriting.js'
import { canShow, isHandedOn } from './timing.js'

const renamed: Readonly<Record<string, string>> = {
  map: 'map',
  mapErr: 'mapErr',
  andThen: 'chain',
  andThrough: 'chainFirst',
  orElse: 'orElse',
}
const lifted: Readonly<Record<string, string>> = {
  asyncMap: 'map',
  asyncAndThen: 'chain',
  asyncAndThrough: 'chainFirst',
}
const tees: Readonly<Record<string, string>> = { andTee: 'tap', orTee: 'tapErr' }

/** The methods whose replacement is called directly on the Result, as in `R.isOk(result)`. */
export const direct: Readonly<Record<string, string>> = {
  isOk: 'isOk',
  isErr: 'isErr',
  _unsafeUnwrap: 'getOrThrow',
  _unsafeUnwrapErr: 'getErrOrThrow',
}

export function isMethod(name: string): boolean {
  return (
    /^(match|unwrapOr|safeUnwrap)$/.test(name) ||
    [renamed, lifted, tees, direct].some((table) => Object.hasOwn(table, name))
  )
}

/** Returns the reason why a call cannot be rewritten, or `undefined` if it can. */
export function obstacleOf(rewriting: Rewriting, { call, name }: Link): string | undefined {
  const [first] = call.arguments
  if (name === 'safeUnwrap') return 'safeUnwrap is not under yield*: write yield* R.step(result)'
  if (call.arguments.some(rewriting.ts.isSpreadElement))
    return `the arguments of ${name} are spread: write them out, and run this again`
  if (first && (name in tees || name in direct) && !isInert(rewriting, first, name in tees))
    return `the argument of ${name} is computed: put it in a constant, and run this again`
  return undefined
}

/**
 * Wraps the callback of `andTee` or `orTee` in `tryCatch`, because they ignore a throw and `tap` does not.
 */
function swallowing(rewriting: Rewriting, { call, kind }: Link): string {
  const { ts, checker, copy } = rewriting
  const callback = call.arguments[0] as TS.Expression
  const attempt = (parameters: string, thunk: string): string =>
    kind === 'sync'
      ? `${parameters} => void ${R}.tryCatch(${thunk})`
      : `async ${parameters} => void (await ${AR}.tryCatch(${thunk}))`
  // If the callback returns a Result, it is ignored. In a synchronous chain, a promise is ignored too. We add
  // `void` so that the lint rules know that this is intended.
  const [signature] = checker.getTypeAtLocation(callback).getCallSignatures()
  const settled = signature && checker.getAwaitedType(signature.getReturnType())
  const drops =
    (settled && rewriting.kindOfType(settled)) || (kind === 'sync' && givesPromise(checker, callback))
  const thunkOf = (called: string): string =>
    !drops
      ? `() => ${called}`
      : kind === 'sync'
        ? `() => void ${called}`
        : `async () => void (await ${called})`
  const isSimple =
    (!drops || (ts.isArrowFunction(callback) && ts.isCallExpression(callback.body))) &&
    ts.isArrowFunction(callback) &&
    !callback.type &&
    !callback.modifiers &&
    callback.parameters.every(({ name }) => ts.isIdentifier(name))
  if (isSimple) {
    const parameters = copy(callback, callback.getStart(), callback.equalsGreaterThanToken.pos)
    const body = copy(callback, callback.equalsGreaterThanToken.end, callback.end)
    return (
      copy(call, call.arguments.pos, callback.getStart()) +
      attempt(parameters, drops ? thunkOf(body.trim()) : `() =>${body}`) +
      copy(call, callback.end, call.end - 1)
    )
  }
  return editArguments(rewriting, call, (text) => {
    const name = nameUnusedIn(callback, 'payload')
    const given = signature?.parameters.length === 0 ? '' : name
    return attempt(
      `(${given})`,
      thunkOf(`${isReference(rewriting, callback) ? text : `(${text})`}(${given})`),
    )
  })
}

/**
 * Returns the callback for `getOrElse`. `unwrapOr` always evaluates its fallback, but `getOrElse` calls its
 * callback only for an Err. So a fallback with side effects is evaluated outside the callback.
 */
function fallback(rewriting: Rewriting, { call, kind }: Link): string {
  const isLazy = isInert(rewriting, call.arguments[0] as TS.Expression, kind === 'async')
  const type = call.typeArguments ? `: ${call.typeArguments.map(rewriting.render).join()}` : ''
  return editArguments(rewriting, call, (text) =>
    isLazy
      ? `()${type} => ${text.startsWith('{') ? `(${text})` : text}`
      : `((fallback${type}) => () => fallback)(${text})`,
  )
}

function callbacks(
  rewriting: Rewriting,
  link: Link,
  edit: (text: string, index: number) => string = (text) => text,
): string {
  return editArguments(rewriting, link.call, edit, (index) => annotated(rewriting, link, index))
}

function handlers(rewriting: Rewriting, link: Link): string {
  const text = callbacks(rewriting, link, (handler, index) => `${index === 0 ? 'Ok' : 'Err'}: ${handler}`)
  return /^\s/.test(text) ? `{${text}}` : `{ ${text} }`
}

/** Returns the mark that lists a call of one of the `direct` methods, or an empty string if it needs none. */
function noteOn(rewriting: Rewriting, { call, access, name }: Link): string {
  const { ts, checker, differs, note } = rewriting
  if (name.startsWith('is')) {
    const type = checker.getTypeAtLocation(access.expression)
    const isDead =
      type.getSymbol()?.name === (name === 'isOk' ? 'Err' : 'Ok') && ts.isIfStatement(call.parent)
    return isDead
      ? note(
          `by its type, this Result never passes ${name}, so the branch cannot read it: drop the branch, or declare a wider type`,
        )
      : ''
  }
  return isUnwrapCaught(rewriting, call)
    ? differs("the catch around this now gets an Error, not neverthrow's { data, message }")
    : ''
}

export function stepOf(rewriting: Rewriting, link: Link): string {
  const { note } = rewriting
  const { call, name, kind, end, isAwaited, isUndisturbed } = link
  const module = kind === 'sync' ? R : AR
  if (name in direct) return `${noteOn(rewriting, link)}${R}.${direct[name] as string}`
  if (name === 'match')
    return `${noteOnThis(rewriting, call.arguments)}${module}.match(${handlers(rewriting, link)})`
  if (name === 'unwrapOr') return `${module}.getOrElse(${fallback(rewriting, link)})`
  if (name in tees)
    return `${noteOnThis(rewriting, call.arguments)}${module}.${tees[name] as string}(${swallowing(rewriting, link)})`
  if (name in renamed) return `${module}.${renamed[name] as string}(${callbacks(rewriting, link)})`
  // neverthrow's `async…` methods call their callback immediately, but upshot's steps call it one microtask
  // later. If the result is stored, the work must still start immediately, so we use `match`.
  const isChain = name === 'asyncAndThen'
  if (isChain && !isHandedOn(rewriting, end))
    return `${R}.match(${callbacks(rewriting, link, (text) => `{ Ok: ${text}, Err: (error) => ${AR}.err(error) }`)})`
  const isHidden = isAwaited || (isChain && isUndisturbed && !canShow(rewriting, end))
  const noted = isHidden
    ? ''
    : note(`the callback of ${name} now starts a microtask later, and its throw is a rejection`)
  return `${noted}${AR}.${lifted[name] as string}(${callbacks(rewriting, link)})`
}
