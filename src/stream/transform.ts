import type { Awaitable, SourceItemIn } from '../concurrency/inference.js'
import { whenReady } from '../concurrency/promises.js'
import { readerOf } from '../concurrency/reader.js'
import { streamOf } from '../concurrency/stream.js'
import type { Piped } from '../core/inference.js'
import { checkOption } from '../core/options.js'
import { preview } from '../core/show.js'
import { eachItem, type Sequence, type StreamStep } from './step.js'

/**
 * Transforms each item.
 *
 * `map(f: (A, number) => B): Sequence<A> => AsyncIterableIterator<B>`
 *
 * Every step of the other modules is a function of one outcome, so this lifts them all. For work that runs side by
 * side, see `stream` of `upshot/async-result`.
 *
 * @example
 * await pipe([1, 2], S.map(async (n) => n * 10), S.toArray) // => [10, 20]
 * await pipe([R.ok(1), R.err('no')], S.map(R.map((n) => n + 1)), S.toArray) // => [R.ok(2), R.err('no')]
 */
export function map<B, In, A>(
  f: (item: SourceItemIn<In, A>, index: number) => B,
): (source: Piped<In, Sequence<SourceItemIn<In, A>>>) => AsyncIterableIterator<Awaited<B>>
export function map(f: (item: unknown, index: number) => unknown): StreamStep {
  return eachItem((item, index, sink) => whenReady(f(item, index), sink))
}

/**
 * Runs `f` on each item for its effect, waits for it, and gives the item on.
 *
 * `tap(f: (A, number) => void): Sequence<A> => AsyncIterableIterator<A>`
 *
 * @example
 * let read = 0
 * await pipe(['a', 'b'], S.tap(() => read++), S.toArray) // => ['a', 'b']
 * read // => 2
 *
 * @upshot drops-callback-result
 */
export function tap<In, A>(
  f: (item: SourceItemIn<In, A>, index: number) => unknown,
): <C extends Sequence<SourceItemIn<In, A>>>(
  source: Piped<In, C>,
) => AsyncIterableIterator<SourceItemIn<C, never>>
export function tap(f: (item: unknown, index: number) => unknown): StreamStep {
  return eachItem((item, index, sink) => whenReady(f(item, index), () => sink(item)), { keepsItems: true })
}

/**
 * Keeps the items that pass `test`.
 *
 * `filter(test: (A, number) => boolean): Sequence<A> => AsyncIterableIterator<A>`
 *
 * A type guard narrows. An answer that is no boolean is a TypeError, so that an Err cannot pass for true. To set
 * failures aside and lose none, see {@link divert}.
 *
 * @example
 * await pipe([1, 2, 3], S.filter((n) => n !== 2), S.toArray) // => [1, 3]
 */
export function filter<In, A, Kept extends SourceItemIn<In, A>>(
  test: (item: SourceItemIn<In, A>, index: number) => item is Kept,
): (source: Piped<In, Sequence<SourceItemIn<In, A>>>) => AsyncIterableIterator<Kept>
export function filter<In, A>(
  test: (item: SourceItemIn<In, A>, index: number) => Awaitable<boolean>,
): <C extends Sequence<SourceItemIn<In, A>>>(
  source: Piped<In, C>,
) => AsyncIterableIterator<SourceItemIn<C, never>>
export function filter(test: (item: unknown, index: number) => unknown): StreamStep {
  return eachItem(
    (item, index, sink) =>
      whenReady(test(item, index), (passes) => {
        if (typeof passes !== 'boolean')
          throw new TypeError(`The test of filter must give a boolean. Found ${preview(passes)}`)
        return passes && sink(item)
      }),
    { keepsItems: true },
  )
}

/**
 * Gives the first `count` items, and then closes the source.
 *
 * `take(count: number): Sequence<A> => AsyncIterableIterator<A>`
 *
 * It reads no item beyond the last.
 *
 * @example
 * await pipe(['a', 'b', 'c'], S.take(2), S.toArray) // => ['a', 'b']
 */
export function take(
  count: number,
): <C extends Sequence<unknown>>(source: C) => AsyncIterableIterator<SourceItemIn<C, never>>
export function take(count: number): StreamStep {
  const isCount = count === Infinity || (Number.isInteger(count) && count >= 0)
  checkOption(isCount, 'count', 'an integer, 0 or more, or Infinity', count)
  return (source) => {
    const reader = readerOf(source)
    let taken = 0
    const stopAfterLast = (): unknown => ++taken === count && reader.stop()
    return streamOf({
      ...reader,
      pump: (sink, discard) =>
        count === 0 ? reader.close() : reader.pump((item) => whenReady(sink(item), stopAfterLast), discard),
    })
  }
}
