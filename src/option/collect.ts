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
 * Turns a tuple, record or iterable of Options into an Option of their values.
 *
 * `all(collection: Iterable<Option<A>>): Option<A[]>`
 *
 * It stops at the first None.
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
 * Runs `f` on each item and gathers the values.
 *
 * `traverse(f: (A, number) => Option<B>): Iterable<A> => Option<B[]>`
 *
 * It stops at the first None.
 *
 * @example
 * pipe(['a', 'b'], O.traverse((text) => O.fromNullable(text.at(0)))) // => O.some(['a', 'b'])
 * pipe(['a', ''], O.traverse((text) => O.fromNullable(text.at(0)))) // => O.none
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
 * Lazily gives the value of each Some.
 *
 * `somes(options: Iterable<Option<A>>): Iterable<A>`
 *
 * @example
 * Array.from(O.somes([O.some(1), O.none, O.some(2)])) // => [1, 2]
 */
export function somes<C extends Collection<AnyOption, C>>(options: C): Iterable<SomeOf<ItemOf<C>>>
export function somes(options: Collection<AnyOption>): Iterable<unknown> {
  return payloads(options, 'Some', 'value')
}

/**
 * Gives the first Some, and reads no further.
 *
 * `firstSome(options: Iterable<Option<A>>): Option<A>`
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
