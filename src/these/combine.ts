import { pair, type Combine } from '../core/accumulate.js'
import type { These } from '../core/cases.js'
import { identity } from '../core/function.js'
import type {
  AnyThese,
  Flat,
  GivenArrays,
  GivenThese,
  LeftIn,
  LeftOf,
  Piped,
  Returned,
  RightIn,
  RightOf,
  TheseOfArrays,
} from '../core/inference.js'
import { after, joinInTurn, joinPar } from './join.js'

/**
 * Pairs the right values of two These and joins their left values, but stops if the first is a Left.
 *
 * `zip(that: These<L, B>, combine?: (L, L) => L): These<L, R> => These<L, [R, B]>`
 *
 * The first These is the one from the pipe, and the second is `that`.
 *
 * - If both are a Right, you get a Right of the pair.
 * - If at least one is a Both and neither is a Left, you get a Both of the joined left values and the pair.
 * - If the first is a Left, it is returned unchanged, and the second is ignored. Otherwise, if the second is
 *   a Left, you get a Left that also includes any left value of the first.
 *
 * Left values are joined in order with `combine`. Without `combine`, they must be arrays, and are
 * concatenated. To keep the second left value after a first Left, use {@link zipPar}.
 *
 * @example
 * pipe(T.right(1), T.zip(T.right(2))) // => T.right([1, 2])
 * pipe(T.warn('a', 1), T.zip(T.warn('b', 2))) // => T.both(['a', 'b'], [1, 2])
 * pipe(T.warn('a', 1), T.zip(T.fail('b'))) // => T.left(['a', 'b'])
 * pipe(T.fail('a'), T.zip(T.fail('b'))) // => T.left(['a'])
 */
export function zip<That extends TheseOfArrays>(
  that: That,
): <T extends TheseOfArrays>(
  these: T,
) => These<(Flat<LeftOf<T>> | Flat<LeftOf<That>>)[], [RightOf<T>, RightOf<That>]>
export function zip<That extends AnyThese, M, In, L = LeftOf<That>>(
  that: That,
  combine: (first: LeftIn<In, L>, second: LeftOf<That>) => M,
): <T extends These<L, unknown>>(
  these: GivenThese<In, T>,
) => These<LeftOf<GivenThese<In, T>> | LeftOf<That> | M, [RightOf<GivenThese<In, T>>, RightOf<That>]>
export function zip<L, R>(that: AnyThese, combine?: Combine): (these: These<L, R>) => AnyThese {
  return (these) => joinInTurn(these, that, pair, combine)
}

/**
 * Combines the right values of two These with `f` and joins their left values, but stops if the first is a
 * Left.
 *
 * `zipWith(that: These<L, B>, f: (R, B) => C, combine?: (L, L) => L): These<L, R> => These<L, C>`
 *
 * The first These is the one from the pipe, and the second is `that`.
 *
 * - If both are a Right, you get a Right of what `f` returns.
 * - If at least one is a Both and neither is a Left, you get a Both of the joined left values and what `f`
 *   returns.
 * - If the first is a Left, it is returned unchanged, and the second is ignored. Otherwise, if the second is
 *   a Left, you get a Left that also includes any left value of the first.
 *
 * Left values are joined in order with `combine`. Without `combine`, they must be arrays, and are
 * concatenated.
 *
 * @example
 * const multiply = (a: number, b: number) => a * b
 * pipe(T.right(2), T.zipWith(T.right(3), multiply)) // => T.right(6)
 * pipe(T.warn('a', 2), T.zipWith(T.right(3), multiply)) // => T.both(['a'], 6)
 * pipe(T.warn('a', 2), T.zipWith(T.fail('b'), multiply)) // => T.left(['a', 'b'])
 * pipe(T.fail('a'), T.zipWith(T.fail('b'), multiply)) // => T.left(['a'])
 */
export function zipWith<That extends TheseOfArrays, B, In, R>(
  that: That,
  f: (first: RightIn<In, R>, second: RightOf<That>) => B,
): <T extends These<readonly unknown[], R>>(
  these: GivenArrays<In, T>,
) => These<(Flat<LeftOf<GivenArrays<In, T>>> | Flat<LeftOf<That>>)[], B>
export function zipWith<That extends AnyThese, B, M, In, R, L = LeftOf<That>>(
  that: That,
  f: (first: RightIn<In, R>, second: RightOf<That>) => B,
  combine: (first: LeftIn<In, L>, second: LeftOf<That>) => M,
): <T extends These<L, R>>(these: GivenThese<In, T>) => These<LeftOf<GivenThese<In, T>> | LeftOf<That> | M, B>
export function zipWith<L, R>(
  that: AnyThese,
  f: Combine,
  combine?: Combine,
): (these: These<L, R>) => AnyThese {
  return (these) => joinInTurn(these, that, f, combine)
}

