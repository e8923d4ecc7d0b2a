// The visits of arrays and objects that the codecs are built from.
import { define, isPlainObject } from '../core/objects.js'
import { at, container, failedSince, report, type Visit, type Walk } from './walk.js'

export type Fields = Readonly<Record<string, unknown>>

/** An own field, so that a key such as `constructor` is absent unless it is given. */
export function own(fields: Fields, key: string): unknown {
  return Object.hasOwn(fields, key) ? fields[key] : undefined
}

export function put(target: Record<string, unknown>, key: string, value: unknown): void {
  if (key in Object.prototype) define(target, key, value, true)
  else target[key] = value
}

function hasFields(value: unknown): value is Fields {
  return {}.toString.call(value) === '[object Object]'
}

/** Visits an object of which only named fields count, so it may be of a class. */
export function object(visit: (fields: Fields, walk: Walk) => unknown): Visit {
  return container('an object', hasFields, visit)
}

/** Refuses to write a value that comes out as `reserved`. */
export function refusing(reserved: null | undefined, why: string, write: Visit): Visit {
  return (value, walk) => {
    const count = walk.issues.length
    const json = write(value, walk)
    if (json === reserved && !failedSince(walk, count))
      report(walk, `${String(reserved)} cannot be written here: ${why}`)
    return json
  }
}

/** Writes a value in a place that cannot be left empty. */
export function present(write: Visit): Visit {
  return refusing(undefined, 'JSON can leave out only a field', write)
}

export function eachItem(visit: Visit): Visit {
  return container('an array', Array.isArray, (items: unknown[], walk) => {
    const output: unknown[] = []
    for (let index = 0; index < items.length && !walk.halted; index++)
      output.push(at(walk, index, visit, items[index]))
    return output
  })
}

/** Reports the fields that JSON has no key for. */
export function refuseSymbolKeys(value: object, walk: Walk): void {
  for (const key of Object.getOwnPropertySymbols(value))
    if ({}.propertyIsEnumerable.call(value, key)) report(walk, `expected string keys, found ${String(key)}`)
}

/** Visits every value of a plain object. If `dropsUndefined`, a key that holds `undefined` counts as absent. */
export function eachValue(visit: Visit, dropsUndefined = false): Visit {
  return container('an object', isPlainObject, (fields, walk) => {
    const output = {}
    refuseSymbolKeys(fields, walk)
    for (const key of Object.keys(fields))
      if (!dropsUndefined || fields[key] !== undefined) put(output, key, at(walk, key, visit, fields[key]))
    return output
  })
}

/** The visit of each of some fields. */
export type FieldVisits = readonly (readonly [key: string, visit: Visit])[]

/** Visits the named fields into `output`. When writing, one that comes out absent gets no key. */
export function visitFields(
  fields: Fields,
  walk: Walk,
  visits: FieldVisits,
  direction: 'read' | 'write',
  output: Record<string, unknown>,
): Fields {
  for (const [key, visit] of visits) {
    const value = at(walk, key, visit, own(fields, key))
    if (value !== undefined || direction === 'read') put(output, key, value)
  }
  return output
}
