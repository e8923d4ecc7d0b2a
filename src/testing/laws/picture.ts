// Writes a value as text. The text is used to compare values, to notice a change, and to report.
//
// This differs from `sameData` of the codecs: here the order of a Set does not count, and symbols and hidden
// fields do.
import { isError } from '../../core/errors.js'
import { isObject } from '../../core/objects.js'
import { isOpaque, kindOf, nameOf, traitsOf } from './classes.js'

/**
 * Returns text that identifies a symbol, a class or an opaque object, because two of those can look the same.
 */
export type Mark = (thing: object | symbol, isHidden: boolean) => string

type Write = (part: unknown) => string

/** Returns what a built-in object holds besides its fields. */
function contentsOf(value: object, write: Write, order: (parts: string[]) => string[]): string[] | undefined {
  if (Array.isArray(value)) return Array.from(value, write)
  if (isError(value)) return [write(value.message)]
  if (ArrayBuffer.isView(value))
    return Array.from(new Uint8Array(value.buffer, value.byteOffset, value.byteLength), String)
  switch (kindOf(value)) {
    case 'Set':
      return order(Array.from(value as Set<unknown>, write))
    case 'Map':
      return order(
        Array.from(value as Map<unknown, unknown>, ([key, item]) => `${write(key)} => ${write(item)}`),
      )
    case 'ArrayBuffer':
      return Array.from(new Uint8Array(value as ArrayBuffer), String)
    case 'Date':
      return [write(Number.isNaN(Number(value)) ? NaN : (value as Date).toJSON())]
    case 'RegExp':
      return [(value as RegExp).toString()]
    default:
      return undefined
  }
}

/** Returns the keys of `value`, without those that its contents already show. */
function fieldKeysOf(value: object): PropertyKey[] {
  const keys = Reflect.ownKeys(value)
  // An array lists its indexes first, and then `length`.
  if (Array.isArray(value)) return keys.slice(keys.lastIndexOf('length') + 1)
  const told = ArrayBuffer.isView(value) ? /^\d+$/ : isError(value) ? /^(stack|message)$/ : undefined
  return told ? keys.filter((key) => !told.test(String(key))) : keys
}

/** An exact text also has the details that a comparison ignores. */
function textOf(root: unknown, mark: Mark, isExact: boolean): string {
  const parents: unknown[] = []
  const order = (parts: string[]): string[] => (isExact ? parts : parts.sort())

  function writeObject(value: object): string {
    const [traits] = traitsOf(value)
    const contents = traits && contentsOf(value, write, order)
    const fields = isExact && Object.getPrototypeOf(value) === null ? ['__proto__: null'] : []
    for (const key of fieldKeysOf(value)) {
      const field: unknown = Reflect.get(value, key)
      const isBare = typeof key === 'string' && key !== '__proto__' && /^[\w$]+$/.test(key)
      if (isExact || field !== undefined) fields.push(`${isBare ? key : `[${write(key)}]`}: ${write(field)}`)
    }
    const parts = (contents ? contents.concat(order(fields)) : order(fields)).join(', ')
    const braces = parts ? `{ ${parts} }` : '{}'
    if (!traits) return braces
    // A built-in class is identified by its name, because a test runner may have it from two realms.
    const name = nameOf(value) + (traits.isNative ? '' : mark(traits, false))
    if (!contents) return `${name} ${braces}`
    return name === 'Array' ? `[${parts}]` : `${name}(${parts})`
  }

  function write(value: unknown): string {
    if (typeof value === 'string') return JSON.stringify(value)
    if (typeof value === 'bigint') return `${value}n`
    if (typeof value === 'symbol') return String(value) + mark(value, false)
    if (!isObject(value)) return Object.is(value, -0) ? '-0' : String(value)
    if (isOpaque(value)) return `<${nameOf(value)}>${mark(value, true)}`
    if (parents.includes(value)) return `<${parents.length - parents.indexOf(value)} up>`
    parents.push(value)
    const text = writeObject(value)
    parents.pop()
    return text
  }

  return write(root)
}

/**
 * Returns the same text for the same contents. The order of keys, a null prototype and undefined fields do
 * not count.
 */
export function picture(value: unknown, mark: Mark = () => ''): string {
  return textOf(value, mark, false)
}

/** Returns the text for a report, with every detail that is needed to build the value again. */
export function describe(value: unknown): string {
  // An opaque object such as a URL may be able to print itself.
  const printed: Mark = (thing, isHidden) => {
    if (!isHidden || typeof thing !== 'object') return ''
    const text = (thing as { toString?: () => string }).toString?.()
    return typeof text !== 'string' || text.startsWith('[object ') ? '' : `(${JSON.stringify(text)})`
  }
  return textOf(value, printed, true)
}

/** Whether a picture shows everything in `value`. */
export function isTransparent(value: unknown): boolean {
  return picture(value, (_, isHidden) => (isHidden ? '?' : '')) === picture(value)
}

/**
 * Returns a mark that gives each thing its own number. No other text in a picture has a raw null character.
 */
export function numbering(): Mark {
  const things: unknown[] = []
  return (thing) => `\0${things.indexOf(thing) + 1 || things.push(thing)}`
}

export const withoutNumbers = (text: string): string => text.replace(/\0\d+/g, '')
