import type { Awaitable } from '../concurrency/inference.js'
import { stage } from '../concurrency/promises.js'
import type { These } from '../core/cases.js'
import type { AnyThese, LeftIn, RightIn } from '../core/inference.js'
import * as Sync from '../these/extract.js'
import type { GivenLater } from './inference.js'

/**
 * Handles all three cases.
 *
 * `match(handlers: { Left: L => A, Right: R => B, Both: (L, R) => C }): AsyncThese<L, R> => Promise<A | B | C>`
 *
 * The handlers may return different types.
 *
 * @example
 * await pipe(Promise.resolve(T.both('a', 2)), AT.match({ Left: () => null, Right: () => 0, Both: (text, n) => text.repeat(n) })) // => 'aa'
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
