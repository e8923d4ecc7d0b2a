import type { SourceItemIn } from '../concurrency/inference.js'
import { readAll, readerOf } from '../concurrency/reader.js'
import type { Sequence } from './step.js'

/**
 * Reads a source to its end, and returns a promise of an array of its items.
 *
 * `toArray(source: Sequence<A>): Promise<A[]>`
 *
 * The promise rejects if the source throws. The array holds every item in memory, so for a large source use
 * `reduce` from `upshot/async-result` or a `for await` loop.
 *
 * @example
 * await S.toArray(new Set(['a', 'b'])) // => ['a', 'b']
 */
export function toArray<C extends Sequence<unknown>>(source: C): Promise<SourceItemIn<C, never>[]>
export async function toArray(source: Sequence<unknown>): Promise<unknown[]> {
  const items: unknown[] = []
  await readAll(readerOf(source), (item) => items.push(item))
  return items
}
