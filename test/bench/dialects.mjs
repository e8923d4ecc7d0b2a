// How each library writes the pipes of `application.mjs`.
//
// A step is `{ kind, code, failure }`. In `code`, `x` is the value and `e` the error. The kind `wait` chains the async
// function `get`. The last step is `getOrElse` or `match`.

const helpers = (ok, err, get) => `
const parse = (n) => (n % 10 === 0 ? ${err("'bad'")} : ${ok('n')})
const check = (n) => (n % 10 === 7 ? ${err("'odd'")} : ${ok('n')})
const get = ${get}
`
const call =
  (name) =>
  (...list) =>
    `${name}(${list.join(', ')})`

/** The callback of a step. Where a library has no filter, that is a chain. */
function callbackOf({ kind, code, failure }, ok, err) {
  if (kind === 'filter' && ok) return `(x) => (${code} ? ${ok}(x) : ${err}(${failure}))`
  return `(${/mapErr|orElse/.test(kind) ? 'e' : 'x'}) => ${code}`
}

const piped = (pipe, stepOf) => (head, steps, isAsync) =>
  `(n) => ${pipe}(${head}, ${steps.map((step) => stepOf(step, isAsync)).join(', ')})`

const chained = (stepOf) => (head, steps, isAsync) =>
  `(n) => ${head}.${steps.map((step) => stepOf(step, isAsync)).join('.')}`

/** For a library whose async steps give a plain promise: each wraps the expression so far. */
const nested = (stepOf) => (head, steps, isAsync) =>
  `${isAsync ? 'async ' : ''}(n) => ${steps.reduce((inner, step) => stepOf(inner, step), isAsync ? `(await ${head})` : head)}`

