import { err, ok, type Result } from '../core/cases.js'
import { withField } from '../core/copy.js'
import { toError } from '../core/errors.js'
import type {
  AnyResult,
  Bound,
  ErrIn,
  ErrOf,
  GivenResult,
  Guided,
  Hoped,
  IfAsync,
  Literal,
  OkIn,
  OkOf,
  Piped,
  UseAsyncResult,
} from '../core/inference.js'
import { tryCatch } from './create.js'

/**
 * Transforms the value of an Ok with `f`, and returns an Err unchanged.
 *
 * `map(f: A => B): Result<A, E> => Result<B, E>`
 *
 * `f` returns a plain value, which is put in a new Ok. If your function returns a Result, use {@link chain}.
 * An exception from `f` is not caught. To catch it, use {@link tryMap}.
 *
 * @example
 * pipe(R.ok(2), R.map((n) => n * 10)) // => R.ok(20)
 * pipe(R.err('no'), R.map(() => 0)) // => R.err('no')
 */
export function map<B, In, A>(
  f: (value: OkIn<In, A>) => B,
): <R extends Result<A, unknown>>(result: GivenResult<In, R>) => Result<B, ErrOf<GivenResult<In, R>>>
export function map<A, B, E>(f: (value: A) => B): (result: Result<A, E>) => Result<B, E> {
  return (result) => (result._tag === 'Ok' ? ok(f(result.value)) : result)
}

/**
 * Transforms the error of an Err with `f`, and returns an Ok unchanged.
 *
 * `mapErr(f: E => F): Result<A, E> => Result<A, F>`
 *
 * What `f` returns is put in a new Err. Use it to add context to an error, or to convert it to your own error
 * type.
 *
 * @example
 * const toHttpError = (status: number) => ({ _tag: 'Http', status })
 * pipe(R.err(404), R.mapErr(toHttpError)) // => R.err({ _tag: 'Http', status: 404 })
 * pipe(R.ok(1), R.mapErr(toHttpError)) // => R.ok(1)
 */
export function mapErr<const F extends Literal, In, E>(
  f: (error: ErrIn<In, E>) => F,
): <R extends Result<unknown, E>>(result: GivenResult<In, R>) => Result<OkOf<GivenResult<In, R>>, F>
export function mapErr<A, E, F>(f: (error: E) => F): (result: Result<A, E>) => Result<A, F> {
  return (result) => (result._tag === 'Err' ? err(f(result.error)) : result)
}

/**
 * Transforms the value of an Ok with `onOk`, or the error of an Err with `onErr`.
 *
 * `bimap(onOk: A => B, onErr: E => F): Result<A, E> => Result<B, F>`
 *
 * An Ok stays an Ok, and an Err stays an Err. To get a plain value from either case, use `match`.
 *
 * @example
 * pipe(R.ok(2), R.bimap((n) => n * 10, String)) // => R.ok(20)
 * pipe(R.err(404), R.bimap(() => 0, String)) // => R.err('404')
 */
export function bimap<B, const F extends Literal, In, A, E>(
  onOk: (value: OkIn<In, A>) => B,
  onErr: (error: ErrIn<In, E>) => F,
): (result: GivenResult<In, Result<A, E>>) => Result<B, F>
export function bimap<A, B, E, F>(
  onOk: (value: A) => B,
  onErr: (error: E) => F,
): (result: Result<A, E>) => Result<B, F> {
  return (result) => (result._tag === 'Ok' ? ok(onOk(result.value)) : err(onErr(result.error)))
}

/**
 * Turns an Ok into an Err and an Err into an Ok, with the same value inside.
 *
 * `swap(result: Result<A, E>): Result<E, A>`
 *
 * @example
 * R.swap(R.ok(1)) // => R.err(1)
 * R.swap(R.err('no')) // => R.ok('no')
 */
