// Visits of data that has no codec of its own.
import { isPlainObject } from '../core/objects.js'
import { eachItem, eachValue } from './containers.js'
import { asValue, isLargeInteger } from './integers.js'
import { andThen, mismatch, report, type Visit, type Walk } from './walk.js'

/**
 * Any value that JSON can hold.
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

/** Copies JSON. Anything else in it is refused if `isStrict`, and otherwise left as it is. */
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

/** Copies JSON, and refuses anything else. The whole value may be absent. */
export function onlyJson(dropsUndefined: boolean): Visit {
  const copy = copier(true, dropsUndefined)
  return (value, walk) => (value === undefined ? value : copy(value, walk))
}

/** Copies the JSON in a value within the limits, and leaves the rest for a schema to judge. */
export function withinLimits(): Visit {
  return copier(false, false)
}
