import { annotated, type Annotated } from '../core/annotate.js'
import { lendMembers } from '../core/copy.js'
import { define, isObject } from '../core/objects.js'
import { preview } from '../core/show.js'

/**
 * An Error that has a `_tag` and the given fields.
 *
 * @example
 * const gone: Tagged.TaggedError<'Gone', { id: number }> = Tagged.error('Gone', 'No such user', { id: 7 })
 */
export type TaggedError<Tag extends string, Fields = unknown> = Error & { readonly _tag: Tag } & Fields

/**
 * Makes a real Error, with a stack, that carries `_tag` and the fields.
 *
 * `error(tag: K, message: string, fields?: A): TaggedError<K, A>`
 *
 * Its name is the tag. A plain `{ _tag }` object is far cheaper, and unlike an Error it keeps its fields through
 * `structuredClone`. A field named `cause` is the Error's standard cause, which is not enumerable.
 *
 * @example
 * const gone = Tagged.error('Gone', 'No such user', { id: 7 })
 * gone instanceof Error // => true
 * String(gone) // => 'Gone: No such user'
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
  // Where it exists, this puts the name at the head of the stack, and starts that at the caller.
  ;(Error as { captureStackTrace?: (error: Error, top: unknown) => void }).captureStackTrace?.(made, error)
  for (const [key, value] of Object.entries({ ...fields, _tag: tag }))
    if (key !== 'message') define(made, key, value, key !== 'cause')
  return lendMembers(made, Object(fields) as object)
}

/**
 * A step for `mapErr` that gives a copy of the error with more fields.
 *
 * `annotate(fields: A): E => E & A`
 *
 * It keeps the tag, and an Error's class, message, stack and cause. The methods of a class act on the original.
 *
 * @example
 * pipe(R.err({ _tag: 'Gone' }), R.mapErr(Tagged.annotate({ id: 7 }))) // => R.err({ _tag: 'Gone', id: 7 })
 * pipe(new RangeError('too far'), Tagged.annotate({ id: 7 })) instanceof RangeError // => true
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
