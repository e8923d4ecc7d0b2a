import type { Awaitable, SourceItemIn } from '../concurrency/inference.js'
import { whenReady } from '../concurrency/promises.js'
import { readerOf, type Reader, type Sink } from '../concurrency/reader.js'
import { streamOf } from '../concurrency/stream.js'
import { schedule } from '../concurrency/timer.js'
import type { NonEmptyArray } from '../core/cases.js'
import type { Piped } from '../core/inference.js'
import { checkAtLeast, checkCount, checkOption, checkOptions } from '../core/options.js'
import { ignore } from '../core/promises.js'
import type { Sequence, StreamStep } from './step.js'

interface Options {
  readonly withinMs?: number | undefined
  readonly maxWeight?: number | undefined
  readonly weigh?: ((item: unknown) => unknown) | undefined
}

/** What ends a batch. A limit that the user did not set is Infinity. */
interface Limits {
  readonly size: number
  readonly withinMs: number
  readonly maxWeight: number
  readonly weigh: Options['weigh']
}

function checkLimits(size: number, options: Options): Limits {
  checkCount('size', size)
  checkOptions(options)
  const { withinMs = Infinity, maxWeight, weigh } = options
  checkAtLeast(0, 'withinMs', withinMs)
  if (maxWeight !== undefined || weigh !== undefined) {
    const isPositive = typeof maxWeight === 'number' && maxWeight > 0
    checkOption(isPositive, 'maxWeight', 'a number above 0 when weigh is set', maxWeight)
    checkOption(typeof weigh === 'function', 'weigh', 'a function when maxWeight is set', weigh)
  }
  return { size, withinMs, maxWeight: maxWeight ?? Infinity, weigh }
}

function checkWeight(weight: unknown): number {
  checkAtLeast(0, 'The weight that weigh returns', weight)
  return weight as number
}

/** The batch that is being filled. */
interface Batch {
  readonly items: unknown[]
  weight: number
  /** The time at which it must be sent, on the clock of `performance.now()`. */
  due: number
  cancelTimer: () => void
}

const emptyBatch = (): Batch => ({ items: [], weight: 0, due: Infinity, cancelTimer: ignore })

function batching(source: Reader, { size, withinMs, maxWeight, weigh }: Limits): Reader {
  const isTimed = withinMs < Infinity
  let current = emptyBatch()
  let sending: Promise<unknown> = Promise.resolve()

  /** The batch stays open until the sink is free, so that a slow sink receives fuller batches. */
  function send(sink: Sink): Promise<unknown> {
    return (sending = sending.then(() => {
      const { items, cancelTimer } = current
      cancelTimer()
      current = emptyBatch()
      return items.length > 0 && sink(items)
    }))
  }

  function pump(sink: Sink): Promise<void> {
    return new Promise((resolve, reject) => {
      function add(item: unknown, weight = 0, waitedMs = 0): unknown {
        if (current.items.push(item) === 1 && isTimed) {
          const restMs = Math.max(withinMs - waitedMs, 0)
          current.due = performance.now() + restMs
          current.cancelTimer = schedule(restMs, () => void send(sink).catch(reject))
        }
        current.weight += weight
        const isFull = current.items.length === size || current.weight > maxWeight
        // A source that is always ready never lets a timer fire, so the clock is checked too.
        return (isFull || (isTimed && performance.now() >= current.due)) && send(sink)
      }

      /** An item that would make the batch too heavy waits until that batch is sent, and starts the next. */
      function addWeighed(item: unknown, weight: number): unknown {
        if (current.weight + weight <= maxWeight) return add(item, weight)
        const arrival = isTimed ? performance.now() : 0
        return send(sink).then(() => add(item, weight, isTimed ? performance.now() - arrival : 0))
      }

      const gather: Sink = weigh
        ? (item) => whenReady(weigh(item), (weight) => addWeighed(item, checkWeight(weight)))
        : (item) => add(item)
      source
        .pump(gather)
        .finally(() => send(sink))
        .then(resolve, reject)
    })
  }

  return {
    open: source.open,
    pump,
    close() {
      current.cancelTimer()
      return source.close()
    },
  }
}

/**
 * Groups items into arrays of at most `size` items, with optional limits on weight and on time.
 *
 * `batch(size: number, options?: { withinMs?: number }): Sequence<A> => AsyncIterableIterator<NonEmptyArray<A>>`
 *
 * Use it to insert or upload many rows in one call. A batch is never empty, and the last one may be smaller.
 * If the source throws, the items that were already collected are sent first.
 *
 * To limit a batch by bytes or by cost as well, pass both `maxWeight` and `weigh`. The weights of the items
 * in a batch then add up to no more than `maxWeight`. An item that is heavier than `maxWeight` is sent in a
 * batch of its own. `weigh` may be async. If it returns a negative number, NaN or anything that is not a
 * number, the stream throws a RangeError.
 *
 * If items arrive slowly, pass `withinMs`. A batch is then sent at most that many milliseconds after its
 * first item arrived, even if it is not full. If the next step is busy at that time, the batch is sent as
 * soon as that step is free.
 *
 * @example
 * await pipe([1, 2, 3], S.batch(2), S.toArray) // => [[1, 2], [3]]
 *
 * await pipe(
 *   ['ab', 'cd', 'e', 'too long', 'f'],
 *   S.batch(100, { maxWeight: 4, weigh: (text) => text.length }),
 *   S.toArray,
 * ) // => [['ab', 'cd'], ['e'], ['too long'], ['f']]
 */
export function batch<In, A>(
  size: number,
  options: {
    readonly withinMs?: number | undefined
    readonly maxWeight: number
    readonly weigh: (item: SourceItemIn<In, A>) => Awaitable<number>
  },
): <C extends Sequence<SourceItemIn<In, A>>>(
  source: Piped<In, C>,
) => AsyncIterableIterator<NonEmptyArray<SourceItemIn<C, never>>>
export function batch(
  size: number,
  options?: {
    readonly withinMs?: number | undefined
    readonly maxWeight?: undefined
    readonly weigh?: undefined
  },
): <C extends Sequence<unknown>>(source: C) => AsyncIterableIterator<NonEmptyArray<SourceItemIn<C, never>>>
export function batch(size: number, options: Options = {}): StreamStep {
  const limits = checkLimits(size, options)
  return (source) => streamOf(batching(readerOf(source), limits))
}
