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
 * Pairs two values.
 *
 * `zip(that: Result<B, F>): Result<A, E> => Result<[A, B], E | F>`
 *
 * The first error wins; to keep both, see {@link zipPar}.
 *
 * @example
 * pipe(R.ok(1), R.zip(R.ok('a'))) // => R.ok([1, 'a'])
 * pipe(R.err('first'), R.zip(R.err('second'))) // => R.err('first')
 */
export function zip<That extends AnyResult>(
  that: That,
): <R extends AnyResult>(result: R) => Result<[OkOf<R>, OkOf<That>], ErrOf<R> | ErrOf<That>>
export function zip(that: AnyResult): (result: AnyResult) => AnyResult {
  return zipWith(that, pair)
}

/**
 * Joins two values with `f`.
 *
 * `zipWith(that: Result<B, F>, f: (A, B) => C): Result<A, E> => Result<C, E | F>`
 *
 * The first error wins.
 *
 * @example
 * pipe(R.ok(2), R.zipWith(R.ok(3), (a, b) => a * b)) // => R.ok(6)
 * pipe(R.ok(2), R.zipWith(R.err('no'), () => 0)) // => R.err('no')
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
 * Keeps the first value if both are Ok.
 *
 * `zipLeft(that: Result<B, F>): Result<A, E> => Result<A, E | F>`
 *
 * The first error wins.
 *
 * @example
 * pipe(R.ok(1), R.zipLeft(R.ok('a'))) // => R.ok(1)
 * pipe(R.ok(1), R.zipLeft(R.err('no'))) // => R.err('no')
 */
export function zipLeft<That extends AnyResult>(
  that: That,
): <R extends AnyResult>(result: R) => Result<OkOf<R>, ErrOf<R> | ErrOf<That>>
export function zipLeft(that: AnyResult): (result: AnyResult) => AnyResult {
  return (result) => (result._tag === 'Ok' && that._tag === 'Err' ? that : result)
}

/**
 * Keeps the second value if both are Ok.
 *
 * `zipRight(that: Result<B, F>): Result<A, E> => Result<B, E | F>`
 *
 * The first error wins.
 *
 * @example
 * pipe(R.ok(1), R.zipRight(R.ok('a'))) // => R.ok('a')
 * pipe(R.err('no'), R.zipRight(R.ok('a'))) // => R.err('no')
 */
export function zipRight<That extends AnyResult>(
  that: That,
): <R extends AnyResult>(result: R) => Result<OkOf<That>, ErrOf<R> | ErrOf<That>>
export function zipRight(that: AnyResult): (result: AnyResult) => AnyResult {
  return (result) => (result._tag === 'Ok' ? that : result)
}

/**
 * Applies the function in a Result to the value in `argument`.
 *
 * `ap(argument: Result<A, F>): Result<A => B, E> => Result<B, E | F>`
 *
 * The function's error wins.
 *
 * @example
 * pipe(R.ok((n: number) => n + 1), R.ap(R.ok(1))) // => R.ok(2)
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
 * Pairs two values, or keeps both errors.
 *
 * `zipPar(that: Result<B, F>, combine?: (E, F) => G): Result<A, E> => Result<[A, B], E | F | G>`
 *
 * With no `combine` the error is always one flat array, so calls chain.
 *
 * @example
 * pipe(R.ok(1), R.zipPar(R.ok('a'))) // => R.ok([1, 'a'])
 * pipe(R.err('a'), R.zipPar(R.ok(1)), R.zipPar(R.err('b'))) // => R.err(['a', 'b'])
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
 * Joins two values with `f`, or keeps both errors as {@link zipPar} does.
 *
 * `zipWithPar(that: Result<B, F>, f: (A, B) => C, combine?: (E, F) => G): Result<A, E> => Result<C, E | F | G>`
 *
 * @example
 * pipe(R.ok(2), R.zipWithPar(R.ok(3), (a, b) => a * b)) // => R.ok(6)
 * pipe(R.err('a'), R.zipWithPar(R.err('b'), () => 0)) // => R.err(['a', 'b'])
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
