import type { Awaitable, SourceItemIn } from '../concurrency/inference.js'
import { holdErrors } from '../concurrency/node-sources.js'
import { readerOf, throwAfter, type Reader, type Sink } from '../concurrency/reader.js'
import { streamOf } from '../concurrency/stream.js'
import { both, left, right, type These } from '../core/cases.js'
import type { Piped } from '../core/inference.js'
import { asOrder } from '../core/order.js'
import { ignore } from '../core/promises.js'
import type { Sequence, StreamStep } from './step.js'

type Compare = (left: unknown, right: unknown) => unknown

function joining(lefts: Reader, rightReader: Reader, compare: Compare): Reader {
  const rights = streamOf(rightReader)
  /** The read of the next right item. It is kept until that item has been output. */
  let head: Promise<IteratorResult<unknown, unknown>> | undefined
  const peek = (): Promise<IteratorResult<unknown, unknown>> => (head ??= rights.next())

  /** Outputs the right items that sort before a left item, and then that item. */
  async function place(item: unknown, sink: Sink): Promise<unknown> {
    for (;;) {
      const { done, value } = await peek()
      const order = done ? -1 : asOrder(await compare(item, value))
      if (order < 0) return sink(left(item))
      head = undefined
      if (order === 0) return sink(both(item, value))
      await sink(right(value))
    }
  }

  return {
    open() {
      lefts.open()
      rightReader.open()
    },
    async pump(sink) {
      const readingLefts = lefts.pump((item) => place(item, sink))
      // The right side starts now too, because a source such as `readline` drops what comes before its first
      // read. If this read fails, the throw is reported where the item is needed.
      peek().catch(ignore)
      await readingLefts
      for (let read = await peek(); !read.done; read = await rights.next()) await sink(right(read.value))
    },
    close() {
      const [first, second] = [lefts.close(), readerOf(rights).close()]
      second.catch(ignore)
      return first.then(
        () => second,
        (thrown: unknown) => throwAfter(second, thrown),
      )
    },
  }
}

function merged(rights: Sequence<unknown>, compare: Compare): StreamStep {
  // The left side may come much later, and a file that is missing must not end the process before then.
  holdErrors(rights)
  return (lefts) => streamOf(joining(readerOf(lefts), readerOf(rights), compare))
}

/**
 * Pairs the items of two sources by position, until the longer source ends.
 *
 * `zipAll(rights: Sequence<R>): Sequence<L> => AsyncIterableIterator<These<L, R>>`
 *
 * Each pair is a Both. After one source has ended, each remaining item is a Left if it comes from the piped
 * source, or a Right if it comes from `rights`. The first read starts both sources, and closing the stream
 * closes both.
 *
 * @example
 * await pipe(['a', 'b'], S.zipAll([1]), S.toArray) // => [T.both('a', 1), T.left('b')]
 * await pipe(['a'], S.zipAll([1, 2]), S.toArray) // => [T.both('a', 1), T.right(2)]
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
 * Matches the items of two sorted sources, and keeps the items that have no match.
 *
 * `mergeJoin(rights: Sequence<R>, compare: (L, R) => number): Sequence<L> => AsyncIterableIterator<These<L, R>>`
 *
 * This is a full outer join that holds only one item of each source in memory. Two items that match become a
 * Both. An item with no match becomes a Left if it comes from the piped source, or a Right if it comes from
 * `rights`.
 *
 * Both sources must be sorted in the order of `compare`. As for `Array.prototype.sort`, it returns a negative
 * number if the left item comes first, a positive number if the right item does, and 0 for a match. It may be
 * async. If it returns NaN, or anything but a number or a bigint, the stream throws a TypeError.
 *
 * Each item matches at most one other. To match many rows to the same key, look them up in a Map instead.
 * The first read starts both sources, and closing the stream closes both.
 *
 * @example
 * await pipe(
 *   [1, 2],
 *   S.mergeJoin([2, 3], (left, right) => left - right),
 *   S.toArray,
 * ) // => [T.left(1), T.both(2, 2), T.right(3)]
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
