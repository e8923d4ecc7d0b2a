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
 * Calls the handler for the case of a These (`Left`, `Right` or `Both`), and returns what the handler
 * returns.
 *
 * `match(handlers: { Left: L => A, Right: R => B, Both: (L, R) => C }): These<L, R> => A | B | C`
 *
 * `Left` receives the left value, `Right` receives the right value, and `Both` receives the two as separate
 * arguments. The handlers may return different types.
 *
 * @example
 * const describe = T.match({
 *   Left: (error: string) => `failed: ${error}`,
 *   Right: (port: number) => `port ${port}`,
 *   Both: (warning: string, port: number) => `port ${port} (${warning})`,
 * })
 * describe(T.left('empty')) // => 'failed: empty'
 * describe(T.right(8080)) // => 'port 8080'
 * describe(T.both('privileged', 80)) // => 'port 80 (privileged)'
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
 * Returns the right value of a Right or a Both, or for a Left the fallback that `f` returns.
 *
 * `getOrElse(f: L => B): These<L, R> => R | B`
 *
 * `f` receives the left value, and is called only for a Left. The left value of a Both is discarded.
 *
 * @example
 * pipe(T.right(1), T.getOrElse(() => 0)) // => 1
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
 * Returns the left value of a Left or a Both, or for a Right the fallback that `f` returns.
 *
 * `getLeftOrElse(f: R => M): These<L, R> => L | M`
 *
 * Use it to list the errors or warnings, whatever the case. `f` receives the right value, and is called only
 * for a Right.
 *
 * @example
 * pipe(T.fail('gone'), T.getLeftOrElse(() => [])) // => ['gone']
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
 * Returns the right value of a Right or a Both, or `null` for a Left.
 *
 * `getOrNull(these: These<L, R>): R | null`
 *
 * @example
 * T.getOrNull(T.right(1)) // => 1
 * T.getOrNull(T.both('old', 1)) // => 1
 * T.getOrNull(T.left('gone')) // => null
 */
export function getOrNull<T extends AnyThese>(these: T): RightOf<T> | null
export function getOrNull<R>(these: These<unknown, R>): R | null {
  return these._tag === 'Left' ? null : these.right
}

/**
 * Returns the right value of a Right or a Both, or `undefined` for a Left.
 *
 * `getOrUndefined(these: These<L, R>): R | undefined`
 *
 * @example
 * T.getOrUndefined(T.right(1)) // => 1
 * T.getOrUndefined(T.both('old', 1)) // => 1
 * T.getOrUndefined(T.left('gone')) // => undefined
 */
export function getOrUndefined<T extends AnyThese>(these: T): RightOf<T> | undefined
export function getOrUndefined<R>(these: These<unknown, R>): R | undefined {
  return these._tag === 'Left' ? undefined : these.right
}

/**
 * Returns the right value of a Right or a Both, and throws for a Left.
 *
 * `getOrThrow(these: These<L, R>): R`
 *
 * If the left value is an `Error`, it is thrown as it is. Otherwise a new `Error` is thrown, which shows the
 * left value in its message and has it as its `cause`. To choose what is thrown, use {@link getOrThrowWith}.
 *
 * @example
 * T.getOrThrow(T.right(1)) // => 1
 * T.getOrThrow(T.warn('old', 1)) // => 1
 * T.getOrThrow(T.fail('gone')) // throws Unexpected Left: ["gone"]
 */
export function getOrThrow<T extends AnyThese>(these: T): RightOf<T>
export function getOrThrow<R>(these: These<unknown, R>): R {
  if (these._tag !== 'Left') return these.right
  throw isError(these.left) ? these.left : unexpected('Left', these.left)
}

