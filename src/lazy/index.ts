/**
 * Values that are computed when they are first needed: the one type with state. A throw is never kept, while
 * `null` and `undefined` are.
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
