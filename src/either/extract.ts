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
 * Calls the `Left` or the `Right` handler with the value of that case, and returns what the handler returns.
 *
 * `match(handlers: { Left: L => B, Right: R => C }): Either<L, R> => B | C`
 *
 * Use it at the end of a pipe, to turn an Either into a plain value. The handlers may return different types.
 *
 * @example
 * const describe = E.match({ Left: (id: number) => `user #${id}`, Right: (name: string) => `user ${name}` })
 * describe(E.left(7)) // => 'user #7'
 * describe(E.right('Al')) // => 'user Al'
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
 * Returns the value of a Right, or for a Left the fallback that `f` returns.
 *
 * `getOrElse(f: L => B): Either<L, R> => R | B`
 *
 * `f` receives the left value, and is called only for a Left. If `B` is assignable to `R`, the return type is
 * `R` instead of `R | B`.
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
 * Returns the value of a Left, or for a Right the fallback that `f` returns.
 *
 * `getLeftOrElse(f: R => M): Either<L, R> => L | M`
 *
 * `f` receives the right value, and is called only for a Right. If `M` is assignable to `L`, the return type
 * is `L` instead of `L | M`.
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
 * Returns the value of a Right, or `null` for a Left.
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
 * Returns the value of a Right, or `undefined` for a Left.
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
 * Returns the value inside an Either, whether it is a Left or a Right.
 *
 * `merge(either: Either<L, R>): R | L`
 *
 * Use it when both cases hold the same kind of thing, and you no longer need to know which case it was.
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
 * Returns the value of a Right, and throws for a Left.
 *
 * `getOrThrow(either: Either<L, R>): R`
 *
 * If the left value is an `Error`, it is thrown as it is. Otherwise a new `Error` is thrown, which shows the
 * left value in its message and has it as its `cause`. To choose what is thrown, use {@link getOrThrowWith}.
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
 * Returns the value of a Right, and for a Left throws what `toThrown` returns.
 *
 * `getOrThrowWith(toThrown: L => unknown): Either<L, R> => R`
 *
 * `toThrown` receives the left value.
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
 * Returns the value of a Left, and throws for a Right.
 *
 * `getLeftOrThrow(either: Either<L, R>): L`
 *
 * The thrown `Error` shows the right value in its message, and has that value as its `cause`.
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
 * Turns a Right into a Some of its value, and a Left into None.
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
 * Turns a Left into a Some of its value, and a Right into None.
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
 * Turns a Right into an Ok of its value, and a Left into an Err whose error is the left value.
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
 * Returns an array that holds only the value of a Right, or an empty array for a Left.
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
