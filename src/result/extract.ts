import { none, ok, some, type Option, type Result } from '../core/cases.js'
import { isError } from '../core/errors.js'
import type {
  AnyOption,
  AnyResult,
  ErrIn,
  ErrOf,
  Fits,
  GivenResult,
  Guided,
  OkIn,
  OkOf,
  SomeOf,
} from '../core/inference.js'
import { unexpected } from '../core/show.js'

/**
 * Calls the `Ok` handler with the value, or the `Err` handler with the error, and returns what that handler
 * returns.
 *
 * `match(handlers: { Ok: A => B, Err: E => C }): Result<A, E> => B | C`
 *
 * Use it at the end of a pipe, to turn a Result into a plain value. The handlers may return different types.
 *
 * @example
 * const describe = R.match({
 *   Ok: (port: number) => `port ${port}`,
 *   Err: (error: string) => `failed: ${error}`,
 * })
 * describe(R.ok(80)) // => 'port 80'
 * describe(R.err('empty')) // => 'failed: empty'
 */
export function match<B, C, In, A, E>(handlers: {
  readonly Ok: (value: OkIn<In, A>) => B
  readonly Err: (error: ErrIn<In, E>) => C
}): (result: GivenResult<In, Result<A, E>>) => B | C
export function match<A, E, B>(handlers: {
  readonly Ok: (value: A) => B
  readonly Err: (error: E) => B
}): (result: Result<A, E>) => B {
  return (result) => (result._tag === 'Ok' ? handlers.Ok(result.value) : handlers.Err(result.error))
}

/**
 * Returns the value of an Ok, or for an Err the fallback that `f` returns.
 *
 * `getOrElse(f: E => B): Result<A, E> => A | B`
 *
 * `f` receives the error, and is called only for an Err. If `B` is assignable to `A`, the return type is `A`
 * instead of `A | B`.
 *
 * @example
 * pipe(R.ok(1), R.getOrElse(() => 0)) // => 1
 * pipe(R.err('no'), R.getOrElse((error) => error.length)) // => 2
 */
export function getOrElse<In, E, B = never>(
  f: (error: ErrIn<In, E>) => B | NoInfer<OkOf<In>>,
  ...fits: Fits<B, OkOf<In>>
): <R extends Result<unknown, E>>(result: GivenResult<In, R>) => Guided<B, OkOf<GivenResult<In, R>>>
export function getOrElse<B, In, E>(
  f: (error: ErrIn<In, E>) => B,
): <R extends Result<unknown, E>>(result: GivenResult<In, R>) => OkOf<GivenResult<In, R>> | B
export function getOrElse<A, E>(f: (error: E) => A): (result: Result<A, E>) => A {
  return (result) => (result._tag === 'Ok' ? result.value : f(result.error))
}

/**
 * Returns the value of an Ok, or `null` for an Err.
 *
 * `getOrNull(result: Result<A, E>): A | null`
 *
 * @example
 * R.getOrNull(R.ok(1)) // => 1
 * R.getOrNull(R.err('no')) // => null
 */
export function getOrNull<R extends AnyResult>(result: R): OkOf<R> | null
export function getOrNull<A>(result: Result<A, unknown>): A | null {
  return result._tag === 'Ok' ? result.value : null
}

/**
 * Returns the value of an Ok, or `undefined` for an Err.
 *
 * `getOrUndefined(result: Result<A, E>): A | undefined`
 *
 * @example
 * R.getOrUndefined(R.ok(1)) // => 1
 * R.getOrUndefined(R.err('no')) // => undefined
 */
export function getOrUndefined<R extends AnyResult>(result: R): OkOf<R> | undefined
export function getOrUndefined<A>(result: Result<A, unknown>): A | undefined {
  return result._tag === 'Ok' ? result.value : undefined
}

/**
 * Returns the value of an Ok, or the error of an Err, as a plain value.
 *
 * `merge(result: Result<A, E>): A | E`
 *
 * Use it when both cases hold the same kind of thing, such as an HTTP response.
 *
 * @example
 * R.merge(R.ok(1)) // => 1
 * R.merge(R.err('no')) // => 'no'
 */
export function merge<R extends AnyResult>(result: R): OkOf<R> | ErrOf<R>
export function merge<A>(result: Result<A, A>): A {
  return result._tag === 'Ok' ? result.value : result.error
}

/**
 * Returns the value of an Ok, and throws for an Err.
 *
 * `getOrThrow(result: Result<A, E>): A`
 *
 * If the error is an `Error`, it is thrown as it is. Otherwise a new `Error` is thrown, which shows the error
 * in its message and has it as its `cause`. To choose what is thrown, use {@link getOrThrowWith}.
 *
 * @example
 * R.getOrThrow(R.ok(1)) // => 1
 * R.getOrThrow(R.err({ code: 7 })) // throws Unexpected Err: {"code":7}
 * R.getOrThrow(R.err(new RangeError('too large'))) // throws too large
 */
export function getOrThrow<R extends AnyResult>(result: R): OkOf<R>
export function getOrThrow<A>(result: Result<A, unknown>): A {
  if (result._tag === 'Ok') return result.value
  throw isError(result.error) ? result.error : unexpected('Err', result.error)
}

