// The visits of arrays and objects that the codecs are built from. Each loop can go on from where a pause left it.
import { hasMember } from '../core/members.js'
import { define, isPlainObject } from '../core/objects.js'
import { container } from './nesting.js'
import { andThen, at, ifPassed, mayReuse, pause, report, type Visit, type Walk } from './walk.js'

export type Fields = Readonly<Record<string, unknown>>

/** A field, own or inherited. What every object has, such as `constructor`, is absent unless it is given. */
export function fieldOf(fields: Fields, key: string): unknown {
  const value = fields[key]
  if (value === undefined || Object.hasOwn(fields, key)) return value
  return key in Object.prototype && !hasMember(fields, key) ? undefined : value
}

export function put(target: Record<string, unknown>, key: string, value: unknown): void {
  if (key in Object.prototype) define(target, key, value, true)
  else target[key] = value
}

function hasFields(value: unknown): value is Fields {
  if (typeof value !== 'object' || value === null) return false
  // The first test is the quick one.
  return Object.getPrototypeOf(value) === Object.prototype || {}.toString.call(value) === '[object Object]'
}

/** Visits an object of which only named fields count, so it may be of a class. */
export function object(visit: (fields: Fields, walk: Walk) => unknown): Visit {
  return container('an object', hasFields, visit)
}

/** Refuses to write a value that comes out as `reserved`. */
export function refusing(reserved: null | undefined, why: string, write: Visit): Visit {
  return ifPassed(write, (json, walk) =>
    json === reserved ? report(walk, `${String(reserved)} cannot be written here: ${why}`) : json,
  )
}

/** Writes a value in a place that cannot be left empty. */
export function present(write: Visit): Visit {
  return refusing(undefined, 'JSON can leave out only a field', write)
}

/** An array to hold what becomes of `items`. One that grew from empty would keep room for many more. */
function roomFor(items: unknown[]): unknown[] {
  return items.length < 64 ? [...items] : []
}

export function eachItem(visit: Visit): Visit {
  const resume = (items: unknown[], walk: Walk, output: unknown[], index: number) => (item: unknown) => {
    output[index] = item
    return loop(items, walk, output, index + 1)
  }
  const loop = (items: unknown[], walk: Walk, output: unknown[], from: number): unknown => {
    for (let index = from; index < items.length && !walk.halted; index++) {
      const item = at(walk, index, visit, items[index])
      if (item === walk) return pause(walk, resume(items, walk, output, index))
      output[index] = item
    }
    return output
  }
  return container('an array', Array.isArray, (items: unknown[], walk) =>
    loop(items, walk, mayReuse(walk) ? items : roomFor(items), 0),
  )
}

/** Reports the fields that JSON has no key for. */
export function refuseSymbolKeys(value: object, walk: Walk): void {
  for (const key of Object.getOwnPropertySymbols(value))
    if ({}.propertyIsEnumerable.call(value, key)) report(walk, `expected string keys, found ${String(key)}`)
}

/** Visits the fields `keys`, from the one at `from`, and hands each output to `keep`. */
export function eachKey(
  walk: Walk,
  keys: readonly string[],
  visitOf: (key: string) => unknown,
  keep: (key: string, output: unknown) => void,
  from = 0,
): unknown {
  for (let index = from; index < keys.length; index++) {
    const key = keys[index] as string
    const output = visitOf(key)
    if (output === walk)
      return pause(walk, (later) => (keep(key, later), eachKey(walk, keys, visitOf, keep, index + 1)))
    keep(key, output)
  }
  return undefined
}

/** Visits every value of a plain object. If `dropsUndefined`, a key that holds `undefined` counts as absent. */
export function eachValue(visit: Visit, dropsUndefined = false): Visit {
  return container('an object', isPlainObject, (fields, walk) => {
    const output = mayReuse(walk) ? fields : {}
    refuseSymbolKeys(fields, walk)
    const keys = Object.keys(fields).filter((key) => !dropsUndefined || fields[key] !== undefined)
    const visited = eachKey(
      walk,
      keys,
      (key) => at(walk, key, visit, fields[key]),
      (key, value) => put(output, key, value),
    )
    return andThen(walk, visited, () => output)
  })
}

/** The visit of each of some fields. */
export type FieldVisits = readonly (readonly [key: string, visit: Visit])[]

/** Whether the own keys of `fields` are just `keys`, in that order. */
function hasOnly(fields: Fields, keys: readonly string[]): boolean {
  let count = 0
  // In a `for…in`, this form of the check costs nothing.
  for (const key in fields)
    if (key !== keys[count++] || !Object.prototype.hasOwnProperty.call(fields, key)) return false
  return count === keys.length
}

/** Visits named fields, and keeps a `_tag` if it is given. When writing, a field that comes out absent gets no key. */
export function namedFields(
  visits: FieldVisits,
  direction: 'read' | 'write',
  _tag?: string,
): (fields: Fields, walk: Walk) => unknown {
  const keys = [...(_tag ? ['_tag'] : []), ...visits.map(([key]) => key)]
  const named = visits.map(([key, visit]) => ({ key, visit, isInherited: key in Object.prototype }))
  type Output = Record<string, unknown>
  const keep = (output: Output, index: number, value: unknown): void => {
    const { key, isInherited } = named[index] as (typeof named)[number]
    if (value === undefined && direction === 'write') Reflect.deleteProperty(output, key)
    else if (isInherited) define(output, key, value, true)
    else output[key] = value
  }
  const resume = (fields: Fields, walk: Walk, output: Output, index: number) => (value: unknown) => {
    keep(output, index, value)
    return loop(fields, walk, output, index + 1)
  }
  const loop = (fields: Fields, walk: Walk, output: Output, from: number): unknown => {
    const isReused = output === fields
    for (let index = from; index < named.length; index++) {
      const { key, visit } = named[index] as (typeof named)[number]
      const given = isReused ? fields[key] : fieldOf(fields, key)
      const value = at(walk, key, visit, given)
      if (value === walk) return pause(walk, resume(fields, walk, output, index))
      if (!isReused || value === undefined || !Object.is(value, given)) keep(output, index, value)
    }
    return output
  }
  return (fields, walk) => {
    // A spread is the quickest way to a new object. It keeps symbol keys, which text leaves out.
    if ((walk.task === 'parse' || walk.task === 'stringify') && !walk.choices && hasOnly(fields, keys)) {
      const output = mayReuse(walk) ? fields : { ...fields }
      return loop(output, walk, output, 0)
    }
    return loop(fields, walk, _tag ? { _tag } : {}, 0)
  }
}
