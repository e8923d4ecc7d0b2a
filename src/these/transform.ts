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
 * Transforms the right value of a Right or a Both with `f`, and returns a Left unchanged.
 *
 * `map(f: R => B): These<L, R> => These<L, B>`
 *
 * A Both keeps its left value. If your function returns a These, use {@link chain}.
 *
 * @example
 * pipe(T.right(2), T.map((n) => n * 10)) // => T.right(20)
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
 * Transforms the left value of a Left or a Both with `f`, and returns a Right unchanged.
 *
 * `mapLeft(f: L => M): These<L, R> => These<M, R>`
 *
 * A Both keeps its right value. If the left value is an array, `f` receives the whole array.
 *
 * @example
 * pipe(T.left(1), T.mapLeft(String)) // => T.left('1')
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
 * Transforms the left value of a These with `onLeft`, and its right value with `onRight`.
 *
 * `bimap(onLeft: L => M, onRight: R => B): These<L, R> => These<M, B>`
 *
 * The case stays the same. A Left calls only `onLeft`, a Right calls only `onRight`, and a Both calls each.
 *
 * @example
 * const timesTen = (n: number) => n * 10
 * pipe(T.left(1), T.bimap(String, timesTen)) // => T.left('1')
 * pipe(T.right(2), T.bimap(String, timesTen)) // => T.right(20)
 * pipe(T.both(1, 2), T.bimap(String, timesTen)) // => T.both('1', 20)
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
 * Turns a Left into a Right and a Right into a Left, and exchanges the two values of a Both.
 *
 * `swap(these: These<L, R>): These<R, L>`
 *
 * @example
 * T.swap(T.both('a', 1)) // => T.both(1, 'a')
 * T.swap(T.left('a')) // => T.right('a')
 * T.swap(T.right(1)) // => T.left(1)
 */
export function swap<T extends AnyThese>(these: T): These<RightOf<T>, LeftOf<T>>
export function swap<L, R>(these: These<L, R>): These<R, L> {
  if (these._tag === 'Both') return both(these.right, these.left)
  return these._tag === 'Left' ? right(these.left) : left(these.right)
}

/**
 * Calls `f` with the right value of a Right or a Both for a side effect, and returns the These unchanged.
 *
 * `tap(f: R => void): These<L, R> => These<L, R>`
 *
 * `f` is not called for a Left. What `f` returns is ignored, and a promise is not awaited.
 *
 * @example
 * const seen: number[] = []
 * pipe(T.right(1), T.tap((n) => seen.push(n))) // => T.right(1)
 * pipe(T.both('a', 2), T.tap((n) => seen.push(n))) // => T.both('a', 2)
 * pipe(T.left('a'), T.tap((n) => seen.push(n))) // => T.left('a')
 * seen // => [1, 2]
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
 * Calls `f` with the left value of a Left or a Both for a side effect, and returns the These unchanged.
 *
 * `tapLeft(f: L => void): These<L, R> => These<L, R>`
 *
 * Use it to log errors and warnings. `f` is not called for a Right. What `f` returns is ignored, and a
 * promise is not awaited.
 *
 * @example
 * const log: string[] = []
 * pipe(T.left('a'), T.tapLeft((text) => log.push(text))) // => T.left('a')
 * pipe(T.both('b', 1), T.tapLeft((text) => log.push(text))) // => T.both('b', 1)
 * pipe(T.right(1), T.tapLeft((text) => log.push(text))) // => T.right(1)
 * log // => ['a', 'b']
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
 * Passes the right value to a function that returns a These, and keeps the left values of both steps.
 *
 * `chain(f: R => These<L, B>, combine?: (L, L) => L): These<L, R> => These<L, B>`
 *
 * - For a Left, `f` is not called, and the Left is returned unchanged.
 * - For a Right, you get the These that `f` returns.
 * - For a Both, its left value is joined in front of any left value that `f` returns. You get a Left if `f`
 *   returns a Left, and otherwise a Both with the new right value.
 *
 * Left values are joined in order with `combine`. Without `combine`, they must be arrays, and are
 * concatenated.
 *
 * @example
 * pipe(T.fail('gone'), T.chain(() => T.right(2))) // => T.left(['gone'])
 * pipe(T.right(1), T.chain((n) => T.right(n + 1))) // => T.right(2)
 * pipe(T.warn('old', 1), T.chain((n) => T.warn('slow', n + 1))) // => T.both(['old', 'slow'], 2)
 * pipe(T.warn('old', 1), T.chain(() => T.fail('gone'))) // => T.left(['old', 'gone'])
 * const concat = (first: string, second: string) => first + second
 * pipe(T.both('a', 1), T.chain((n) => T.both('b', n), concat)) // => T.both('ab', 1)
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
 * Turns a These whose right value is another These into a single These, and concatenates their left values.
 *
 * `flatten(these: These<L[], These<M[], R>>): These<(L | M)[], R>`
 *
 * A Left is returned unchanged. For a Right, you get the inner These. For a Both, the outer left value goes
 * in front of any inner one: you get a Left if the inner These is a Left, and otherwise a Both.
 *
 * The left values must be arrays. For other left values, use `chain(identity, combine)`.
 *
 * @example
 * T.flatten(T.fail('outer')) // => T.left(['outer'])
 * T.flatten(T.right(T.right(1))) // => T.right(1)
 * T.flatten(T.warn('outer', T.warn('inner', 1))) // => T.both(['outer', 'inner'], 1)
 * T.flatten(T.warn('outer', T.fail('inner'))) // => T.left(['outer', 'inner'])
 */