/**
 * Keeps the right value of the first of two These and joins their left values, but stops if the first is a
 * Left.
 *
 * `zipLeft(that: These<L, B>, combine?: (L, L) => L): These<L, R> => These<L, R>`
 *
 * The first These is the one from the pipe, and the second is `that`. "Left" in the name means the first of
 * the two.
 *
 * - If both are a Right, you get the first.
 * - If at least one is a Both and neither is a Left, you get a Both of the joined left values and the first
 *   right value.
 * - If the first is a Left, it is returned unchanged, and the second is ignored. Otherwise, if the second is
 *   a Left, you get a Left that also includes any left value of the first.
 *
 * Left values are joined in order with `combine`. Without `combine`, they must be arrays, and are
 * concatenated.
 *
 * @example
 * pipe(T.right(1), T.zipLeft(T.right(2))) // => T.right(1)
 * pipe(T.right(1), T.zipLeft(T.warn('b', 2))) // => T.both(['b'], 1)
 * pipe(T.warn('a', 1), T.zipLeft(T.fail('b'))) // => T.left(['a', 'b'])
 * pipe(T.fail('a'), T.zipLeft(T.fail('b'))) // => T.left(['a'])
 */
export function zipLeft<That extends TheseOfArrays>(
  that: That,
): <T extends TheseOfArrays>(these: T) => These<(Flat<LeftOf<T>> | Flat<LeftOf<That>>)[], RightOf<T>>
export function zipLeft<That extends AnyThese, M, In, L = LeftOf<That>>(
  that: That,
  combine: (first: LeftIn<In, L>, second: LeftOf<That>) => M,
): <T extends These<L, unknown>>(
  these: GivenThese<In, T>,
) => These<LeftOf<GivenThese<In, T>> | LeftOf<That> | M, RightOf<GivenThese<In, T>>>
export function zipLeft<L, R>(that: AnyThese, combine?: Combine): (these: These<L, R>) => AnyThese {
  return (these) => (that._tag === 'Right' ? these : joinInTurn(these, that, identity, combine))
}

/**
 * Keeps the right value of the second of two These and joins their left values, but stops if the first is a
 * Left.
 *
 * `zipRight(that: These<L, B>, combine?: (L, L) => L): These<L, R> => These<L, B>`
 *
 * The first These is the one from the pipe, and the second is `that`. "Right" in the name means the second of
 * the two.
 *
 * - If both are a Right, you get the second.
 * - If at least one is a Both and neither is a Left, you get a Both of the joined left values and the second
 *   right value.
 * - If the first is a Left, it is returned unchanged, and the second is ignored. Otherwise, if the second is
 *   a Left, you get a Left that also includes any left value of the first.
 *
 * Left values are joined in order with `combine`. Without `combine`, they must be arrays, and are
 * concatenated.
 *
 * @example
 * pipe(T.right(1), T.zipRight(T.right(2))) // => T.right(2)
 * pipe(T.warn('a', 1), T.zipRight(T.right(2))) // => T.both(['a'], 2)
 * pipe(T.warn('a', 1), T.zipRight(T.fail('b'))) // => T.left(['a', 'b'])
 * pipe(T.fail('a'), T.zipRight(T.fail('b'))) // => T.left(['a'])
 */
export function zipRight<That extends TheseOfArrays>(
  that: That,
): <T extends TheseOfArrays>(these: T) => These<(Flat<LeftOf<T>> | Flat<LeftOf<That>>)[], RightOf<That>>
export function zipRight<That extends AnyThese, M, In, L = LeftOf<That>>(
  that: That,
  combine: (first: LeftIn<In, L>, second: LeftOf<That>) => M,
): <T extends These<L, unknown>>(
  these: GivenThese<In, T>,
) => These<LeftOf<GivenThese<In, T>> | LeftOf<That> | M, RightOf<That>>
export function zipRight<L, R>(that: AnyThese, combine?: Combine): (these: These<L, R>) => AnyThese {
  return (these) => (these._tag === 'Left' ? these : after(these, that, combine))
}

