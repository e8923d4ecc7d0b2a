import type { SourceItemIn } from '../concurrency/inference.js'
import { readAll, readerOf, throwAfter, type Reader } from '../concurrency/reader.js'
import { streamOf } from '../concurrency/stream.js'
import { ignore } from '../core/promises.js'
import type { Sequence } from './step.js'

/**
 * An inner source that arrives after closing is never read, but it may already hold a file or a connection.
 */
function closeUnread(source: unknown): void {
  readerOf(source).close().catch(ignore)
}

/**
 * Turns a source of arrays, or of other sources, into one stream of their items.
 *
 * `flatten(source: Sequence<Sequence<A>>): AsyncIterableIterator<A>`
 *
 * Use it to turn pages into rows, or after {@link map} to turn one item into many. Each inner source is read
 * to its end before the next one is requested. Closing the stream closes the current inner source, and then
 * the outer one.
 *
 * To read many files, pipe their paths and open each file in a `map` just before `flatten`. Do not pass an
 * array of files that are already open. A file that `flatten` has not reached yet is not read or closed, and
 * `readline` loses lines while it waits.
 *
 * @example
 * await pipe([[1, 2], [], [3]], S.flatten, S.toArray) // => [1, 2, 3]
 */
export function flatten<C extends Sequence<Sequence<unknown>>>(
  source: C,
): AsyncIterableIterator<SourceItemIn<SourceItemIn<C, never>, unknown>>
export function flatten(source: Sequence<unknown>): AsyncIterableIterator<unknown> {
  const outer = readerOf(source)
  let inner: Reader | undefined
  let closing: Promise<void> | undefined
  return streamOf({
    open: outer.open,
    pump: (sink, discard) =>
      outer.pump(async (item) => {
        await readAll((inner = readerOf(item)), sink, discard)
        inner = undefined
        // The outer source is closed last, and must not be read again before that.
        await closing?.catch(ignore)
      }, closeUnread),
    // As with two nested loops, the inner source has closed before the outer one starts to close.
    close: () =>
      (closing = inner
        ? inner.close().then(outer.close, (thrown: unknown) => throwAfter(outer.close(), thrown))
        : outer.close()),
  })
}
