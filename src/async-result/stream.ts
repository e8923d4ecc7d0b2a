import type { GivenSource, Source, SourceItemIn } from '../concurrency/inference.js'
import type { Work } from '../concurrency/pool.js'
import { streamEach, type StreamOptions } from '../concurrency/stream-each.js'
import type { Result } from '../core/cases.js'
import type { Hint } from '../core/inference.js'
import { asResult } from '../core/tags.js'
import type { AsyncErrOf, AsyncOkOf, Eventual } from './inference.js'

/**
 * Runs `f` on each item, and gives the Results in input order as they are read.
 *
 * `stream(f: (A, number, AbortSignal) => AsyncResult<B, E>, options?: StreamOptions): Sequence<A> => AsyncIterableIterator<Result<B, E>>`
 *
 * It starts at the first read, and stays at most `concurrency` items ahead, so its memory is constant. A throw arrives
 * in its turn, after the Results before it. Closing it, even while a read is pending or before the first, aborts the
 * work in flight and closes the source, through any number of stages. It can be read once.
 *
 * @example
 * const seen = []
 * const invert = async (n: number) => (n === 0 ? R.err('zero') : R.ok(1 / n))
 * for await (const result of pipe([2, 0], AR.stream(invert, { concurrency: 2 }))) seen.push(result)
 * seen // => [R.ok(0.5), R.err('zero')]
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
