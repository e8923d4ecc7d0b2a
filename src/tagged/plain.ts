import { isError } from '../core/errors.js'
import { gettersOf } from '../core/members.js'
import { define, isObject } from '../core/objects.js'
import { tagOf } from '../core/tags.js'

/** What a field of type `A` becomes. An object may give way to a note, such as `[Circular]`, so nothing is known of it. */
export type PlainField<A> = A extends string | number | boolean | null | undefined
  ? A
  : A extends bigint | symbol
    ? string
    : A extends readonly (string | number | boolean | null)[]
      ? A
      : unknown

/**
 * What {@link toPlain} makes of an `E`.
 *
 * @example
 * const sent: Tagged.Plain<Tagged.TaggedError<'Gone'>> = { _tag: 'Gone', name: 'Gone', message: 'No such user' }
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

/** Deeper than this, JSON and `structuredClone` themselves may overflow the stack. */
const maxDepth = 100

/** Objects that share their parts, such as the socket on an HTTP error, can unfold into far more than they hold. */
const maxObjects = 100_000

/** The objects whose `toJSON` is running because `toPlain` called it, outermost first. */
const serializing: object[] = []

/**
 * Whether `value` has a `toJSON` that should be called. A `toJSON` may itself call `toPlain(this)`. That inner
 * call reads the object's own fields, because calling `toJSON` again would never end.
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

/** What holds the fields of `value`. If its `toJSON` throws, any field might be a secret, so there are none. */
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
 * An error as plain data, which JSON, loggers and `structuredClone` keep whole: its tag, name, message and fields, and
 * those of each `cause` below it.
 *
 * `toPlain(error: E): Plain<E>`
 *
 * Where an error has a `toJSON`, the fields are those that this gives. It has no stack and no functions. A bigint or a
 * Date becomes text, a Map or a Set a list, and a cycle the note `[Circular]`. Past 100 levels or 100,000 objects, a
 * note stands for the rest. It never throws.
 *
 * @example
 * Tagged.toPlain(Tagged.error('Gone', 'No such user', { id: 7n })) // => { _tag: 'Gone', name: 'Gone', message: 'No such user', id: '7' }
 * Tagged.toPlain({ _tag: 'Offline', cause: new Error('reset') }) // => { _tag: 'Offline', cause: { name: 'Error', message: 'reset' } }
 */
export function toPlain<E>(error: E): Plain<E>
export function toPlain(error: unknown): unknown {
  const parents = new Set<object>()
  let entered = 0
  const enter = (value: object): unknown => {
    // An outer `toJSON` has yet to mask its object's fields, so a cycle back to that object must not show them.
    if (parents.has(value) || serializing.slice(0, -1).includes(value)) return '[Circular]'
    if (parents.size === maxDepth) return '[Too deep]'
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
