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
 * Passes on the value of each success, and sends each failure to a handler.
 *
 * `divert(handlers: { Err: (E, number) => void }): Sequence<Result<A, E>> => AsyncIterableIterator<A>`
 *
 * Use it to set bad rows aside while the good rows go on. To stop at the first Err, use {@link untilErr}.
 *
 * The items may be Results, Options, Eithers or These. The value of an Ok, a Some or a Right goes on. The
 * other cases go to `Err(error, index)`, `None(index)`, `Left(left, index)` or `Both(left, right, index)`.
 * After the handler for a Both has run, its right value goes on too. An async handler is awaited. What a
 * handler returns is ignored, so a handler must throw to stop the stream.
 *
 * Leaving out the handler for a case that can occur is a compile error. If such a case, or an item of any
 * other type, arrives at run time, the stream throws a TypeError.
 *
 * @example
 * const rejects: string[] = []
 * await pipe(
 *   [R.ok(1), R.err('empty'), R.ok(3)],
 *   S.divert({ Err: (error, index) => rejects.push(`row ${index}: ${error}`) }),
 *   S.toArray,
 * ) // => [1, 3]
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