export function swap<R extends AnyResult>(result: R): Result<ErrOf<R>, OkOf<R>>
export function swap<A, E>(result: Result<A, E>): Result<E, A> {
  return result._tag === 'Ok' ? err(result.value) : ok(result.error)
}

/**
 * Transforms the value of an Ok with a function that may throw, and returns an Err if it does.
 *
 * `tryMap(f: A => B, onThrow?: unknown => F): Result<A, E> => Result<B, E | F>`
 *
 * If `f` returns normally, you get an Ok of its return value. If it throws, you get an Err of what `onThrow`
 * returns for the thrown value. An input that is already an Err is returned unchanged, and `f` is not called.
 *
 * Without `onThrow`, the error is always an `Error`: a thrown `Error` is used as it is, and any other thrown
 * value becomes the `cause` of a new one. For an async `f`, use `tryMap` from `upshot/async-result`.
 *
 * @example
 * pipe(R.ok('12'), R.tryMap(BigInt)) // => R.ok(12n)
 * pipe(R.ok('x'), R.tryMap(BigInt, () => 'not an integer')) // => R.err('not an integer')
 * pipe(R.err('no input'), R.tryMap(BigInt)) // => R.err('no input')
 */
export function tryMap<
  B = Promise<unknown>,
  const F extends Literal = Literal,
  In = unknown,
  A = unknown,
  Wanted = never,
>(
  f: (value: OkIn<In, A>) => B | Hoped<OkOf<Wanted>>,
  onThrow?: (thrown: unknown) => F,
  ...async: IfAsync<B>
): (result: GivenResult<In, Result<A, unknown>>) => Guided<Wanted, UseAsyncResult>
export function tryMap<B, In, A>(
  f: (value: OkIn<In, A>) => B,
): <R extends Result<A, unknown>>(result: GivenResult<In, R>) => Result<B, ErrOf<GivenResult<In, R>> | Error>
export function tryMap<B, const F extends Literal, In, A>(
  f: (value: OkIn<In, A>) => B,
  onThrow: (thrown: unknown) => F,
): <R extends Result<A, unknown>>(result: GivenResult<In, R>) => Result<B, ErrOf<GivenResult<In, R>> | F>
export function tryMap<A>(
  f: (value: A) => unknown,
  onThrow: (thrown: unknown) => unknown = toError,
): (result: Result<A, unknown>) => AnyResult | UseAsyncResult {
  return (result) => (result._tag === 'Ok' ? tryCatch(() => f(result.value), onThrow) : result)
}

/**
 * Passes the value of an Ok to a function that may fail, and returns that function's Result.
 *
 * `chain(f: A => Result<B, F>): Result<A, E> => Result<B, E | F>`
 *
 * An Err is returned unchanged, and `f` is not called. So a series of `chain` steps stops at the first
 * failure. The new error type is the union of the input's error type and that of `f`. Other libraries call
 * this `flatMap` or `andThen`.
 *
 * @example
 * const invert = (n: number) => (n === 0 ? R.err('zero') : R.ok(1 / n))
 * pipe(R.ok(4), R.chain(invert)) // => R.ok(0.25)
 * pipe(R.ok(0), R.chain(invert)) // => R.err('zero')
 * pipe(R.err('no input'), R.chain(invert)) // => R.err('no input')
 */
export function chain<Next extends AnyResult, In, A>(
  f: (value: OkIn<In, A>) => Next,
): <R extends Result<A, unknown>>(
  result: GivenResult<In, R>,
) => Guided<Next, Result<OkOf<Next>, ErrOf<GivenResult<In, R>> | ErrOf<Next>>>
export function chain<A, B, E>(f: (value: A) => Result<B, E>): (result: Result<A, E>) => Result<B, E> {
  return (result) => (result._tag === 'Ok' ? f(result.value) : result)
}

