import { none, some, type Option } from '../core/cases.js'
import {
  gather,
  itemsOf,
  payloads,
  type Collection,
  type GivenItems,
  type ItemIn,
  type ItemOf,
  type Reshaped,
  type Unwrapped,
} from '../core/collection.js'
import { identity } from '../core/function.js'
import type { AnyOption, SomeOf } from '../core/inference.js'

/**
 * Turns a collection of Options into a Some of all their values, or None if any of them is None.
 *
 * `all(collection: Iterable<Option<A>>): Option<A[]>`
 *
 * A tuple or a record keeps its shape, and any other iterable becomes an array. For an empty collection, you
 * get a Some. Nothing after the first None is read. To skip the missing values instead, use {@link somes}.
 *
 * @example
 * O.all([O.some(1), O.some('a')]) // => O.some([1, 'a'])
 * O.all({ id: O.some(1), name: O.none }) // => O.none
 */
export function all<C extends [] | Collection<AnyOption, C>>(collection: C): Option<Unwrapped<C, 'value'>>
export function all(collection: Collection<AnyOption>): AnyOption {
  return gather(collection, identity, 'Some', 'value', some)
}

/**
 * Calls `f` on each item, and returns a Some of all the values, or None if `f` returns None for any item.
 *
 * `traverse(f: (A, number) => Option<B>): Iterable<A> => Option<B[]>`
 *
 * `f` receives the item and its index. After the first None, `f` is not called again. A tuple or a record
 * keeps its shape, and any other iterable becomes an array.
 *
 * @example
 * const initial = (name: string) => O.fromNullable(name.at(0))
 * pipe(['Al', 'Bo'], O.traverse(initial)) // => O.some(['A', 'B'])
 * pipe(['Al', ''], O.traverse(initial)) // => O.none
 */
export function traverse<Next extends AnyOption, In, A>(
  f: (item: ItemIn<In, A>, index: number) => Next,
): <C extends [] | Collection<A, C>>(
  collection: GivenItems<In, C>,
) => Option<Reshaped<GivenItems<In, C>, SomeOf<Next>>>
export function traverse<A>(
  f: (item: A, index: number) => AnyOption,
): (collection: Collection<A>) => AnyOption {
  return (collection) => gather(collection, f, 'Some', 'value', some)
}

/**
 * Returns a lazy iterable of the values of the Somes in a collection, and skips each None.
 *
 * `somes(options: Iterable<Option<A>>): Iterable<A>`
 *
 * The input is read only as you iterate, and you can iterate again if the input allows it. Use `Array.from`
 * to get an array.
 *
 * @example
 * Array.from(O.somes([O.some(1), O.none, O.some(2)])) // => [1, 2]
 */
export function somes<C extends Collection<AnyOption, C>>(options: C): Iterable<SomeOf<ItemOf<C>>>
export function somes(options: Collection<AnyOption>): Iterable<unknown> {
  return payloads(options, 'Some', 'value')
}

/**
 * Returns the first Some in a collection, or None if there is no Some.
 *
 * `firstSome(options: Iterable<Option<A>>): Option<A>`
 *
 * Nothing after the first Some is read, so a generator can try its sources one at a time.
 *
 * @example
 * O.firstSome([O.none, O.some(1), O.some(2)]) // => O.some(1)
 * O.firstSome([O.none]) // => O.none
 */
export function firstSome<C extends Collection<AnyOption, C>>(options: C): Option<SomeOf<ItemOf<C>>>
export function firstSome(options: Collection<AnyOption>): AnyOption {
  for (const option of itemsOf(options)) if (option._tag === 'Some') return option
  return none
}
