import { none, some, type Option } from '../core/cases.js'
import { itemsOf, type Collection, type ItemOf } from '../core/collection.js'
import type { AnyOption, Hoped, IfAsync, SomeOf, Piped, UseAsyncResult, Guided } from '../core/inference.js'

/**
 * Turns `null` and `undefined` into None, and every other value into a Some.
 *
 * `fromNullable(value: A | null | undefined): Option<A>`
 *
 * `0`, `''` and `false` are not missing values, so each becomes a Some.
 *
 * @example
 * O.fromNullable(0) // => O.some(0)
 * O.fromNullable(undefined) // => O.none
 */
export function fromNullable<A>(value: A): Option<NonNullable<A>> {
  return value === null || value === undefined ? none : some(value)
}

/**
 * Returns a Some of a value that passes `test`, and None for a value that fails it.
 *
 * `fromPredicate(test: A => boolean): A => Option<A>`
 *
 * If `test` is a type guard, the type of the value is narrowed.
 *
 * @example
 * pipe(3, O.fromPredicate((n) => n > 0)) // => O.some(3)
 * pipe(0, O.fromPredicate((n) => n > 0)) // => O.none
 */
export function fromPredicate<A, B extends A>(test: (value: A) => value is B): (value: A) => Option<B>
export function fromPredicate<A>(test: (value: A) => boolean): <V extends A>(value: Piped<A, V>) => Option<V>
export function fromPredicate<A>(test: (value: A) => boolean): (value: A) => Option<A> {
  return (value) => (test(value) ? some(value) : none)
}

/**
 * Calls a function that may throw, and returns a Some of its return value or None if it throws.
 *
 * `tryCatch(thunk: () => A): Option<A>`
 *
 * `thunk` is called immediately, and must not be async. What it throws is discarded. To keep that as an
 * error, use `tryCatch` from `upshot/result`.
 *
 * @example
 * O.tryCatch(() => BigInt('12')) // => O.some(12n)
 * O.tryCatch(() => BigInt('x')) // => O.none
 */
export function tryCatch<A = Promise<unknown>, Wanted = never>(
  thunk: () => A | Hoped<SomeOf<Wanted>>,
  ...async: IfAsync<A>
): Guided<Wanted, UseAsyncResult>
export function tryCatch<A>(thunk: () => A): Option<A>
export function tryCatch(thunk: () => unknown): AnyOption | UseAsyncResult {
  try {
    return some(thunk())
  } catch {
    return none
  }
}

/**
 * Returns a Some of the first item of a collection, or None if the collection is empty.
 *
 * `first(iterable: Iterable<A>): Option<A>`
 *
 * Only one item is read. A first item that is `undefined` still becomes a Some, so you can tell it apart from
 * an empty collection.
 *
 * @example
 * O.first([1, 2]) // => O.some(1)
 * O.first(new Set([undefined, 1])) // => O.some(undefined)
 * O.first([]) // => O.none
 */
export function first<C extends Collection<unknown, C>>(iterable: C): Option<ItemOf<C>>
export function first<A>(iterable: Collection<A>): Option<A> {
  for (const item of itemsOf(iterable)) return some(item)
  return none
}
