// Reading a `_tag`, and handlers keyed by it, for `catchTag`, `catchTags` and `upshot/tagged`.
import type { AnyResult, ErrOf, Returned } from './inference.js'
import { hasMember } from './members.js'
import { preview } from './show.js'

/**
 * The tags of a union. Members that have none add none.
 *
 * @example
 * const tag: Tagged.TagOf<{ _tag: 'Busy' } | { _tag: 'Gone' } | null> = 'Gone'
 */
export type TagOf<U> = U extends { readonly _tag: string } ? U['_tag'] : never

/**
 * The members of a union that can have the tag `Tag`.
 *
 * @example
 * const gone: Tagged.WithTag<{ _tag: 'Busy' } | { _tag: 'Gone'; id: number }, 'Gone'> = { _tag: 'Gone', id: 1 }
 */
export type WithTag<U, Tag> = U extends { readonly _tag: string }
  ? U['_tag'] extends Tag
    ? U
    : [Tag & U['_tag']] extends [never]
      ? never
      : U & { readonly _tag: Tag }
  : never

/** The members of a union that are left once the tags `Tag` are handled. `string` names no tag for sure. */
export type WithoutTag<U, Tag> = Exclude<U, { readonly _tag: Tag extends unknown ? OneTag<Tag> : never }>

/** `Tag` if it is one tag. A union or a pattern stands for any one of several, so it is sure to handle none. */
export type OneTag<Tag, All = Tag> = Tag extends PropertyKey
  ? [All] extends [Tag]
    ? Record<never, never> extends Record<Tag, unknown>
      ? never
      : Tag
    : never
  : never

/** The tags that a step may name: those of `U` in a pipe, else any. */
export type TagIn<U> = U extends { readonly _tag: string } ? U['_tag'] : unknown extends U ? string : never

/** The error that a handler for `Tag` gets: that of the Result `In` in a pipe, else `E`. */
export type CaughtIn<In, Tag, E> = In extends { readonly _tag: 'Ok' | 'Err' } ? WithTag<ErrOf<In>, Tag> : E

/** Always `U`, but an annotated handler says nothing of it. `NoInfer` would keep a union from being taken apart. */
export type Sealed<U> = [U][U extends unknown ? 0 : never]

/** A handler for each of the tags `Tag` of the union `U`. */
export type HandlerEach<U, Tag extends string, Output> = {
  readonly [K in Tag]: (value: WithTag<Sealed<U>, NoInfer<K>>) => Output
}

/**
 * Handlers for the tags `Tag` of the union `U`, and for no others. `H` is their exact type, and an editor offers `Needed`.
 * The second branch is never taken: TypeScript 5.4 finds the handlers' parameter types only outside an intersection.
 */
export type Handlers<H, U, Tag extends string, Output, Needed extends string = never> = [H] extends [unknown]
  ? H &
      HandlerEach<U, Tag, Output> &
      Readonly<Partial<Record<Needed, unknown>> & Record<Exclude<keyof H, Tag>, 'No case has this tag'>>
  : HandlerEach<U, Tag, Output>

/** The values that the handlers `H` take, by their annotations. */
export type Handled<H> = {
  [K in keyof H]: H[K] extends (value: infer Value) => unknown ? Value & { readonly _tag: K } : never
}[keyof H]

/** What the handlers `H` return. */
export type Outputs<H> = Returned<H[keyof H]>

/** Holds a stored step to the union `U` that it is given: `U` has the tags, and those members are `Taken`. */
export type Covering<U, Tag, Taken> = [Tag] extends [TagIn<U>]
  ? [WithTag<U, Tag>] extends [Taken]
    ? unknown
    : { readonly 'The handler does not take': Exclude<WithTag<U, Tag>, Taken> }
  : { readonly 'No case has the tag': Exclude<Tag, TagIn<U>> }

/** The `_tag` of any value. */
export function tagOf(value: unknown): unknown {
  return (value as { _tag?: unknown } | null | undefined)?._tag
}

/** Whether `value` is an object whose `_tag` is `tag`. */
export function hasTag(value: unknown, tag: string): boolean {
  return tagOf(value) === tag
}

/** Gives `outcome` if it is a Result, and throws otherwise. */
export function asResult(outcome: unknown): AnyResult {
  const tag = tagOf(outcome)
  if (tag === 'Ok' || tag === 'Err') return outcome as AnyResult
  throw new TypeError(`Expected a Result. Found ${preview(outcome)}`)
}

/** A handler, as the implementations see it. */
export type Handler<Output> = (value: unknown) => Output

/** Calls the handler for the tag of `value`, or else `fallback`. What every object inherits is no handler. */
export function dispatch<Output>(
  handlers: Readonly<Record<string, Handler<Output>>>,
  value: unknown,
  fallback: Handler<Output>,
): Output {
  const tag = tagOf(value)
  return typeof tag === 'string' && hasMember(handlers, tag)
    ? (handlers[tag] as Handler<Output>)(value)
    : fallback(value)
}