/**
 * Returns the value of an Ok, and for an Err throws what `toThrown` returns.
 *
 * `getOrThrowWith(toThrown: E => unknown): Result<A, E> => A`
 *
 * `toThrown` receives the error. Use it where a framework expects an exception of its own kind.
 *
 * @example
 * const portOrThrow = R.getOrThrowWith((error: string) => new RangeError(`port is ${error}`))
 * portOrThrow(R.ok(80)) // => 80
 * portOrThrow(R.err('empty')) // throws port is empty
 */
export function getOrThrowWith<In, E>(
  toThrown: (error: ErrIn<In, E>) => unknown,
): <R extends Result<unknown, E>>(result: GivenResult<In, R>) => OkOf<GivenResult<In, R>>
export function getOrThrowWith<A, E>(toThrown: (error: E) => unknown): (result: Result<A, E>) => A {
  return (result) => {
    if (result._tag === 'Ok') return result.value
    throw toThrown(result.error)
  }
}

/**
 * Returns the error of an Err, and throws for an Ok.
 *
 * `getErrOrThrow(result: Result<A, E>): E`
 *
 * Use it in a test that expects a failure. The thrown `Error` shows the Ok's value in its message, and has
 * that value as its `cause`.
 *
 * @example
 * R.getErrOrThrow(R.err('no')) // => 'no'
 * R.getErrOrThrow(R.ok(1)) // throws Unexpected Ok: 1
 */
export function getErrOrThrow<R extends AnyResult>(result: R): ErrOf<R>
export function getErrOrThrow<E>(result: Result<unknown, E>): E {
  if (result._tag === 'Err') return result.error
  throw unexpected('Ok', result.value)
}

/**
 * Turns an Ok into a Some of its value, and an Err into None.
 *
 * `toOption(result: Result<A, E>): Option<A>`
 *
 * The error is discarded.
 *
 * @example
 * R.toOption(R.ok(1)) // => O.some(1)
 * R.toOption(R.err('no')) // => O.none
 */
export function toOption<R extends AnyResult>(result: R): Option<OkOf<R>>
export function toOption<A>(result: Result<A, unknown>): Option<A> {
  return result._tag === 'Ok' ? some(result.value) : none
}

/**
 * Turns an Err into a Some of its error, and an Ok into None.
 *
 * `errToOption(result: Result<A, E>): Option<E>`
 *
 * @example
 * R.errToOption(R.err('no')) // => O.some('no')
 * R.errToOption(R.ok(1)) // => O.none
 */
export function errToOption<R extends AnyResult>(result: R): Option<ErrOf<R>>
export function errToOption<E>(result: Result<unknown, E>): Option<E> {
  return result._tag === 'Err' ? some(result.error) : none
}

/**
 * Returns an array that holds only the value of an Ok, or an empty array for an Err.
 *
 * `toArray(result: Result<A, E>): A[]`
 *
 * Use it with an array's `flatMap` to skip the failures.
 *
 * @example
 * R.toArray(R.ok(1)) // => [1]
 * R.toArray(R.err('no')) // => []
 */
export function toArray<R extends AnyResult>(result: R): OkOf<R>[]
export function toArray<A>(result: Result<A, unknown>): A[] {
  return result._tag === 'Ok' ? [result.value] : []
}

/**
 * Turns a Result of an Option into an Option of a Result.
 *
 * `transpose(result: Result<Option<A>, E>): Option<Result<A, E>>`
 *
 * An Ok of a Some becomes a Some of an Ok, and an Ok of None becomes None. An Err becomes a Some of that Err,
 * so the error is not lost. {@link transposeOption} does the reverse.
 *
 * @example
 * R.transpose(R.ok(O.some(1))) // => O.some(R.ok(1))
 * R.transpose(R.ok(O.none)) // => O.none
 * R.transpose(R.err('no')) // => O.some(R.err('no'))
 */
export function transpose<R extends Result<AnyOption, unknown>>(
  result: R,
): Option<Result<SomeOf<OkOf<R>>, ErrOf<R>>>
export function transpose<A, E>(result: Result<Option<A>, E>): Option<Result<A, E>> {
  if (result._tag === 'Err') return some<Result<A, E>>(result)
  return result.value._tag === 'Some' ? some<Result<A, E>>(ok(result.value.value)) : result.value
}

/**
 * Turns an Option of a Result into a Result of an Option.
 *
 * `transposeOption(option: Option<Result<A, E>>): Result<Option<A>, E>`
 *
 * Use it after validating an optional value, where a missing value is not a failure. None becomes an Ok of
 * None, a Some of an Ok becomes an Ok of a Some, and a Some of an Err becomes that Err. {@link transpose}
 * does the reverse.
 *
 * @example
 * R.transposeOption(O.some(R.ok(1))) // => R.ok(O.some(1))
 * R.transposeOption(O.some(R.err('no'))) // => R.err('no')
 * R.transposeOption(O.none) // => R.ok(O.none)
 */
export function transposeOption<O extends Option<AnyResult>>(
  option: O,
): Result<Option<OkOf<SomeOf<O>>>, ErrOf<SomeOf<O>>>
export function transposeOption<A, E>(option: Option<Result<A, E>>): Result<Option<A>, E> {
  if (option._tag === 'None') return ok(option)
  return option.value._tag === 'Ok' ? ok(some(option.value.value)) : option.value
}
