import { err, none, ok, some, type Either, type Option, type Result } from '../core/cases.js'
import { isError } from '../core/errors.js'
import type {
  AnyEither,
  Fits,
  GivenEither,
  Guided,
  LeftIn,
  LeftOf,
  RightIn,
  RightOf,
} from '../core/inference.js'
import { unexpected } from '../core/show.js'

/**
 * Handles both cases.
 *
 * `match(handlers: { Left: L => B, Right: R => C }): Either<L, R> => B | C`
 *
 * The handlers may return different types.
 *
 * @example
 * pipe(E.left('ab'), E.match({ Left: (text) => text.length, Right: () => null })) // => 2
 * pipe(E.right(1), E.match({ Left: () => null, Right: (n) => n + 1 })) // => 2
 */
export function match<B, C, In, L, R>(handlers: {
  readonly Left: (value: LeftIn<In, L>) => B
  readonly Right: (value: RightIn<In, R>) => C
}): (either: GivenEither<In, Either<L, R>>) => B | C
export function match<L, R, B>(handlers: {
  readonly Left: (value: L) => B
  readonly Right: (value: R) => B
}): (either: Either<L, R>) => B {
  return (either) => (either._tag === 'Left' ? handlers.Left(either.left) : handlers.Right(either.right))
}

/**
 * Gives the value of a Right, or what `f` makes of the left value.
 *
 * `getOrElse(f: L => B): Either<L, R> => R | B`
 *
 * @example
 * pipe(E.right(1), E.getOrElse(() => 0)) // => 1
 * pipe(E.left('ab'), E.getOrElse((text) => text.length)) // => 2
 */
export function getOrElse<In, L, B = never>(
  f: (value: LeftIn<In, L>) => B | NoInfer<RightOf<In>>,
  ...fits: Fits<B, RightOf<In>>
): <E extends Either<L, unknown>>(either: GivenEither<In, E>) => Guided<B, RightOf<GivenEither<In, E>>>
export function getOrElse<B, In, L>(
  f: (value: LeftIn<In, L>) => B,
): <E extends Either<L, unknown>>(either: GivenEither<In, E>) => RightOf<GivenEither<In, E>> | B
export function getOrElse<L, R>(f: (value: L) => R): (either: Either<L, R>) => R {
  return (either) => (either._tag === 'Right' ? either.right : f(either.left))
}

/**
 * Gives the value of a Left, or what `f` makes of the right value.
 *
 * `getLeftOrElse(f: R => M): Either<L, R> => L | M`
 *
 * @example
 * pipe(E.left('a'), E.getLeftOrElse(String)) // => 'a'
 * pipe(E.right(1), E.getLeftOrElse(String)) // => '1'
 */
export function getLeftOrElse<In, R, B = never>(
  f: (value: RightIn<In, R>) => B | NoInfer<LeftOf<In>>,
  ...fits: Fits<B, LeftOf<In>>
): <E extends Either<unknown, R>>(either: GivenEither<In, E>) => Guided<B, LeftOf<GivenEither<In, E>>>
export function getLeftOrElse<B, In, R>(
  f: (value: RightIn<In, R>) => B,
): <E extends Either<unknown, R>>(either: GivenEither<In, E>) => LeftOf<GivenEither<In, E>> | B
export function getLeftOrElse<L, R>(f: (value: R) => L): (either: Either<L, R>) => L {
  return (either) => (either._tag === 'Left' ? either.left : f(either.right))
}

/**
 * Gives the value of a Right, or `null`.
 *
 * `getOrNull(either: Either<L, R>): R | null`
 *
 * @example
 * E.getOrNull(E.right(1)) // => 1
 * E.getOrNull(E.left(1)) // => null
 */
export function getOrNull<E extends AnyEither>(either: E): RightOf<E> | null
export function getOrNull<R>(either: Either<unknown, R>): R | null {
  return either._tag === 'Right' ? either.right : null
}

/**
 * Gives the value of a Right, or `undefined`.
 *
 * `getOrUndefined(either: Either<L, R>): R | undefined`
 *
 * @example
 * E.getOrUndefined(E.right(1)) // => 1
 * E.getOrUndefined(E.left(1)) // => undefined
 */
export function getOrUndefined<E extends AnyEither>(either: E): RightOf<E> | undefined
export function getOrUndefined<R>(either: Either<unknown, R>): R | undefined {
  return either._tag === 'Right' ? either.right : undefined
}

