import type { Option } from '../core/cases.js'
import { sameValueZero } from '../core/equal.js'
import type { AnyOption, GivenOption, SomeIn } from '../core/inference.js'
import { hasTag } from '../core/tags.js'

/**
 * Returns `true` for a Some, and `false` for None.
 *
 * `isSome(option: Option<A>): option is Some<A>`
 *
 * It is a type guard that narrows both branches: you can read `option.value` where it is true.
 *
 * @example
 * O.isSome(O.some(1)) // => true
 * O.isSome(O.none) // => false
 */
export function isSome<O extends AnyOption>(option: O): option is Extract<O, { readonly _tag: 'Some' }> {
  return option._tag === 'Some'
}

/**
 * Returns `true` for None, and `false` for a Some.
 *
 * `isNone(option: Option<A>): option is None`
 *
 * It is a type guard that narrows both branches: you can read `option.value` where it is false. Unlike
 * `option === O.none`, it also recognizes a None that was copied or parsed from JSON.
 *
 * @example
 * O.isNone(O.none) // => true
 * O.isNone(structuredClone(O.none)) // => true
 * O.isNone(O.some(null)) // => false
 */
export function isNone<O extends AnyOption>(option: O): option is Extract<O, { readonly _tag: 'None' }> {
  return option._tag === 'None'
}

/**
 * Returns `true` if a value of unknown type is a Some or None, and `false` for anything else.
 *
 * `isOption(value: unknown): value is Option<unknown>`
 *
 * Only `_tag` is checked, because JSON drops a property whose value is `undefined`.
 *
 * @example
 * O.isOption(O.some(1)) // => true
 * O.isOption({ _tag: 'None' }) // => true
 * O.isOption(null) // => false
 */
export function isOption(value: unknown): value is Option<unknown> {
  return hasTag(value, 'Some') || hasTag(value, 'None')
}

/**
 * Returns `true` for a Some whose value passes `test`, and `false` for any other Some and for None.
 *
 * `exists(test: A => boolean): Option<A> => boolean`
 *
 * @example
 * pipe(O.some(2), O.exists((n) => n > 1)) // => true
 * pipe(O.some(0), O.exists((n) => n > 1)) // => false
 * pipe(O.none, O.exists(() => true)) // => false
 */
export function exists<In, A>(
  test: (value: SomeIn<In, A>) => boolean,
): (option: GivenOption<In, Option<A>>) => boolean
export function exists<A>(test: (value: A) => boolean): (option: Option<A>) => boolean {
  return (option) => option._tag === 'Some' && test(option.value)
}

/**
 * Returns `true` for None and for a Some whose value passes `test`, and `false` for any other Some.
 *
 * `every(test: A => boolean): Option<A> => boolean`
 *
 * Use it for an optional value that must be valid when it is present. To get `false` for None, use
 * {@link exists}.
 *
 * @example
 * pipe(O.some(2), O.every((n) => n > 1)) // => true
 * pipe(O.some(0), O.every((n) => n > 1)) // => false
 * pipe(O.none, O.every(() => false)) // => true
 */
export function every<In, A>(
  test: (value: SomeIn<In, A>) => boolean,
): (option: GivenOption<In, Option<A>>) => boolean
export function every<A>(test: (value: A) => boolean): (option: Option<A>) => boolean {
  return (option) => option._tag === 'None' || test(option.value)
}

/**
 * Returns `true` for a Some whose value equals `value`, and `false` for any other Some and for None.
 *
 * `contains(value: A): Option<A> => boolean`
 *
 * Values are compared with `===`, except that `NaN` equals `NaN`. So two objects are equal only if they are
 * the same object.
 *
 * @example
 * const isOne = O.contains(1)
 * isOne(O.some(1)) // => true
 * isOne(O.some(2)) // => false
 * isOne(O.none) // => false
 */
export function contains<In, A>(value: SomeIn<In, A>): (option: GivenOption<In, Option<A>>) => boolean
export function contains(value: unknown): (option: AnyOption) => boolean {
  return (option) => option._tag === 'Some' && sameValueZero(option.value, value)
}

/**
 * Creates a function that tests whether two Options are equal.
 *
 * `equals(valueEquals?: (A, A) => boolean): (Option<A>, Option<A>) => boolean`
 *
 * Two Somes are compared with `valueEquals`. None equals None, and never equals a Some. `valueEquals`
 * defaults to `===`, except that `NaN` equals `NaN`. So pass your own to compare objects by their contents.
 *
 * @example
 * O.equals()(O.some(1), O.some(1)) // => true
 * O.equals()(O.none, O.none) // => true
 * O.equals()(O.some(undefined), O.none) // => false
 */
export function equals<In, A>(
  valueEquals?: (first: SomeIn<In, A>, second: SomeIn<In, A>) => boolean,
): (first: GivenOption<In, Option<A>>, second: GivenOption<In, Option<A>>) => boolean
export function equals<A>(
  valueEquals: (first: A, second: A) => boolean = sameValueZero,
): (first: Option<A>, second: Option<A>) => boolean {
  return (first, second) =>
    first._tag === 'Some'
      ? second._tag === 'Some' && valueEquals(first.value, second.value)
      : second._tag === 'None'
}

/**
 * Creates a comparator for sorting Options, which puts None before every Some.
 *
 * `compare(valueCompare: (A, A) => number): (Option<A>, Option<A>) => number`
 *
 * Two Somes are ordered by `valueCompare`, which returns a negative number, zero or a positive number, as the
 * callback of an array's `sort` does. Two Nones count as equal.
 *
 * @example
 * const options = [O.some(2), O.none, O.some(1)]
 * options.sort(O.compare((a, b) => a - b)) // => [O.none, O.some(1), O.some(2)]
 */
export function compare<In, A>(
  valueCompare: (first: SomeIn<In, A>, second: SomeIn<In, A>) => number,
): (first: GivenOption<In, Option<A>>, second: GivenOption<In, Option<A>>) => number
export function compare<A>(
  valueCompare: (first: A, second: A) => number,
): (first: Option<A>, second: Option<A>) => number {
  return (first, second) => {
    if (first._tag === 'Some') return second._tag === 'Some' ? valueCompare(first.value, second.value) : 1
    return second._tag === 'None' ? 0 : -1
  }
}
