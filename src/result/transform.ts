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
 * Transforms the value of an Ok.
 *
 * `map(f: A => B): Result<A, E> => Result<B, E>`
 *
 * It does not catch: for that, see {@link tryMap}.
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
 * Transforms the error of an Err.
 *
 * `mapErr(f: E => F): Result<A, E> => Result<A, F>`
 *
 * @example
 * pipe(R.err(404), R.mapErr((status) => ({ _tag: 'Http', status }))) // => R.err({ _tag: 'Http', status: 404 })
 * pipe(R.ok(1), R.mapErr(String)) // => R.ok(1)
 */
export function mapErr<const F extends Literal, In, E>(
  f: (error: ErrIn<In, E>) => F,
): <R extends Result<unknown, E>>(result: GivenResult<In, R>) => Result<OkOf<GivenResult<In, R>>, F>
export function mapErr<A, E, F>(f: (error: E) => F): (result: Result<A, E>) => Result<A, F> {
  return (result) => (result._tag === 'Err' ? err(f(result.error)) : result)
}

/**
 * Transforms whichever payload there is.
 *
 * `bimap(onOk: A => B, onErr: E => F): Result<A, E> => Result<B, F>`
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
 * Turns an Ok into an Err and an Err into an Ok.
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
 * A {@link map} that catches what `f` throws, as {@link tryCatch} does.
 *
 * `tryMap(f: A => B, onThrow?: unknown => F): Result<A, E> => Result<B, E | F>`
 *
 * @example
 * pipe(R.ok('12'), R.tryMap(BigInt)) // => R.ok(12n)
 * pipe(R.ok('x'), R.tryMap(BigInt, () => 'not an integer')) // => R.err('not an integer')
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
 * Continues an Ok with a step that may fail.
 *
 * `chain(f: A => Result<B, F>): Result<A, E> => Result<B, E | F>`
 *
 * The error types add up.
 *
 * @example
 * const invert = (n: number) => (n === 0 ? R.err('zero') : R.ok(1 / n))
 * pipe(R.ok(4), R.chain(invert)) // => R.ok(0.25)
 * pipe(R.ok(0), R.chain(invert)) // => R.err('zero')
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
 * Removes one level of nesting.
 *
 * `flatten(result: Result<Result<A, F>, E>): Result<A, E | F>`
 *
 * @example
 * R.flatten(R.ok(R.ok(1))) // => R.ok(1)
 * R.flatten(R.ok(R.err('inner'))) // => R.err('inner')
 */
export function flatten<R extends Result<AnyResult, unknown>>(
  result: R,
): Result<OkOf<OkOf<R>>, ErrOf<R> | ErrOf<OkOf<R>>>
export function flatten<A, E>(result: Result<Result<A, E>, E>): Result<A, E> {
  return result._tag === 'Ok' ? result.value : result
}

/**
 * Runs a step that may fail, and keeps the first value unless it does.
 *
 * `chainFirst(f: A => Result<B, F>): Result<A, E> => Result<A, E | F>`
 *
 * @example
 * pipe(R.ok(1), R.chainFirst(() => R.ok('saved'))) // => R.ok(1)
 * pipe(R.ok(1), R.chainFirst(() => R.err('disk full'))) // => R.err('disk full')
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
 * Adds the value of a step that may fail to a copy of a record, under `key`.
 *
 * `bind(key: K, f: A => Result<B, F>): Result<A, E> => Result<A & { [K]: B }, E | F>`
 *
 * The methods and getters of an instance stay, and act on the original.
 *
 * @example
 * pipe(R.ok({ width: 2 }), R.bind('area', ({ width }) => R.ok(width ** 2))) // => R.ok({ width: 2, area: 4 })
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
 * Turns an Ok whose value fails `test` into an Err.
 *
 * `filterOrElse(test: A => boolean, onFalse: A => F): Result<A, E> => Result<A, E | F>`
 *
 * A type guard narrows the value.
 *
 * @example
 * pipe(R.ok(80), R.filterOrElse((n) => n < 65536, () => 'too large')) // => R.ok(80)
 * pipe(R.ok(1e6), R.filterOrElse((n) => n < 65536, () => 'too large')) // => R.err('too large')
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
 * Calls `f` with the value of an Ok, for its effect, and passes the Result on.
 *
 * `tap(f: A => void): Result<A, E> => Result<A, E>`
 *
 * @example
 * const seen: number[] = []
 * pipe(R.ok(1), R.tap((n) => seen.push(n))) // => R.ok(1)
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
 * Calls `f` with the error of an Err, for its effect, and passes the Result on.
 *
 * `tapErr(f: E => void): Result<A, E> => Result<A, E>`
 *
 * @example
 * const log: string[] = []
 * pipe(R.err('no'), R.tapErr((why) => log.push(why))) // => R.err('no')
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
