import { asyncOpenerOf } from '../core/async-iterable.js'
import { both, left, right, type These } from '../core/cases.js'
import { fieldsOf, lazily, type ItemIn, type ItemOf } from '../core/collection.js'
import type { AnyThese, Piped } from '../core/inference.js'
import { asOrder } from '../core/order.js'

/**
 * Pairs the items of two iterables by position, and continues until the longer one ends.
 *
 * `zipAll(rights: Iterable<R>): Iterable<L> => Iterable<These<L, R>>`
 *
 * Each pair is a Both. The extra items of the longer iterable come out as Left or Right, depending on its
 * side. Items are read only as you iterate. If you stop early, both iterables are closed. For an async
 * iterable, use `zipAll` from `upshot/stream`.
 *
 * @example
 * Array.from(pipe(['a', 'b'], T.zipAll([1]))) // => [T.both('a', 1), T.left('b')]
 * Array.from(pipe(['a'], T.zipAll([1, 2]))) // => [T.both('a', 1), T.right(2)]
 */
export function zipAll<Rights extends Iterable<unknown>>(
  rights: Rights,
): <Lefts extends Iterable<unknown>>(lefts: Lefts) => Iterable<These<ItemOf<Lefts>, ItemOf<Rights>>>
export function zipAll(rights: Iterable<unknown>): (lefts: Iterable<unknown>) => Iterable<AnyThese> {
  return (lefts) => lazily(() => merged(lefts, rights, () => 0))
}

/**
 * Joins two sorted iterables, and keeps the items of either side that have no match (a full outer join).
 *
 * `mergeJoin(rights: Iterable<R>, compare: (L, R) => number): Iterable<L> => Iterable<These<L, R>>`
 *
 * Both iterables must be sorted in the order of `compare`. It returns a negative number if the left item
 * comes first, a positive number if the right item does, and zero if they match. A match is a Both, and an
 * item without a match is a Left or a Right. Each item is matched at most once, so to look up many items by
 * the same key, use a Map instead.
 *
 * Items are read only as you iterate, so memory use is constant. If you stop early, both iterables are
 * closed. If `compare` returns NaN, or anything but a number or a bigint, the iteration throws a TypeError.
 *
 * @example
 * const joined = pipe([1, 2], T.mergeJoin([2, 3], (a, b) => a - b))
 * Array.from(joined) // => [T.left(1), T.both(2, 2), T.right(3)]
 */
export function mergeJoin<R, In, L = R>(
  rights: Iterable<R>,
  compare: (left: ItemIn<In, L>, right: R) => number,
): <Lefts extends Iterable<ItemIn<In, L>>>(lefts: Piped<In, Lefts>) => Iterable<These<ItemOf<Lefts>, R>>
export function mergeJoin<L, R>(
  rights: Iterable<R>,
  compare: (left: L, right: R) => number,
): (lefts: Iterable<L>) => Iterable<These<L, R>> {
  return (lefts) => lazily(() => merged(lefts, rights, compare))
}

function* merged<L, R>(
  lefts: Iterable<L>,
  rights: Iterable<R>,
  compare: (left: L, right: R) => number,
): Iterator<These<L, R>> {
  if ([lefts, rights].some((source) => !(Symbol.iterator in Object(source)) && asyncOpenerOf(source)))
    throw new TypeError('An async iterable needs upshot/stream')
  const iterator = rights[Symbol.iterator]()
  // An iterator that has ended or has thrown must not be closed.
  let open = true as boolean
  const pull = (): IteratorResult<R> => {
    open = false
    const state = iterator.next()
    open = !state.done
    return state
  }
  let waiting: IteratorResult<R> | undefined
  try {
    for (const item of lefts) {
      for (;;) {
        const head = (waiting ??= pull())
        const order = head.done ? -1 : asOrder(compare(item, head.value))
        if (order < 0) {
          yield left(item)
          break
        }
        waiting = undefined
        if (order > 0) yield right(head.value as R)
        else {
          yield both(item, head.value as R)
          break
        }
      }
    }
    for (let head = waiting ?? pull(); !head.done; head = pull()) yield right(head.value)
  } finally {
    if (open) iterator.return?.()
  }
}

function alignEntries<K>(
  lefts: Iterable<readonly [K, unknown]>,
  rights: Iterable<readonly [K, unknown]>,
): Map<K, AnyThese> {
  const aligned = new Map<K, AnyThese>()
  for (const [key, value] of lefts) aligned.set(key, left(value))
  for (const [key, value] of rights) {
    const found = aligned.get(key)
    aligned.set(key, found?._tag === 'Left' ? both(found.left, value) : right(value))
  }
  return aligned
}

/**
 * Joins two Maps by key, and returns a Map that says for each key which sides have it.
 *
 * `alignMaps(rights: Map<A, R>): Map<A, L> => Map<A, These<L, R>>`
 *
 * The value for a key is a Both if both Maps have the key, and a Left or a Right if only one does. The keys
 * of the left Map come first, followed by those that only the right Map has.
 *
 * @example
 * const stock = new Map([['tea', 3], ['jam', 1]])
 * const orders = new Map([['tea', 2], ['ham', 4]])
 * const aligned = pipe(stock, T.alignMaps(orders))
 * aligned.get('tea') // => T.both(3, 2)
 * aligned.get('jam') // => T.left(1)
 * aligned.get('ham') // => T.right(4)
 */
export function alignMaps<RightKey, R>(
  rights: ReadonlyMap<RightKey, R>,
): <LeftKey, L>(lefts: ReadonlyMap<LeftKey, L>) => Map<LeftKey | RightKey, These<L, R>>
export function alignMaps(
  rights: ReadonlyMap<unknown, unknown>,
): (lefts: ReadonlyMap<unknown, unknown>) => Map<unknown, AnyThese> {
  return (lefts) => alignEntries(lefts, rights)
}

/**
 * Joins two objects by key, and returns an object that says for each key which sides have it.
 *
 * `alignRecords(rights: Record<string, R>): Record<string, L> => Record<string, These<L, R>>`
 *
 * The value for a key is a Both if both objects have the key, and a Left or a Right if only one does. Only
 * own enumerable string keys count. The keys of the left object come first, except that JavaScript always
 * lists integer keys before the others.
 *
 * @example
 * const aligned = pipe({ a: 1, b: 2 }, T.alignRecords({ b: 3, c: 4 }))
 * aligned // => { a: T.left(1), b: T.both(2, 3), c: T.right(4) }
 */
export function alignRecords<Rights extends object & { readonly [Symbol.iterator]?: never }>(
  rights: Rights,
): <Lefts extends object & { readonly [Symbol.iterator]?: never }>(
  lefts: Lefts,
) => {
  -readonly [K in keyof ({ [P in keyof Lefts]: unknown } & { [P in keyof Rights]: unknown })]: These<
    Required<Lefts>[K & keyof Lefts],
    Required<Rights>[K & keyof Rights]
  >
}
export function alignRecords(rights: object): (lefts: object) => Record<string, AnyThese> {
  return (lefts) => Object.fromEntries(alignEntries(fieldsOf(lefts), fieldsOf(rights)))
}
