import { concat, pair, type Combine } from '../core/accumulate.js'
import { err, ok, type Result } from '../core/cases.js'
import type {
  AnyResult,
  ErrIn,
  ErrOf,
  Flat,
  GivenResult,
  Literal,
  OkIn,
  OkOf,
  Returned,
} from '../core/inference.js'

/**
 * Combines two Oks into an Ok of a pair of their values, or returns the first Err.
 *
 * `zip(that: Result<B, F>): Result<A, E> => Result<[A, B], E | F>`
 *
 * If either is an Err, you get that Err. If both are, you get the one from the pipe, and not `that`. To keep
 * both errors, use {@link zipPar}.
 *
 * @example
 * pipe(R.ok(1), R.zip(R.ok('a'))) // => R.ok([1, 'a'])
 * pipe(R.ok(1), R.zip(R.err('second'))) // => R.err('second')
 * pipe(R.err('first'), R.zip(R.err('second'))) // => R.err('first')
 */
export function zip<That extends AnyResult>(
  that: That,
): <R extends AnyResult>(result: R) => Result<[OkOf<R>, OkOf<That>], ErrOf<R> | ErrOf<That>>
export function zip(that: AnyResult): (result: AnyResult) => AnyResult {
  return zipWith(that, pair)
}

/**
 * Combines the values of two Oks with `f` into a new Ok, or returns the first Err.
 *
 * `zipWith(that: Result<B, F>, f: (A, B) => C): Result<A, E> => Result<C, E | F>`
 *
 * `f` receives the value from the pipe and then the value of `that`, and is called only if both Results are
 * Ok. If either is an Err, you get that Err. If both are, you get the one from the pipe, and not `that`.
 *
 * @example
 * const multiply = (a: number, b: number) => a * b
 * pipe(R.ok(2), R.zipWith(R.ok(3), multiply)) // => R.ok(6)
 * pipe(R.ok(2), R.zipWith(R.err('second'), multiply)) // => R.err('second')
 * pipe(R.err('first'), R.zipWith(R.err('second'), multiply)) // => R.err('first')
 */
export function zipWith<That extends AnyResult, B, In, A>(
  that: That,
  f: (first: OkIn<In, A>, second: OkOf<That>) => B,
): <R extends Result<A, unknown>>(
  result: GivenResult<In, R>,
) => Result<B, ErrOf<GivenResult<In, R>> | ErrOf<That>>
export function zipWith<A, B, C, E>(
  that: Result<B, E>,
  f: (first: A, second: B) => C,
): (result: Result<A, E>) => Result<C, E> {
  return (result) => {
    if (result._tag === 'Err') return result
    return that._tag === 'Ok' ? ok(f(result.value, that.value)) : that
  }
}

/**
 * Returns the first of two Results if both are Ok, and otherwise the first Err.
 *
 * `zipLeft(that: Result<B, F>): Result<A, E> => Result<A, E | F>`
 *
 * Use it when `that` must succeed but you do not need its value. The first Result is the one from the pipe,
 * and the second is `that`.
 *
 * @example
 * pipe(R.ok(1), R.zipLeft(R.ok('a'))) // => R.ok(1)
 * pipe(R.ok(1), R.zipLeft(R.err('second'))) // => R.err('second')
 * pipe(R.err('first'), R.zipLeft(R.err('second'))) // => R.err('first')
 */
export function zipLeft<That extends AnyResult>(
  that: That,
): <R extends AnyResult>(result: R) => Result<OkOf<R>, ErrOf<R> | ErrOf<That>>
export function zipLeft(that: AnyResult): (result: AnyResult) => AnyResult {
  return (result) => (result._tag === 'Ok' && that._tag === 'Err' ? that : result)
}

/**
 * Returns the second of two Results if both are Ok, and otherwise the first Err.
 *
 * `zipRight(that: Result<B, F>): Result<A, E> => Result<B, E | F>`
 *
 * Use it when the first Result must succeed but you do not need its value. The first Result is the one from
 * the pipe, and the second is `that`.
 *
 * @example
 * pipe(R.ok(1), R.zipRight(R.ok('a'))) // => R.ok('a')
 * pipe(R.ok(1), R.zipRight(R.err('second'))) // => R.err('second')
 * pipe(R.err('first'), R.zipRight(R.err('second'))) // => R.err('first')
 */
export function zipRight<That extends AnyResult>(
  that: That,
): <R extends AnyResult>(result: R) => Result<OkOf<That>, ErrOf<R> | ErrOf<That>>
export function zipRight(that: AnyResult): (result: AnyResult) => AnyResult {
  return (result) => (result._tag === 'Ok' ? that : result)
}

/**
 * Calls the function inside an Ok with the value inside another Ok, and returns an Ok of what it returns.
 *
 * `ap(argument: Result<A, F>): Result<A => B, E> => Result<B, E | F>`
 *
 * The Result from the pipe holds the function, and `argument` holds its argument. If either is an Err, you
 * get that Err. If both are, you get the one from the pipe.
 *
 * @example
 * const increment = R.ok((n: number) => n + 1)
 * pipe(increment, R.ap(R.ok(1))) // => R.ok(2)
 * pipe(increment, R.ap(R.err('no argument'))) // => R.err('no argument')
 * pipe(R.err('no function'), R.ap(R.err('no argument'))) // => R.err('no function')
 */
