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

/** The members of `V` that have the tag, or `V` with it if none is known to. */
export type Narrowed<V, Tag> = [WithTag<V, Tag>] extends [never]
  ? V & { readonly _tag: Tag }
  : WithTag<V, Tag>

/**
 * Handles every case of a union.
 *
 * `match(handlers: { [K]: { _tag: K } => B }): { _tag: K } => B`
 *
 * A missing or surplus handler is a compile error, and a tag with no handler throws a TypeError.
 *
 * @example
 * const failure = { _tag: 'Http', status: 503 } as { _tag: 'Http'; status: number } | { _tag: 'Offline' }
 * pipe(failure, Tagged.match({ Http: ({ status }) => status, Offline: () => 0 })) // => 503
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
 * Handles some cases of a union.
 *
 * `matchOr(handlers: { [K]: { _tag: K } => B }, fallback: E => C): { _tag: K } | E => B | C`
 *
 * The fallback gets exactly the others, untagged values included.
 *
 * @example
 * const failure = 'timeout' as { _tag: 'Http'; status: number } | 'timeout'
 * pipe(failure, Tagged.matchOr({ Http: ({ status }) => status }, (other) => other.length)) // => 7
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
 * A type guard for one tag.
 *
 * `is(tag: K): unknown => boolean`
 *
 * It is safe on any value. If the tag's type is a union, a value that fails the test may still be of any case.
 *
 * @example
 * [{ _tag: 'Busy' }, null, 'Busy'].filter(Tagged.is('Busy')) // => [{ _tag: 'Busy' }]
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