/**
 * Calls the function on the right side of one These with the right value of another, and joins their left
 * values.
 *
 * `ap(argument: These<L, R>, combine?: (L, L) => L): These<L, R => B> => These<L, B>`
 *
 * The first These is the one from the pipe, and holds the function. The second is `argument`.
 *
 * - If both are a Right, you get a Right of what the function returns.
 * - If at least one is a Both and neither is a Left, you get a Both of the joined left values and what the
 *   function returns.
 * - If the first is a Left, it is returned unchanged, and the second is ignored. Otherwise, if the second is
 *   a Left, you get a Left that also includes any left value of the first.
 *
 * Left values are joined in order with `combine`. Without `combine`, they must be arrays, and are
 * concatenated.
 *
 * @example
 * const increment = (n: number) => n + 1
 * pipe(T.right(increment), T.ap(T.right(1))) // => T.right(2)
 * pipe(T.warn('a', increment), T.ap(T.warn('b', 1))) // => T.both(['a', 'b'], 2)
 * pipe(T.warn('a', increment), T.ap(T.fail('b'))) // => T.left(['a', 'b'])
 * pipe(T.fail('a'), T.ap(T.fail('b'))) // => T.left(['a'])
 */
export function ap<That extends TheseOfArrays>(
  argument: That,
): <T extends These<readonly unknown[], (value: RightOf<That>) => unknown>>(
  these: T,
) => These<(Flat<LeftOf<T>> | Flat<LeftOf<That>>)[], Returned<RightOf<T>>>
export function ap<That extends AnyThese, M, In, L = LeftOf<That>>(
  argument: That,
  combine: (first: LeftIn<In, L>, second: LeftOf<That>) => M,
): <T extends These<LeftIn<In, L>, (value: RightOf<That>) => unknown>>(
  these: Piped<In, T>,
) => These<LeftOf<T> | LeftOf<That> | M, Returned<RightOf<T>>>
export function ap<L, R>(argument: AnyThese, combine?: Combine): (these: These<L, R>) => AnyThese {
  return (these) =>
    joinInTurn(these, argument, (f, value) => (f as (value: unknown) => unknown)(value), combine)
}

/**
 * Pairs the right values of two These, and joins their left values even if the first is a Left.
 *
 * `zipPar(that: These<L, B>, combine?: (L, L) => L): These<L, R> => These<L, [R, B]>`
 *
 * Use it for independent checks, when you want to report every error and warning. The first These is the one
 * from the pipe, and the second is `that`.
 *
 * - If both are a Right, you get a Right of the pair.
 * - If at least one is a Both and neither is a Left, you get a Both of the joined left values and the pair.
 * - If either is a Left, you get a Left of the left values of both, including that of a Both.
 *
 * Left values are joined in order with `combine`. Without `combine`, they must be arrays, and are
 * concatenated.
 *
 * @example
 * pipe(T.right(1), T.zipPar(T.right(2))) // => T.right([1, 2])
 * pipe(T.right(1), T.zipPar(T.warn('b', 2))) // => T.both(['b'], [1, 2])
 * pipe(T.fail('a'), T.zipPar(T.warn('b', 2))) // => T.left(['a', 'b'])
 */
export function zipPar<That extends TheseOfArrays>(
  that: That,
): <T extends TheseOfArrays>(
  these: T,
) => These<(Flat<LeftOf<T>> | Flat<LeftOf<That>>)[], [RightOf<T>, RightOf<That>]>
export function zipPar<That extends AnyThese, M, In, L = LeftOf<That>>(
  that: That,
  combine: (first: LeftIn<In, L>, second: LeftOf<That>) => M,
): <T extends These<L, unknown>>(
  these: GivenThese<In, T>,
) => These<LeftOf<GivenThese<In, T>> | LeftOf<That> | M, [RightOf<GivenThese<In, T>>, RightOf<That>]>
export function zipPar<L, R>(that: AnyThese, combine?: Combine): (these: These<L, R>) => AnyThese {
  return (these) => joinPar(these, that, pair, combine)
}

/**
 * Combines the right values of two These with `f`, and joins their left values even if the first is a Left.
 *
 * `zipWithPar(that: These<L, B>, f: (R, B) => C, combine?: (L, L) => L): These<L, R> => These<L, C>`
 *
 * Use it for independent checks, when you want to report every error and warning. The first These is the one
 * from the pipe, and the second is `that`.
 *
 * - If both are a Right, you get a Right of what `f` returns.
 * - If at least one is a Both and neither is a Left, you get a Both of the joined left values and what `f`
 *   returns.
 * - If either is a Left, you get a Left of the left values of both, including that of a Both.
 *
 * Left values are joined in order with `combine`. Without `combine`, they must be arrays, and are
 * concatenated.
 *
 * @example
 * const multiply = (a: number, b: number) => a * b
 * pipe(T.right(2), T.zipWithPar(T.right(3), multiply)) // => T.right(6)
 * pipe(T.warn('a', 2), T.zipWithPar(T.right(3), multiply)) // => T.both(['a'], 6)
 * pipe(T.fail('a'), T.zipWithPar(T.warn('b', 3), multiply)) // => T.left(['a', 'b'])
 */
