import type { These } from '../core/cases.js'
import { sameValueZero } from '../core/equal.js'
import type { AnyThese, GivenThese, LeftIn, RightIn } from '../core/inference.js'
import { hasTag } from '../core/tags.js'

/**
 * Whether a These is exactly a Left.
 *
 * `isLeft(these: These<L, R>): these is Left<L>`
 *
 * To include Both, see {@link hasLeft}.
 *
 * @example
 * T.isLeft(T.left(1)) // => true
 * T.isLeft(T.both(1, 2)) // => false
 */
export function isLeft<T extends AnyThese>(these: T): these is Extract<T, { readonly _tag: 'Left' }> {
  return these._tag === 'Left'
}

/**
 * Whether a These is exactly a Right.
 *
 * `isRight(these: These<L, R>): these is Right<R>`
 *
 * To include Both, see {@link hasRight}.
 *
 * @example
 * T.isRight(T.right(1)) // => true
 * T.isRight(T.both(1, 2)) // => false
 */
export function isRight<T extends AnyThese>(these: T): these is Extract<T, { readonly _tag: 'Right' }> {
  return these._tag === 'Right'
}

/**
 * Whether a These is a Both.
 *
 * `isBoth(these: These<L, R>): these is Both<L, R>`
 *
 * @example
 * T.isBoth(T.both(1, 2)) // => true
 * T.isBoth(T.left(1)) // => false
 */
export function isBoth<T extends AnyThese>(these: T): these is Extract<T, { readonly _tag: 'Both' }> {
  return these._tag === 'Both'
}

/**
 * Whether a These is a Left or a Both.
 *
 * `hasLeft(these: These<L, R>): these is Left<L> | Both<L, R>`
 *
 * @example
 * T.hasLeft(T.both(1, 2)) // => true
 * T.hasLeft(T.right(2)) // => false
 */
export function hasLeft<T extends AnyThese>(
  these: T,
): these is Extract<T, { readonly _tag: 'Left' | 'Both' }> {
  return these._tag !== 'Right'
}

/**
 * Whether a These is a Right or a Both.
 *
 * `hasRight(these: These<L, R>): these is Right<R> | Both<L, R>`
 *
 * @example
 * T.hasRight(T.both(1, 2)) // => true
 * T.hasRight(T.left(1)) // => false
 */
export function hasRight<T extends AnyThese>(
  these: T,
): these is Extract<T, { readonly _tag: 'Right' | 'Both' }> {
  return these._tag !== 'Left'
}

/**
 * Whether any value is a These.
 *
 * `isThese(value: unknown): value is These<unknown, unknown>`
 *
 * Only the tag counts, since JSON drops an `undefined` payload.
 *
 * @example
 * T.isThese(E.left(1)) // => true
 * T.isThese(R.ok(1)) // => false
 */
export function isThese(value: unknown): value is These<unknown, unknown> {
  return hasTag(value, 'Left') || hasTag(value, 'Right') || hasTag(value, 'Both')
}

/**
 * Whether a These has a right value that passes `test`.
 *
 * `exists(test: R => boolean): These<L, R> => boolean`
 *
 * @example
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
 * Whether a These has no right value, or one that passes `test`.
 *
 * `every(test: R => boolean): These<L, R> => boolean`
 *
 * @example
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
 * Whether a These has `value` on the right, compared as `Array.prototype.includes` does.
 *
 * `contains(value: R): These<L, R> => boolean`
 *
 * @example
 * pipe(T.both(1, 2), T.contains(2)) // => true
 * pipe(T.both(1, 2), T.contains(1)) // => false
 */
export function contains<In, R>(value: RightIn<In, R>): (these: GivenThese<In, These<unknown, R>>) => boolean
export function contains(value: unknown): (these: AnyThese) => boolean {
  return (these) => these._tag !== 'Left' && sameValueZero(these.right, value)
}

/**
 * Makes an equality test for two These.
 *
 * `equals(leftEquals?: (L, L) => boolean, rightEquals?: (R, R) => boolean): (These<L, R>, These<L, R>) => boolean`
 *
 * Payloads compare as in {@link contains} unless you say how.
 *
 * @example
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
 * Makes a comparator for sorting These: Left, then Right, then Both, which goes by its left and then its right.
 *
 * `compare(leftCompare: (L, L) => number, rightCompare: (R, R) => number): (These<L, R>, These<L, R>) => number`
 *
 * @example
 * const sides = [T.both(1, 1), T.right(2), T.left(3)]
 * sides.sort(T.compare((a, b) => a - b, (a, b) => a - b)) // => [T.left(3), T.right(2), T.both(1, 1)]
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
