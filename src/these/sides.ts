import type { Combine } from '../core/accumulate.js'
import { both, left, type These } from '../core/cases.js'
import type {
  AnyThese,
  Fits,
  GivenThese,
  Guided,
  LeftIn,
  LeftOf,
  RightIn,
  RightOf,
} from '../core/inference.js'
import { withRight } from './join.js'

/**
 * Sets the left value of a These, and keeps any right value.
 *
 * `setLeft(value: M): These<L, R> => These<M, R>`
 *
 * A Right becomes a Both. In a Left or a Both, the old left value is replaced.
 *
 * @example
 * pipe(T.right(1), T.setLeft('a')) // => T.both('a', 1)
 * pipe(T.left('z'), T.setLeft('a')) // => T.left('a')
 * pipe(T.both('z', 1), T.setLeft('a')) // => T.both('a', 1)
 */
export function setLeft<L>(value: L): <T extends AnyThese>(these: T) => These<L, RightOf<T>>
export function setLeft(value: unknown): (these: AnyThese) => AnyThese {
  return (these) => (these._tag === 'Left' ? left(value) : both(value, these.right))
}

/**
 * Sets the right value of a These, and keeps any left value.
 *
 * `setRight(value: B): These<L, R> => These<L, B>`
 *
 * A Left becomes a Both. In a Right or a Both, the old right value is replaced.
 *
 * @example
 * pipe(T.left('a'), T.setRight(1)) // => T.both('a', 1)
 * pipe(T.right(9), T.setRight(1)) // => T.right(1)
 * pipe(T.both('a', 9), T.setRight(1)) // => T.both('a', 1)
 */
export function setRight<R>(value: R): <T extends AnyThese>(these: T) => These<LeftOf<T>, R>
export function setRight(value: unknown): (these: AnyThese) => AnyThese {
  return (these) => withRight(these, value)
}

/**
 * Turns a Right into a Both, by adding the left value that `f` returns.
 *
 * `ensureLeft(f: R => M): These<L, R> => These<L | M, R>`
 *
 * `f` receives the right value. A Left or a Both already has a left value, so it is returned unchanged and
 * `f` is not called.
 *
 * @example
 * pipe(T.right(1), T.ensureLeft(String)) // => T.both('1', 1)
 * pipe(T.both('a', 1), T.ensureLeft(String)) // => T.both('a', 1)
 * pipe(T.left('a'), T.ensureLeft(String)) // => T.left('a')
 */
export function ensureLeft<In, R, M = never>(
  f: (value: RightIn<In, R>) => M | NoInfer<LeftOf<In>>,
  ...fits: Fits<M, LeftOf<In>>
): <T extends These<unknown, R>>(
  these: GivenThese<In, T>,
) => These<Guided<M, LeftOf<GivenThese<In, T>>>, RightOf<GivenThese<In, T>>>
export function ensureLeft<M, In, R>(
  f: (value: RightIn<In, R>) => M,
): <T extends These<unknown, R>>(
  these: GivenThese<In, T>,
) => These<LeftOf<GivenThese<In, T>> | M, RightOf<GivenThese<In, T>>>
export function ensureLeft<L, R>(f: (value: R) => L): (these: These<L, R>) => These<L, R> {
  return (these) => (these._tag === 'Right' ? both(f(these.right), these.right) : these)
}

/**
 * Turns a Left into a Both, by adding the right value that `f` returns.
 *
 * `ensureRight(f: L => B): These<L, R> => These<L, R | B>`
 *
 * Use it to continue with a default after a failure, and keep the error as a warning. `f` receives the left
 * value. A Right or a Both already has a right value, so it is returned unchanged and `f` is not called.
 *
 * @example
 * pipe(T.left('ab'), T.ensureRight((text) => text.length)) // => T.both('ab', 2)
 * pipe(T.right(1), T.ensureRight(() => 0)) // => T.right(1)
 * pipe(T.both('ab', 1), T.ensureRight(() => 0)) // => T.both('ab', 1)
 */
export function ensureRight<In, L, B = never>(
  f: (value: LeftIn<In, L>) => B | NoInfer<RightOf<In>>,
  ...fits: Fits<B, RightOf<In>>
): <T extends These<L, unknown>>(
  these: GivenThese<In, T>,
) => These<LeftOf<GivenThese<In, T>>, Guided<B, RightOf<GivenThese<In, T>>>>
export function ensureRight<B, In, L>(
  f: (value: LeftIn<In, L>) => B,
): <T extends These<L, unknown>>(
  these: GivenThese<In, T>,
) => These<LeftOf<GivenThese<In, T>>, RightOf<GivenThese<In, T>> | B>
export function ensureRight<L, R>(f: (value: L) => R): (these: These<L, R>) => These<L, R> {
  return (these) => (these._tag === 'Left' ? both(these.left, f(these.left)) : these)
}

/**
 * Merges two These, joining their left values with `combineLeft` and their right values with `combineRight`.
 *
 * `append(that: These<L, R>, combineLeft: (L, L) => L, combineRight: (R, R) => R):
 * These<L, R> => These<L, R>`
 *
 * A side that only one of them has is kept as it is, so a Left does not discard the other's right value. Two
 * Lefts become a Left, two Rights become a Right, and every other pair becomes a Both. Each function receives
 * the value from the pipe first, and the value of `that` second.
 *
 * @example
 * const concat = (a: string, b: string) => a + b
 * const add = (a: number, b: number) => a + b
 * pipe(T.both('a', 1), T.append(T.both('b', 2), concat, add)) // => T.both('ab', 3)
 * pipe(T.left('a'), T.append(T.right(2), concat, add)) // => T.both('a', 2)
 * pipe(T.left('a'), T.append(T.left('b'), concat, add)) // => T.left('ab')
 * pipe(T.right(1), T.append(T.right(2), concat, add)) // => T.right(3)
 */
export function append<That extends AnyThese, M, B, In, L = LeftOf<That>, R = RightOf<That>>(
  that: That,
  combineLeft: (first: LeftIn<In, L>, second: LeftOf<That>) => M,
  combineRight: (first: RightIn<In, R>, second: RightOf<That>) => B,
): <T extends These<L, R>>(
  these: GivenThese<In, T>,
) => These<LeftOf<GivenThese<In, T>> | LeftOf<That> | M, RightOf<GivenThese<In, T>> | RightOf<That> | B>
export function append(
  that: AnyThese,
  combineLeft: Combine,
  combineRight: Combine,
): (these: AnyThese) => AnyThese {
  return (these) => {
    if (these._tag === 'Left') {
      if (that._tag === 'Right') return both(these.left, that.right)
      const joined = combineLeft(these.left, that.left)
      return that._tag === 'Left' ? left(joined) : both(joined, that.right)
    }
    if (these._tag === 'Right') {
      if (that._tag === 'Left') return both(that.left, these.right)
      return withRight(that, combineRight(these.right, that.right))
    }
    return both(
      that._tag === 'Right' ? these.left : combineLeft(these.left, that.left),
      that._tag === 'Left' ? these.right : combineRight(these.right, that.right),
    )
  }
}
