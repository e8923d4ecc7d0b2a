// Turns a reader into an async iterator. An async generator would not do: it cannot handle `return` while a
// read is pending, and it closes nothing if `return` comes before the first read.
//
// A stream is read in one of two ways. A `for await` loop calls `next`, and the pump pauses after each item.
// One of our own steps becomes the stream's follower, and receives each item by a plain call.
import { asyncKeys } from '../core/async-iterable.js'
import { define } from '../core/objects.js'
import { ignore } from '../core/promises.js'
import { wellKnown } from '../core/symbols.js'
import { deferred, type Deferred } from './promises.js'
import { emptyQueue } from './queue.js'
import { throwAfter, type Reader, type Sink } from './reader.js'

type Read = IteratorResult<unknown, unknown>

/** What the pump is doing. After the stream is closed, it keeps running until its callbacks have finished. */
type Phase =
  | { readonly _tag: 'Unread' }
  | { readonly _tag: 'Running' }
  // Nobody has asked for the next item yet.
  | { readonly _tag: 'Paused'; readonly resume: () => void }
  // `outcome` rejects if there is a throw that no reader has received yet.
  | { readonly _tag: 'Ended'; readonly outcome: Promise<unknown> }

interface Follower {
  readonly sink: Sink
  readonly discard: Sink | undefined
  readonly end: (outcome: Promise<unknown>) => void
}

const done = (value?: unknown): Read => ({ done: true, value })

export function streamOf(reader: Reader): AsyncIterableIterator<unknown> {
  const pendingReads = emptyQueue<(read: Read | Promise<Read>) => void>()
  let phase: Phase = { _tag: 'Unread' }
  let follower: Follower | undefined
  let closing: Deferred | undefined

  const hasReader = (): boolean => follower !== undefined || !pendingReads.isEmpty()
  const discard: Sink = (item) => follower?.discard?.(item)

  /** Starts or resumes the pump. If it has ended, the readers are told so. */
  function advance(): void {
    const before = phase
    if (before._tag === 'Ended') return end(before.outcome)
    phase = { _tag: 'Running' }
    if (before._tag === 'Paused') before.resume()
    if (before._tag !== 'Unread') return
    reader.pump(deliver, discard).then(
      () => end(closeIfOpen()),
      (thrown: unknown) => end(throwAfter(closeIfOpen(), thrown)),
    )
  }

  function deliver(value: unknown): unknown {
    if (closing) return discard(value)
    const read = pendingReads.take()
    if (!read) return follower?.sink(value)
    read({ done: false, value })
    return hasReader() ? undefined : new Promise<void>((resume) => (phase = { _tag: 'Paused', resume }))
  }

  /** Tells the readers that the stream has ended. Of the calls of `next`, only the first receives a throw. */
  function end(outcome: Promise<unknown>): void {
    outcome.catch(ignore)
    phase = { _tag: 'Ended', outcome: hasReader() ? Promise.resolve() : outcome }
    follower?.end(outcome)
    pendingReads.take()?.(outcome.then(() => done()))
    while (!pendingReads.isEmpty()) pendingReads.take()?.(done())
  }

  /** A second call waits for the first. Only the first rejects if closing throws. */
  function close(): Promise<void> {
    if (closing) return closing.promise.catch(ignore)
    closing = deferred()
    reader.close().then(closing.resolve, closing.reject)
    if (phase._tag === 'Unread') end(Promise.resolve())
    else advance()
    return closing.promise
  }

  const closeIfOpen = (): Promise<void> => (closing ? Promise.resolve() : close())

  function next(): Promise<Read> {
    return new Promise((resolve) => {
      // A closed stream may still have a throw to report, but one reader is enough to receive it.
      if (closing && hasReader()) return resolve(done())
      pendingReads.add(resolve)
      advance()
    })
  }

  function follow(sink: Sink, discard?: Sink): Promise<unknown> | undefined {
    if (follower || closing) return undefined
    return new Promise((end) => {
      follower = { sink, discard, end }
      advance()
    })
  }

  const iterator = {
    '~stream': true,
    [Symbol.toStringTag]: 'Stream',
    next,
    return: (value?: unknown) => close().then(() => done(value)),
    throw: (thrown: unknown) => throwAfter(close(), thrown),
    [wellKnown('asyncDispose')]: close,
  }
  // These are not enumerable, so that a spread copy with its own `next` is read through that `next`.
  define(iterator, '~open', reader.open, false)
  define(iterator, '~follow', follow, false)
  for (const key of asyncKeys()) define(iterator, key, () => iterator, false)
  return iterator as unknown as AsyncIterableIterator<unknown>
}
