// Opens anything that can be read: an iterable, an async iterable or a web stream.
import { asyncOpenerOf } from '../core/async-iterable.js'
import { itemsOf, type Collection } from '../core/collection.js'
import type { Source } from './inference.js'

export type AnyIterator = Iterator<unknown> | AsyncIterator<unknown>

function hasGetReader(source: unknown): source is ReadableStream<unknown> {
  return typeof (Object(source) as Partial<ReadableStream>).getReader === 'function'
}

/** A web stream's own iterator cannot cancel while a read is pending, and Safari has no such iterator. */
function openWebStream(stream: ReadableStream<unknown>): AnyIterator {
  const reader = stream.getReader()
  return {
    async next() {
      let read
      try {
        return (read = await reader.read())
      } finally {
        if (!read || read.done) reader.releaseLock()
      }
    },
    async return() {
      const cancelled = reader.cancel()
      reader.releaseLock()
      return { done: true, value: await cancelled }
    },
  }
}

/** Returns an iterator over `source`, or throws if it is not a source. */
export function openSource(source: unknown): AnyIterator {
  const members = Object(source) as Partial<Iterable<unknown>>
  const open: (() => AnyIterator) | undefined = asyncOpenerOf(source) ?? members[Symbol.iterator]
  // An iterable that is not a web stream may have a `getReader` for some other purpose.
  if (hasGetReader(source) && (!open || 'locked' in members)) return openWebStream(source)
  if (open) return open.call(source)
  throw new TypeError(`Expected an iterable or an async iterable. Found ${{}.toString.call(source)}`)
}

/**
 * Whether `source` is an async iterable or a web stream. An own key named `getReader` belongs to a record.
 */
export function isAsyncSource(source: unknown): boolean {
  return Boolean(asyncOpenerOf(source)) || (hasGetReader(source) && !Object.hasOwn(source, 'getReader'))
}

/** Makes a record readable as its values, for the functions that accept a collection. */
export function withRecords(source: Source<unknown>): unknown {
  if (isAsyncSource(source)) return source
  return { [Symbol.iterator]: () => itemsOf(source as Collection<unknown>)[Symbol.iterator]() }
}
