/**
 * Functions for an Option, which either holds a value (Some) or is empty (None).
 *
 * @module upshot/option
 */
export { none, some } from '../core/cases.js'
export type { None, Option, Some } from '../core/cases.js'
export * from './collect.js'
export * from './combine.js'
export * from './create.js'
export * from './extract.js'
export * from './gen.js'
export * from './query.js'
export * from './recover.js'
export * from './transform.js'
export type * from './helper-types.js'
