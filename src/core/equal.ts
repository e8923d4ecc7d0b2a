import { isObject, isPlainObject } from './objects.js'

/** Compares two values whose contents cannot be read: functions, and objects that have only private state. */
type OpaqueEquals = (first: object, second: object) => boolean

/** Compares as `Array.prototype.includes` does: NaN equals NaN, and 0 equals -0. */
export function sameValueZero(first: unknown, second: unknown): boolean {
  return first === second || Object.is(first, second)
}

/** The contents of an object: either items in order, or fields by key. */
type Contents = ArrayLike<unknown> | ReadonlyMap<unknown, unknown>

/**
 * Returns the contents of an object, or `undefined` if they cannot be read. A property whose value is
 * `undefined` counts as missing.
 */
function contents(value: object): Contents | undefined {
  if (Array.isArray(value) || value instanceof Map) return value
  if (value instanceof Set) return Array.from<unknown>(value)
  if (value instanceof Date) return [value.getTime()]
  if (value instanceof ArrayBuffer) return new Uint8Array(value)
  if (ArrayBuffer.isView(value)) return new Uint8Array(value.buffer, value.byteOffset, value.byteLength)
  const fields = new Map(Object.entries(value).filter(([, field]) => field !== undefined))
  if (value instanceof Error) return fields.set('message', value.message)
  return typeof value !== 'function' && (fields.size > 0 || isPlainObject(value)) ? fields : undefined
}

function sameKind(first: object, second: object): boolean {
  if (Array.isArray(first)) return Array.isArray(second)
  return isPlainObject(first)
    ? isPlainObject(second)
    : Object.getPrototypeOf(first) === Object.getPrototypeOf(second)
}

/**
 * Returns `true` if both contents have the same keys, and `mayEqual` accepts the two values under each key.
 */
function match(
  mine: Contents,
  theirs: Contents,
  mayEqual: (one: unknown, other: unknown) => boolean,
): boolean {
  if ('length' in mine) {
    const items = theirs as ArrayLike<unknown>
    for (let index = 0; index < mine.length; index++) if (!mayEqual(mine[index], items[index])) return false
    return mine.length === items.length
  }
  const fields = theirs as typeof mine
  for (const [key, value] of mine) if (!fields.has(key) || !mayEqual(value, fields.get(key))) return false
  return mine.size === fields.size
}

/**
 * Compares two values by their structure, ignoring the order of keys. It uses no recursion, so deep data
 * cannot overflow the stack, and it handles cycles.
 */
export function sameData(first: unknown, second: unknown, opaqueEquals: OpaqueEquals): boolean {
  const met = new Map<object, Set<object>>()
  const pending: [object, object][] = []
  /** Compares primitives immediately. A pair of objects that was not seen before is queued for later. */
  const mayEqual = (one: unknown, other: unknown): boolean => {
    if (Object.is(one, other)) return true
    if (!isObject(one) || !isObject(other) || !sameKind(one, other)) return false
    const partners = met.get(one) ?? new Set()
    if (!partners.has(other)) pending.push([one, other])
    met.set(one, partners.add(other))
    return true
  }
  if (!mayEqual(first, second)) return false
  for (let pair = pending.pop(); pair; pair = pending.pop()) {
    const [mine, theirs] = pair.map(contents)
    if (!(mine && theirs ? match(mine, theirs, mayEqual) : mine === theirs && opaqueEquals(...pair)))
      return false
  }
  return true
}
