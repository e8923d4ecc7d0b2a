/**
 * Work that takes time, and may succeed with warnings.
 *
 * Every function takes a These or any promise of one, awaits its callbacks, and returns a real Promise. Nothing here
 * catches: a throw becomes a rejection.
 *
 * @module upshot/async-these
 */
export type { Awaitable, Gathered, GivenSource, Source, SourceItemIn } from '../concurrency/inference.js'
export type { ConcurrencyOptions } from '../concurrency/pool.js'
export type { StreamOptions } from '../concurrency/pooled.js'
export type { AsyncThese, Both, Left, Right, These } from '../core/cases.js'
export type { AsArray, Collection, ItemOf, Reshaped } from '../core/collection.js'
export type { AsyncBody } from '../core/generator.js'
export type {
  AnyThese,
  Anything,
  Flat,
  Hint,
  LeftIn,
  LeftOf,
  Literal,
  OpenThese,
  RightIn,
  RightOf,
  TheseOfArrays,
} from '../core/inference.js'
export * from './collect.js'
export * from './extract.js'
export * from './gen.js'
export type { AsyncLeftOf, AsyncRightOf, GivenLater } from './inference.js'
export * from './transform.js'
