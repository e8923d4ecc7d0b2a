import type { Anything, Guided, Piped } from '../core/inference.js'
import { preview } from '../core/show.js'
import {
  dispatch,
  hasTag,
  tagOf,
  type Covering,
  type Handled,
  type Handler,
  type Handlers,
  type OneTag,
  type Outputs,
  type Sealed,
  type TagIn,
  type TagOf,
  type WithoutTag,
  type WithTag,
} from '../core/tags.js'

/** The members of the union `V` that have the tag `Tag`. If there are none, it is `V` with that tag added. */
export type Narrowed<V, Tag> = [WithTag<V, Tag>] extends [never]
  ? V & { readonly _tag: Tag }
  : WithTag<V, Tag>

/**
 * Calls the handler that is named after the `_tag` of a value, and returns what that handler returns.
 *
 * `match(handlers: { [K]: { _tag: K } => B }): { _tag: K } => B`
 *
 * The handler receives the whole value, narrowed to its case. A missing handler, or a handler for a tag that
 * the union does not have, is a compile error. At run time, a tag with no handler throws a TypeError. To
 * handle only some tags, use {@link matchOr}.
 *
 * @example
 * type Failure = { _tag: 'Http'; status: number } | { _tag: 'Offline' }
 * const statusOf = (failure: Failure) =>
 *   pipe(failure, Tagged.match({ Http: ({ status }) => status, Offline: () => 0 }))
 * statusOf({ _tag: 'Http', status: 503 }) // => 503
 * statusOf({ _tag: 'Offline' }) // => 0
 */
export function match<H, In, Tag extends TagIn<In>, Wanted = unknown>(
  handlers: Handlers<H, In, Tag, NoInfer<Wanted> | Anything, TagOf<In>>,
): (
  value: [TagOf<In>] extends [keyof NoInfer<H>]
    ? Piped<In, NoInfer<Handled<H>>>
    : { 'A handler is missing for': Exclude<TagOf<In>, keyof H> },
) => Guided<Wanted, Outputs<H>>
export function match(handlers: Readonly<Record<string, Handler<unknown>>>): Handler<unknown> {
  return (value) => dispatch(handlers, value, unhandled)
}

function unhandled(value: unknown): never {
  throw new TypeError(`No handler for ${preview(tagOf(value) ?? value)}`)
}

/**
 * Calls the handler that is named after the `_tag` of a value, or `fallback` if there is no such handler.
 *
 * `matchOr(handlers: { [K]: { _tag: K } => B }, fallback: E => C): { _tag: K } | E => B | C`
 *
 * It returns what the called function returns. `fallback` also receives values that have no tag. The type of
 * its parameter is exactly the cases that have no handler.
 *
 * @example
 * type Failure = { _tag: 'Http'; status: number } | 'timeout'
 * const describe = (failure: Failure) =>
 *   pipe(failure, Tagged.matchOr({ Http: ({ status }) => `status ${status}` }, (other) => other))
 * describe({ _tag: 'Http', status: 503 }) // => 'status 503'
 * describe('timeout') // => 'timeout'
 */
export function matchOr<H, B, In, Tag extends TagIn<In>, Rest = unknown, Wanted = unknown>(
  handlers: Handlers<H, In, Tag, NoInfer<Wanted> | Anything>,
  fallback: (value: unknown extends In ? Rest : WithoutTag<Sealed<In>, NoInfer<Tag>>) => B,
): <V extends Handled<H> | Rest>(
  value: unknown extends In ? V & Covering<V, Tag & TagOf<V>, Handled<H>> : In,
) => Guided<Wanted, Outputs<H> | B>
export function matchOr(
  handlers: Readonly<Record<string, Handler<unknown>>>,
  fallback: Handler<unknown>,
): Handler<unknown> {
  return (value) => dispatch(handlers, value, fallback)
}

/**
 * Returns a type guard that tests whether a value's `_tag` is `tag`.
 *
 * `is(tag: K): unknown => boolean`
 *
 * The guard accepts any value, and returns false for one that has no `_tag`, such as `null`. If the type of
 * `tag` is a union of several tags, a value that fails the test is not narrowed, because the compiler cannot
 * know which tag was tested.
 *
 * @example
 * const isBusy = Tagged.is('Busy')
 * isBusy({ _tag: 'Busy' }) // => true
 * isBusy({ _tag: 'Gone' }) // => false
 * isBusy(null) // => false
 */
export function is<const Tag extends string>(
  tag: Tag,
): <V>(
  value: V,
) => value is Extract<
  [Tag] extends [OneTag<Tag>] ? Narrowed<V, Tag> : Narrowed<V, Tag> & { readonly '~oneOf'?: Tag },
  V
>
export function is(tag: string): (value: unknown) => boolean {
  return (value) => hasTag(value, tag)
}
