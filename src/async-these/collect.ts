import { runEach } from '../concurrency/run-each.js'
import type { Awaitable, Gathered, GivenSource, Source, SourceItemIn } from '../concurrency/inference.js'
import type { ConcurrencyOptions, Work } from '../concurrency/pool.js'
import { streamEach, type StreamOptions } from '../concurrency/stream-each.js'
import { settleSource } from '../concurrency/settle.js'
import type { AsyncThese, These } from '../core/cases.js'
import type { Collection } from '../core/collection.js'
import { identity } from '../core/function.js'
import type { AnyThese, Flat, Hint, TheseOfArrays } from '../core/inference.js'
import * as Sync from '../these/collect.js'
import { asThese } from '../these/warnings.js'
import type { AsyncLeftOf, AsyncRightOf } from './inference.js'

const join = (outcomes: Collection<AnyThese>): AnyThese => Sync.validate(outcomes as TheseOfArrays[])

/**
 * Runs `f` on each item, collects the values and the warnings, and stops at the first Left.
 *
 * `traverse(f: (A, number, AbortSignal) => AsyncThese<L[], R>, options?: ConcurrencyOptions): Sequence<A> => AsyncThese<L[], R[]>`
 *
 * The source is an iterable, an async iterable or a record. `f` receives the item, its index and an
 * AbortSignal. The option `concurrency` sets how many items run at once, and is 1 by default. The values are
 * in input order, and a record keeps its keys.
 *
 * The left side of each These must be an array. With no Left, the outcome is a Right of the values, or a Both
 * if there were warnings. The warnings are joined in input order.
 *
 * When a Left arrives, the other items in progress are aborted and the source is closed. The outcome is then
 * a Left that holds the warnings of the earlier items that had finished, followed by that item's errors.
 *
 * @example
 * const check = async (n: number) => {
 *   if (n < 0) return T.fail(`${n} is negative`)
 *   return n === 0 ? T.warn('zero', n) : T.right(n)
 * }
 * await pipe([1, 2], AT.traverse(check)) // => T.right([1, 2])
 * await pipe([0, 1], AT.traverse(check, { concurrency: 2 })) // => T.both(['zero'], [0, 1])
 * await pipe([0, -1, -2], AT.traverse(check)) // => T.left(['zero', '-1 is negative'])
 */
export function traverse<Next extends Awaitable<TheseOfArrays>, In, A>(
  f: (item: SourceItemIn<In, A>, index: number, signal: AbortSignal) => Next,
  options?: ConcurrencyOptions,
): <C extends [] | Source<A, C>>(
  source: GivenSource<In, C>,
) => AsyncThese<Flat<AsyncLeftOf<Next>>[], Gathered<GivenSource<In, C>, AsyncRightOf<Next>>>
export function traverse(
  f: Work,
  options: ConcurrencyOptions = {},
): (source: Source<unknown>) => Promise<AnyThese> {
  return runEach<AnyThese>(f, options, {
    check: asThese,
    keep: identity,
    join,
    stop: { at: 'Left', outcome: (failure, earlier) => join([...earlier.filter(Boolean), failure]) },
  })
}

/**
 * Runs `f` on every item, and collects all the values, warnings and errors.
 *
 * `validateEach(f: (A, number, AbortSignal) => AsyncThese<L[], R>, options?: ConcurrencyOptions): Sequence<A> => AsyncThese<L[], R[]>`
 *
 * The source is an iterable, an async iterable or a record. `f` receives the item, its index and an
 * AbortSignal. The option `concurrency` sets how many items run at once, and is 1 by default. The values are
 * in input order, and a record keeps its keys.
 *
 * The left side of each These must be an array. If any item is a Left, the outcome is a Left that holds every
 * error and warning in input order. Otherwise it is a Right of the values, or a Both if there were warnings.
 * To stop at the first Left, use {@link traverse}.
 *
 * @example
 * const check = async (n: number) => {
 *   if (n < 0) return T.fail(`${n} is negative`)
 *   return n === 0 ? T.warn('zero', n) : T.right(n)
 * }
 * await pipe([0, 1], AT.validateEach(check, { concurrency: 2 })) // => T.both(['zero'], [0, 1])
 * await pipe([-1, 0, -2], AT.validateEach(check)) // => T.left(['-1 is negative', 'zero', '-2 is negative'])
 */
