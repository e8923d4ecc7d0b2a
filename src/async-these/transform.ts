import type { Awaitable } from '../concurrency/inference.js'
import { stage } from '../concurrency/promises.js'
import type { Combine } from '../core/accumulate.js'
import { both, left, type AsyncThese, type These } from '../core/cases.js'
import type { AnyThese, Flat, LeftIn, Literal, RightIn, TheseOfArrays } from '../core/inference.js'
import { after } from '../these/join.js'
import { withRight } from '../these/join.js'
import { asThese } from '../these/warnings.js'
import type { AsyncLeftOf, AsyncRightOf, GivenLater } from './inference.js'

/**
 * Transforms the right value, and keeps any left.
 *
 * `map(f: R => B): AsyncThese<L, R> => AsyncThese<L, B>`
 *
 * @example
 * await pipe(T.warn('old', 2), AT.map(async (n) => n * 10)) // => T.both(['old'], 20)
 */
export function map<B, In, R>(
  f: (value: RightIn<Awaited<In>, R>) => B,
): <T extends Awaitable<These<unknown, R>>>(
  these: GivenLater<In, T>,
) => AsyncThese<AsyncLeftOf<GivenLater<In, T>>, Awaited<B>>
export function map(f: (value: unknown) => unknown): (these: Awaitable<AnyThese>) => Promise<AnyThese> {
  return stage(async (these: AnyThese) =>
    these._tag === 'Left' ? these : withRight(these, await f(these.right)),
  )
}

/**
 * Transforms the left value, and keeps any right.
 *
 * `mapLeft(f: L => M): AsyncThese<L, R> => AsyncThese<M, R>`
 *
 * @example
 * await pipe(T.warn('old', 2), AT.mapLeft(async (warnings) => warnings.length)) // => T.both(1, 2)
 */
export function mapLeft<const M extends Literal, In, L>(
  f: (value: LeftIn<Awaited<In>, L>) => Awaitable<M>,
): <T extends Awaitable<These<L, unknown>>>(
  these: GivenLater<In, T>,
) => AsyncThese<M, AsyncRightOf<GivenLater<In, T>>>
export function mapLeft(f: (value: unknown) => unknown): (these: Awaitable<AnyThese>) => Promise<AnyThese> {
  return stage(async (these: AnyThese) => {
    if (these._tag === 'Right') return these
    const value = await f(these.left)
    return these._tag === 'Left' ? left(value) : both(value, these.right)
  })
}

/**
 * Continues with the right value, and joins the lefts.
 *
 * `chain(f: R => AsyncThese<L, B>, combine?: (L, L) => L): AsyncThese<L, R> => AsyncThese<L, B>`
 *
 * A Left ends it. With no `combine`, lefts must be arrays.
 *
 * @example
 * await pipe(T.warn('old', 1), AT.chain(async (n) => T.warn('slow', n + 1))) // => T.both(['old', 'slow'], 2)
 * await pipe(T.both('a', 1), AT.chain(async () => T.left('b'), (first, second) => first + second)) // => T.left('ab')
 */
export function chain<Next extends Awaitable<TheseOfArrays>, In, R>(
  f: (value: RightIn<Awaited<In>, R>) => Next,
): <T extends Awaitable<These<readonly unknown[], R>>>(
  these: GivenLater<In, T, TheseOfArrays>,
) => AsyncThese<
  (Flat<AsyncLeftOf<GivenLater<In, T, TheseOfArrays>>> | Flat<AsyncLeftOf<Next>>)[],
  AsyncRightOf<Next>
>
export function chain<M, In, R, Next extends Awaitable<AnyThese> = never, L = AsyncLeftOf<Next>>(
  f: (value: RightIn<Awaited<In>, R>) => Next,
  combine: (first: LeftIn<Awaited<In>, L>, second: AsyncLeftOf<Next>) => Awaitable<M>,
): <T extends Awaitable<These<L, R>>>(
  these: GivenLater<In, T>,
) => AsyncThese<AsyncLeftOf<GivenLater<In, T>> | AsyncLeftOf<Next> | M, AsyncRightOf<Next>>
export function chain(
  f: (value: unknown) => Awaitable<AnyThese>,
  combine?: Combine,
): (these: Awaitable<AnyThese>) => Promise<AnyThese> {
  return stage(async (these: AnyThese) => {
    if (these._tag === 'Left') return these
    const next = asThese(await f(these.right))
    if (!combine || these._tag === 'Right' || next._tag === 'Right') return after(these, next, undefined)
    const joined = await combine(these.left, next.left)
    return after(these, next, () => joined)
  })
}