export function flatten<T extends These<readonly unknown[], TheseOfArrays>>(
  these: T,
): These<(Flat<LeftOf<T>> | Flat<LeftOf<RightOf<T>>>)[], RightOf<RightOf<T>>>
export function flatten(these: These<unknown, AnyThese>): AnyThese {
  return these._tag === 'Left' ? these : after(these, these.right, undefined)
}

/**
 * Passes the right value to a function that may add warnings or fail, and keeps the original right value.
 *
 * `chainFirst(f: R => These<L, B>, combine?: (L, L) => L): These<L, R> => These<L, R>`
 *
 * Use it for a check whose own right value you do not need. A Left is returned unchanged, and `f` is not
 * called. For a Right or a Both:
 *
 * - If `f` returns a Right, the input is returned unchanged.
 * - If `f` returns a Both, you get a Both of the joined left values and the original right value.
 * - If `f` returns a Left, you get a Left of the joined left values.
 *
 * Left values are joined in order with `combine`. Without `combine`, they must be arrays, and are
 * concatenated.
 *
 * @example
 * pipe(T.right(1), T.chainFirst(() => T.right('saved'))) // => T.right(1)
 * pipe(T.warn('old', 1), T.chainFirst(() => T.warn('slow', 'saved'))) // => T.both(['old', 'slow'], 1)
 * pipe(T.warn('old', 1), T.chainFirst(() => T.fail('disk full'))) // => T.left(['old', 'disk full'])
 * pipe(T.fail('gone'), T.chainFirst(() => T.right('saved'))) // => T.left(['gone'])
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
 * Turns a Right or a Both into a Left if its right value fails `test`.
 *
 * `filterOrElse(test: R => boolean, onFalse: R => L, combine?: (L, L) => L): These<L, R> => These<L, R>`
 *
 * `onFalse` receives the value that failed, and returns the new left value. For a Both, that is joined after
 * the left value that it already has. If the value passes `test`, or the input is a Left, the input is
 * returned unchanged. If `test` is a type guard, the type of the value is narrowed.
 *
 * Left values are joined in order with `combine`. Without `combine`, they must be arrays, and are
 * concatenated.
 *
 * @example
 * const checkPort = T.filterOrElse((port: number) => port < 65536, () => ['too large'])
 * pipe(T.warn('old', 80), checkPort) // => T.both(['old'], 80)
 * pipe(T.warn('old', 70000), checkPort) // => T.left(['old', 'too large'])
 * pipe(T.right(70000), checkPort) // => T.left(['too large'])
 * pipe(T.fail('gone'), checkPort) // => T.left(['gone'])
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
 * Adds a property to the object on the right side of a These, using a function that returns a These.
 *
 * `bind(key: K, f: R => These<L, B>, combine?: (L, L) => L): These<L, R> => These<L, R & { [K]: B }>`
 *
 * Use it when later steps need the values of several earlier steps. A Left is returned unchanged, and `f` is
 * not called. For a Right or a Both, `f` receives the object.
 *
 * - If `f` returns a Right or a Both, its right value is put under `key` in a copy of the object. You get a
 *   Right if neither These has a left value, and otherwise a Both with the joined left values.
 * - If `f` returns a Left, you get a Left of the joined left values.
 *
 * Left values are joined in order with `combine`. Without `combine`, they must be arrays, and are
 * concatenated. The original object is not changed. If it is an instance of a class, the copy keeps its
 * methods and getters, which still act on the original.
 *
 * @example
 * const server = T.right({ id: 1 })
 * pipe(server, T.bind('port', () => T.right(80))) // => T.right({ id: 1, port: 80 })
 * pipe(server, T.bind('port', () => T.warn('default', 80))) // => T.both(['default'], { id: 1, port: 80 })
 * pipe(T.warn('old', { id: 1 }), T.bind('port', () => T.fail('none'))) // => T.left(['old', 'none'])
 * pipe(T.fail('gone'), T.bind('port', () => T.right(80))) // => T.left(['gone'])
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