/**
 * Gives whichever value there is.
 *
 * `merge(either: Either<L, R>): R | L`
 *
 * @example
 * E.merge(E.left('a')) // => 'a'
 * E.merge(E.right(1)) // => 1
 */
export function merge<E extends AnyEither>(either: E): LeftOf<E> | RightOf<E>
export function merge<A>(either: Either<A, A>): A {
  return either._tag === 'Left' ? either.left : either.right
}

/**
 * Gives the value of a Right, or throws.
 *
 * `getOrThrow(either: Either<L, R>): R`
 *
 * An Error on the left is thrown as it is; any other value becomes the `cause` of an Error whose message shows it.
 *
 * @example
 * E.getOrThrow(E.right(1)) // => 1
 * E.getOrThrow(E.left(1)) // throws Unexpected Left: 1
 */
export function getOrThrow<E extends AnyEither>(either: E): RightOf<E>
export function getOrThrow<R>(either: Either<unknown, R>): R {
  if (either._tag === 'Right') return either.right
  throw isError(either.left) ? either.left : unexpected('Left', either.left)
}

/**
 * Gives the value of a Right, or throws what `toThrown` makes of the left value.
 *
 * `getOrThrowWith(toThrown: L => unknown): Either<L, R> => R`
 *
 * @example
 * pipe(E.right(1), E.getOrThrowWith(() => new Error('no id'))) // => 1
 * pipe(E.left('al'), E.getOrThrowWith((name) => new Error(`${name} has no id`))) // throws al has no id
 */
export function getOrThrowWith<In, L>(
  toThrown: (value: LeftIn<In, L>) => unknown,
): <E extends Either<L, unknown>>(either: GivenEither<In, E>) => RightOf<GivenEither<In, E>>
export function getOrThrowWith<L, R>(toThrown: (value: L) => unknown): (either: Either<L, R>) => R {
  return (either) => {
    if (either._tag === 'Right') return either.right
    throw toThrown(either.left)
  }
}

/**
 * Gives the value of a Left, or throws an Error with the right value as its `cause`.
 *
 * `getLeftOrThrow(either: Either<L, R>): L`
 *
 * @example
 * E.getLeftOrThrow(E.left(1)) // => 1
 * E.getLeftOrThrow(E.right(1)) // throws Unexpected Right: 1
 */
export function getLeftOrThrow<E extends AnyEither>(either: E): LeftOf<E>
export function getLeftOrThrow<L>(either: Either<L, unknown>): L {
  if (either._tag === 'Left') return either.left
  throw unexpected('Right', either.right)
}

/**
 * Keeps the right value as an Option.
 *
 * `toOption(either: Either<L, R>): Option<R>`
 *
 * @example
 * E.toOption(E.right(1)) // => O.some(1)
 * E.toOption(E.left(1)) // => O.none
 */
export function toOption<E extends AnyEither>(either: E): Option<RightOf<E>>
export function toOption<R>(either: Either<unknown, R>): Option<R> {
  return either._tag === 'Right' ? some(either.right) : none
}

/**
 * Keeps the left value as an Option.
 *
 * `leftToOption(either: Either<L, R>): Option<L>`
 *
 * @example
 * E.leftToOption(E.left(1)) // => O.some(1)
 * E.leftToOption(E.right(1)) // => O.none
 */
export function leftToOption<E extends AnyEither>(either: E): Option<LeftOf<E>>
export function leftToOption<L>(either: Either<L, unknown>): Option<L> {
  return either._tag === 'Left' ? some(either.left) : none
}

/**
 * Turns a Right into an Ok, and a Left into an Err.
 *
 * `toResult(either: Either<L, R>): Result<R, L>`
 *
 * @example
 * E.toResult(E.right(1)) // => R.ok(1)
 * E.toResult(E.left('no')) // => R.err('no')
 */
export function toResult<E extends AnyEither>(either: E): Result<RightOf<E>, LeftOf<E>>
export function toResult<L, R>(either: Either<L, R>): Result<R, L> {
  return either._tag === 'Right' ? ok(either.right) : err(either.left)
}

/**
 * Gives an array of the right value, or an empty one.
 *
 * `toArray(either: Either<L, R>): R[]`
 *
 * @example
 * E.toArray(E.right(1)) // => [1]
 * E.toArray(E.left(1)) // => []
 */
export function toArray<E extends AnyEither>(either: E): RightOf<E>[]
export function toArray<R>(either: Either<unknown, R>): R[] {
  return either._tag === 'Right' ? [either.right] : []
}
