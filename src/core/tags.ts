// Helpers that read a `_tag` and choose a handler by it. `catchTag`, `catchTags` and `upshot/tagged` use
// them.
import type { AnyResult, ErrOf, Returned } from './inference.js'
import { hasMember } from './members.js'
import { preview } from './show.js'

/**
 * The union of the `_tag` types of the members of `U`.
 *
 * Members that have no `_tag` are ignored.
 *
 * @example
 * const tag: Tagged.TagOf<{ _tag: 'Busy' } | { _tag: 'Gone' } | null> = 'Gone'
 */
export type TagOf<U> = U extends { readonly _tag: string } ? U['_tag'] : never

/**
 * The members of the union `U` whose `_tag` can be `Tag`.
 *
 * @example
 * type Failure = { _tag: 'Busy' } | { _tag: 'Gone'; id: number }
 * const gone: Tagged.WithTag<Failure, 'Gone'> = { _tag: 'Gone', id: 1 }
 */
export type WithTag<U, Tag> = U extends { readonly _tag: string }
  ? U['_tag'] extends Tag
    ? U
    : [Tag & U['_tag']] extends [never]
      ? never
      : U & { readonly _tag: Tag }
  : never

/**
 * The members of the union `U` that remain after the tags `Tag` are handled. If `Tag` is `string`, nothing is
 * removed, because it is not known which tag was handled.
 */
export type WithoutTag<U, Tag> = Exclude<U, { readonly _tag: Tag extends unknown ? OneTag<Tag> : never }>

/**
 * `Tag` if it is exactly one tag, and `never` otherwise. A union or a pattern could be any one of several
 * tags at run time, so none of them is certain to be handled.
 */
export type OneTag<Tag, All = Tag> = Tag extends PropertyKey
  ? [All] extends [Tag]
    ? Record<never, never> extends Record<Tag, unknown>
      ? never
      : Tag
    : never
  : never

/**
 * The tags that a step accepts. In a pipe they are the tags of `U`. If `U` is unknown, any string is
 * accepted.
 */
export type TagIn<U> = U extends { readonly _tag: string } ? U['_tag'] : unknown extends U ? string : never

/**
 * The error that a handler for `Tag` receives. In a pipe it is the error with that tag in the Result `In`.
 * Otherwise it is `E`.
 */
export type CaughtIn<In, Tag, E> = In extends { readonly _tag: 'Ok' | 'Err' } ? WithTag<ErrOf<In>, Tag> : E

/**
 * The same type as `U`, written so that the compiler does not infer `U` from an annotated handler. `NoInfer`
 * would do that too, but would stop a conditional type from distributing over the union.
 */
export type Sealed<U> = [U][U extends unknown ? 0 : never]

/** An object with one handler for each of the tags `Tag` of the union `U`. */
export type HandlerEach<U, Tag extends string, Output> = {
  readonly [K in Tag]: (value: WithTag<Sealed<U>, NoInfer<K>>) => Output
}

/**
 * An object with handlers for the tags `Tag` of the union `U`, and for no other tags.
 *
 * `H` is the exact type of the object, and `Needed` holds the tags that an editor suggests. The second branch
 * is never used. It is there because TypeScript 5.4 infers the parameter types of the handlers only from a
 * type that is not part of an intersection.
 */
export type Handlers<H, U, Tag extends string, Output, Needed extends string = never> = [H] extends [unknown]
  ? H &
      HandlerEach<U, Tag, Output> &
      Readonly<Partial<Record<Needed, unknown>> & Record<Exclude<keyof H, Tag>, 'No case has this tag'>>
  : HandlerEach<U, Tag, Output>

/** The union of the values that the handlers `H` accept, according to their parameter annotations. */
export type Handled<H> = {
  [K in keyof H]: H[K] extends (value: infer Value) => unknown ? Value & { readonly _tag: K } : never
}[keyof H]

/** The union of the return types of the handlers `H`. */
export type Outputs<H> = Returned<H[keyof H]>

/**
 * Checks a step that was created outside a pipe against the union `U` that it later receives. `U` must have
 * the tags `Tag`, and the members with those tags must be assignable to `Taken`, the type that the handlers
 * accept.
 */
export type Covering<U, Tag, Taken> = [Tag] extends [TagIn<U>]
  ? [WithTag<U, Tag>] extends [Taken]
    ? unknown
    : { readonly 'The handler does not take': Exclude<WithTag<U, Tag>, Taken> }
  : { readonly 'No case has the tag': Exclude<Tag, TagIn<U>> }

/** Returns the `_tag` of any value, or `undefined` if it has none. */
export function tagOf(value: unknown): unknown {
  return (value as { _tag?: unknown } | null | undefined)?._tag
}

/** Returns `true` if the `_tag` of `value` is `tag`. It accepts any value, including `null`. */
export function hasTag(value: unknown, tag: string): boolean {
  return tagOf(value) === tag
}

/** Returns `outcome` if it is a Result, and throws a TypeError otherwise. */
export function asResult(outcome: unknown): AnyResult {
  const tag = tagOf(outcome)
  if (tag === 'Ok' || tag === 'Err') return outcome as AnyResult
  throw new TypeError(`Expected a Result. Found ${preview(outcome)}`)
}

/** The type of a handler inside the implementations, where the type of its argument is not known. */
export type Handler<Output> = (value: unknown) => Output

/**
 * Calls the handler for the tag of `value`, or `fallback` if there is none. A method that every object
 * inherits, such as `toString`, does not count as a handler.
 */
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
