import type { Awaitable } from '../concurrency/inference.js'
import { stage } from '../concurrency/promises.js'
import type { These } from '../core/cases.js'
import type { AnyThese, LeftIn, RightIn } from '../core/inference.js'
import * as Sync from '../these/extract.js'
import type { GivenLater } from './inference.js'

/**
 * Waits for a These, calls the handler for its case, and resolves to what that handler returns.
 *
 * `match(handlers: { Left: L => A, Right: R => B, Both: (L, R) => C }):
 * AsyncThese<L, R> => Promise<A | B | C>`
 *
 * `Left` receives the left value, `Right` receives the right value, and `Both` receives the left and then the
 * right. Use it at the end of a pipe to get a plain value. The handlers may be async, and may return
 * different types. If the input rejects or the handler throws, the promise rejects.
 *
 * @example
 * const describe = AT.match({
 *   Left: (problem: string) => `failed: ${problem}`,
 *   Right: (rows: number) => `${rows} rows`,
 *   Both: (problem: string, rows: number) => `${rows} rows, but ${problem}`,
 * })
 * await describe(Promise.resolve(T.left('no file'))) // => 'failed: no file'
 * await describe(Promise.resolve(T.right(2))) // => '2 rows'
 * await describe(Promise.resolve(T.both('one is old', 2))) // => '2 rows, but one is old'
 */
export function match<B, C, D, In, L, R>(handlers: {
  readonly Left: (value: LeftIn<Awaited<In>, L>) => B
  readonly Right: (value: RightIn<Awaited<In>, R>) => C
  readonly Both: (left: LeftIn<Awaited<In>, L>, right: RightIn<Awaited<In>, R>) => D
}): (these: GivenLater<In, Awaitable<These<L, R>>>) => Promise<Awaited<B | C | D>>
export function match(
  handlers: Readonly<Record<AnyThese['_tag'], (...payloads: unknown[]) => unknown>>,
): (these: Awaitable<AnyThese>) => Promise<unknown> {
  return stage((these: AnyThese) => Sync.match(handlers)(these))
}
