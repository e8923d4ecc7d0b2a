import type { Awaitable, SourceItemIn } from '../concurrency/inference.js'
import { readerOf, throwAfter } from '../concurrency/reader.js'
import { streamOf } from '../concurrency/stream.js'
import { both, left, right, type These } from '../core/cases.js'
import type { Piped } from '../core/inference.js'
import { asOrder } from '../core/order.js'
import { ignore } from '../core/promises.js'
import type { Sequence, StreamStep } from './step.js'

type Compare = (left: unknown, right: unknown) => unknown

function merged(rights: Sequence<unknown>, compare: Compare): StreamStep {
  return (lefts) => {
    const leftReader = readerOf(lefts)
    const rightStream = streamOf(readerOf(rights))
    const rightReader = readerOf(rightStream)
    /** The right item that has been read, and has found no place yet. */
    let head: IteratorResult<unknown> | undefined
    return streamOf({
      async pump(sink) {
        await leftReader.pump(async (item) => {
          for (;;) {
            const { done, value } = (head ??= await rightStream.next()) as IteratorResult<unknown, unknown>
            const order = done ? -1 : asOrder(await compare(item, value))
            if (order < 0) return sink(left(item))
            head = undefined
            if (order === 0) return sink(both(item, value))
            await sink(right(value))
          }
        })
        for (head ??= await rightStream.next(); !head.done; head = await rightStream.next())
          await sink(right(head.value))
      },
      close() {
        const [first, second] = [leftReader.close(), rightReader.close()]
        second.catch(ignore)
        return first.then(
          () => second,
          (thrown: unknown) => throwAfter(second, thrown),
        )
      },
    })
  }
}

/**
 * Pairs two sources by position, until the longer one ends.
 *
 * `zipAll(rights: Sequence<R>): Sequence<L> => AsyncIterableIterator<These<L, R>>`
 *
 * Closing it closes both.
 *
 * @example
 * await pipe(['a', 'b'], S.zipAll([1]), S.toArray) // => [T.both('a', 1), T.left('b')]
 */
export function zipAll<Rights extends Sequence<unknown>>(
  rights: Rights,
): <Lefts extends Sequence<unknown>>(
  lefts: Lefts,
) => AsyncIterableIterator<These<SourceItemIn<Lefts, never>, SourceItemIn<Rights, never>>>
export function zipAll(rights: Sequence<unknown>): StreamStep {
  return merged(rights, () => 0)
}

/**
 * A full outer join of two sorted sources, in constant memory.
 *
 * `mergeJoin(rights: Sequence<R>, compare: (L, R) => number): Sequence<L> => AsyncIterableIterator<These<L, R>>`
 *
 * Items that `compare` finds equal pair one to one, and a comparison that gives NaN or no number is a TypeError.
 * Closing it closes both.
 *
 * @example
 * await pipe([1, 2], S.mergeJoin([2, 3], (a, b) => a - b), S.toArray) // => [T.left(1), T.both(2, 2), T.right(3)]
 */
export function mergeJoin<Rights extends Sequence<unknown>, In, L = SourceItemIn<Rights, never>>(
  rights: Rights,
  compare: (left: SourceItemIn<In, L>, right: SourceItemIn<Rights, never>) => Awaitable<number>,
): <Lefts extends Sequence<SourceItemIn<In, L>>>(
  lefts: Piped<In, Lefts>,
) => AsyncIterableIterator<These<SourceItemIn<Lefts, never>, SourceItemIn<Rights, never>>>
export function mergeJoin(
  rights: Sequence<unknown>,
  compare: (left: never, right: never) => unknown,
): unknown {
  return merged(rights, compare as Compare)
}
