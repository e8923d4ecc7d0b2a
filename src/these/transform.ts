import type { Combine } from '../core/accumulate.js'
import { both, left, right, type These } from '../core/cases.js'
import { withField } from '../core/copy.js'
import { identity } from '../core/function.js'
import type {
  AnyThese,
  Bound,
  Flat,
  GivenArrays,
  GivenThese,
  Guided,
  LeftIn,
  LeftOf,
  Literal,
  Piped,
  RightIn,
  RightOf,
  TheseOfArrays,
} from '../core/inference.js'
import { after, joinInTurn, withRight } from './join.js'

/**
 * Transforms the right value, and keeps any left.
 *
 * `map(f: R => B): These<L, R> => These<L, B>`
 *
 * @example
 * pipe(T.both('a', 2), T.map((n) => n * 10)) // => T.both('a', 20)
 * pipe(T.left('a'), T.map(() => 0)) // => T.left('a')
 */
export function map<B, In, R>(
  f: (value: RightIn<In, R>) => B,
): <T extends These<unknown, R>>(these: GivenThese<In, T>) => These<LeftOf<GivenThese<In, T>>, B>
export function map<R>(f: (value: R) => unknown): (these: These<unknown, R>) => AnyThese {
  return (these) => (these._tag === 'Left' ? these : withRight(these, f(these.right)))
}

/**
 * Transforms the left value, and keeps any right.
 *
 * `mapLeft(f: L => M): These<L, R> => These<M, R>`
 *
 * @example
 * pipe(T.both(1, 2), T.mapLeft(String)) // => T.both('1', 2)
 * pipe(T.right(2), T.mapLeft(String)) // => T.right(2)
 */
export function mapLeft<const M extends Literal, In, L>(
  f: (value: LeftIn<In, L>) => M,
): <T extends These<L, unknown>>(these: GivenThese<In, T>) => These<M, RightOf<GivenThese<In, T>>>
export function mapLeft<L, R, M>(f: (value: L) => M): (these: These<L, R>) => These<M, R> {
  return (these) => {
    if (these._tag === 'Right') return these
    return these._tag === 'Left' ? left(f(these.left)) : both(f(these.left), these.right)
  }
}

/**
 * Transforms each side that is there.
 *
 * `bimap(onLeft: L => M, onRight: R => B): These<L, R> => These<M, B>`
 *
 * @example
 * pipe(T.both(1, 2), T.bimap(String, (n) => n * 10)) // => T.both('1', 20)
 */
export function bimap<const M extends Literal, B, In, L, R>(
  onLeft: (value: LeftIn<In, L>) => M,
  onRight: (value: RightIn<In, R>) => B,
): (these: GivenThese<In, These<L, R>>) => These<M, B>
export function bimap<L, R, M, B>(
  onLeft: (value: L) => M,
  onRight: (value: R) => B,
): (these: These<L, R>) => These<M, B> {
  return (these) => {
    if (these._tag === 'Both') return both(onLeft(these.left), onRight(these.right))
    return these._tag === 'Left' ? left(onLeft(these.left)) : right(onRight(these.right))
  }
}

/**
 * Exchanges the sides.
 *
 * `swap(these: These<L, R>): These<R, L>`
 *
 * @example
 * T.swap(T.both('a', 1)) // => T.both(1, 'a')
 * T.swap(T.left('a')) // => T.right('a')
 */
export function swap<T extends AnyThese>(these: T): These<RightOf<T>, LeftOf<T>>
export function swap<L, R>(these: These<L, R>): These<R, L> {
  if (these._tag === 'Both') return both(these.right, these.left)
  return these._tag === 'Left' ? right(these.left) : left(these.right)
}

/**
 * Calls `f` with the value of a Right or a Both, for its effect, and passes the These on.
 *
 * `tap(f: R => void): These<L, R> => These<L, R>`
 *
 * @example
 * const seen: number[] = []
 * pipe(T.both('a', 1), T.tap((n) => seen.push(n))) // => T.both('a', 1)
 * seen // => [1]
 *
 * @upshot drops-callback-result
 */
export function tap<In, R>(
  f: (value: RightIn<In, R>) => unknown,
): <T extends These<unknown, R>>(
  these: GivenThese<In, T>,
) => These<LeftOf<GivenThese<In, T>>, RightOf<GivenThese<In, T>>>
export function tap<L, R>(f: (value: R) => unknown): (these: These<L, R>) => These<L, R> {
  return (these) => {
    if (these._tag !== 'Left') f(these.right)
    return these
  }
}

