import { annotated, type Annotated } from '../core/annotate.js'
import { lendMembers } from '../core/copy.js'
import { define, isObject } from '../core/objects.js'
import { preview } from '../core/show.js'

/**
 * An Error that has a `_tag` and the given fields, as {@link error} creates it.
 *
 * @example
 * const gone: Tagged.TaggedError<'Gone', { id: number }> = Tagged.error('Gone', 'No such user', { id: 7 })
 */
export type TaggedError<Tag extends string, Fields = unknown> = Error & { readonly _tag: Tag } & Fields

/**
 * Creates a real Error, with a stack trace, that also has a `_tag` and your own fields.
 *
 * `error(tag: K, message: string, fields?: A): TaggedError<K, A>`
 *
 * Its `name` is the tag. A field named `cause` becomes the standard `cause` of the Error, which is not
 * enumerable. If you do not need a stack trace, prefer a plain `{ _tag }` object. It is much cheaper to
 * create, and unlike an Error it keeps its fields through `structuredClone`.
 *
 * @example
 * const gone = Tagged.error('Gone', 'No such user', { id: 7 })
 * gone instanceof Error // => true
 * String(gone) // => 'Gone: No such user'
 * gone._tag // => 'Gone'
 * gone.id // => 7
 */
export function error<const Tag extends string, Fields extends object>(
  tag: Tag,
  message: string,
  fields: Fields & { readonly _tag?: never; readonly message?: never },
): TaggedError<Tag, Fields>
export function error<const Tag extends string>(tag: Tag, message: string): TaggedError<Tag>
export function error(tag: string, message: string, fields: object = {}): Error {
  const made = new Error(message)
  define(made, 'name', tag, false)
  // In engines that have this function, it puts the name on the first line of the stack trace, and starts the
  // trace at our caller.
  ;(Error as { captureStackTrace?: (error: Error, top: unknown) => void }).captureStackTrace?.(made, error)
  for (const [key, value] of Object.entries({ ...fields, _tag: tag }))
    if (key !== 'message') define(made, key, value, key !== 'cause')
  return lendMembers(made, Object(fields) as object)
}

/**
 * Returns a function that copies an error and adds `fields` to the copy, for use with `mapErr`.
 *
 * `annotate(fields: A): E => E & A`
 *
 * The original is not changed. A new field replaces an old one of the same name, but you cannot replace
 * `_tag`, `message` or `stack`. The copy of an Error keeps its class, message, stack and cause. Methods and
 * getters of a class still act on the original. If the error is not an object, it throws a TypeError.
 *
 * @example
 * const withId = Tagged.annotate({ id: 7 })
 * pipe(R.err({ _tag: 'Gone' }), R.mapErr(withId)) // => R.err({ _tag: 'Gone', id: 7 })
 * withId(new RangeError('too far')) instanceof RangeError // => true
 */
export function annotate<Fields extends object>(
  fields: Fields & { readonly _tag?: never; readonly message?: never; readonly stack?: never },
): <E extends object>(error: E) => Annotated<E, Fields>
export function annotate(fields: object): (error: object) => unknown {
  if (!isObject(fields)) throw new TypeError(`Expected an object of fields. Found ${preview(fields)}`)
  return (error) => {
    if (!isObject(error)) throw new TypeError(`Only an object can be annotated. Found ${preview(error)}`)
    return annotated(error, fields)
  }
}
