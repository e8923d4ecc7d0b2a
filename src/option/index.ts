/**
 * A value that may be absent.
 *
 * @module upshot/option
 */
export { none, some } from '../core/cases.js'
export type { None, Option, Some } from '../core/cases.js'
export type {
  AsArray,
  Collection,
  GivenItems,
  ItemIn,
  ItemOf,
  Payload,
  Reshaped,
  Unwrapped,
} from '../core/collection.js'
export type { Body, Step } from '../core/generator.js'
export type {
  AnyOption,
  Bound,
  Fits,
  GivenOption,
  Guided,
  Hint,
  Hoped,
  IfAsync,
  OpenOption,
  Piped,
  Returned,
  SomeIn,
  SomeOf,
  UseAsyncResult,
  Without,
} from '../core/inference.js'
export * from './collect.js'
export * from './combine.js'
export * from './create.js'
export * from './extract.js'
export * from './gen.js'
export * from './query.js'
export * from './recover.js'
export * from './transform.js'
