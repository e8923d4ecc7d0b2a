// Visits for JSON of any shape, such as the input of `unknown`, of a schema, or of an Error's field.
import { isPlainObject } from '../core/objects.js'
import { eachItem, eachValue } from './containers.js'
import { asValue, isLargeInteger } from './integers.js'
import { andThen, mismatch, report, type Visit, type Walk } from './walk.js'

/**
 * Any value that JSON can hold: null, a boolean, a number, a string, or an array or object of those.
 *
 * @example
 * const json: C.Json = { list: [1, 'a', null] }
 */
export type Json = null | boolean | number | string | readonly Json[] | { readonly [key: string]: Json }

export function finiteNumber(value: unknown, walk: Walk): unknown {
  if (!Number.isFinite(value)) return mismatch(walk, 'a finite number', value)
  if (Object.is(value, -0)) walk.needsExactNumbers = true
  return value
}

/**
 * Makes a visit that copies JSON. A part that is not JSON is an issue if `isStrict`, and is kept otherwise.
 */
function copier(isStrict: boolean, dropsUndefined: boolean): Visit {
  const copy: Visit = (value, walk) => {
    if (value === null || typeof value === 'string' || typeof value === 'boolean') return value
    if (typeof value === 'number') return finiteNumber(value, walk)
    if (isPlainObject(value)) return copyObject(value, walk)
    if (isLargeInteger(value)) return copy(asValue(value), walk)
    if (!Array.isArray(value)) return isStrict ? notJson(value, walk) : value
    const mayHaveFields = isStrict && walk.task !== 'parse'
    return mayHaveFields
      ? andThen(walk, copyArray(value, walk), (items) => (refuseFields(value, walk), items))
      : copyArray(value, walk)
  }
  const copyArray = eachItem(copy)
  const copyObject = eachValue(copy, dropsUndefined)
  return copy
}

function refuseFields(items: unknown[], walk: Walk): void {
  if (Object.keys(items).length > items.length)
    report(walk, 'expected only items, found an array that has fields too')
}

function notJson(value: unknown, walk: Walk): undefined {
  if (value === undefined) report(walk, 'expected a JSON value, found undefined')
  else mismatch(walk, 'a JSON value', value)
}

/** Makes a visit that copies JSON and reports anything else. Only the whole value may be `undefined`. */
export function onlyJson(dropsUndefined: boolean): Visit {
  const copy = copier(true, dropsUndefined)
  return (value, walk) => (value === undefined ? value : copy(value, walk))
}

/**
 * Makes a visit that copies a value before a schema sees it, and checks its depth, cycles and numbers. A part
 * that is not JSON is kept, so that the schema can accept or reject it.
 */
export function withinLimits(): Visit {
  return copier(false, false)
}
