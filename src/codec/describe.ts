// Describes values and paths for the messages of issues. Only the part that the message shows is read, so a
// huge value is cheap to describe.
import { isPlainObject } from '../core/objects.js'
import { shorten } from '../core/show.js'
import { asValue, isLargeInteger } from './integers.js'

/**
 * The position of a value in JSON, as the keys and array indexes that lead to it, such as
 * `['items', 3, 'id']`.
 */
export type Path = readonly (string | number)[]

export function quote(text: string): string {
  return JSON.stringify(shorten(text, 40))
}

function describeObject(value: object | null): string {
  if (value === null) return 'null'
  if (Array.isArray(value)) return 'an array'
  if (isPlainObject(value)) return 'an object'
  const kind = (value as { constructor?: { name?: unknown } }).constructor?.name
  return `an instance of ${typeof kind === 'string' && kind !== '' ? kind : 'a class'}`
}

export function describe(value: unknown): string {
  switch (typeof value) {
    case 'undefined':
      return 'nothing'
    case 'string':
      return quote(value)
    case 'bigint':
      return Number.isSafeInteger(Number(value))
        ? `the bigint ${String(value)}`
        : `${shorten(String(value), 40)}, which only a bigint holds exactly`
    case 'function':
    case 'symbol':
      return `a ${typeof value}`
    case 'object':
      return isLargeInteger(value) ? describe(asValue(value)) : describeObject(value)
    default:
      return String(value)
  }
}

/** Formats a path as JavaScript would write it, such as `items[3].id`. A long path has `…` for its middle. */
export function describePath(path: Path): string {
  if (path.length > 16) return `${describePath(path.slice(0, 8))}…${describePath(path.slice(-8))}`
  const parts = path.map((key, index) => {
    if (typeof key === 'number') return `[${key}]`
    if (!/^[a-z_$][\w$]{0,39}$/i.test(key)) return `[${quote(key)}]`
    return index === 0 ? key : `.${key}`
  })
  return parts.join('')
}
