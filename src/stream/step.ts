import { readerOf, type Sink } from '../concurrency/reader.js'
import { streamOf } from '../concurrency/stream.js'

/**
 * Any source of `A`: an iterable or an async iterable. Node streams and web streams are sources too. Unlike a
 * collection, a source is never a record.
 */
export type Sequence<A> = Iterable<A> | AsyncIterable<A>

/** The type of a step inside its implementation. */
export type StreamStep = (source: Sequence<unknown>) => AsyncIterableIterator<unknown>

/**
 * Creates a step that keeps no state between items. `pass` calls `sink` with what the step outputs, and
 * returns a promise if the next item has to wait.
 *
 * A step that outputs its items unchanged sets `keepsItems`. The next step is then also told of an item that
 * arrives after closing, which `flatten` needs in order to close that item.
 */
export function eachItem(
  pass: (item: unknown, index: number, sink: Sink) => unknown,
  { keepsItems = false } = {},
): StreamStep {
  return (source) => {
    const reader = readerOf(source)
    let index = 0
    return streamOf({
      ...reader,
      pump: (sink, discard) =>
        reader.pump((item) => pass(item, index++, sink), keepsItems ? discard : undefined),
    })
  }
}
