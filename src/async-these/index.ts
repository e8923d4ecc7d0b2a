/**
 * Work that takes time, and may succeed with warnings.
 *
 * Every function takes a These or any promise of one, awaits its callbacks, and returns a real Promise. Nothing here
 * catches: a throw becomes a rejection.
 *
 * @module upshot/async-these
 */
export type { ConcurrencyOptions } from '../concurrency/pool.js'
export type { StreamOptions } from '../concurrency/pooled.js'
export type { AsyncThese, Both, Left, Right, These } from '../core/cases.js'
export * from './collect.js'
export * from './extract.js'
export * from './gen.js'
export * from './transform.js'
export type * from './helper-types.js'
