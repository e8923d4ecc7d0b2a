import type { These } from '../core/cases.js'
import { sameValueZero } from '../core/equal.js'
import type { AnyThese, GivenThese, LeftIn, RightIn } from '../core/inference.js'
import { hasTag } from '../core/tags.js'

/**
 * Returns `true` for a Left, and `false` for a Right or a Both.
 *
 * `isLeft(these: These<L, R>): these is Left<L>`
 *
 * It is a type guard. To get `true` for a Both too, use {@link hasLeft}.
 *
 * @example
 * T.isLeft(T.left(1)) // => true
 * T.isLeft(T.right(2)) // => false
 * T.isLeft(T.both(1, 2)) // => false
 */
export function isLeft<T extends AnyThese>(these: T): these is Extract<T, { readonly _tag: 'Left' }> {
  return these._tag === 'Left'
}

/**
 * Returns `true` for a Right, and `false` for a Left or a Both.
 *
 * `isRight(these: These<L, R>): these is Right<R>`
 *
 * It is a type guard. To get `true` for a Both too, use {@link hasRight}.
 *
 * @example
 * T.isRight(T.right(2)) // => true
 * T.isRight(T.left(1)) // => false
 * T.isRight(T.both(1, 2)) // => false
 */
export function isRight<T extends AnyThese>(these: T): these is Extract<T, { readonly _tag: 'Right' }> {
  return these._tag === 'Right'
}

/**
 * Returns `true` for a Both, and `false` for a Left or a Right.
 *
 * `isBoth(these: These<L, R>): these is Both<L, R>`
 *
 * It is a type guard: you can read `these.left` and `these.right` where it is true.
 *
 * @example
 * T.isBoth(T.both(1, 2)) // => true
 * T.isBoth(T.left(1)) // => false
 * T.isBoth(T.right(2)) // => false
 */
export function isBoth<T extends AnyThese>(these: T): these is Extract<T, { readonly _tag: 'Both' }> {
  return these._tag === 'Both'
}

/**
 * Returns `true` for a Left or a Both, and `false` for a Right.
 *
 * `hasLeft(these: These<L, R>): these is Left<L> | Both<L, R>`
 *
 * It is a type guard: you can read `these.left` where it is true.
 *
 * @example
 * T.hasLeft(T.left(1)) // => true
 * T.hasLeft(T.both(1, 2)) // => true
 * T.hasLeft(T.right(2)) // => false
 */
export function hasLeft<T extends AnyThese>(
  these: T,
): these is Extract<T, { readonly _tag: 'Left' | 'Both' }> {
  return these._tag !== 'Right'
}

/**
 * Returns `true` for a Right or a Both, and `false` for a Left.
 *
 * `hasRight(these: These<L, R>): these is Right<R> | Both<L, R>`
 *
 * It is a type guard: you can read `these.right` where it is true.
 *
 * @example
 * T.hasRight(T.right(2)) // => true
 * T.hasRight(T.both(1, 2)) // => true
 * T.hasRight(T.left(1)) // => false
 */
export function hasRight<T extends AnyThese>(
  these: T,
): these is Extract<T, { readonly _tag: 'Right' | 'Both' }> {
  return these._tag !== 'Left'
}

/**
 * Returns `true` if a value of unknown type is a Left, a Right or a Both, and `false` for anything else.
 *
 * `isThese(value: unknown): value is These<unknown, unknown>`
 *
 * Every Either is also a These. Only `_tag` is checked, because JSON drops a property whose value is
 * `undefined`.
 *
 * @example
 * T.isThese(T.both(1, 2)) // => true
 * T.isThese(E.left(1)) // => true
 * T.isThese(R.ok(1)) // => false
 */
export function isThese(value: unknown): value is These<unknown, unknown> {
  return hasTag(value, 'Left') || hasTag(value, 'Right') || hasTag(value, 'Both')
}

/**
 * Returns `true` for a Right or a Both whose right value passes `test`, and `false` otherwise.
 *
 * `exists(test: R => boolean): These<L, R> => boolean`
 *
 * For a Left, you get `false` and `test` is not called.
 *
 * @example
 * pipe(T.right(0), T.exists((n) => n > 1)) // => false
 * pipe(T.both('a', 2), T.exists((n) => n > 1)) // => true
 * pipe(T.left('a'), T.exists(() => true)) // => false
 */
export function exists<In, R>(
  test: (value: RightIn<In, R>) => boolean,
): (these: GivenThese<In, These<unknown, R>>) => boolean
export function exists<R>(test: (value: R) => boolean): (these: These<unknown, R>) => boolean {
  return (these) => these._tag !== 'Left' && test(these.right)
}