/**
 * Returns the right value of a Right or a Both, and for a Left throws what `toThrown` returns.
 *
 * `getOrThrowWith(toThrown: L => unknown): These<L, R> => R`
 *
 * `toThrown` receives the left value, and is called only for a Left.
 *
 * @example
 * const valueOrThrow = T.getOrThrowWith((errors: string[]) => new Error(errors.join()))
 * valueOrThrow(T.right(1)) // => 1
 * valueOrThrow(T.warn('old', 1)) // => 1
 * valueOrThrow(T.fail('gone')) // throws gone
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
 * Returns the value of a Left or a Right, and for a Both combines its two values with `f`.
 *
 * `mergeWith(f: (L, R) => B): These<L, R> => L | R | B`
 *
 * Use it after matching two collections, to decide what happens when both have an item. `f` receives the left
 * value and then the right value, and is called only for a Both.
 *
 * @example
 * pipe(T.both(1, 2), T.mergeWith(Math.max)) // => 2
 * pipe(T.left(1), T.mergeWith(Math.max)) // => 1
 * pipe(T.right(2), T.mergeWith(Math.max)) // => 2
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
 * Returns the two sides of a These as a pair `[left, right]`, with a fallback for a side that is missing.
 *
 * `toPair(onNoLeft: () => M, onNoRight: () => B): These<L, R> => [L | M, R | B]`
 *
 * For a Right, `onNoLeft` receives the right value and returns the missing left value. For a Left,
 * `onNoRight` receives the left value and returns the missing right value. For a Both, neither is called.
 *
 * @example
 * pipe(T.left('a'), T.toPair(() => 'none', () => 0)) // => ['a', 0]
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
 * Returns the two sides of a These as a pair of Options, with None for a side that is missing.
 *
 * `toOptions(these: These<L, R>): [Option<L>, Option<R>]`
 *
 * The left side comes first. {@link fromOptions} does the reverse.
 *
 * @example
 * T.toOptions(T.left('a')) // => [O.some('a'), O.none]
 * T.toOptions(T.right(1)) // => [O.none, O.some(1)]
 * T.toOptions(T.both('a', 1)) // => [O.some('a'), O.some(1)]
 */
export function toOptions<T extends AnyThese>(these: T): [Option<LeftOf<T>>, Option<RightOf<T>>] {
  return [leftToOption(these), toOption(these)]
}

/**
 * Returns a Some of the right value of a Right or a Both, and None for a Left.
 *
 * `toOption(these: These<L, R>): Option<R>`
 *
 * To get None for a Both too, use {@link onlyRight}.
 *
 * @example
 * T.toOption(T.right(1)) // => O.some(1)
 * T.toOption(T.both('a', 1)) // => O.some(1)
 * T.toOption(T.left('a')) // => O.none
 */
export function toOption<T extends AnyThese>(these: T): Option<RightOf<T>>
export function toOption<R>(these: These<unknown, R>): Option<R> {
  return these._tag === 'Left' ? none : some(these.right)
}

/**
 * Returns a Some of the left value of a Left or a Both, and None for a Right.
 *
 * `leftToOption(these: These<L, R>): Option<L>`
 *
 * To get None for a Both too, use {@link onlyLeft}.
 *
 * @example
 * T.leftToOption(T.left('a')) // => O.some('a')
 * T.leftToOption(T.both('a', 1)) // => O.some('a')
 * T.leftToOption(T.right(1)) // => O.none
 */
export function leftToOption<T extends AnyThese>(these: T): Option<LeftOf<T>>
export function leftToOption<L>(these: These<L, unknown>): Option<L> {
  return these._tag === 'Right' ? none : some(these.left)
}

/**
 * Returns a Some of the value of a Left, and None for a Right or a Both.
 *
 * `onlyLeft(these: These<L, R>): Option<L>`
 *
 * To get the left value of a Both too, use {@link leftToOption}.
 *
 * @example
 * T.onlyLeft(T.left('a')) // => O.some('a')
 * T.onlyLeft(T.both('a', 1)) // => O.none
 * T.onlyLeft(T.right(1)) // => O.none
 */