export function zipWithPar<That extends TheseOfArrays, B, In, R>(
  that: That,
  f: (first: RightIn<In, R>, second: RightOf<That>) => B,
): <T extends These<readonly unknown[], R>>(
  these: GivenArrays<In, T>,
) => These<(Flat<LeftOf<GivenArrays<In, T>>> | Flat<LeftOf<That>>)[], B>
export function zipWithPar<That extends AnyThese, B, M, In, R, L = LeftOf<That>>(
  that: That,
  f: (first: RightIn<In, R>, second: RightOf<That>) => B,
  combine: (first: LeftIn<In, L>, second: LeftOf<That>) => M,
): <T extends These<L, R>>(these: GivenThese<In, T>) => These<LeftOf<GivenThese<In, T>> | LeftOf<That> | M, B>
export function zipWithPar<L, R>(
  that: AnyThese,
  f: Combine,
  combine?: Combine,
): (these: These<L, R>) => AnyThese {
  return (these) => joinPar(these, that, f, combine)
}

/**
 * Keeps the right value of the first of two These, and joins their left values even if the first is a Left.
 *
 * `zipParLeft(that: These<L, B>, combine?: (L, L) => L): These<L, R> => These<L, R>`
 *
 * The first These is the one from the pipe, and the second is `that`. "Left" in the name means the first of
 * the two.
 *
 * - If both are a Right, you get the first.
 * - If at least one is a Both and neither is a Left, you get a Both of the joined left values and the first
 *   right value.
 * - If either is a Left, you get a Left of the left values of both, including that of a Both.
 *
 * Left values are joined in order with `combine`. Without `combine`, they must be arrays, and are
 * concatenated.
 *
 * @example
 * pipe(T.right(1), T.zipParLeft(T.right(2))) // => T.right(1)
 * pipe(T.right(1), T.zipParLeft(T.warn('b', 2))) // => T.both(['b'], 1)
 * pipe(T.fail('a'), T.zipParLeft(T.warn('b', 2))) // => T.left(['a', 'b'])
 */
export function zipParLeft<That extends TheseOfArrays>(
  that: That,
): <T extends TheseOfArrays>(these: T) => These<(Flat<LeftOf<T>> | Flat<LeftOf<That>>)[], RightOf<T>>
export function zipParLeft<That extends AnyThese, M, In, L = LeftOf<That>>(
  that: That,
  combine: (first: LeftIn<In, L>, second: LeftOf<That>) => M,
): <T extends These<L, unknown>>(
  these: GivenThese<In, T>,
) => These<LeftOf<GivenThese<In, T>> | LeftOf<That> | M, RightOf<GivenThese<In, T>>>
export function zipParLeft<L, R>(that: AnyThese, combine?: Combine): (these: These<L, R>) => AnyThese {
  return (these) => (that._tag === 'Right' ? these : joinPar(these, that, identity, combine))
}

/**
 * Keeps the right value of the second of two These, and joins their left values even if the first is a Left.
 *
 * `zipParRight(that: These<L, B>, combine?: (L, L) => L): These<L, R> => These<L, B>`
 *
 * The first These is the one from the pipe, and the second is `that`. "Right" in the name means the second of
 * the two.
 *
 * - If both are a Right, you get the second.
 * - If at least one is a Both and neither is a Left, you get a Both of the joined left values and the second
 *   right value.
 * - If either is a Left, you get a Left of the left values of both, including that of a Both.
 *
 * Left values are joined in order with `combine`. Without `combine`, they must be arrays, and are
 * concatenated.
 *
 * @example
 * pipe(T.right(1), T.zipParRight(T.right(2))) // => T.right(2)
 * pipe(T.warn('a', 1), T.zipParRight(T.right(2))) // => T.both(['a'], 2)
 * pipe(T.fail('a'), T.zipParRight(T.warn('b', 2))) // => T.left(['a', 'b'])
 */
export function zipParRight<That extends TheseOfArrays>(
  that: That,
): <T extends TheseOfArrays>(these: T) => These<(Flat<LeftOf<T>> | Flat<LeftOf<That>>)[], RightOf<That>>
export function zipParRight<That extends AnyThese, M, In, L = LeftOf<That>>(
  that: That,
  combine: (first: LeftIn<In, L>, second: LeftOf<That>) => M,
): <T extends These<L, unknown>>(
  these: GivenThese<In, T>,
) => These<LeftOf<GivenThese<In, T>> | LeftOf<That> | M, RightOf<That>>
export function zipParRight<L, R>(that: AnyThese, combine?: Combine): (these: These<L, R>) => AnyThese {
  return (these) =>
    these._tag === 'Right' ? that : joinPar(these, that, (_first, second) => second, combine)
}
