import {
  err,
  none,
  ok,
  right,
  some,
  type Either,
  type Option,
  type Result,
  type These,
} from '../core/cases.js'
import { isError } from '../core/errors.js'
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
import { unexpected } from '../core/show.js'

/**
 * Handles all three cases.
 *
 * `match(handlers: { Left: L => A, Right: R => B, Both: (L, R) => C }): These<L, R> => A | B | C`
 *
 * The handlers may return different types.
 *
 * @example
 * pipe(T.both('a', 2), T.match({ Left: () => null, Right: () => 0, Both: (text, n) => text.repeat(n) })) // => 'aa'
 */
export function match<B, C, D, In, L, R>(handlers: {
  readonly Left: (value: LeftIn<In, L>) => B
  readonly Right: (value: RightIn<In, R>) => C
  readonly Both: (left: LeftIn<In, L>, right: RightIn<In, R>) => D
}): (these: GivenThese<In, These<L, R>>) => B | C | D
export function match<L, R, B>(handlers: {
  readonly Left: (value: L) => B
  readonly Right: (value: R) => B
  readonly Both: (left: L, right: R) => B
}): (these: These<L, R>) => B {
  return (these) => {
    if (these._tag === 'Both') return handlers.Both(these.left, these.right)
    return these._tag === 'Left' ? handlers.Left(these.left) : handlers.Right(these.right)
  }
}

/**
 * Gives the right value, or what `f` makes of a Left.
 *
 * `getOrElse(f: L => B): These<L, R> => R | B`
 *
 * @example
 * pipe(T.both('ab', 1), T.getOrElse(() => 0)) // => 1
 * pipe(T.left('ab'), T.getOrElse((text) => text.length)) // => 2
 */
export function getOrElse<In, L, B = never>(
  f: (value: LeftIn<In, L>) => B | NoInfer<RightOf<In>>,
  ...fits: Fits<B, RightOf<In>>
): <T extends These<L, unknown>>(these: GivenThese<In, T>) => Guided<B, RightOf<GivenThese<In, T>>>
export function getOrElse<B, In, L>(
  f: (value: LeftIn<In, L>) => B,
): <T extends These<L, unknown>>(these: GivenThese<In, T>) => RightOf<GivenThese<In, T>> | B
export function getOrElse<L, R>(f: (value: L) => R): (these: These<L, R>) => R {
  return (these) => (these._tag === 'Left' ? f(these.left) : these.right)
}

/**
 * Gives the left value, or what `f` makes of a Right.
 *
 * `getLeftOrElse(f: R => M): These<L, R> => L | M`
 *
 * @example
 * pipe(T.warn('old', 1), T.getLeftOrElse(() => [])) // => ['old']
 * pipe(T.right(1), T.getLeftOrElse(() => [])) // => []
 */
export function getLeftOrElse<In, R, B = never>(
  f: (value: RightIn<In, R>) => B | NoInfer<LeftOf<In>>,
  ...fits: Fits<B, LeftOf<In>>
): <T extends These<unknown, R>>(these: GivenThese<In, T>) => Guided<B, LeftOf<GivenThese<In, T>>>
export function getLeftOrElse<B, In, R>(
  f: (value: RightIn<In, R>) => B,
): <T extends These<unknown, R>>(these: GivenThese<In, T>) => LeftOf<GivenThese<In, T>> | B
export function getLeftOrElse<L, R>(f: (value: R) => L): (these: These<L, R>) => L {
  return (these) => (these._tag === 'Right' ? f(these.right) : these.left)
}

/**
 * Gives the right value, or `null`.
 *
 * `getOrNull(these: These<L, R>): R | null`
 *
 * @example
 * T.getOrNull(T.warn('old', 1)) // => 1
 * T.getOrNull(T.fail('gone')) // => null
 */
export function getOrNull<T extends AnyThese>(these: T): RightOf<T> | null
export function getOrNull<R>(these: These<unknown, R>): R | null {
  return these._tag === 'Left' ? null : these.right
}

/**
 * Gives the right value, or `undefined`.
 *
 * `getOrUndefined(these: These<L, R>): R | undefined`
 *
 * @example
 * T.getOrUndefined(T.warn('old', 1)) // => 1
 * T.getOrUndefined(T.fail('gone')) // => undefined
 */
export function getOrUndefined<T extends AnyThese>(these: T): RightOf<T> | undefined
export function getOrUndefined<R>(these: These<unknown, R>): R | undefined {
  return these._tag === 'Left' ? undefined : these.right
}

/**
 * Gives the right value, or throws.
 *
 * `getOrThrow(these: These<L, R>): R`
 *
 * A Left that is an Error is thrown as it is; any other becomes the `cause` of an Error whose message shows it.
 *
 * @example
 * T.getOrThrow(T.warn('old', 1)) // => 1
 * T.getOrThrow(T.fail('gone')) // throws Unexpected Left: ["gone"]
 */
