import type { Either } from '../core/cases.js'
import { sameValueZero } from '../core/equal.js'
import type { AnyEither, GivenEither, LeftIn, RightIn } from '../core/inference.js'
import { hasTag } from '../core/tags.js'

/**
 * Whether an Either is a Left.
 *
 * `isLeft(either: Either<L, R>): either is Left<L>`
 *
 * It narrows both branches.
 *
 * @example
 * E.isLeft(E.left(1)) // => true
 * E.isLeft(E.right(1)) // => false
 */
export function isLeft<E extends AnyEither>(either: E): either is Extract<E, { readonly _tag: 'Left' }> {
  return either._tag === 'Left'
}

/**
 * Whether an Either is a Right.
 *
 * `isRight(either: Either<L, R>): either is Right<R>`
 *
 * It narrows both branches.
 *
 * @example
 * E.isRight(E.right(1)) // => true
 * E.isRight(E.left(1)) // => false
 */
export function isRight<E extends AnyEither>(either: E): either is Extract<E, { readonly _tag: 'Right' }> {
  return either._tag === 'Right'
}

/**
 * Whether any value is an Either.
 *
 * `isEither(value: unknown): value is Either<unknown, unknown>`
 *
 * Only the tag counts, since JSON drops an `undefined` payload.
 *
 * @example
 * E.isEither({ _tag: 'Left', left: 1 }) // => true
 * E.isEither(T.both(1, 2)) // => false
 */
export function isEither(value: unknown): value is Either<unknown, unknown> {
  return hasTag(value, 'Left') || hasTag(value, 'Right')
}

/**
 * Whether an Either is a Right whose value passes `test`.
 *
 * `exists(test: R => boolean): Either<L, R> => boolean`
 *
 * @example
 * pipe(E.right(2), E.exists((n) => n > 1)) // => true
 * pipe(E.left(2), E.exists(() => true)) // => false
 */
export function exists<In, R>(
  test: (value: RightIn<In, R>) => boolean,
): (either: GivenEither<In, Either<unknown, R>>) => boolean
export function exists<R>(test: (value: R) => boolean): (either: Either<unknown, R>) => boolean {
  return (either) => either._tag === 'Right' && test(either.right)
}

/**
 * Whether an Either is a Left, or a Right whose value passes `test`.
 *
 * `every(test: R => boolean): Either<L, R> => boolean`
 *
 * @example
 * pipe(E.right(0), E.every((n) => n > 1)) // => false
 * pipe(E.left(0), E.every(() => false)) // => true
 */
export function every<In, R>(
  test: (value: RightIn<In, R>) => boolean,
): (either: GivenEither<In, Either<unknown, R>>) => boolean
export function every<R>(test: (value: R) => boolean): (either: Either<unknown, R>) => boolean {
  return (either) => either._tag === 'Left' || test(either.right)
}

/**
 * Whether an Either is a Right of `value`, compared as `Array.prototype.includes` does.
 *
 * `contains(value: R): Either<L, R> => boolean`
 *
 * @example
 * pipe(E.right(NaN), E.contains(NaN)) // => true
 * pipe(E.right(1), E.contains(2)) // => false
 */
export function contains<In, R>(
  value: RightIn<In, R>,
): (either: GivenEither<In, Either<unknown, R>>) => boolean
export function contains(value: unknown): (either: AnyEither) => boolean {
  return (either) => either._tag === 'Right' && sameValueZero(either.right, value)
}

/**
 * Makes an equality test for two Eithers.
 *
 * `equals(leftEquals?: (L, L) => boolean, rightEquals?: (R, R) => boolean): (Either<L, R>, Either<L, R>) => boolean`
 *
 * Payloads compare as in {@link contains} unless you say how.
 *
 * @example
 * E.equals()(E.left(1), E.left(1)) // => true
 * E.equals()(E.left(1), E.right(1)) // => false
 */
export function equals<In, L, R>(
  leftEquals?: (first: LeftIn<In, L>, second: LeftIn<In, L>) => boolean,
  rightEquals?: (first: RightIn<In, R>, second: RightIn<In, R>) => boolean,
): (first: GivenEither<In, Either<L, R>>, second: GivenEither<In, Either<L, R>>) => boolean
export function equals<L, R>(
  leftEquals: (first: L, second: L) => boolean = sameValueZero,
  rightEquals: (first: R, second: R) => boolean = sameValueZero,
): (first: Either<L, R>, second: Either<L, R>) => boolean {
  return (first, second) =>
    first._tag === 'Left'
      ? second._tag === 'Left' && leftEquals(first.left, second.left)
      : second._tag === 'Right' && rightEquals(first.right, second.right)
}

/**
 * Makes a comparator for sorting Eithers.
 *
 * `compare(leftCompare: (L, L) => number, rightCompare: (R, R) => number): (Either<L, R>, Either<L, R>) => number`
 *
 * A Left sorts before a Right.
 *
 * @example
 * const sides = [E.right(1), E.left(3), E.left(2)]
 * sides.sort(E.compare((a, b) => a - b, (a, b) => a - b)) // => [E.left(2), E.left(3), E.right(1)]
 */
export function compare<In, L, R>(
  leftCompare: (first: LeftIn<In, L>, second: LeftIn<In, L>) => number,
  rightCompare: (first: RightIn<In, R>, second: RightIn<In, R>) => number,
): (first: GivenEither<In, Either<L, R>>, second: GivenEither<In, Either<L, R>>) => number
export function compare<L, R>(
  leftCompare: (first: L, second: L) => number,
  rightCompare: (first: R, second: R) => number,
): (first: Either<L, R>, second: Either<L, R>) => number {
  return (first, second) => {
    if (first._tag === 'Left') return second._tag === 'Left' ? leftCompare(first.left, second.left) : -1
    return second._tag === 'Right' ? rightCompare(first.right, second.right) : 1
  }
}
