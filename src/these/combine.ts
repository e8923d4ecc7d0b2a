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
 * Pairs two right values and joins the lefts.
 *
 * `zip(that: These<L, B>, combine?: (L, L) => L): These<L, R> => These<L, [R, B]>`
 *
 * A Left in first place ends it; to go on, see {@link zipPar}.
 *
 * @example
 * pipe(T.warn('a', 1), T.zip(T.warn('b', 2))) // => T.both(['a', 'b'], [1, 2])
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
 * Joins two right values with `f`, and the lefts as {@link zip} does.
 *
 * `zipWith(that: These<L, B>, f: (R, B) => C, combine?: (L, L) => L): These<L, R> => These<L, C>`
 *
 * @example
 * pipe(T.warn('a', 2), T.zipWith(T.right(3), (x, y) => x * y)) // => T.both(['a'], 6)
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
 * Keeps the first right value, and joins the lefts as {@link zip} does.
 *
 * `zipLeft(that: These<L, B>, combine?: (L, L) => L): These<L, R> => These<L, R>`
 *
 * @example
 * pipe(T.right(1), T.zipLeft(T.warn('b', 2))) // => T.both(['b'], 1)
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
 * Keeps the second right value, and joins the lefts as {@link zip} does.
 *
 * `zipRight(that: These<L, B>, combine?: (L, L) => L): These<L, R> => These<L, B>`
 *
 * @example
 * pipe(T.warn('a', 1), T.zipRight(T.right(2))) // => T.both(['a'], 2)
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
 * Applies the function on the right to the right value of `argument`, and joins the lefts as {@link zip} does.
 *
 * `ap(argument: These<L, R>, combine?: (L, L) => L): These<L, R => B> => These<L, B>`
 *
 * @example
 * pipe(T.warn('a', (n: number) => n + 1), T.ap(T.warn('b', 1))) // => T.both(['a', 'b'], 2)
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
 * Pairs two right values, and joins every left value, even after a Left.
 *
 * `zipPar(that: These<L, B>, combine?: (L, L) => L): These<L, R> => These<L, [R, B]>`
 *
 * @example
 * pipe(T.fail('a'), T.zipPar(T.warn('b', 2))) // => T.left(['a', 'b'])
 * pipe(T.right(1), T.zipPar(T.warn('b', 2))) // => T.both(['b'], [1, 2])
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
 * Joins two right values with `f`, and the lefts as {@link zipPar} does.
 *
 * `zipWithPar(that: These<L, B>, f: (R, B) => C, combine?: (L, L) => L): These<L, R> => These<L, C>`
 *
 * @example
 * pipe(T.warn('a', 2), T.zipWithPar(T.right(3), (x, y) => x * y)) // => T.both(['a'], 6)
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
 * Keeps the first right value, and joins the lefts as {@link zipPar} does.
 *
 * `zipParLeft(that: These<L, B>, combine?: (L, L) => L): These<L, R> => These<L, R>`
 *
 * @example
 * pipe(T.right(1), T.zipParLeft(T.warn('b', 2))) // => T.both(['b'], 1)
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
 * Keeps the second right value, and joins the lefts as {@link zipPar} does.
 *
 * `zipParRight(that: These<L, B>, combine?: (L, L) => L): These<L, R> => These<L, B>`
 *
 * @example
 * pipe(T.warn('a', 1), T.zipParRight(T.right(2))) // => T.both(['a'], 2)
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
