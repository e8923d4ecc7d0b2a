import type { Either } from '../core/cases.js'
import { sameValueZero } from '../core/equal.js'
import type { AnyEither, GivenEither, LeftIn, RightIn } from '../core/inference.js'
import { hasTag } from '../core/tags.js'

/**
 * Returns `true` for a Left, and `false` for a Right.
 *
 * `isLeft(either: Either<L, R>): either is Left<L>`
 *
 * It is a type guard: you can read `either.left` where it is true, and `either.right` where it is false.
 *
 * @example
 * E.isLeft(E.left(1)) // => true
 * E.isLeft(E.right(1)) // => false
 */
export function isLeft<E extends AnyEither>(either: E): either is Extract<E, { readonly _tag: 'Left' }> {
  return either._tag === 'Left'
}

/**
 * Returns `true` for a Right, and `false` for a Left.
 *
 * `isRight(either: Either<L, R>): either is Right<R>`
 *
 * It is a type guard: you can read `either.right` where it is true, and `either.left` where it is false.
 *
 * @example
 * E.isRight(E.right(1)) // => true
 * E.isRight(E.left(1)) // => false
 */
export function isRight<E extends AnyEither>(either: E): either is Extract<E, { readonly _tag: 'Right' }> {
  return either._tag === 'Right'
}

/**
 * Returns `true` if a value of unknown type is a Left or a Right, and `false` for anything else.
 *
 * `isEither(value: unknown): value is Either<unknown, unknown>`
 *
 * Only `_tag` is checked, because JSON drops a property whose value is `undefined`.
 *
 * @example
 * E.isEither({ _tag: 'Left', left: 1 }) // => true
 * E.isEither(E.right(1)) // => true
 * E.isEither(T.both(1, 2)) // => false
 */
export function isEither(value: unknown): value is Either<unknown, unknown> {
  return hasTag(value, 'Left') || hasTag(value, 'Right')
}

/**
 * Returns `true` for a Right whose value passes `test`, and `false` for any other Right and for a Left.
 *
 * `exists(test: R => boolean): Either<L, R> => boolean`
 *
 * @example
 * pipe(E.right(2), E.exists((n) => n > 1)) // => true
 * pipe(E.right(0), E.exists((n) => n > 1)) // => false
 * pipe(E.left(2), E.exists(() => true)) // => false
 */
export function exists<In, R>(
  test: (value: RightIn<In, R>) => boolean,
): (either: GivenEither<In, Either<unknown, R>>) => boolean
export function exists<R>(test: (value: R) => boolean): (either: Either<unknown, R>) => boolean {
  return (either) => either._tag === 'Right' && test(either.right)
}

/**
 * Returns `true` for a Left and for a Right whose value passes `test`, and `false` for any other Right.
 *
 * `every(test: R => boolean): Either<L, R> => boolean`
 *
 * A Left has no right value that could fail the test. To get `false` for a Left, use {@link exists}.
 *
 * @example
 * pipe(E.right(2), E.every((n) => n > 1)) // => true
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
 * Returns `true` for a Right whose value equals `value`, and `false` for any other Right and for a Left.
 *
 * `contains(value: R): Either<L, R> => boolean`
 *
 * Values are compared with `===`, except that `NaN` equals `NaN`. So two objects are equal only if they are
 * the same object.
 *
 * @example
 * const isOne = E.contains(1)
 * isOne(E.right(1)) // => true
 * isOne(E.right(2)) // => false
 * isOne(E.left(1)) // => false
 */
export function contains<In, R>(
  value: RightIn<In, R>,
): (either: GivenEither<In, Either<unknown, R>>) => boolean
export function contains(value: unknown): (either: AnyEither) => boolean {
  return (either) => either._tag === 'Right' && sameValueZero(either.right, value)
}

/**
 * Creates a function that tests whether two Eithers are equal.
 *
 * `equals(leftEquals?: (L, L) => boolean, rightEquals?: (R, R) => boolean):
 * (Either<L, R>, Either<L, R>) => boolean`
 *
 * Two Lefts are compared with `leftEquals`, and two Rights with `rightEquals`. A Left never equals a Right.
 * Both functions default to `===`, except that `NaN` equals `NaN`. So pass your own to compare objects by
 * their contents.
 *
 * @example
 * E.equals()(E.left(1), E.left(1)) // => true
 * E.equals()(E.right(1), E.right(2)) // => false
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
 * Creates a comparator for sorting Eithers, which puts every Left before every Right.
 *
 * `compare(leftCompare: (L, L) => number, rightCompare: (R, R) => number):
 * (Either<L, R>, Either<L, R>) => number`
 *
 * Two Lefts are ordered by `leftCompare`, and two Rights by `rightCompare`. Each returns a negative number,
 * zero or a positive number, as the callback of an array's `sort` does.
 *
 * @example
 * const ascending = (a: number, b: number) => a - b
 * const sides = [E.right(1), E.left(3), E.left(2)]
 * sides.sort(E.compare(ascending, ascending)) // => [E.left(2), E.left(3), E.right(1)]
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
