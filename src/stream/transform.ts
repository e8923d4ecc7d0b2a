import type { Awaitable, SourceItemIn } from '../concurrency/inference.js'
import { whenReady } from '../concurrency/promises.js'
import { readerOf } from '../concurrency/reader.js'
import { streamOf } from '../concurrency/stream.js'
import type { Piped } from '../core/inference.js'
import { checkOption } from '../core/options.js'
import { preview } from '../core/show.js'
import { eachItem, type Sequence, type StreamStep } from './step.js'

/**
 * Transforms each item of a source with `f`.
 *
 * `map(f: (A, number) => B): Sequence<A> => AsyncIterableIterator<B>`
 *
 * `f` receives the item and its index. It may be async, and runs for one item at a time. To work on several
 * items at once, use `stream` from `upshot/async-result`.
 *
 * If the items are Results, `f` can be any step of `upshot/result`, and likewise for the other types. The
 * output is always an async iterable, even if the source is an array.
 *
 * @example
 * await pipe([1, 2], S.map(async (n) => n * 10), S.toArray) // => [10, 20]
 *
 * const results = [R.ok(1), R.err('no')]
 * await pipe(results, S.map(R.map((n) => n + 1)), S.toArray) // => [R.ok(2), R.err('no')]
 */
export function map<B, In, A>(
  f: (item: SourceItemIn<In, A>, index: number) => B,
): (source: Piped<In, Sequence<SourceItemIn<In, A>>>) => AsyncIterableIterator<Awaited<B>>
export function map(f: (item: unknown, index: number) => unknown): StreamStep {
  return eachItem((item, index, sink) => whenReady(f(item, index), sink))
}

/**
 * Calls `f` with each item for its side effect, and passes the item on unchanged.
 *
 * `tap(f: (A, number) => void): Sequence<A> => AsyncIterableIterator<A>`
 *
 * Use it for logging or progress. `f` receives the item and its index. If `f` is async, it is awaited before
 * the item goes on. What it returns is ignored, even an Err. If it throws, the stream throws too.
 *
 * @example
 * let count = 0
 * await pipe(['a', 'b'], S.tap(() => count++), S.toArray) // => ['a', 'b']
 * count // => 2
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
 * Keeps the items for which `test` returns true.
 *
 * `filter(test: (A, number) => boolean): Sequence<A> => AsyncIterableIterator<A>`
 *
 * `test` receives the item and its index, and may be async. If it is a type guard, the item type is narrowed.
 * It must return a boolean. Anything else makes the stream throw a TypeError, because an Err would otherwise
 * count as true. To handle the failures that you remove, use {@link divert}.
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
 * Passes on the first `count` items, and then closes the source.
 *
 * `take(count: number): Sequence<A> => AsyncIterableIterator<A>`
 *
 * It does not read any item after those, so `take(0)` closes the source without reading it. `count` must be
 * an integer that is 0 or more, or Infinity. Anything else throws a RangeError at once.
 *
 * @example
 * await pipe(['a', 'b', 'c'], S.take(2), S.toArray) // => ['a', 'b']
 * await pipe(['a'], S.take(2), S.toArray) // => ['a']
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
