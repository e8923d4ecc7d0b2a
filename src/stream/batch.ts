import type { SourceItemIn } from '../concurrency/inference.js'
import { readAll, readerOf, throwAfter, type Reader, type Sink } from '../concurrency/reader.js'
import { streamOf } from '../concurrency/stream.js'
import { schedule } from '../concurrency/timer.js'
import type { NonEmptyArray } from '../core/cases.js'
import { checkAtLeast, checkCount, checkOptions } from '../core/options.js'
import { ignore } from '../core/promises.js'
import type { Sequence, Step } from './step.js'

function batching(source: Reader, size: number, withinMs: number): Reader {
  const isTimed = withinMs < Infinity
  let items: unknown[] = []
  let due = Infinity
  let cancel = ignore
  let sending: Promise<unknown> = Promise.resolve()

  function pump(sink: Sink): Promise<void> {
    // The items are taken when the sink is free, and not before, so that a slow sink gets fuller batches.
    const send = (): Promise<unknown> =>
      (sending = sending.then(() => {
        cancel()
        const full = items
        items = []
        return full.length > 0 && sink(full)
      }))
    return new Promise((resolve, reject) => {
      const gather: Sink = (item) => {
        if (items.push(item) === 1 && isTimed) {
          due = performance.now() + withinMs
          cancel = schedule(withinMs, () => void send().catch(reject))
        }
        // A source that is always ready gives a timer no turn, so the clock is read too.
        return (items.length === size || (isTimed && performance.now() >= due)) && send()
      }
      source.pump(gather).finally(send).then(resolve, reject)
    })
  }

  return {
    pump,
    close() {
      cancel()
      return source.close()
    },
  }
}

/**
 * Gathers items into arrays of at most `size`, none of them empty.
 *
 * `batch(size: number, options?: { withinMs?: number }): Sequence<A> => AsyncIterableIterator<NonEmptyArray<A>>`
 *
 * With `withinMs`, a batch goes out at most that long after its first item, or as soon after that as it is read. If the
 * source throws, what was gathered goes out first.
 *
 * @example
 * await pipe([1, 2, 3], S.batch(2), S.toArray) // => [[1, 2], [3]]
 */
export function batch(
  size: number,
  options?: { readonly withinMs?: number | undefined },
): <C extends Sequence<unknown>>(source: C) => AsyncIterableIterator<NonEmptyArray<SourceItemIn<C, never>>>
export function batch(size: number, options: { readonly withinMs?: number | undefined } = {}): Step {
  checkCount('size', size)
  checkOptions(options)
  const { withinMs = Infinity } = options
  checkAtLeast(0, 'withinMs', withinMs)
  return (source) => streamOf(batching(readerOf(source), size, withinMs))
}

/**
 * Gives the items of each item in turn.
 *
 * `flatten(source: Sequence<Sequence<A>>): AsyncIterableIterator<A>`
 *
 * It undoes {@link batch}, and after {@link map} it turns one item into many.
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
    pump: (sink) =>
      outer.pump(async (item) => {
        await readAll((inner = readerOf(item)), sink)
        inner = undefined
        await closing
      }),
    // As with two nested loops, the inner source has closed before the outer one starts to.
    close: () =>
      (closing = inner
        ? inner.close().then(outer.close, (thrown: unknown) => throwAfter(outer.close(), thrown))
        : outer.close()),
  })
}
