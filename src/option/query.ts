import type { Option } from '../core/cases.js'
import { sameValueZero } from '../core/equal.js'
import type { AnyOption, GivenOption, SomeIn } from '../core/inference.js'
import { hasTag } from '../core/tags.js'

/**
 * Whether an Option is a Some.
 *
 * `isSome(option: Option<A>): option is Some<A>`
 *
 * It narrows both branches.
 *
 * @example
 * O.isSome(O.some(1)) // => true
 * O.isSome(O.none) // => false
 */
export function isSome<O extends AnyOption>(option: O): option is Extract<O, { readonly _tag: 'Some' }> {
  return option._tag === 'Some'
}

/**
 * Whether an Option is None.
 *
 * `isNone(option: Option<A>): option is None`
 *
 * It narrows both branches.
 *
 * @example
 * O.isNone(structuredClone(O.none)) // => true
 * O.isNone(O.some(null)) // => false
 */
export function isNone<O extends AnyOption>(option: O): option is Extract<O, { readonly _tag: 'None' }> {
  return option._tag === 'None'
}

/**
 * Whether any value is an Option.
 *
 * `isOption(value: unknown): value is Option<unknown>`
 *
 * Only the tag counts, since JSON drops an `undefined` payload.
 *
 * @example
 * O.isOption({ _tag: 'None' }) // => true
 * O.isOption(null) // => false
 */
export function isOption(value: unknown): value is Option<unknown> {
  return hasTag(value, 'Some') || hasTag(value, 'None')
}

/**
 * Whether an Option is a Some whose value passes `test`.
 *
 * `exists(test: A => boolean): Option<A> => boolean`
 *
 * @example
 * pipe(O.some(2), O.exists((n) => n > 1)) // => true
 * pipe(O.none, O.exists(() => true)) // => false
 */
export function exists<In, A>(
  test: (value: SomeIn<In, A>) => boolean,
): (option: GivenOption<In, Option<A>>) => boolean
export function exists<A>(test: (value: A) => boolean): (option: Option<A>) => boolean {
  return (option) => option._tag === 'Some' && test(option.value)
}

/**
 * Whether an Option is None, or a Some whose value passes `test`.
 *
 * `every(test: A => boolean): Option<A> => boolean`
 *
 * @example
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
 * Whether an Option is a Some of `value`, compared as `Array.prototype.includes` does.
 *
 * `contains(value: A): Option<A> => boolean`
 *
 * @example
 * pipe(O.some(NaN), O.contains(NaN)) // => true
 * pipe(O.some(1), O.contains(2)) // => false
 */
export function contains<In, A>(value: SomeIn<In, A>): (option: GivenOption<In, Option<A>>) => boolean
export function contains(value: unknown): (option: AnyOption) => boolean {
  return (option) => option._tag === 'Some' && sameValueZero(option.value, value)
}

/**
 * Makes an equality test for two Options.
 *
 * `equals(valueEquals?: (A, A) => boolean): (Option<A>, Option<A>) => boolean`
 *
 * Values compare as in {@link contains} unless you say how.
 *
 * @example
 * O.equals()(O.some(1), O.some(1)) // => true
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
 * Makes a comparator for sorting Options.
 *
 * `compare(valueCompare: (A, A) => number): (Option<A>, Option<A>) => number`
 *
 * None sorts before a Some.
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