export const dialects = {
  upshot: {
    top: `import { pipe } from 'upshot'
      import * as AR from 'upshot/async-result'
      import * as R from 'upshot/result'
      ${helpers(call('R.ok'), call('R.err'), "(n) => AR.tryCatch(() => load(n), () => 'down')")}`,
    pipe: piped('pipe', (step, isAsync) => {
      const { kind, code, failure } = step
      const own = {
        wait: `chain(${callbackOf(step)})`,
        filter: `filterOrElse(${callbackOf(step)}, () => ${failure})`,
        getOrElse: `getOrElse(() => ${code})`,
        match: `match({ Ok: ${callbackOf(step)}, Err: (e) => ${failure} })`,
      }
      return `${isAsync ? 'AR' : 'R'}.${own[kind] ?? `${kind}(${callbackOf(step)})`}`
    }),
  },
  if: {
    top: helpers(
      (value) => `{ value: ${value} }`,
      (error) => `{ error: ${error} }`,
      "(n) => load(n).then((value) => ({ value }), () => ({ error: 'down' }))",
    ),
    pipe(head, steps, isAsync) {
      const lines = steps.map(
        ({ kind, code, failure }) =>
          ({
            map: `if (!e) x = ${code}`,
            mapErr: `if (e) e = ${code}`,
            chain: `if (!e) ({ value: x, error: e } = ${code})`,
            wait: `if (!e) ({ value: x, error: e } = await ${code})`,
            filter: `if (!e && !(${code})) e = ${failure}`,
            tap: `if (!e) ${code}`,
            orElse: `if (e) ({ value: x, error: e } = ${code})`,
            getOrElse: `return e ? ${code} : x`,
            match: `return e ? ${failure} : ${code}`,
          })[kind],
      )
      return `${isAsync ? 'async ' : ''}(n) => { let { value: x, error: e } = ${isAsync ? 'await ' : ''}${head}; ${lines.join('; ')} }`
    },
  },
  neverthrow: {
    top: `import { err, fromPromise, ok } from 'neverthrow'
      ${helpers(call('ok'), call('err'), "(n) => fromPromise(load(n), () => 'down')")}`,
    pipe: chained((step) => {
      const [{ kind, code, failure }, callback] = [step, callbackOf(step, 'ok', 'err')]
      const own = { getOrElse: `unwrapOr(${code})`, match: `match(${callback}, (e) => ${failure})` }
      return (
        own[kind] ??
        `${{ chain: 'andThen', wait: 'andThen', filter: 'andThen', tap: 'andTee' }[kind] ?? kind}(${callback})`
      )
    }),
  },
  'fp-ts': {
    top: `import * as E from 'fp-ts/lib/Either.js'
      import { pipe } from 'fp-ts/lib/function.js'
      import * as TE from 'fp-ts/lib/TaskEither.js'
      ${helpers(call('E.right'), call('E.left'), "(n) => TE.tryCatch(() => load(n), () => 'down')")}`,
    pipe(head, steps, isAsync) {
      const stepOf = (step) => {
        const [{ kind, code, failure }, callback] = [step, callbackOf(step)]
        const own = {
          mapErr: `mapLeft(${callback})`,
          chain: `${isAsync ? 'flatMapEither' : 'flatMap'}(${callback})`,
          wait: `flatMap(${callback})`,
          filter: `filterOrElse(${callback}, () => ${failure})`,
          tap: `map((x) => (${code}, x))`,
          orElse: `orElse((e) => ${isAsync ? `TE.fromEither(${code})` : code})`,
          getOrElse: isAsync ? `match(() => ${code}, (x) => x)` : `getOrElse(() => ${code})`,
          match: `match((e) => ${failure}, ${callback})`,
        }
        return `${isAsync ? 'TE' : 'E'}.${own[kind] ?? `${kind}(${callback})`}`
      }
      return piped('pipe', stepOf)(head, steps) + (isAsync ? '()' : '')
    },
  },
  effect: {
    top: `import * as F from 'effect/Effect'
      import { pipe } from 'effect/Function'
      import * as R from 'effect/Result'
      ${helpers(call('R.succeed'), call('R.fail'), "(n) => F.tryPromise({ try: () => load(n), catch: () => 'down' })")}`,
    pipe: piped('pipe', (step, isAsync) => {
      const [{ kind, code, failure }, callback] = [step, callbackOf(step)]
      const lifted = isAsync ? callbackOf({ kind, code: `F.fromResult(${code})` }) : callback
      const own = {
        mapErr: `mapError(${callback})`,
        chain: `flatMap(${lifted})`,
        wait: `flatMap(${callback})`,
        filter: `filterOrFail(${callback}, () => ${failure})`,
        tap: isAsync ? `tap((x) => F.sync(() => ${code}))` : `tap(${callback})`,
        orElse: `${isAsync ? 'catch' : 'orElse'}(${lifted})`,
        getOrElse: `${isAsync ? 'orElseSucceed' : 'getOrElse'}(() => ${code})`,
        match: `match({ onSuccess: ${callback}, onFailure: (e) => ${failure} })`,
      }
      const run = isAsync && /getOrElse|match/.test(kind) ? ', F.runPromise' : ''
      return `${isAsync ? 'F' : 'R'}.${own[kind] ?? `${kind}(${callback})`}${run}`
    }),
  },
  byethrow: {
    top: `import { Result as R } from '@praha/byethrow'
      ${helpers(call('R.succeed'), call('R.fail'), "(n) => R.try({ try: () => load(n), catch: () => 'down' })")}`,
    pipe: piped('R.pipe', (step) => {
      const [{ kind, code, failure }, callback] = [step, callbackOf(step, 'R.succeed', 'R.fail')]
      const own = {
        getOrElse: `unwrap(${code})`,
        match: `map(${callback}), R.orElse((e) => R.succeed(${failure})), R.unwrap()`,
      }
      const names = {
        mapErr: 'mapError',
        chain: 'andThen',
        wait: 'andThen',
        filter: 'andThen',
        tap: 'inspect',
      }
      return `R.${own[kind] ?? `${names[kind] ?? kind}(${callback})`}`
    }),
  },
  'better-result': {
    top: `import { Result as R } from 'better-result'
      ${helpers(call('R.ok'), call('R.err'), "(n) => R.tryPromise({ try: () => load(n), catch: () => 'down' })")}`,
    pipe: nested((inner, step) => {
      const [{ kind, code, failure }, callback] = [step, callbackOf(step, 'R.ok', 'R.err')]
      if (kind === 'wait') return `(await ${inner}.andThenAsync(${callback}))`
      const own = {
        getOrElse: `unwrapOr(${code})`,
        match: `match({ ok: ${callback}, err: (e) => ${failure} })`,
      }
      const names = { mapErr: 'mapError', chain: 'andThen', filter: 'andThen', orElse: 'tryRecover' }
      return `${inner}.${own[kind] ?? `${names[kind] ?? kind}(${callback})`}`
    }),
  },
  'true-myth': {
    top: `import { err, ok } from 'true-myth/result'
      import { fromPromise } from 'true-myth/task'
      ${helpers(call('ok'), call('err'), "(n) => fromPromise(load(n), () => 'down')")}`,
    pipe: chained((step, isAsync) => {
      const [{ kind, code, failure }, callback] = [step, callbackOf(step, 'ok', 'err')]
      const own = isAsync
        ? {
            getOrElse: `match({ Resolved: (x) => x, Rejected: () => ${code} })`,
            match: `match({ Resolved: ${callback}, Rejected: (e) => ${failure} })`,
            mapErr: `mapRejected(${callback})`,
          }
        : { getOrElse: `unwrapOr(${code})`, match: `match({ Ok: ${callback}, Err: (e) => ${failure} })` }
      return (
        own[kind] ??
        `${{ chain: 'andThen', wait: 'andThen', filter: 'andThen', tap: 'inspect' }[kind] ?? kind}(${callback})`
      )
    }),
  },
  'option-t': {
    top: `import { Result as R } from 'option-t/plain_result/namespace'
      ${helpers(call('R.createOk'), call('R.createErr'), "(n) => load(n).then(R.createOk, () => R.createErr('down'))")}`,
    pipe: nested((inner, step) => {
      const [{ kind, code, failure }, callback] = [step, callbackOf(step, 'R.createOk', 'R.createErr')]
      const own = {
        wait: `(await R.andThenAsync(${inner}, ${callback}))`,
        getOrElse: `R.unwrapOr(${inner}, ${code})`,
        match: `R.mapOrElse(${inner}, (e) => ${failure}, ${callback})`,
      }
      return (
        own[kind] ??
        `R.${{ chain: 'andThen', filter: 'andThen', tap: 'inspectOk' }[kind] ?? kind}(${inner}, ${callback})`
      )
    }),
  },
}