export function onlyLeft<T extends AnyThese>(these: T): Option<LeftOf<T>>
export function onlyLeft<L>(these: These<L, unknown>): Option<L> {
  return these._tag === 'Left' ? some(these.left) : none
}

/**
 * Returns a Some of the value of a Right, and None for a Left or a Both.
 *
 * `onlyRight(these: These<L, R>): Option<R>`
 *
 * To get the right value of a Both too, use {@link toOption}.
 *
 * @example
 * T.onlyRight(T.right(1)) // => O.some(1)
 * T.onlyRight(T.both('a', 1)) // => O.none
 * T.onlyRight(T.left('a')) // => O.none
 */
export function onlyRight<T extends AnyThese>(these: T): Option<RightOf<T>>
export function onlyRight<R>(these: These<unknown, R>): Option<R> {
  return these._tag === 'Right' ? some(these.right) : none
}

/**
 * Returns a Some of the pair `[left, right]` for a Both, and None for a Left or a Right.
 *
 * `onlyBoth(these: These<L, R>): Option<[L, R]>`
 *
 * @example
 * T.onlyBoth(T.both('a', 1)) // => O.some(['a', 1])
 * T.onlyBoth(T.right(1)) // => O.none
 * T.onlyBoth(T.left('a')) // => O.none
 */
export function onlyBoth<T extends AnyThese>(these: T): Option<[LeftOf<T>, RightOf<T>]>
export function onlyBoth<L, R>(these: These<L, R>): Option<[L, R]> {
  return these._tag === 'Both' ? some([these.left, these.right]) : none
}

/**
 * Turns a Both into a Right of its right value, and returns a Left or a Right unchanged.
 *
 * `toEither(these: These<L, R>): Either<L, R>`
 *
 * The left value of a Both is discarded.
 *
 * @example
 * T.toEither(T.both('a', 1)) // => E.right(1)
 * T.toEither(T.left('a')) // => E.left('a')
 * T.toEither(T.right(1)) // => E.right(1)
 */
export function toEither<T extends AnyThese>(these: T): Either<LeftOf<T>, RightOf<T>>
export function toEither<L, R>(these: These<L, R>): Either<L, R> {
  return these._tag === 'Both' ? right(these.right) : these
}

/**
 * Turns a Right or a Both into an Ok of its right value, and a Left into an Err of its left value.
 *
 * `toResult(these: These<L, R>): Result<R, L>`
 *
 * The left value of a Both, which holds its warnings, is discarded. To treat warnings as a failure, use
 * {@link toResultStrict}.
 *
 * @example
 * T.toResult(T.right(1)) // => R.ok(1)
 * T.toResult(T.warn('old', 1)) // => R.ok(1)
 * T.toResult(T.fail('gone')) // => R.err(['gone'])
 */
export function toResult<T extends AnyThese>(these: T): Result<RightOf<T>, LeftOf<T>>
export function toResult<L, R>(these: These<L, R>): Result<R, L> {
  return these._tag === 'Left' ? err(these.left) : ok(these.right)
}

/**
 * Turns a Right into an Ok of its value, and a Left or a Both into an Err of its left value.
 *
 * `toResultStrict(these: These<L, R>): Result<R, L>`
 *
 * Use it when warnings should count as errors. The right value of a Both is discarded. To accept a Both as a
 * success, use {@link toResult}.
 *
 * @example
 * T.toResultStrict(T.right(1)) // => R.ok(1)
 * T.toResultStrict(T.warn('old', 1)) // => R.err(['old'])
 * T.toResultStrict(T.fail('gone')) // => R.err(['gone'])
 */
export function toResultStrict<T extends AnyThese>(these: T): Result<RightOf<T>, LeftOf<T>>
export function toResultStrict<L, R>(these: These<L, R>): Result<R, L> {
  return these._tag === 'Right' ? ok(these.right) : err(these.left)
}