export function getOrThrow<T extends AnyThese>(these: T): RightOf<T>
export function getOrThrow<R>(these: These<unknown, R>): R {
  if (these._tag !== 'Left') return these.right
  throw isError(these.left) ? these.left : unexpected('Left', these.left)
}

/**
 * Gives the right value, or throws what `toThrown` makes of a Left.
 *
 * `getOrThrowWith(toThrown: L => unknown): These<L, R> => R`
 *
 * @example
 * pipe(T.warn('old', 1), T.getOrThrowWith(() => new Error('no port'))) // => 1
 * pipe(T.fail('gone'), T.getOrThrowWith((whys) => new Error(whys.join()))) // throws gone
 */
export function getOrThrowWith<In, L>(
  toThrown: (value: LeftIn<In, L>) => unknown,
): <T extends These<L, unknown>>(these: GivenThese<In, T>) => RightOf<GivenThese<In, T>>
export function getOrThrowWith<L, R>(toThrown: (value: L) => unknown): (these: These<L, R>) => R {
  return (these) => {
    if (these._tag !== 'Left') return these.right
    throw toThrown(these.left)
  }
}

/**
 * Gives the lone value, or what `f` makes of both.
 *
 * `mergeWith(f: (L, R) => B): These<L, R> => L | R | B`
 *
 * @example
 * pipe(T.both(1, 2), T.mergeWith(Math.max)) // => 2
 * pipe(T.left(1), T.mergeWith(Math.max)) // => 1
 */
export function mergeWith<B, In, L, R>(
  f: (left: LeftIn<In, L>, right: RightIn<In, R>) => B,
): <T extends These<L, R>>(
  these: GivenThese<In, T>,
) => LeftOf<GivenThese<In, T>> | RightOf<GivenThese<In, T>> | B
export function mergeWith<A>(f: (left: A, right: A) => A): (these: These<A, A>) => A {
  return (these) => {
    if (these._tag === 'Both') return f(these.left, these.right)
    return these._tag === 'Left' ? these.left : these.right
  }
}

/**
 * Gives both sides as a pair.
 *
 * `toPair(onNoLeft: () => M, onNoRight: () => B): These<L, R> => [L | M, R | B]`
 *
 * A missing side is made from the one that is there.
 *
 * @example
 * pipe(T.right(1), T.toPair(() => 'none', () => 0)) // => ['none', 1]
 * pipe(T.both('a', 1), T.toPair(() => 'none', () => 0)) // => ['a', 1]
 */
export function toPair<In, L, R, M = never, B = never>(
  onNoLeft: (right: RightIn<In, R>) => M | NoInfer<LeftOf<In>>,
  onNoRight: (left: LeftIn<In, L>) => B | NoInfer<RightOf<In>>,
  ...fits: Fits<[M, B], [LeftOf<In>, RightOf<In>]>
): <T extends These<L, R>>(
  these: GivenThese<In, T>,
) => [Guided<M, LeftOf<GivenThese<In, T>>>, Guided<B, RightOf<GivenThese<In, T>>>]
export function toPair<In, L, R, M = never, B = never>(
  onNoLeft: (right: RightIn<In, R>) => M | NoInfer<LeftOf<In>>,
  onNoRight: (left: LeftIn<In, L>) => B,
  ...fits: Fits<M, LeftOf<In>>
): <T extends These<L, R>>(
  these: GivenThese<In, T>,
) => [Guided<M, LeftOf<GivenThese<In, T>>>, RightOf<GivenThese<In, T>> | B]
export function toPair<In, L, R, M = never, B = never>(
  onNoLeft: (right: RightIn<In, R>) => M,
  onNoRight: (left: LeftIn<In, L>) => B | NoInfer<RightOf<In>>,
  ...fits: Fits<B, RightOf<In>>
): <T extends These<L, R>>(
  these: GivenThese<In, T>,
) => [LeftOf<GivenThese<In, T>> | M, Guided<B, RightOf<GivenThese<In, T>>>]
export function toPair<M, B, In, L, R>(
  onNoLeft: (right: RightIn<In, R>) => M,
  onNoRight: (left: LeftIn<In, L>) => B,
): <T extends These<L, R>>(
  these: GivenThese<In, T>,
) => [LeftOf<GivenThese<In, T>> | M, RightOf<GivenThese<In, T>> | B]
export function toPair<L, R>(
  onNoLeft: (right: R) => L,
  onNoRight: (left: L) => R,
): (these: These<L, R>) => [L, R] {
  return (these) => [
    these._tag === 'Right' ? onNoLeft(these.right) : these.left,
    these._tag === 'Left' ? onNoRight(these.left) : these.right,
  ]
}

