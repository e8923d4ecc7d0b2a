import type { GivenSource, Source, SourceItemIn } from '../concurrency/inference.js'
import type { Work } from '../concurrency/pool.js'
import { streamEach, type StreamOptions } from '../concurrency/stream-each.js'
import type { Result } from '../core/cases.js'
import type { Hint } from '../core/inference.js'
import { asResult } from '../core/tags.js'
import type { AsyncErrOf, AsyncOkOf, Eventual } from './inference.js'

/**
 * Runs `f` on the items of a source, several at a time if you wish, and streams the Results.
 *
 * `stream(f: (A, number, AbortSignal) => AsyncResult<B, E>, options?: StreamOptions): Sequence<A> => AsyncIterableIterator<Result<B, E>>`
 *
 * The source is an iterable, an async iterable or a record. `f` receives the item, its index and an
 * AbortSignal. The work starts at the first read, and the stream can be read once. It stays at most
 * `concurrency` items ahead of its reader, so memory use is constant. The default is 1.
 *
 * Results come in input order, or in the order in which they finish if you pass `ordered: false`. An Err does
 * not end the stream. If `f` throws, the stream throws in that item's place, after the outcomes before it.
 *
 * Leaving the loop, or calling `return()`, aborts the work in progress and closes the source. That also works
 * before the first read, and while a read is pending. What the aborted work returns or throws is ignored.
 *
 * @example
 * const invert = async (n: number) => (n === 0 ? R.err('zero') : R.ok(1 / n))
 * const results = pipe([2, 0, 4], AR.stream(invert, { concurrency: 2 }))
 *
 * const seen = []
 * for await (const result of results) seen.push(result)
 * seen // => [R.ok(0.5), R.err('zero'), R.ok(0.25)]
 */
export function stream<Next extends Eventual | Hint<'For a These, use AT.stream'>, In, A>(
  f: (item: SourceItemIn<In, A>, index: number, signal: AbortSignal) => Next,
  options?: StreamOptions,
): <C extends Source<A, C>>(
  source: GivenSource<In, C>,
) => AsyncIterableIterator<Result<AsyncOkOf<Next>, AsyncErrOf<Next>>>
export function stream(f: Work, options: StreamOptions = {}): (source: Source<unknown>) => unknown {
  return streamEach(f, options, asResult)
}
