import { none, some, type Option } from '../core/cases.js'
import { itemsOf, type Collection, type ItemOf } from '../core/collection.js'
import type { AnyOption, Hoped, IfAsync, SomeOf, Piped, UseAsyncResult, Guided } from '../core/inference.js'

/**
 * Turns `null` and `undefined` into None, and every other value into a Some.
 *
 * `fromNullable(value: A | null | undefined): Option<A>`
 *
 * @example
 * O.fromNullable(0) // => O.some(0)
 * O.fromNullable(undefined) // => O.none
 */
export function fromNullable<A>(value: A): Option<NonNullable<A>> {
  return value === null || value === undefined ? none : some(value)
}

/**
 * Makes a Some of a value that passes `test`, and None of one that fails.
 *
 * `fromPredicate(test: A => boolean): A => Option<A>`
 *
 * A type guard narrows the value.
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
 * Runs `thunk` now, and gives None if it throws.
 *
 * `tryCatch(thunk: () => A): Option<A>`
 *
 * To keep what was thrown, use `tryCatch` of `upshot/result`.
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
 * Gives the first item of a collection, and reads no further.
 *
 * `first(iterable: Iterable<A>): Option<A>`
 *
 * @example
 * O.first(new Set([undefined, 1])) // => O.some(undefined)
 * O.first([]) // => O.none
 */
export function first<C extends Collection<unknown, C>>(iterable: C): Option<ItemOf<C>>
export function first<A>(iterable: Collection<A>): Option<A> {
  for (const item of itemsOf(iterable)) return some(item)
  return none
}