/**
 * Calls `f` with the left value of a Left or a Both, for its effect, and passes the These on.
 *
 * `tapLeft(f: L => void): These<L, R> => These<L, R>`
 *
 * @example
 * const log: string[] = []
 * pipe(T.both('a', 1), T.tapLeft((text) => log.push(text))) // => T.both('a', 1)
 * log // => ['a']
 *
 * @upshot drops-callback-result
 */
export function tapLeft<In, L>(
  f: (value: LeftIn<In, L>) => unknown,
): <T extends These<L, unknown>>(
  these: GivenThese<In, T>,
) => These<LeftOf<GivenThese<In, T>>, RightOf<GivenThese<In, T>>>
export function tapLeft<L, R>(f: (value: L) => unknown): (these: These<L, R>) => These<L, R> {
  return (these) => {
    if (these._tag !== 'Right') f(these.left)
    return these
  }
}

/**
 * Continues with the right value, and joins the lefts.
 *
 * `chain(f: R => These<L, B>, combine?: (L, L) => L): These<L, R> => These<L, B>`
 *
 * A Left ends it.
 *
 * @example
 * pipe(T.warn('old', 1), T.chain((n) => T.warn('slow', n + 1))) // => T.both(['old', 'slow'], 2)
 * pipe(T.warn('old', 1), T.chain(() => T.fail('gone'))) // => T.left(['old', 'gone'])
 * pipe(T.both('a', 1), T.chain((n) => T.both('b', n), (first, second) => first + second)) // => T.both('ab', 1)
 */
export function chain<Next extends TheseOfArrays, In, R>(
  f: (value: RightIn<In, R>) => Next,
): <T extends These<readonly unknown[], R>>(
  these: GivenArrays<In, T>,
) => Guided<Next, These<(Flat<LeftOf<GivenArrays<In, T>>> | Flat<LeftOf<Next>>)[], RightOf<Next>>>
export function chain<M, In, R, Next extends AnyThese = never, L = LeftOf<Next>>(
  f: (value: RightIn<In, R>) => Next,
  combine: (first: LeftIn<In, L>, second: LeftOf<Next>) => M,
): <T extends These<L, R>>(
  these: GivenThese<In, T>,
) => These<LeftOf<GivenThese<In, T>> | LeftOf<Next> | M, RightOf<Next>>
export function chain<R>(
  f: (value: R) => AnyThese,
  combine?: Combine,
): (these: These<unknown, R>) => AnyThese {
  return (these) => (these._tag === 'Left' ? these : after(these, f(these.right), combine))
}

/**
 * Removes one level of nesting, and concatenates the lefts.
 *
 * `flatten(these: These<L[], These<M[], R>>): These<(L | M)[], R>`
 *
 * For other lefts, use `chain(identity, combine)`.
 *
 * @example
 * T.flatten(T.warn('outer', T.warn('inner', 1))) // => T.both(['outer', 'inner'], 1)
 */
export function flatten<T extends These<readonly unknown[], TheseOfArrays>>(
  these: T,
): These<(Flat<LeftOf<T>> | Flat<LeftOf<RightOf<T>>>)[], RightOf<RightOf<T>>>
export function flatten(these: These<unknown, AnyThese>): AnyThese {
  return these._tag === 'Left' ? these : after(these, these.right, undefined)
}

/**
 * Runs a step on the right value, and keeps that value unless the step gives a Left.
 *
 * `chainFirst(f: R => These<L, B>, combine?: (L, L) => L): These<L, R> => These<L, R>`
 *
 * The lefts join as in {@link chain}.
 *
 * @example
 * pipe(T.warn('old', 1), T.chainFirst(() => T.warn('slow', 'saved'))) // => T.both(['old', 'slow'], 1)
 * pipe(T.warn('old', 1), T.chainFirst(() => T.fail('disk full'))) // => T.left(['old', 'disk full'])
 */
export function chainFirst<Next extends TheseOfArrays, In, R>(
  f: (value: RightIn<In, R>) => Next,
): <T extends These<readonly unknown[], R>>(
  these: GivenArrays<In, T>,
) => These<(Flat<LeftOf<GivenArrays<In, T>>> | Flat<LeftOf<Next>>)[], RightOf<GivenArrays<In, T>>>
export function chainFirst<M, In, R, Next extends AnyThese = never, L = LeftOf<Next>>(
  f: (value: RightIn<In, R>) => Next,
  combine: (first: LeftIn<In, L>, second: LeftOf<Next>) => M,
): <T extends These<L, R>>(
  these: GivenThese<In, T>,
) => These<LeftOf<GivenThese<In, T>> | LeftOf<Next> | M, RightOf<GivenThese<In, T>>>
export function chainFirst<R>(
  f: (value: R) => AnyThese,
  combine?: Combine,
): (these: These<unknown, R>) => AnyThese {
  return (these) => {
    if (these._tag === 'Left') return these
    const next = f(these.right)
    return next._tag === 'Right' ? these : joinInTurn(these, next, identity, combine)
  }
}

