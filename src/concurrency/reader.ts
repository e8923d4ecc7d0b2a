// The one way of reading and closing, which every stream, the pool and every fold go through.
//
// A reader hands each item straight to a sink, and a sink that needs time holds the source back with a promise. So a
// chain of steps is a chain of plain calls, and costs no promise while its callbacks are synchronous.
import { ignore, isThenable } from '../core/promises.js'
import { destroyNodeStream, openSource, type AnyIterator } from './source.js'

/** Takes one item. If it gives a promise, it gets nothing more until that has settled. */
export type Sink = (item: unknown) => unknown

export interface Reader {
  /** Gives every item to `sink`, and rejects if the source or the sink throws. It is called at most once. */
  readonly pump: (sink: Sink) => Promise<void>
  /** Stops the pump at once and closes the source, at any time. It rejects if closing throws. */
  readonly close: () => Promise<void>
}

/** What a stream of ours has beside the methods of an iterator. */
export interface Marks {
  /** It closes at once, even while a read is pending. */
  readonly '~stream'?: true
  /** Its reader's `pump`, for the first who asks. */
  readonly '~pump'?: (sink: Sink) => Promise<void> | undefined
}

type Reading =
  | 'unread'
  | 'idle'
  | 'waiting' // the source owes an item
  | 'exhausted' // it ended or threw, and so needs no closing

/** Reads any source, which it opens when it is first pumped or closed. */
export function readerOf(source: unknown): Reader {
  let iterator: (AnyIterator & Marks) | undefined
  let reading: Reading = 'unread'
  let closing: Promise<void> | undefined

  async function pump(sink: Sink): Promise<void> {
    reading = 'exhausted'
    iterator = openSource(source)
    reading = 'idle'
    const direct = iterator['~pump']?.(sink)
    if (direct) return direct
    while (!closing) {
      let next
      try {
        next = iterator.next()
        if (isThenable(next)) {
          reading = 'waiting'
          next = await next
        }
        reading = next.done ? 'exhausted' : 'idle'
      } catch (thrown) {
        reading = 'exhausted'
        throw thrown
      }
      // eslint-disable-next-line @typescript-eslint/no-unnecessary-condition -- It may be closed during the wait.
      if (next.done || closing) return
      const held = sink(next.value)
      if (isThenable(held)) await held
    }
  }

  async function close(): Promise<void> {
    try {
      if (reading === 'unread') iterator = openSource(source)
    } catch {
      // What cannot be opened has nothing to close.
      return
    }
    const isOurs = iterator?.['~stream']
    // A turn later, since a generator that brought the closing about cannot be closed while it runs.
    if (!isOurs) await Promise.resolve()
    if (reading === 'exhausted') return
    if (reading !== 'idle') destroyNodeStream(source)
    const closed = iterator?.return?.()
    // An async generator closes only after it has given the item that it owes, which may be never.
    if (reading === 'waiting' && !isOurs) Promise.resolve(closed).catch(ignore)
    else await closed
  }

  return { pump, close: () => (closing ??= close()) }
}

/** As in `for…of`, the first throw stands if closing the source throws too. */
export async function throwAfter(closing: Promise<unknown>, thrown: unknown): Promise<never> {
  await closing.catch(ignore)
  throw thrown
}

/** Gives every item to `sink`, and closes the source if that throws. */
export function readAll(reader: Reader, sink: Sink): Promise<void> {
  return reader.pump(sink).catch((thrown: unknown) => throwAfter(reader.close(), thrown))
}
