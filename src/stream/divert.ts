import type { SourceItemIn } from '../concurrency/inference.js'
import { whenReady } from '../concurrency/promises.js'
import type { Both, Err, Left, None, Ok, Right, Some } from '../core/cases.js'
import type { Payload } from '../core/collection.js'
import type { ErrIn, LeftIn, Piped, RightIn } from '../core/inference.js'
import type { TagOf } from '../core/tags.js'
import { eachItem, type Sequence } from './step.js'

type Case =
  Ok<unknown> | Err<unknown> | Some<unknown> | None | Left<unknown> | Right<unknown> | Both<unknown, unknown>

type Handlers = Readonly<Partial<Record<Case['_tag'], (...payloadsAndIndex: unknown[]) => unknown>>>

/**
 * Gives the value of each success, and hands every other case to its handler, which it waits for.
 *
 * `divert(handlers: { Err: (E, number) => void }): Sequence<Result<A, E>> => AsyncIterableIterator<A>`
 *
 * The right of a Both goes on after its handler. Each case that can come needs a handler, so nothing is dropped unseen.
 *
 * @example
 * const rejects: string[] = []
 * const rows = [R.ok(1), R.err('empty'), R.ok(3)]
 * await pipe(rows, S.divert({ Err: (why, index) => rejects.push(`row ${index}: ${why}`) }), S.toArray) // => [1, 3]
 * rejects // => ['row 1: empty']
 *
 * @upshot drops-callback-result
 */
export function divert<In, E, L, W, R, Tag extends 'Err' | 'None' | 'Left' | 'Both' = never>(
  handlers: {
    readonly Err?: (error: ErrIn<SourceItemIn<In, unknown>, E>, index: number) => unknown
    readonly None?: (index: number) => unknown
    readonly Left?: (left: LeftIn<SourceItemIn<In, unknown>, L>, index: number) => unknown
    readonly Both?: (
      left: LeftIn<SourceItemIn<In, unknown>, W>,
      right: RightIn<SourceItemIn<In, unknown>, R>,
      index: number,
    ) => unknown
  } & Readonly<Record<Tag, unknown>> &
    Readonly<Record<Extract<TagOf<SourceItemIn<In, unknown>>, 'Err' | 'None' | 'Left' | 'Both'>, object>>,
): <
  C extends Sequence<
    | Ok<unknown>
    | Some<unknown>
    | Right<unknown>
    | Extract<Err<E> | None | Left<L> | Both<W, R>, { readonly _tag: Tag }>
  >,
>(
  source: Piped<In, C>,
) => AsyncIterableIterator<Payload<SourceItemIn<C, never>, 'value' | 'right'>>
export function divert(given: object): unknown {
  const handlers = given as Handlers
  return eachItem((item, index, sink) => {
    const outcome = Object(item) as Case
    const tag = outcome._tag
    if (tag === 'Ok' || tag === 'Some') return sink(outcome.value)
    if (tag === 'Right') return sink(outcome.right)
    if (tag === 'Err' && handlers.Err) return handlers.Err(outcome.error, index)
    if (tag === 'None' && handlers.None) return handlers.None(index)
    if (tag === 'Left' && handlers.Left) return handlers.Left(outcome.left, index)
    if (tag === 'Both' && handlers.Both)
      return whenReady(handlers.Both(outcome.left, outcome.right, index), () => sink(outcome.right))
    throw new TypeError(
      `Expected an outcome that divert has a handler for. Found ${(tag as string | undefined) ?? typeof item}`,
      { cause: item },
    )
  })
}