/**
 * Fails a right value that fails `test`.
 *
 * `filterOrElse(test: R => boolean, onFalse: R => L, combine?: (L, L) => L): These<L, R> => These<L, R>`
 *
 * `onFalse` gives a left, which joins any earlier one as in {@link chain}. A type guard narrows the value.
 *
 * @example
 * pipe(T.warn('old', 80), T.filterOrElse((n) => n < 65536, () => ['too large'])) // => T.both(['old'], 80)
 * pipe(T.warn('old', 1e6), T.filterOrElse((n) => n < 65536, () => ['too large'])) // => T.left(['old', 'too large'])
 */
export function filterOrElse<In, R, B extends RightIn<In, R>, const M extends readonly Literal[] | Literal[]>(
  test: (value: RightIn<In, R>) => value is B,
  onFalse: (value: RightIn<In, R>) => M,
): <T extends These<readonly unknown[], R>>(
  these: GivenArrays<In, T>,
) => These<(Flat<LeftOf<GivenArrays<In, T>>> | M[number])[], B>
export function filterOrElse<const M extends readonly Literal[] | Literal[], In, R>(
  test: (value: RightIn<In, R>) => boolean,
  onFalse: (value: RightIn<In, R>) => M,
): <T extends These<readonly unknown[], R>>(
  these: GivenArrays<In, T>,
) => These<(Flat<LeftOf<GivenArrays<In, T>>> | M[number])[], RightOf<GivenArrays<In, T>>>
export function filterOrElse<N, In, R, B extends RightIn<In, R>, M, L = M>(
  test: (value: RightIn<In, R>) => value is B,
  onFalse: (value: RightIn<In, R>) => M,
  combine: (first: LeftIn<In, L>, second: M) => N,
): <T extends These<L, R>>(these: GivenThese<In, T>) => These<LeftOf<GivenThese<In, T>> | M | N, B>
export function filterOrElse<N, In, R, M, L = M>(
  test: (value: RightIn<In, R>) => boolean,
  onFalse: (value: RightIn<In, R>) => M,
  combine: (first: LeftIn<In, L>, second: M) => N,
): <T extends These<L, R>>(
  these: GivenThese<In, T>,
) => These<LeftOf<GivenThese<In, T>> | M | N, RightOf<GivenThese<In, T>>>
export function filterOrElse<R>(
  test: (value: R) => boolean,
  onFalse: (value: R) => unknown,
  combine?: Combine,
): (these: These<unknown, R>) => AnyThese {
  return (these) =>
    these._tag === 'Left' || test(these.right) ? these : after(these, left(onFalse(these.right)), combine)
}

/**
 * Adds the right value of a step to a record under `key`, and joins the lefts as {@link chain} does.
 *
 * `bind(key: K, f: R => These<L, B>, combine?: (L, L) => L): These<L, R> => These<L, R & { [K]: B }>`
 *
 * @example
 * pipe(T.right({ id: 1 }), T.bind('port', () => T.warn('default', 80))) // => T.both(['default'], { id: 1, port: 80 })
 */
export function bind<Key extends string, Next extends TheseOfArrays, In, R = object>(
  key: Key,
  f: (value: RightIn<In, R>) => Next,
): <T extends These<readonly unknown[], R & object>>(
  these: Piped<In, T>,
) => These<(Flat<LeftOf<T>> | Flat<LeftOf<Next>>)[], Bound<RightOf<T>, Key, RightOf<Next>>>
export function bind<Key extends string, M, In, Next extends AnyThese = never, R = object, L = LeftOf<Next>>(
  key: Key,
  f: (value: RightIn<In, R>) => Next,
  combine: (first: LeftIn<In, L>, second: LeftOf<Next>) => M,
): <T extends These<LeftIn<In, L>, R & object>>(
  these: Piped<In, T>,
) => These<LeftOf<T> | LeftOf<Next> | M, Bound<RightOf<T>, Key, RightOf<Next>>>
export function bind<L, R extends object>(
  key: string,
  f: (value: R) => AnyThese,
  combine?: Combine,
): (these: These<L, R>) => AnyThese {
  return (these) =>
    these._tag === 'Left'
      ? these
      : joinInTurn(these, f(these.right), (_record, value) => withField(these.right, key, value), combine)
}
