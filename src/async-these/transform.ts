import type { Awaitable } from '../concurrency/inference.js'
import { stage } from '../concurrency/promises.js'
import type { Combine } from '../core/accumulate.js'
import { both, left, type AsyncThese, type These } from '../core/cases.js'
import type { AnyThese, Declared, Flat, LeftIn, Literal, RightIn, TheseOfArrays } from '../core/inference.js'
import { after } from '../these/join.js'
import { withRight } from '../these/join.js'
import { asThese } from '../these/warnings.js'
import type { AsyncLeftOf, AsyncRightOf, GivenLater } from './inference.js'

/**
 * Waits for a These, and replaces its right value with what `f` returns.
 *
 * `map(f: R => B): AsyncThese<L, R> => AsyncThese<L, B>`
 *
 * A Right stays a Right, and a Both keeps its left value. A Left is returned unchanged, and `f` is not
 * called. `f` may be async. If it throws or rejects, the promise rejects.
 *
 * @example
 * const timesTen = async (n: number) => n * 10
 * await pipe(T.right(2), AT.map(timesTen)) // => T.right(20)
 * await pipe(T.both(['old'], 2), AT.map(timesTen)) // => T.both(['old'], 20)
 * await pipe(T.left(['missing']), AT.map(timesTen)) // => T.left(['missing'])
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
 * Waits for a These, and replaces its left value with what `f` returns.
 *
 * `mapLeft(f: L => M): AsyncThese<L, R> => AsyncThese<M, R>`
 *
 * A Left stays a Left, and a Both keeps its right value. A Right is returned unchanged, and `f` is not
 * called. `f` may be async. If it throws or rejects, the promise rejects.
 *
 * @example
 * const count = async (warnings: string[]) => warnings.length
 * await pipe(T.left(['missing']), AT.mapLeft(count)) // => T.left(1)
 * await pipe(T.both(['old'], 20), AT.mapLeft(count)) // => T.both(1, 20)
 * await pipe(T.right(20), AT.mapLeft(count)) // => T.right(20)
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
 * Waits for a These, runs the next step `f` on its right value, and keeps the left values of both.
 *
 * `chain(f: R => AsyncThese<L, B>, combine?: (L, L) => L): AsyncThese<L, R> => AsyncThese<L, B>`
 *
 * Use it for a series of async steps that can each warn or fail. `f` returns a These or a promise of one.
 *
 * - For a Left, `f` is not called, and the Left is returned.
 * - For a Right, the result is what `f` returns.
 * - For a Both, its left value is kept, and comes before any left value from `f`. The result is a Left if `f`
 *   returns a Left, and otherwise a Both with the right value from `f`.
 *
 * By default, two left values must be arrays, and are concatenated. To join other types, pass `combine`,
 * which may be async. If a callback throws or rejects, the promise rejects.
 *
 * @example
 * const next = async (n: number) => T.both(['slow'], n + 1)
 * await pipe(T.left(['missing']), AT.chain(next)) // => T.left(['missing'])
 * await pipe(T.right(1), AT.chain(next)) // => T.both(['slow'], 2)
 * await pipe(T.both(['old'], 1), AT.chain(next)) // => T.both(['old', 'slow'], 2)
 *
 * const fail = async () => T.left('broken')
 * await pipe(T.both('old', 1), AT.chain(fail, (first, second) => `${first}, ${second}`))
 * // => T.left('old, broken')
 */
export function chain<Next extends Awaitable<TheseOfArrays>, In, R, Never extends never = never>(
  f: (value: RightIn<Awaited<In>, R>) => Next,
): <T extends Awaitable<These<readonly unknown[], R>>>(
  these: GivenLater<In, T, TheseOfArrays>,
) => Declared<
  Next,
  AsyncThese<
    (Flat<AsyncLeftOf<GivenLater<In, T, TheseOfArrays>>> | Flat<AsyncLeftOf<Next>>)[],
    AsyncRightOf<Next>
  >,
  Never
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
