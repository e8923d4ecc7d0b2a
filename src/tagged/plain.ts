import { isError } from '../core/errors.js'
import { gettersOf } from '../core/members.js'
import { define, isObject } from '../core/objects.js'
import { tagOf } from '../core/tags.js'

/**
 * The type of a field of type `A` after {@link toPlain}. An object becomes `unknown`, because it may be
 * replaced by a note such as `[Circular]`.
 */
export type PlainField<A> = A extends string | number | boolean | null | undefined
  ? A
  : A extends bigint | symbol
    ? string
    : A extends readonly (string | number | boolean | null)[]
      ? A
      : unknown

/**
 * The type that {@link toPlain} returns for an error of type `E`.
 *
 * @example
 * const gone = Tagged.error('Gone', 'No such user')
 * const sent: Tagged.Plain<Tagged.TaggedError<'Gone'>> = Tagged.toPlain(gone)
 */
export type Plain<E> = E extends object
  ? [
      Extract<
        Exclude<E, Error | { readonly _tag: string }>,
        Iterable<unknown> | CallableFunction | { toJSON(): unknown }
      >,
    ] extends [never]
    ? E extends { toJSON(): unknown }
      ? {
          readonly [K in keyof E & ('_tag' | (E extends Error ? 'name' | 'message' : never))]: PlainField<
            E[K]
          >
        } & {
          readonly [
            K in Exclude<keyof E, '_tag' | 'name' | 'message' | 'stack' | 'toJSON' | symbol>
          ]?: unknown
        }
      : {
          readonly [
            K in keyof E as K extends symbol | (E extends Error ? 'stack' : never)
              ? never
              : E[K] extends CallableFunction
                ? never
                : K
          ]: PlainField<E[K]>
        }
    : PlainField<E>
  : PlainField<E>

/** With deeper nesting, `JSON.stringify` and `structuredClone` may overflow the stack on the copy. */
const maxDepth = 100

/**
 * An object that is reached by several routes is copied each time. So the copy of something like the socket
 * on an HTTP error can be far larger than the original.
 */
const maxObjects = 100_000

/** The objects whose `toJSON` is running because `toPlain` called it, outermost first. */
const serializing: object[] = []

/**
 * Whether `value` has a `toJSON` that should be called. A `toJSON` may itself call `toPlain(this)`. That
 * inner call reads the object's own fields, because calling `toJSON` again would never end.
 */
function usesToJson(value: object): value is { toJSON(): unknown } {
  return typeof (value as { readonly toJSON?: unknown }).toJSON === 'function' && serializing.at(-1) !== value
}

function callToJson(value: { toJSON(): unknown }): unknown {
  serializing.push(value)
  try {
    return value.toJSON()
  } finally {
    serializing.pop()
  }
}

/**
 * Returns the object to read the fields of `value` from. If its `toJSON` throws, any field might be one that
 * it was meant to mask, so there is no such object.
 */
function fieldSourceOf(value: object): unknown {
  try {
    return usesToJson(value) ? callToJson(value) : value
  } catch {
    return undefined
  }
}

/**
 * The keys to copy from an object, each with the object to read it from. They are its own fields, the getters
 * of its class, and the properties that an Error does not enumerate. A `toJSON` may mask a secret, so the
 * fields that it returns replace the object's own.
 */
function keysToCopy(value: object): Map<string, object> {
  const json = fieldSourceOf(value)
  const source = isObject(json) ? json : {}
  const from = (holder: object, names: string[]): [string, object][] => names.map((key) => [key, holder])
  const tag = from(value, tagOf(value) === undefined ? [] : ['_tag'])
  const fields = from(source, [...Object.keys(source), ...gettersOf(source)])
  if (!isError(value)) return new Map([...tag, ...fields, ...tag])
  const keys = new Map([...tag, ...from(value, ['name', 'message']), ...fields, ...tag])
  for (const key of ['errors', 'error', 'suppressed', 'cause'])
    if (Object.hasOwn(value, key) && !keys.has(key) && (key === 'cause' || !Object.keys(value).includes(key)))
      keys.set(key, value)
  keys.delete('stack')
  return keys
}

function plainObject(value: object, plain: (read: () => unknown) => unknown): unknown {
  if (ArrayBuffer.isView(value)) return `[${value.constructor.name} of ${value.byteLength} bytes]`
  if (Array.isArray(value) || value instanceof Set || value instanceof Map)
    return Array.from(value as Iterable<unknown>, (item) => plain(() => item) ?? null)
  if (value instanceof RegExp) return String(value)
  if (usesToJson(value) && !isError(value) && tagOf(value) === undefined)
    return plain(() => callToJson(value))
  const fields = {}
  for (const [key, holder] of keysToCopy(value)) {
    const field = plain(() => Reflect.get(holder, key) as unknown)
    if (field !== undefined) define(fields, key, field, true)
  }
  return fields
}

/**
 * Copies an error into plain data that `JSON.stringify`, loggers and `structuredClone` can keep without loss.
 *
 * `toPlain(error: E): Plain<E>`
 *
 * The copy has the error's tag, name, message and fields, and each `cause` is copied in the same way. It has
 * no stack trace and no functions. A bigint or a Date becomes a string, and a Map or a Set becomes an array.
 *
 * If an error has a `toJSON` method, the fields are those that it returns, so a field that it masks stays
 * masked. That method may itself call `toPlain(this)`. If it throws, the copy has the tag, name, message and
 * cause, and none of the fields.
 *
 * `toPlain` never throws. A cycle becomes the string `[Circular]`, and a property that throws becomes
 * `[Unreadable]`. After 100 levels or 100,000 objects, the rest becomes `[Too deep]` or `[Too large]`.
 *
 * @example
 * const gone = Tagged.error('Gone', 'No such user', { id: 7n })
 * Tagged.toPlain(gone) // => { _tag: 'Gone', name: 'Gone', message: 'No such user', id: '7' }
 * const offline = { _tag: 'Offline', cause: new Error('reset') }
 * Tagged.toPlain(offline) // => { _tag: 'Offline', cause: { name: 'Error', message: 'reset' } }
 */
export function toPlain<E>(error: E): Plain<E>
export function toPlain(error: unknown): unknown {
  const parents = new Set<object>()
  let entered = 0
  const enter = (value: object): unknown => {
    // An outer `toJSON` has not masked its object's fields yet, so a cycle back to it must not show them.
    if (parents.has(value) || serializing.slice(0, -1).includes(value)) return '[Circular]'
    if (parents.size + serializing.length >= maxDepth) return '[Too deep]'
    if (++entered > maxObjects && parents.size > 1) return '[Too large]'
    parents.add(value)
    try {
      return plainObject(value, plain)
    } finally {
      parents.delete(value)
    }
  }
  const plain = (read: () => unknown): unknown => {
    try {
      const value = read()
      if (typeof value === 'bigint' || typeof value === 'symbol') return String(value)
      if (typeof value === 'function') return undefined
      return isObject(value) ? enter(value) : value
    } catch {
      return '[Unreadable]'
    }
  }
  return plain(() => error)
}