/**
 * Turns a Result inside a Result into a single Result.
 *
 * `flatten(result: Result<Result<A, F>, E>): Result<A, E | F>`
 *
 * For an Ok, it returns the inner Result, which may be an Ok or an Err. An outer Err is returned unchanged.
 *
 * @example
 * R.flatten(R.ok(R.ok(1))) // => R.ok(1)
 * R.flatten(R.ok(R.err('inner'))) // => R.err('inner')
 * R.flatten(R.err('outer')) // => R.err('outer')
 */
export function flatten<R extends Result<AnyResult, unknown>>(
  result: R,
): Result<OkOf<OkOf<R>>, ErrOf<R> | ErrOf<OkOf<R>>>
export function flatten<A, E>(result: Result<Result<A, E>, E>): Result<A, E> {
  return result._tag === 'Ok' ? result.value : result
}

/**
 * Passes the value of an Ok to a function that may fail, and keeps the original value if that succeeds.
 *
 * `chainFirst(f: A => Result<B, F>): Result<A, E> => Result<A, E | F>`
 *
 * Use it for a check or a write whose own value you do not need. If `f` returns an Ok, you get the original
 * Ok. If `f` returns an Err, you get that Err. An input that is already an Err is returned unchanged, and `f`
 * is not called.
 *
 * @example
 * pipe(R.ok(1), R.chainFirst(() => R.ok('saved'))) // => R.ok(1)
 * pipe(R.ok(1), R.chainFirst(() => R.err('disk full'))) // => R.err('disk full')
 * pipe(R.err('no input'), R.chainFirst(() => R.ok('saved'))) // => R.err('no input')
 */
export function chainFirst<Next extends AnyResult, In, A>(
  f: (value: OkIn<In, A>) => Next,
): <R extends Result<A, unknown>>(
  result: GivenResult<In, R>,
) => Result<OkOf<GivenResult<In, R>>, ErrOf<GivenResult<In, R>> | ErrOf<Next>>
export function chainFirst<A, E>(
  f: (value: A) => Result<unknown, E>,
): (result: Result<A, E>) => Result<A, E> {
  return (result) => {
    const next = result._tag === 'Ok' ? f(result.value) : result
    return next._tag === 'Ok' ? result : next
  }
}

/**
 * Adds a property to the object in an Ok, using a function that may fail.
 *
 * `bind(key: K, f: A => Result<B, F>): Result<A, E> => Result<A & { [K]: B }, E | F>`
 *
 * Use it when later steps need the values of several earlier steps. `f` receives the object. If `f` returns
 * an Ok, you get an Ok of a copy of the object, with the new value under `key`. If `f` returns an Err, you
 * get that Err. An input that is already an Err is returned unchanged, and `f` is not called.
 *
 * The original object is not changed. If it is an instance of a class, the copy keeps its methods and
 * getters, which still act on the original.
 *
 * @example
 * const square = R.ok({ width: 2 })
 * pipe(square, R.bind('area', ({ width }) => R.ok(width ** 2))) // => R.ok({ width: 2, area: 4 })
 * pipe(square, R.bind('area', () => R.err('unknown'))) // => R.err('unknown')
 * pipe(R.err('no shape'), R.bind('area', () => R.ok(4))) // => R.err('no shape')
 */
export function bind<Key extends string, Next extends AnyResult, In, A = object>(
  key: Key,
  f: (value: OkIn<In, A>) => Next,
): <R extends Result<A & object, unknown>>(
  result: Piped<In, R>,
) => Result<Bound<OkOf<R>, Key, OkOf<Next>>, ErrOf<R> | ErrOf<Next>>
export function bind<A extends object, E>(
  key: string,
  f: (value: A) => Result<unknown, E>,
): (result: Result<A, E>) => Result<A, E> {
  return (result) => {
    if (result._tag !== 'Ok') return result
    const next = f(result.value)
    return next._tag === 'Ok' ? ok(withField(result.value, key, next.value)) : next
  }
}

