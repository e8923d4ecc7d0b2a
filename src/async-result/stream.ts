import type { Result } from '../core/cases.js'
import type { AnyResult } from '../core/inference.js'
import { define, wellKnown } from '../core/objects.js'
import { checkFlag } from '../core/options.js'
import { ignore } from '../core/promises.js'
import { asResult } from '../core/tags.js'
import type { AsyncErrOf, AsyncOkOf, Eventual, GivenSource, Source, SourceItemIn } from './inference.js'
import {
  checkConcurrency,
  openPool,
  type ConcurrencyOptions,
  type End,
  type Pool,
  type Threw,
  type Work,
} from './pool.js'
import { deferred } from './promises.js'
import { asyncKeys } from './source.js'

/** How a {@link stream} runs. */
export interface StreamOptions extends ConcurrencyOptions {
  /** With `false`, Results come in the order in which they finish, so that a slow item does not hold up the rest. */
  readonly ordered?: boolean | undefined
}

type Read = IteratorResult<AnyResult, unknown>

type State =
  | { readonly _tag: 'Unread' }
  // While the reader holds an item, its slot is not free.
  | { readonly _tag: 'Serving' | 'Held'; readonly pool: Pool }
  | { readonly _tag: 'Closed'; readonly closed: Promise<void> }

const done = (value?: unknown): Read => ({ done: true, value })

/** Written by hand, because an async generator takes no `return` while a read is pending. */
function openStream(
  source: Source<unknown>,
  work: Work,
  options: StreamOptions & { readonly concurrency: number },
): AsyncIterableIterator<AnyResult> {
  const ready = new Map<number, AnyResult | Threw | End>()
  const readers = new Set<(read: Read | Promise<Read>) => void>()
  let state: State = { _tag: 'Unread' }
  let position = 0
  let arrivals = 0

  function put(place: number, slot: AnyResult | Threw | End): void {
    ready.set(place, slot)
    serve()
  }

  function open(): void {
    try {
      const pool = openPool(source, work, options, {
        check: asResult,
        onItem: (index, outcome) => put(options.ordered === false ? arrivals++ : index, outcome),
        onEnd: put,
        onAbort: (thrown) => put(position, { _tag: 'Threw', thrown }),
      })
      state = { _tag: 'Serving', pool }
      pool.allow(options.concurrency)
    } catch (thrown) {
      ready.set(position, { _tag: 'Threw', thrown })
    }
  }

  function close(): Promise<void> {
    if (state._tag === 'Closed') return state.closed
    const pool = 'pool' in state ? state.pool : undefined
    // To stop the pool calls the work's abort listeners, which must find the stream closed.
    const { promise, resolve } = deferred(ignore)
    state = { _tag: 'Closed', closed: promise }
    const stopped = pool?.stop() ?? Promise.resolve()
    stopped.then(resolve, resolve)
    ready.clear()
    return stopped
  }

  /** As in `for…of`, the first throw stands if closing the source throws too. */
  async function fail(thrown: unknown): Promise<never> {
    await close().catch(ignore)
    throw thrown
  }

  /** The answer to the next read, if it is there. */
  function take(): Read | Promise<Read> | undefined {
    if (state._tag === 'Closed') return done()
    const slot = ready.get(position)
    if (!slot) return undefined
    ready.delete(position++)
    if (slot._tag === 'Threw') return fail(slot.thrown)
    if (slot._tag === 'End') return close().then(() => done())
    state = { ...(state as State & { readonly pool: Pool }), _tag: 'Held' }
    return { done: false, value: slot }
  }

  function serve(): void {
    for (const reader of readers) {
      if (state._tag === 'Held') {
        state = { _tag: 'Serving', pool: state.pool }
        // Work that ends at once comes back here, and may serve this very reader.
        state.pool.allow(1)
        return serve()
      }
      const read = take()
      if (!read) return
      readers.delete(reader)
      reader(read)
    }
  }

  /** Ends the reads that are pending, once `closing` has begun. */
  function ending<A>(closing: A): A {
    serve()
    return closing
  }

  const iterator = {
    '~stream': true,
    [Symbol.toStringTag]: 'Stream',
    next: () =>
      new Promise<Read>((resolve) => {
        if (state._tag === 'Unread') open()
        readers.add(resolve)
        serve()
      }),
    return: (value?: unknown) => ending(close()).then(() => done(value)),
    throw: (thrown: unknown) => ending(fail(thrown)),
    [wellKnown('asyncDispose')]: () => ending(close()),
  }
  for (const key of asyncKeys()) define(iterator, key, () => iterator, false)
  return iterator as unknown as AsyncIterableIterator<AnyResult>
}

/**
 * Runs `f` on each item, and gives the Results in input order as they are read. It starts at the first read, and
 * stays at most `concurrency` items ahead, so its memory is constant. A throw arrives in its turn, after the
 * Results before it. Closing it, even while a read is pending, aborts the work in flight and closes the source,
 * through any number of stages. It can be read once.
 *
 * @example
 * const seen = []
 * const invert = async (n: number) => (n === 0 ? R.err('zero') : R.ok(1 / n))
 * for await (const result of pipe([2, 0], AR.stream(invert, { concurrency: 2 }))) seen.push(result)
 * seen // => [R.ok(0.5), R.err('zero')]
 */
export function stream<Next extends Eventual, In, A>(
  f: (item: SourceItemIn<In, A>, index: number, signal: AbortSignal) => Next,
  options?: StreamOptions,
): <C extends Source<A, C>>(
  source: GivenSource<In, C>,
) => AsyncIterableIterator<Result<AsyncOkOf<Next>, AsyncErrOf<Next>>>
export function stream(
  f: Work,
  options: StreamOptions = {},
): (source: Source<unknown>) => AsyncIterableIterator<AnyResult> {
  const checked = checkConcurrency(options)
  checkFlag('ordered', checked.ordered)
  return (source) => openStream(source, f, checked)
}
