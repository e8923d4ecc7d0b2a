/**
 * A success that may carry warnings, or the meeting of two collections.
 *
 * Where two lefts meet they are joined, the earlier first, by `combine`. With no `combine` the lefts must be
 * arrays, and are concatenated.
 *
 * @module upshot/these
 */
export { both, left, right } from '../core/cases.js'
export type { Both, Either, Err, Left, None, Ok, Option, Result, Right, Some, These } from '../core/cases.js'
export * from './align.js'
export * from './collect.js'
export * from './combine.js'
export * from './create.js'
export * from './extract.js'
export * from './gen.js'
export * from './query.js'
export * from './recover.js'
export * from './sides.js'
export * from './transform.js'
export * from './traverse.js'
export type * from './helper-types.js'