export function ap<That extends AnyResult>(
  argument: That,
): <R extends Result<(value: OkOf<That>) => unknown, unknown>>(
  result: R,
) => Result<Returned<OkOf<R>>, ErrOf<R> | ErrOf<That>>
export function ap(argument: AnyResult): (result: Result<(value: unknown) => unknown, unknown>) => AnyResult {
  return zipWith(argument, (f: (value: unknown) => unknown, value) => f(value))
}

/**
 * Combines two Oks into an Ok of a pair of their values, or returns an Err with the errors of both Results.
 *
 * `zipPar(that: Result<B, F>, combine?: (E, F) => G): Result<A, E> => Result<[A, B], E | F | G>`
 *
 * Use it for independent checks, when you want to report every failure. Nothing runs in parallel: both
 * Results already exist.
 *
 * Without `combine`, you get an Err of one flat array of the errors, even if only one Result failed. An error
 * that is itself an array adds its items, so you can use several of these steps in a row. With `combine`, two
 * errors are joined by `combine(first, second)`, and a single Err is returned unchanged. The error from the
 * pipe always comes first.
 *
 * @example
 * pipe(R.ok(1), R.zipPar(R.ok('a'))) // => R.ok([1, 'a'])
 * pipe(R.ok(1), R.zipPar(R.err('b'))) // => R.err(['b'])
 * pipe(R.err('a'), R.zipPar(R.err('b'))) // => R.err(['a', 'b'])
 * pipe(R.err('a'), R.zipPar(R.err('b')), R.zipPar(R.err('c'))) // => R.err(['a', 'b', 'c'])
 * pipe(R.err('a'), R.zipPar(R.err('b'), (first, second) => first + second)) // => R.err('ab')
 */
export function zipPar<That extends AnyResult>(
  that: That,
): <R extends AnyResult>(result: R) => Result<[OkOf<R>, OkOf<That>], (Flat<ErrOf<R>> | Flat<ErrOf<That>>)[]>
export function zipPar<That extends AnyResult, const F extends Literal, In, E = ErrOf<That>>(
  that: That,
  combine: (first: ErrIn<In, E>, second: ErrOf<That>) => F,
): <R extends Result<unknown, E>>(
  result: GivenResult<In, R>,
) => Result<[OkOf<GivenResult<In, R>>, OkOf<That>], ErrOf<GivenResult<In, R>> | ErrOf<That> | F>
export function zipPar(that: AnyResult, combine?: Combine): (result: AnyResult) => AnyResult {
  return (result) => joinPar(result, that, pair, combine)
}

/**
 * Combines the values of two Oks with `f` into a new Ok, or returns an Err with the errors of both Results.
 *
 * `zipWithPar(that: Result<B, F>, f: (A, B) => C, combine?: (E, F) => G):
 * Result<A, E> => Result<C, E | F | G>`
 *
 * Use it for independent checks, when you want to report every failure. `f` receives the value from the pipe
 * and then the value of `that`, and is called only if both Results are Ok.
 *
 * Without `combine`, you get an Err of one flat array of the errors, even if only one Result failed. An error
 * that is itself an array adds its items, so you can use several of these steps in a row. With `combine`, two
 * errors are joined by `combine(first, second)`, and a single Err is returned unchanged. The error from the
 * pipe always comes first.
 *
 * @example
 * const multiply = (a: number, b: number) => a * b
 * pipe(R.ok(2), R.zipWithPar(R.ok(3), multiply)) // => R.ok(6)
 * pipe(R.ok(2), R.zipWithPar(R.err('b'), multiply)) // => R.err(['b'])
 * pipe(R.err('a'), R.zipWithPar(R.err('b'), multiply)) // => R.err(['a', 'b'])
 */
export function zipWithPar<That extends AnyResult, B, In, A>(
  that: That,
  f: (first: OkIn<In, A>, second: OkOf<That>) => B,
): <R extends Result<A, unknown>>(
  result: GivenResult<In, R>,
) => Result<B, (Flat<ErrOf<GivenResult<In, R>>> | Flat<ErrOf<That>>)[]>
export function zipWithPar<That extends AnyResult, B, const F extends Literal, In, A, E = ErrOf<That>>(
  that: That,
  f: (first: OkIn<In, A>, second: OkOf<That>) => B,
  combine: (first: ErrIn<In, E>, second: ErrOf<That>) => F,
): <R extends Result<A, E>>(
  result: GivenResult<In, R>,
) => Result<B, ErrOf<GivenResult<In, R>> | ErrOf<That> | F>
export function zipWithPar(that: AnyResult, f: Combine, combine?: Combine): (result: AnyResult) => AnyResult {
  return (result) => joinPar(result, that, f, combine)
}

function joinPar(first: AnyResult, second: AnyResult, f: Combine, combine: Combine | undefined): AnyResult {
  if (first._tag === 'Err') {
    if (second._tag === 'Err') return err((combine ?? concat)(first.error, second.error))
    return combine ? first : err(concat(first.error, []))
  }
  if (second._tag === 'Err') return combine ? second : err(concat([], second.error))
  return ok(f(first.value, second.value))
}
