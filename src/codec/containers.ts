// The visits of arrays and objects, from which the codecs are built. Each loop can resume at the index where
// the walk paused. `walk.ts` explains visits and pauses.
import { hasMember } from '../core/members.js'
import { define, isPlainObject } from '../core/objects.js'
import { container } from './nesting.js'
import { andThen, at, ifPassed, mayReuse, pause, report, type Visit, type Walk } from './walk.js'

export type Fields = Readonly<Record<string, unknown>>

/**
 * Reads an own or inherited field. A member of `Object.prototype`, such as `constructor`, counts as missing
 * unless the object or its class defines it.
 */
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
  // The first test is faster, and is enough for most objects.
  return Object.getPrototypeOf(value) === Object.prototype || {}.toString.call(value) === '[object Object]'
}

/** Makes a visit for an object whose fields are read by name. The object may be an instance of a class. */
export function object(visit: (fields: Fields, walk: Walk) => unknown): Visit {
  return container('an object', hasFields, visit)
}

/**
 * Wraps `write` so that it reports an issue when its output is `reserved`, which means something else here.
 */
export function refusing(reserved: null | undefined, why: string, write: Visit): Visit {
  return ifPassed(write, (json, walk) =>
    json === reserved ? report(walk, `${String(reserved)} cannot be written here: ${why}`) : json,
  )
}

/**
 * Wraps `write` for a place where JSON needs a value, such as an array item: `undefined` is an issue there.
 */
export function present(write: Visit): Visit {
  return refusing(undefined, 'JSON can leave out only a field', write)
}

/**
 * Returns the array for the outputs of `items`. A short one is copied, because an array that grows from empty
 * reserves much more memory than it needs.
 */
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

/** Reports each enumerable symbol key, because JSON has only string keys. */
export function refuseSymbolKeys(value: object, walk: Walk): void {
  for (const key of Object.getOwnPropertySymbols(value))
    if ({}.propertyIsEnumerable.call(value, key)) report(walk, `expected string keys, found ${String(key)}`)
}

/** Visits each of `keys`, starting at the index `from`, and passes each output to `keep`. */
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

/**
 * Makes a visit for every value of a plain object. With `dropsUndefined`, a key whose value is `undefined` is
 * skipped.
 */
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

/** A list of field names, each with the visit for that field. */
export type FieldVisits = readonly (readonly [key: string, visit: Visit])[]

/** Whether `fields` has exactly the own keys `keys`, in the same order. */
function hasOnly(fields: Fields, keys: readonly string[]): boolean {
  let count = 0
  // Inside a `for…in` loop, V8 optimizes this form of the check away.
  for (const key in fields)
    if (key !== keys[count++] || !Object.prototype.hasOwnProperty.call(fields, key)) return false
  return count === keys.length
}

/**
 * Makes a visit for a fixed set of fields, and adds `_tag` to the output if one is passed. When writing, a
 * field whose output is `undefined` is left out.
 */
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
    // A spread is the fastest way to copy an object. It copies symbol keys too, so it is used only with text,
    // where those cannot appear.
    if ((walk.task === 'parse' || walk.task === 'stringify') && !walk.choices && hasOnly(fields, keys)) {
      const output = mayReuse(walk) ? fields : { ...fields }
      return loop(output, walk, output, 0)
    }
    return loop(fields, walk, _tag ? { _tag } : {}, 0)
  }
}