/**
 * Gives both sides as a pair of Options.
 *
 * `toOptions(these: These<L, R>): [Option<L>, Option<R>]`
 *
 * {@link fromOptions} is the reverse.
 *
 * @example
 * T.toOptions(T.left('a')) // => [O.some('a'), O.none]
 */
export function toOptions<T extends AnyThese>(these: T): [Option<LeftOf<T>>, Option<RightOf<T>>] {
  return [leftToOption(these), toOption(these)]
}

/**
 * Keeps the value of a Right or a Both as an Option.
 *
 * `toOption(these: These<L, R>): Option<R>`
 *
 * To leave Both out, see {@link onlyRight}.
 *
 * @example
 * T.toOption(T.both('a', 1)) // => O.some(1)
 * T.toOption(T.left('a')) // => O.none
 */
export function toOption<T extends AnyThese>(these: T): Option<RightOf<T>>
export function toOption<R>(these: These<unknown, R>): Option<R> {
  return these._tag === 'Left' ? none : some(these.right)
}

/**
 * Keeps the left value of a Left or a Both as an Option.
 *
 * `leftToOption(these: These<L, R>): Option<L>`
 *
 * To leave Both out, see {@link onlyLeft}.
 *
 * @example
 * T.leftToOption(T.both('a', 1)) // => O.some('a')
 * T.leftToOption(T.right(1)) // => O.none
 */
export function leftToOption<T extends AnyThese>(these: T): Option<LeftOf<T>>
export function leftToOption<L>(these: These<L, unknown>): Option<L> {
  return these._tag === 'Right' ? none : some(these.left)
}

/**
 * Keeps the value of a Left as an Option.
 *
 * `onlyLeft(these: These<L, R>): Option<L>`
 *
 * @example
 * T.onlyLeft(T.left('a')) // => O.some('a')
 * T.onlyLeft(T.both('a', 1)) // => O.none
 */
export function onlyLeft<T extends AnyThese>(these: T): Option<LeftOf<T>>
export function onlyLeft<L>(these: These<L, unknown>): Option<L> {
  return these._tag === 'Left' ? some(these.left) : none
}

/**
 * Keeps the value of a Right as an Option.
 *
 * `onlyRight(these: These<L, R>): Option<R>`
 *
 * @example
 * T.onlyRight(T.right(1)) // => O.some(1)
 * T.onlyRight(T.both('a', 1)) // => O.none
 */
export function onlyRight<T extends AnyThese>(these: T): Option<RightOf<T>>
export function onlyRight<R>(these: These<unknown, R>): Option<R> {
  return these._tag === 'Right' ? some(these.right) : none
}

/**
 * Keeps the two values of a Both as an Option.
 *
 * `onlyBoth(these: These<L, R>): Option<[L, R]>`
 *
 * @example
 * T.onlyBoth(T.both('a', 1)) // => O.some(['a', 1])
 * T.onlyBoth(T.right(1)) // => O.none
 */
export function onlyBoth<T extends AnyThese>(these: T): Option<[LeftOf<T>, RightOf<T>]>
export function onlyBoth<L, R>(these: These<L, R>): Option<[L, R]> {
  return these._tag === 'Both' ? some([these.left, these.right]) : none
}

/**
 * Turns a Both into a Right, dropping its left value.
 *
 * `toEither(these: These<L, R>): Either<L, R>`
 *
 * @example
 * T.toEither(T.both('a', 1)) // => E.right(1)
 * T.toEither(T.left('a')) // => E.left('a')
 */
export function toEither<T extends AnyThese>(these: T): Either<LeftOf<T>, RightOf<T>>
export function toEither<L, R>(these: These<L, R>): Either<L, R> {
  return these._tag === 'Both' ? right(these.right) : these
}

/**
 * Makes an Ok of any right value, dropping warnings.
 *
 * `toResult(these: These<L, R>): Result<R, L>`
 *
 * To fail on them, see {@link toResultStrict}.
 *
 * @example
 * T.toResult(T.warn('old', 1)) // => R.ok(1)
 * T.toResult(T.fail('gone')) // => R.err(['gone'])
 */
export function toResult<T extends AnyThese>(these: T): Result<RightOf<T>, LeftOf<T>>
export function toResult<L, R>(these: These<L, R>): Result<R, L> {
  return these._tag === 'Left' ? err(these.left) : ok(these.right)
}

/**
 * Makes an Err of any left value, so that warnings count as errors.
 *
 * `toResultStrict(these: These<L, R>): Result<R, L>`
 *
 * @example
 * T.toResultStrict(T.warn('old', 1)) // => R.err(['old'])
 * T.toResultStrict(T.right(1)) // => R.ok(1)
 */
export function toResultStrict<T extends AnyThese>(these: T): Result<RightOf<T>, LeftOf<T>>
export function toResultStrict<L, R>(these: These<L, R>): Result<R, L> {
  return these._tag === 'Right' ? ok(these.right) : err(these.left)
}
