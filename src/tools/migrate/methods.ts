// The step that each method of neverthrow becomes.
import type TS from 'typescript'
import { isInert, isReference } from './effects.js'
import { givesPromise, type Kind } from './origins.js'
import { AR, argumentsOf, editArguments, nameUnusedIn, noteOnThis, R, type Rewriting } from './rewriting.js'

/** A call of a method, as in `receiver.name(…)`. */
export interface Link {
  readonly call: TS.CallExpression
  readonly access: TS.PropertyAccessExpression
  readonly name: string
  readonly kind: Kind
  /** Whether the chain is awaited with no effect in between, so that nobody can tell in which turn a callback starts. */
  readonly isAwaited: boolean
}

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

/** The methods whose counterpart takes only the data. */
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

/** Why a call cannot become a step, if it cannot. */
export function obstacleOf(rewriting: Rewriting, { call, name }: Link): string | undefined {
  const [first] = call.arguments
  if (name === 'safeUnwrap') return 'safeUnwrap is not under yield*: write yield* R.step(result)'
  if (call.arguments.some(rewriting.ts.isSpreadElement))
    return `the arguments of ${name} are spread: write them out, and run this again`
  if (first && (name in tees || name in direct) && !isInert(rewriting, first, name in tees))
    return `the argument of ${name} is computed: put it in a constant, and run this again`
  return undefined
}

/** `andTee` and `orTee` swallow a throw, and `tap` does not. */
function swallowing(rewriting: Rewriting, { call, kind }: Link): string {
  const { ts, checker, copy } = rewriting
  const callback = call.arguments[0] as TS.Expression
  const attempt = (parameters: string, thunk: string): string =>
    kind === 'sync'
      ? `${parameters} => void ${R}.tryCatch(${thunk})`
      : `async ${parameters} => void (await ${AR}.tryCatch(${thunk}))`
  const isSimple =
    ts.isArrowFunction(callback) &&
    !callback.type &&
    !callback.modifiers &&
    callback.parameters.every(({ name }) => ts.isIdentifier(name))
  if (isSimple) {
    const parameters = copy(callback, callback.getStart(), callback.equalsGreaterThanToken.pos)
    const body = copy(callback, callback.equalsGreaterThanToken.end, callback.end)
    return (
      copy(call, call.arguments.pos, callback.getStart()) +
      attempt(parameters, `() =>${body}`) +
      copy(call, callback.end, call.end - 1)
    )
  }
  return editArguments(rewriting, call, (text) => {
    const name = nameUnusedIn(callback, 'payload')
    const given =
      checker.getTypeAtLocation(callback).getCallSignatures()[0]?.parameters.length === 0 ? '' : name
    return attempt(`(${given})`, `() => ${isReference(rewriting, callback) ? text : `(${text})`}(${given})`)
  })
}

/** The fallback of `unwrapOr` is evaluated whether or not it is needed, and ours only on an Err. */
function fallback(rewriting: Rewriting, { call, kind }: Link): string {
  const isLazy = isInert(rewriting, call.arguments[0] as TS.Expression, kind === 'async')
  return editArguments(rewriting, call, (text) =>
    isLazy ? `() => ${text.startsWith('{') ? `(${text})` : text}` : `((fallback) => () => fallback)(${text})`,
  )
}

function handlers(rewriting: Rewriting, { call }: Link): string {
  const text = editArguments(rewriting, call, (handler, index) => `${index === 0 ? 'Ok' : 'Err'}: ${handler}`)
  return /^\s/.test(text) ? `{${text}}` : `{ ${text} }`
}

/** A step takes no type argument, so that of `map` becomes the return type of its callback. Any other is dropped, and the check shows if it is missed. */
function withResultType(rewriting: Rewriting, { call }: Link): string {
  const { ts, checker, copy, render } = rewriting
  const [[callback], [type]] = [call.arguments, call.typeArguments ?? []]
  if (!type || !callback || !ts.isArrowFunction(callback) || callback.type)
    return argumentsOf(rewriting, call)
  const arrow = callback.equalsGreaterThanToken.pos
  const head = copy(callback, callback.getStart(), arrow).replace(/[\w$]+$/, '($&)')
  const isWrapped = givesPromise(checker, callback) && !checker.getTypeAtLocation(type).getProperty('then')
  const typed = `${head}: ${isWrapped ? `Promise<${render(type)}>` : render(type)}${copy(callback, arrow)}`
  return copy(call, call.arguments.pos, callback.getStart()) + typed + copy(call, callback.end, call.end - 1)
}

/** What differs at a method whose counterpart takes only the data, if anything does. */
function noteOn({ ts, checker, note }: Rewriting, { call, access, name }: Link): string {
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
  const tried = ts.findAncestor(call, (node) =>
    ts.isFunctionLike(node) || ts.isSourceFile(node)
      ? 'quit'
      : ts.isTryStatement(node.parent) && node.parent.tryBlock === node,
  )
  const isCaught = (tried?.parent as TS.TryStatement | undefined)?.catchClause?.variableDeclaration
  return isCaught ? note("the catch around this now gets an Error, not neverthrow's { data, message }") : ''
}

export function stepOf(rewriting: Rewriting, link: Link): string {
  const { note } = rewriting
  const { call, name, kind, isAwaited } = link
  const module = kind === 'sync' ? R : AR
  if (name in direct) return `${noteOn(rewriting, link)}${R}.${direct[name] as string}`
  if (name === 'match')
    return `${noteOnThis(rewriting, call.arguments)}${module}.match(${handlers(rewriting, link)})`
  if (name === 'unwrapOr') return `${module}.getOrElse(${fallback(rewriting, link)})`
  if (name in tees)
    return `${noteOnThis(rewriting, call.arguments)}${module}.${tees[name] as string}(${swallowing(rewriting, link)})`
  const given = /^(map|mapErr|asyncMap)$/.test(name)
    ? withResultType(rewriting, link)
    : argumentsOf(rewriting, call)
  if (name in renamed) return `${module}.${renamed[name] as string}(${given})`
  // Theirs call the callback at once, and ours in the next turn.
  if (isAwaited) return `${AR}.${lifted[name] as string}(${given})`
  if (name === 'asyncAndThen')
    return `${R}.match(${editArguments(rewriting, call, (text) => `{ Ok: ${text}, Err: (error) => ${AR}.err(error) }`)})`
  return `${note(`the callback of ${name} now starts a microtask later, and its throw is a rejection`)}${AR}.${lifted[name] as string}(${given})`
}
