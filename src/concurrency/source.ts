// Opens whatever can be read: an iterable, an async iterable, or a stream of Node's or the web's.
import { asyncOpenerOf } from '../core/async-iterable.js'
import { itemsOf, type Collection } from '../core/collection.js'
import type { Source } from './inference.js'

export type AnyIterator = Iterator<unknown> | AsyncIterator<unknown>

/** A web stream's own iterator cannot cancel while a read is pending, and Safari has none. */
function openWebStream(stream: ReadableStream<unknown>): AnyIterator {
  const reader = stream.getReader()
  return {
    async next() {
      const read = await reader.read()
      if (read.done) reader.releaseLock()
      return read
    },
    async return() {
      const cancelled = reader.cancel()
      reader.releaseLock()
      return { done: true, value: await cancelled }
    },
  }
}

export function openSource(source: unknown): AnyIterator {
  const members = Object(source) as Partial<Iterable<unknown>>
  if ('getReader' in members) return openWebStream(source as ReadableStream<unknown>)
  const open: (() => AnyIterator) | undefined = asyncOpenerOf(source) ?? members[Symbol.iterator]
  if (open) return open.call(source)
  throw new TypeError(`Expected an iterable or an async iterable. Found ${{}.toString.call(source)}`)
}

/**
 * The iterator of a Node stream is an async generator, which can close the stream only between two reads. So at any
 * other time this does. The request of a server is spared, since its socket has yet to carry the response.
 */
export function destroyNodeStream(source: unknown): void {
  const stream = source as { pipe?: unknown; method?: unknown; destroy?: () => void }
  if (stream.pipe && !stream.method) stream.destroy?.()
}

/** The functions that take a collection read a record as its values. */
export function withRecords(source: Source<unknown>): unknown {
  if (asyncOpenerOf(source) || 'getReader' in Object(source)) return source
  return { [Symbol.iterator]: () => itemsOf(source as Collection<unknown>)[Symbol.iterator]() }
}
