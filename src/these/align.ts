import { asyncOpenerOf } from '../core/async-iterable.js'
import { both, left, right, type These } from '../core/cases.js'
import { fieldsOf, lazily, type ItemIn, type ItemOf } from '../core/collection.js'
import type { AnyThese, Piped } from '../core/inference.js'
import { asOrder } from '../core/order.js'

/**
 * Lazily pairs two iterables by position, until the longer one ends.
 *
 * `zipAll(rights: Iterable<R>): Iterable<L> => Iterable<These<L, R>>`
 *
 * Leaving early closes both.
 *
 * @example
 * Array.from(pipe(['a', 'b'], T.zipAll([1]))) // => [T.both('a', 1), T.left('b')]
 */
export function zipAll<Rights extends Iterable<unknown>>(
  rights: Rights,
): <Lefts extends Iterable<unknown>>(lefts: Lefts) => Iterable<These<ItemOf<Lefts>, ItemOf<Rights>>>
export function zipAll(rights: Iterable<unknown>): (lefts: Iterable<unknown>) => Iterable<AnyThese> {
  return (lefts) => lazily(() => merged(lefts, rights, () => 0))
}

/**
 * A lazy full outer join of two sorted iterables, in constant memory.
 *
 * `mergeJoin(rights: Iterable<R>, compare: (L, R) => number): Iterable<L> => Iterable<These<L, R>>`
 *
 * Items that `compare` finds equal pair one to one, and a comparison that gives NaN or no number is a TypeError.
 * Leaving early closes both.
 *
 * @example
 * Array.from(pipe([1, 2], T.mergeJoin([2, 3], (a, b) => a - b))) // => [T.left(1), T.both(2, 2), T.right(3)]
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
  // An iterator that has ended, or has thrown, is not closed again.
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
 * Pairs the values of two Maps by key.
 *
 * `alignMaps(rights: Map<A, R>): Map<A, L> => Map<A, These<L, R>>`
 *
 * The keys of the left Map come first.
 *
 * @example
 * const stock = new Map([['tea', 3], ['jam', 1]])
 * pipe(stock, T.alignMaps(new Map([['tea', 2]]))) // => new Map<string, unknown>([['tea', T.both(3, 2)], ['jam', T.left(1)]])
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
 * Pairs the own values of two records by key.
 *
 * `alignRecords(rights: Record<string, R>): Record<string, L> => Record<string, These<L, R>>`
 *
 * The keys of the left record come first.
 *
 * @example
 * pipe({ a: 1, b: 2 }, T.alignRecords({ b: 3, c: 4 })) // => { a: T.left(1), b: T.both(2, 3), c: T.right(4) }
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
