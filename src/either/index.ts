/**
 * Functions for an Either, which holds one of two values (Left or Right), where neither has to be a failure.
 *
 * Functions such as `map` and `chain` act on a Right, and return a Left unchanged. To use one of them on the
 * left value, call `swap` first.
 *
 * @module upshot/either
 */
export { left, right } from '../core/cases.js'
export type {
  Both,
  Either,
  Err,
  Left,
  NonEmptyArray,
  None,
  Ok,
  Option,
  Result,
  Right,
  Some,
  These,
} from '../core/cases.js'
export * from './collect.js'
export * from './combine.js'
export * from './create.js'
export * from './extract.js'
export * from './factor.js'
export * from './gen.js'
export * from './query.js'
export * from './recover.js'
export * from './transform.js'
export type * from './helper-types.js'
