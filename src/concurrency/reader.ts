// How a source is read and closed. Every stream step, the pool and every fold go through a reader.
//
// A reader passes each item straight to a sink. A sink that needs time returns a promise, and the reader
// waits for it. So a chain of steps is a chain of plain calls, and creates no promise while its callbacks are
// synchronous.
import { ignore, isThenable } from '../core/promises.js'
import { holdErrors, releaseNodeSource, throwHeldError } from './node-sources.js'
import { openSource, type AnyIterator } from './source.js'

/** Receives one item. If it returns a promise, it receives nothing more until that promise has settled. */
export type Sink = (item: unknown) => unknown

export interface Reader {
  /** Opens the source without reading it. A source that does not wait for its reader starts to buffer. */
  readonly open: () => void
  /**
   * Passes every item to `sink`, and rejects if the source or a callback throws. It is called at most once.
   * An item that arrives after `close` goes to `discard` instead.
   */
  readonly pump: (sink: Sink, discard?: Sink) => Promise<void>
  /**
   * Closes the source, at any time, and rejects if closing throws. The pump then waits for the callbacks that
   * are still running, so that their throws are not lost. It does not wait for a pending read of the source.
   */
  readonly close: () => Promise<void>
}

export interface SourceReader extends Reader {
  /**
   * Closes the source because the sink has all that it needs. The pump ends as soon as the source is closed,
   * and ignores any callback that an earlier step is running ahead of the sink.
   */
  readonly stop: () => Promise<void>
}

/** The members that one of our own streams has in addition to the methods of an iterator. */
export interface OwnStream {
  /** It closes at once, even while a read is pending. */
  readonly '~stream'?: true
  /** The `open` of its reader. */
  readonly '~open'?: Reader['open']
  /**
   * The `pump` of its reader. Only the first caller gets a promise, and any other must call `next`. Version
   * 0.3 named this `~pump`, and expects it to end as soon as the stream is closed. Because the names differ,
   * each version reads the streams of the other through `next`.
   */
  readonly '~follow'?: (sink: Sink, discard?: Sink) => Promise<void> | undefined
}

type State =
  | 'unopened'
  | 'unread'
  | 'idle' // Between two reads.
  | 'waiting' // A read is pending.
  | 'abandoned' // It was closed while a read was pending.
  | 'exhausted' // It ended or threw, so it needs no closing.

/** Returns a reader for any source. The source is opened when it is first needed. */
export function readerOf(source: unknown): SourceReader {
  let state: State = 'unopened'
  let opened: (AnyIterator & OwnStream) | undefined
  let closing: Promise<void> | undefined
  let endPump: (outcome?: Promise<void>) => void = ignore
  holdErrors(source)

  function openIterator(): AnyIterator & OwnStream {
    if (opened) return opened
    state = 'exhausted'
    opened = openSource(source)
    state = 'unread'
    return opened
  }

  async function read(sink: Sink, discard?: Sink): Promise<void> {
    const iterator = openIterator()
    throwHeldError(source)
    state = 'idle'
    const direct = iterator['~follow']?.(sink, discard)
    if (direct) return direct
    while (!isClosed()) {
      let next
      try {
        next = iterator.next()
        if (isThenable(next)) {
          state = 'waiting'
          next = await next
        }
        if (next.done) state = 'exhausted'
      } catch (thrown) {
        state = 'exhausted'
        // Closing a source often makes its pending read fail.
        if (!isClosed()) throw thrown
        return
      }
      if (next.done) return
      // The source still answered, so it may have ignored `return`. A cursor of postgres.js does that.
      if ((state as State) === 'abandoned') callReturn(iterator).catch(ignore)
      state = 'idle'
      const held = isClosed() ? discard?.(next.value) : sink(next.value)
      if (isThenable(held)) await held
    }
  }

  async function closeSource(): Promise<void> {
    try {
      if (state === 'unopened') openIterator()
    } catch {
      // A source that cannot be opened has nothing to close.
      return
    }
    const isOurs = opened?.['~stream']
    // The source may be a generator that has just caused this call. It cannot be closed while it is running.
    if (!isOurs) await Promise.resolve()
    if (state === 'exhausted') return
    releaseNodeSource(source, state === 'idle')
    if (state === 'waiting') {
      state = 'abandoned'
      endPump()
    }
    const returned = opened?.return?.()
    // An async generator handles `return` only after its pending read has finished, which may be never.
    if (state === 'abandoned' && !isOurs) Promise.resolve(returned).catch(ignore)
    else await returned
  }

  const isClosed = (): boolean => closing !== undefined
  const close = (): Promise<void> => (closing ??= closeSource())

  return {
    open: () => openIterator()['~open']?.(),
    pump: (sink, discard) =>
      new Promise((resolve, reject) => {
        endPump = resolve
        read(sink, discard).then(resolve, reject)
      }),
    close,
    stop() {
      endPump(close())
      return close()
    },
  }
}

/** Calls `return`, and turns a synchronous throw into a rejection. */
async function callReturn(iterator: AnyIterator): Promise<void> {
  await iterator.return?.()
}

/** Waits for `closing`, and then throws `thrown`. As in `for…of`, it wins over a throw from closing. */
export async function throwAfter(closing: Promise<unknown>, thrown: unknown): Promise<never> {
  await closing.catch(ignore)
  throw thrown
}

/** Passes every item to `sink`, and closes the source after a throw. */
export function readAll(reader: Reader, sink: Sink, discard?: Sink): Promise<void> {
  return reader.pump(sink, discard).catch((thrown: unknown) => throwAfter(reader.close(), thrown))
}