/**
 * Keeps an Ok whose value passes `test`, and turns an Ok whose value fails it into an Err.
 *
 * `filterOrElse(test: A => boolean, onFalse: A => F): Result<A, E> => Result<A, E | F>`
 *
 * `onFalse` receives the value that failed, and returns the error. An input that is already an Err is
 * returned unchanged, and `test` is not called. If `test` is a type guard, the type of the value is narrowed.
 *
 * @example
 * const checkPort = R.filterOrElse((port: number) => port < 65536, () => 'too large')
 * pipe(R.ok(80), checkPort) // => R.ok(80)
 * pipe(R.ok(70000), checkPort) // => R.err('too large')
 * pipe(R.err('no input'), checkPort) // => R.err('no input')
 */
export function filterOrElse<In, A, B extends OkIn<In, A>, const F extends Literal>(
  test: (value: OkIn<In, A>) => value is B,
  onFalse: (value: OkIn<In, A>) => F,
): <R extends Result<A, unknown>>(result: GivenResult<In, R>) => Result<B, ErrOf<GivenResult<In, R>> | F>
export function filterOrElse<const F extends Literal, In, A>(
  test: (value: OkIn<In, A>) => boolean,
  onFalse: (value: OkIn<In, A>) => F,
): <R extends Result<A, unknown>>(
  result: GivenResult<In, R>,
) => Result<OkOf<GivenResult<In, R>>, ErrOf<GivenResult<In, R>> | F>
export function filterOrElse<A, E>(
  test: (value: A) => boolean,
  onFalse: (value: A) => E,
): (result: Result<A, E>) => Result<A, E> {
  return (result) => (result._tag === 'Ok' && !test(result.value) ? err(onFalse(result.value)) : result)
}

/**
 * Calls `f` with the value of an Ok for a side effect, such as logging, and returns the Result unchanged.
 *
 * `tap(f: A => void): Result<A, E> => Result<A, E>`
 *
 * `f` is not called for an Err. What `f` returns is ignored, and a promise is not awaited. If `f` returns a
 * Result whose failure should count, use {@link chainFirst}.
 *
 * @example
 * const seen: number[] = []
 * pipe(R.ok(1), R.tap((n) => seen.push(n))) // => R.ok(1)
 * pipe(R.err('no'), R.tap((n) => seen.push(n))) // => R.err('no')
 * seen // => [1]
 *
 * @upshot drops-callback-result
 */
export function tap<In, A>(
  f: (value: OkIn<In, A>) => unknown,
): <R extends Result<A, unknown>>(
  result: GivenResult<In, R>,
) => Result<OkOf<GivenResult<In, R>>, ErrOf<GivenResult<In, R>>>
export function tap<A, E>(f: (value: A) => unknown): (result: Result<A, E>) => Result<A, E> {
  return (result) => {
    if (result._tag === 'Ok') f(result.value)
    return result
  }
}

/**
 * Calls `f` with the error of an Err for a side effect, such as logging, and returns the Result unchanged.
 *
 * `tapErr(f: E => void): Result<A, E> => Result<A, E>`
 *
 * `f` is not called for an Ok. What `f` returns is ignored, and a promise is not awaited.
 *
 * @example
 * const log: string[] = []
 * pipe(R.err('no'), R.tapErr((error) => log.push(error))) // => R.err('no')
 * pipe(R.ok(1), R.tapErr((error) => log.push(error))) // => R.ok(1)
 * log // => ['no']
 *
 * @upshot drops-callback-result
 */
export function tapErr<In, E>(
  f: (error: ErrIn<In, E>) => unknown,
): <R extends Result<unknown, E>>(
  result: GivenResult<In, R>,
) => Result<OkOf<GivenResult<In, R>>, ErrOf<GivenResult<In, R>>>
export function tapErr<A, E>(f: (error: E) => unknown): (result: Result<A, E>) => Result<A, E> {
  return (result) => {
    if (result._tag === 'Err') f(result.error)
    return result
  }
}
