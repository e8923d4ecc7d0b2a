/**
 * Functions for a These, which holds a left value (Left), a right value (Right) or one of each (Both).
 *
 * Use it for a success that may have warnings: a Left is a failure, a Right is a success, and a Both is a
 * success with warnings. It also describes a match between two collections, where an item may be in the
 * first, in the second or in both.
 *
 * When a function has two left values to keep, it joins them with its `combine` argument, the earlier one
 * first. Without `combine`, the left values must be arrays, and are concatenated.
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
