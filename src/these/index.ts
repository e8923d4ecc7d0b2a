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
export type { Annotated } from '../core/annotate.js'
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
  AnyResult,
  AnyThese,
  Anything,
  Bound,
  ErrOf,
  Fits,
  Flat,
  GivenArrays,
  GivenThese,
  Guided,
  Hint,
  LeftIn,
  LeftOf,
  Literal,
  OkOf,
  OpenOption,
  OpenResult,
  OpenThese,
  Piped,
  Resolved,
  Returned,
  RightIn,
  RightOf,
  SomeOf,
  TheseOfArrays,
  Without,
} from '../core/inference.js'
export type { Located, Problems } from '../core/paths.js'
export * from './align.js'
export * from './collect.js'
export * from './combine.js'
export * from './create.js'
export * from './extract.js'
export * from './gen.js'
export type { CombineFor, Joinable } from './join.js'
export * from './query.js'
export * from './recover.js'
export * from './sides.js'
export * from './transform.js'
export * from './traverse.js'