/**
 * Returns `true` for a Left, and for a Right or a Both whose right value passes `test`.
 *
 * `every(test: R => boolean): These<L, R> => boolean`
 *
 * You get `false` only if there is a right value and it fails the test. To get `false` for a Left, use
 * {@link exists}.
 *
 * @example
 * pipe(T.right(2), T.every((n) => n > 1)) // => true
 * pipe(T.both('a', 0), T.every((n) => n > 1)) // => false
 * pipe(T.left('a'), T.every(() => false)) // => true
 */
export function every<In, R>(
  test: (value: RightIn<In, R>) => boolean,
): (these: GivenThese<In, These<unknown, R>>) => boolean
export function every<R>(test: (value: R) => boolean): (these: These<unknown, R>) => boolean {
  return (these) => these._tag === 'Left' || test(these.right)
}

/**
 * Returns `true` for a Right or a Both whose right value equals `value`, and `false` otherwise.
 *
 * `contains(value: R): These<L, R> => boolean`
 *
 * The left value is never compared, so you always get `false` for a Left. Values are compared with `===`,
 * except that `NaN` equals `NaN`. So two objects are equal only if they are the same object.
 *
 * @example
 * const hasTwo = T.contains(2)
 * hasTwo(T.right(2)) // => true
 * hasTwo(T.both(1, 2)) // => true
 * hasTwo(T.both(2, 1)) // => false
 * hasTwo(T.left(2)) // => false
 */
export function contains<In, R>(value: RightIn<In, R>): (these: GivenThese<In, These<unknown, R>>) => boolean
export function contains(value: unknown): (these: AnyThese) => boolean {
  return (these) => these._tag !== 'Left' && sameValueZero(these.right, value)
}

/**
 * Creates a function that tests whether two These are equal.
 *
 * `equals(leftEquals?: (L, L) => boolean, rightEquals?: (R, R) => boolean):
 * (These<L, R>, These<L, R>) => boolean`
 *
 * They must be the same case: two Lefts, two Rights or two Boths. Their left values are then compared with
 * `leftEquals`, and their right values with `rightEquals`. Both functions default to `===`, except that `NaN`
 * equals `NaN`. So pass your own to compare arrays or objects by their contents.
 *
 * @example
 * T.equals()(T.left(1), T.left(1)) // => true
 * T.equals()(T.both(1, 2), T.both(1, 2)) // => true
 * T.equals()(T.both(1, 2), T.right(2)) // => false
 */
export function equals<In, L, R>(
  leftEquals?: (first: LeftIn<In, L>, second: LeftIn<In, L>) => boolean,
  rightEquals?: (first: RightIn<In, R>, second: RightIn<In, R>) => boolean,
): (first: GivenThese<In, These<L, R>>, second: GivenThese<In, These<L, R>>) => boolean
export function equals<L, R>(
  leftEquals: (first: L, second: L) => boolean = sameValueZero,
  rightEquals: (first: R, second: R) => boolean = sameValueZero,
): (first: These<L, R>, second: These<L, R>) => boolean {
  return (first, second) => {
    if (first._tag === 'Left') return second._tag === 'Left' && leftEquals(first.left, second.left)
    if (first._tag === 'Right') return second._tag === 'Right' && rightEquals(first.right, second.right)
    return (
      second._tag === 'Both' && leftEquals(first.left, second.left) && rightEquals(first.right, second.right)
    )
  }
}

/**
 * Creates a comparator for sorting These, which puts the Lefts first, then the Rights, then the Boths.
 *
 * `compare(leftCompare: (L, L) => number, rightCompare: (R, R) => number):
 * (These<L, R>, These<L, R>) => number`
 *
 * Two Lefts are ordered by `leftCompare`, and two Rights by `rightCompare`. Two Boths are ordered by their
 * left values, and by their right values if those are equal. Each function returns a negative number, zero or
 * a positive number, as the callback of an array's `sort` does.
 *
 * @example
 * const ascending = (a: number, b: number) => a - b
 * const sides = [T.both(1, 1), T.right(2), T.left(3)]
 * sides.sort(T.compare(ascending, ascending)) // => [T.left(3), T.right(2), T.both(1, 1)]
 */
export function compare<In, L, R>(
  leftCompare: (first: LeftIn<In, L>, second: LeftIn<In, L>) => number,
  rightCompare: (first: RightIn<In, R>, second: RightIn<In, R>) => number,
): (first: GivenThese<In, These<L, R>>, second: GivenThese<In, These<L, R>>) => number
export function compare<L, R>(
  leftCompare: (first: L, second: L) => number,
  rightCompare: (first: R, second: R) => number,
): (first: These<L, R>, second: These<L, R>) => number {
  return (first, second) => {
    if (first._tag === 'Left') return second._tag === 'Left' ? leftCompare(first.left, second.left) : -1
    if (first._tag === 'Both')
      return second._tag === 'Both'
        ? leftCompare(first.left, second.left) || rightCompare(first.right, second.right)
        : 1
    if (second._tag === 'Right') return rightCompare(first.right, second.right)
    return second._tag === 'Left' ? 1 : -1
  }
}