export function validateEach<Next extends Awaitable<TheseOfArrays>, In, A>(
  f: (item: SourceItemIn<In, A>, index: number, signal: AbortSignal) => Next,
  options?: ConcurrencyOptions,
): <C extends [] | Source<A, C>>(
  source: GivenSource<In, C>,
) => AsyncThese<Flat<AsyncLeftOf<Next>>[], Gathered<GivenSource<In, C>, AsyncRightOf<Next>>>
export function validateEach(
  f: Work,
  options: ConcurrencyOptions = {},
): (source: Source<unknown>) => Promise<AnyThese> {
  return runEach<AnyThese>(f, options, { check: asThese, keep: identity, join })
}

/**
 * Runs `f` on the items of a source, several at a time if you wish, and streams a These for each item.
 *
 * `stream(f: (A, number, AbortSignal) => AsyncThese<L, R>, options?: StreamOptions): Sequence<A> => AsyncIterableIterator<These<L, R>>`
 *
 * The source is an iterable, an async iterable or a record. `f` receives the item, its index and an
 * AbortSignal. The work starts at the first read, and the stream can be read once. It stays at most
 * `concurrency` items ahead of its reader, so memory use is constant. The default is 1.
 *
 * Outcomes come in input order, or in the order in which they finish if you pass `ordered: false`. A Left
 * does not end the stream. If `f` throws, the stream throws in that item's place, after the outcomes before
 * it.
 *
 * Leaving the loop, or calling `return()`, aborts the work in progress and closes the source. That also works
 * before the first read, and while a read is pending. What the aborted work returns or throws is ignored.
 *
 * @example
 * const check = async (n: number) => (n === 0 ? T.warn('zero', n) : T.right(n))
 * const outcomes = pipe([0, 1], AT.stream(check, { concurrency: 2 }))
 * await S.toArray(outcomes) // => [T.both(['zero'], 0), T.right(1)]
 */
export function stream<Next extends Awaitable<AnyThese> | Hint<'For a Result, use AR.stream'>, In, A>(
  f: (item: SourceItemIn<In, A>, index: number, signal: AbortSignal) => Next,
  options?: StreamOptions,
): <C extends Source<A, C>>(
  source: GivenSource<In, C>,
) => AsyncIterableIterator<These<AsyncLeftOf<Next>, AsyncRightOf<Next>>>
export function stream(f: Work, options: StreamOptions = {}): (source: Source<unknown>) => unknown {
  return streamEach(f, options, asThese)
}

/**
 * Waits for many These values, and splits them into three arrays, one for each case.
 *
 * `partition(source: Sequence<These<L, R>>): Promise<[L[], R[], [L, R][]]>`
 *
 * The source is an iterable, an async iterable or a record, and holds These values or promises of them. The
 * first array has the value of each Left, the second has the value of each Right, and the third has a pair
 * for each Both. Each array is in input order.
 *
 * @example
 * const outcomes = [T.left('a'), Promise.resolve(T.right(1)), T.both('b', 2)]
 * await AT.partition(outcomes) // => [['a'], [1], [['b', 2]]]
 */
export function partition<C extends Source<Awaitable<AnyThese>, C>>(
  source: C,
): Promise<
  [
    lefts: AsyncLeftOf<SourceItemIn<C, never>>[],
    rights: AsyncRightOf<SourceItemIn<C, never>>[],
    pairs: [AsyncLeftOf<SourceItemIn<C, never>>, AsyncRightOf<SourceItemIn<C, never>>][],
  ]
>
export function partition(source: Source<Awaitable<AnyThese>>): Promise<unknown> {
  return settleSource(source, asThese, Sync.partition)
}
