// Copies an error and adds fields to the copy, for `Tagged.annotate` and `validatePaths`.
import { lendMembers } from './copy.js'
import { isError } from './errors.js'
import type { Without } from './inference.js'
import { define } from './objects.js'

/** The error `E` with `Fields` added, which replace any fields that have the same names. */
export type Annotated<E, Fields> = E extends unknown
  ? keyof E & keyof Fields extends never
    ? E & Fields
    : Without<E, keyof Fields> & Fields
  : never

/**
 * Creates a real Error of the same class. `name`, `message` and `stack` are always copied, because in some
 * engines they are not own properties, or are getters that work only on the original.
 */
function copyOf(original: Error): Error {
  const copy = Object.setPrototypeOf(new Error(), Object.getPrototypeOf(original) as object) as Error
  for (const key of new Set(['name', 'message', 'stack', ...Reflect.ownKeys(original)]))
    define(copy, key, Reflect.get(original, key), {}.propertyIsEnumerable.call(original, key))
  return copy
}

/** Returns a copy of `error` with `fields` added. They cannot replace its tag, message or stack. */
export function annotated(error: object, fields: object): object {
  const copy = isError(error) ? copyOf(error) : Array.isArray(error) ? error.slice() : { ...error }
  for (const [key, value] of Object.entries(fields))
    if (!/^(_tag|message|stack)$/.test(key)) define(copy, key, value, key !== 'cause' || !isError(error))
  return lendMembers(lendMembers(copy, error), fields)
}
