import { isObject, isPlainObject } from './objects.js'

/** Decides for two things whose contents cannot be seen: functions, and objects with only hidden state. */
type OpaqueEquals = (first: object, second: object) => boolean

/** Equality as `Array.prototype.includes` has it: NaN equals NaN, and 0 equals -0. */
export function sameValueZero(first: unknown, second: unknown): boolean {
  return first === second || Object.is(first, second)
}

/** What an object holds, by key, or `undefined` if that is hidden. A key that holds `undefined` counts as absent. */
function contents(value: object): ReadonlyMap<unknown, unknown> | undefined {
  if (value instanceof Map) return value
  if (value instanceof Set) return new Map(Array.from(value as Set<unknown>).entries())
  if (value instanceof Date) return new Map([['time', value.getTime()]])
  if (Array.isArray(value)) return new Map(value.entries())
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

/** Compares by structure, with no recursion, and safely on cycles. The order of keys does not count. */
export function sameData(first: unknown, second: unknown, opaqueEquals: OpaqueEquals): boolean {
  const met = new Map<object, Set<object>>()
  const pending: [unknown, unknown][] = [[first, second]]
  for (const [one, other] of pending) {
    if (Object.is(one, other)) continue
    if (!isObject(one) || !isObject(other) || !sameKind(one, other)) return false
    const partners = met.get(one) ?? new Set()
    if (partners.has(other)) continue
    met.set(one, partners.add(other))
    const [mine, theirs] = [contents(one), contents(other)]
    if (!mine && !theirs) {
      if (opaqueEquals(one, other)) continue
      return false
    }
    if (!mine || mine.size !== theirs?.size) return false
    for (const [key, value] of mine) {
      if (!theirs.has(key)) return false
      pending.push([value, theirs.get(key)])
    }
  }
  return true
}
