/**
 * Functions for asynchronous work that can succeed, fail, or succeed with warnings.
 *
 * An AsyncThese is a Promise of a These. The steps here accept a These or any promise of one, await your
 * callbacks, and return a native Promise. They do not catch exceptions: if a callback throws, the promise
 * rejects.
 *
 * @module upshot/async-these
 */
export type { ConcurrencyOptions } from '../concurrency/pool.js'
export type { StreamOptions } from '../concurrency/stream-each.js'
export type { AsyncThese, Both, Left, Right, These } from '../core/cases.js'
export * from './collect.js'
export * from './extract.js'
export * from './gen.js'
export * from './transform.js'
export type * from './helper-types.js'
