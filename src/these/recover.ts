import type { Combine } from '../core/accumulate.js'
import { left, right, type Either, type Right, type These } from '../core/cases.js'
import type {
  AnyThese,
  Fits,
  Flat,
  GivenArrays,
  GivenThese,
  Guided,
  LeftIn,
  LeftOf,
  RightOf,
  TheseOfArrays,
} from '../core/inference.js'
import { after, withRight } from './join.js'

/**
 * Makes another attempt after a Left, and keeps the first left value as a warning or an error.
 *
 * `orElse(f: L => These<L, B>, combine?: (L, L) => L): These<L, R> => These<L, R | B>`
 *
 * A Right or a Both is returned unchanged, and `f` is not called. For a Left, `f` receives the left value.
 *
 * - If `f` returns a Right, you get a Both of the first left value and the new right value.
 * - If `f` returns a Both, you get a Both of the two left values joined, and the new right value.
 * - If `f` returns a Left, you get a Left of the two left values joined.
 *
 * Left values are joined in order with `combine`. Without `combine`, they must be arrays, and are
 * concatenated.
 *
 * @example
 * pipe(T.fail('offline'), T.orElse(() => T.right('cached'))) // => T.both(['offline'], 'cached')
 * pipe(T.fail('offline'), T.orElse(() => T.fail('no cache'))) // => T.left(['offline', 'no cache'])
 * pipe(T.warn('slow', 'fresh'), T.orElse(() => T.right('cached'))) // => T.both(['slow'], 'fresh')
 * pipe(T.right('fresh'), T.orElse(() => T.right('cached'))) // => T.right('fresh')
 */
export function orElse<In, L = readonly unknown[], Next extends object = never>(
  f: (value: LeftIn<In, L>) => Next | Right<NoInfer<RightOf<In>>>,
  ...fits: Fits<RightOf<Next>, RightOf<In>, Next, TheseOfArrays>
): <T extends These<L & readonly unknown[], unknown>>(
  these: GivenArrays<In, T>,
) => Guided<
  Next,
  These<(Flat<LeftOf<GivenArrays<In, T>>> | Flat<LeftOf<Next>>)[], RightOf<GivenArrays<In, T>>>
>
export function orElse<Next extends TheseOfArrays, In, L = readonly unknown[]>(
  f: (value: LeftIn<In, L>) => Next,
): <T extends These<L & readonly unknown[], unknown>>(
  these: GivenArrays<In, T>,
) => Guided<
  Next,
  These<
    (Flat<LeftOf<GivenArrays<In, T>>> | Flat<LeftOf<Next>>)[],
    RightOf<GivenArrays<In, T>> | RightOf<Next>
  >
>
export function orElse<M, In, L, Next extends object = never>(
  f: (value: LeftIn<In, L>) => Next | Right<NoInfer<RightOf<In>>>,
  combine: (first: LeftIn<In, L>, second: LeftOf<Next>) => M,
  ...fits: Fits<RightOf<Next>, RightOf<In>, Next, AnyThese>
): <T extends These<L, unknown>>(
  these: GivenThese<In, T>,
) => These<LeftOf<GivenThese<In, T>> | LeftOf<Next> | M, RightOf<GivenThese<In, T>>>
export function orElse<M, In, L, Next extends AnyThese = never>(
  f: (value: LeftIn<In, L>) => Next,
  combine: (first: LeftIn<In, L>, second: LeftOf<Next>) => M,
): <T extends These<L, unknown>>(
  these: GivenThese<In, T>,
) => These<LeftOf<GivenThese<In, T>> | LeftOf<Next> | M, RightOf<GivenThese<In, T>> | RightOf<Next>>
export function orElse<L>(
  f: (value: L) => AnyThese,
  combine?: Combine,
): (these: These<L, unknown>) => AnyThese {
  return (these) => (these._tag === 'Left' ? after(these, f(these.left), combine) : these)
}

/**
 * Makes another attempt after a Left, and wraps the right value in an Either that tells which attempt
 * produced it.
 *
 * `orElseEither(f: L => These<L, B>, combine?: (L, L) => L): These<L, R> => These<L, Either<R, B>>`
 *
 * For a Right or a Both, `f` is not called. The case stays the same, and its right value is wrapped in
 * `E.left`, which stands for the first attempt. For a Left, `f` receives the left value.
 *
 * - If `f` returns a Right or a Both, you get a Both. Its left side has the left values of both attempts, and
 *   its right value is wrapped in `E.right`, which stands for the second attempt.
 * - If `f` returns a Left, you get a Left of the two left values joined.
 *
 * Left values are joined in order with `combine`. Without `combine`, they must be arrays, and are
 * concatenated.
 *
 * @example
 * pipe(T.right(1), T.orElseEither(() => T.right(2))) // => T.right(E.left(1))
 * pipe(T.warn('a', 1), T.orElseEither(() => T.right(2))) // => T.both(['a'], E.left(1))
 * pipe(T.fail('a'), T.orElseEither(() => T.right(2))) // => T.both(['a'], E.right(2))
 * pipe(T.fail('a'), T.orElseEither(() => T.fail('b'))) // => T.left(['a', 'b'])
 */
export function orElseEither<Next extends TheseOfArrays, In, L = readonly unknown[]>(
  f: (value: LeftIn<In, L>) => Next,
): <T extends These<L & readonly unknown[], unknown>>(
  these: GivenArrays<In, T>,
) => These<
  (Flat<LeftOf<GivenArrays<In, T>>> | Flat<LeftOf<Next>>)[],
  Either<RightOf<GivenArrays<In, T>>, RightOf<Next>>
>
export function orElseEither<M, In, L, Next extends AnyThese = never>(
  f: (value: LeftIn<In, L>) => Next,
  combine: (first: LeftIn<In, L>, second: LeftOf<Next>) => M,
): <T extends These<L, unknown>>(
  these: GivenThese<In, T>,
) => These<LeftOf<GivenThese<In, T>> | LeftOf<Next> | M, Either<RightOf<GivenThese<In, T>>, RightOf<Next>>>
export function orElseEither<L>(
  f: (value: L) => AnyThese,
  combine?: Combine,
): (these: These<L, unknown>) => AnyThese {
  return (these) => {
    if (these._tag !== 'Left') return withRight(these, left(these.right))
    const next = f(these.left)
    return after(these, next._tag === 'Left' ? next : withRight(next, right(next.right)), combine)
  }
}
