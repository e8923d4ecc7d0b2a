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
 * Runs `f` on each item of a collection or an async iterable, with the options of `traverse` of `upshot/async-result`,
 * and gathers the values and the warnings in input order.
 *
 * `traverse(f: (A, number, AbortSignal) => AsyncThese<L[], R>, options?: ConcurrencyOptions): Sequence<A> => AsyncThese<L[], R[]>`
 *
 * The first Left in time ends it, and keeps the warnings of the earlier items that have finished.
 *
 * @example
 * const check = async (n: number) => (n < 0 ? T.fail(`${n} is negative`) : n === 0 ? T.warn('zero', n) : T.right(n))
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
 * Like {@link traverse}, but runs `f` on every item and keeps every left, in input order.
 *
 * `validateEach(f: (A, number, AbortSignal) => AsyncThese<L[], R>, options?: ConcurrencyOptions): Sequence<A> => AsyncThese<L[], R[]>`
 *
 * @example
 * const check = async (n: number) => (n < 0 ? T.fail(`${n} is negative`) : n === 0 ? T.warn('zero', n) : T.right(n))
 * await pipe([-1, 0, -2], AT.validateEach(check, { concurrency: 2 })) // => T.left(['-1 is negative', 'zero', '-2 is negative'])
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
 * Runs `f` on each item, and gives the These as they are read.
 *
 * `stream(f: (A, number, AbortSignal) => AsyncThese<L, R>, options?: StreamOptions): Sequence<A> => AsyncIterableIterator<These<L, R>>`
 *
 * It has the options, and the ways of starting and closing, of `stream` of `upshot/async-result`.
 *
 * @example
 * const check = async (n: number) => (n === 0 ? T.warn('zero', n) : T.right(n))
 * await pipe([0, 1], AT.stream(check, { concurrency: 2 }), S.toArray) // => [T.both(['zero'], 0), T.right(1)]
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
 * Waits for every These of an async iterable or of a collection of running work, and splits them by case, in input order.
 *
 * `partition(source: Sequence<These<L, R>>): Promise<[L[], R[], [L, R][]]>`
 *
 * @example
 * await AT.partition([T.left('a'), Promise.resolve(T.right(1)), T.both('b', 2)]) // => [['a'], [1], [['b', 2]]]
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
