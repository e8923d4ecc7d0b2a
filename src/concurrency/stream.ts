// Makes an async iterator of a reader. It is written by hand, because an async generator takes no `return` while a read
// is pending, and closes nothing before its first.
import { asyncKeys } from '../core/async-iterable.js'
import { define } from '../core/objects.js'
import { ignore } from '../core/promises.js'
import { wellKnown } from '../core/symbols.js'
import { throwAfter, type Reader, type Sink } from './reader.js'

type Read = IteratorResult<unknown, unknown>

const done = (value?: unknown): Read => ({ done: true, value })

const nextTurn = (action: () => unknown): Promise<unknown> => Promise.resolve().then(action)

export function streamOf(reader: Reader): AsyncIterableIterator<unknown> {
  /** The reads that are pending, by number. To shift a long array would take quadratic time. */
  const reads = new Map<number, (read: Read | Promise<Read>) => void>()
  let asked = 0
  /** The next step of ours, which takes each item with no read, and how it is told of the end. */
  let follower: Sink | undefined
  let endFollower: (outcome: Promise<unknown>) => void = ignore
  /** What the follower made of the last item. */
  let passing: unknown
  let isClosed = false
  let closing: Promise<void>

  /** Starts the pump, and from then on lets it go on. */
  let resume = (): void => {
    resume = ignore
    reader.pump(give).then(
      () => end(close),
      (thrown: unknown) => end(() => throwAfter(close(), thrown)),
    )
  }

  function give(value: unknown): unknown {
    if (isClosed) return undefined
    if (follower && reads.size === 0) {
      try {
        return (passing = follower(value))
      } catch (thrown) {
        return (passing = Promise.reject(thrown))
      }
    }
    const first = asked - reads.size
    reads.get(first)?.({ done: false, value })
    reads.delete(first)
    return follower || reads.size > 0 ? undefined : new Promise<void>((resolve) => (resume = resolve))
  }

  /** Tells all who wait that the stream has ended. Of the reads, only the first gets a throw. */
  function end(conclude: () => Promise<unknown>): void {
    if (isClosed) return
    let outcome = conclude()
    endFollower(outcome)
    for (const read of reads.values()) {
      read(outcome.then(() => done()))
      outcome = Promise.resolve()
    }
    reads.clear()
  }

  /** A second call waits for the first, which alone is told of a throw. */
  function close(): Promise<unknown> {
    if (isClosed) return nextTurn(() => closing).catch(ignore)
    isClosed = true
    return (closing = reader.close())
  }

  /** The follower ends only after the item that it holds, or else a failure there would be lost. */
  function leave(): Promise<unknown> {
    end(() => nextTurn(() => passing))
    return close()
  }

  const iterator = {
    '~stream': true,
    [Symbol.toStringTag]: 'Stream',
    next: () =>
      new Promise<Read>((resolve) => {
        if (isClosed) return resolve(done())
        reads.set(asked++, resolve)
        resume()
      }),
    return: (value?: unknown) => leave().then(() => done(value)),
    throw: (thrown: unknown) => throwAfter(leave(), thrown),
    [wellKnown('asyncDispose')]: leave,
  }
  const pump = (sink: Sink): Promise<unknown> | undefined =>
    follower || isClosed
      ? undefined
      : new Promise((resolve) => {
          follower = sink
          endFollower = resolve
          resume()
        })
  // Not enumerable, so that a spread with a `next` of its own is read through that.
  define(iterator, '~pump', pump, false)
  for (const key of asyncKeys()) define(iterator, key, () => iterator, false)
  return iterator as unknown as AsyncIterableIterator<unknown>
}
