/**
 * Values that are computed when they are first needed, and then cached.
 *
 * Lazy is the only type in upshot that has state. If the computation throws, nothing is cached, and the next
 * use tries again. `null` and `undefined` are cached like any other value.
 *
 * @module upshot/lazy
 */
export type { None, Option, Some } from '../core/cases.js'
export type { Lazy } from './cell.js'
export * from './closeable.js'
export * from './create.js'
export * from './query.js'
export * from './transform.js'
export type * from './helper-types.js'
