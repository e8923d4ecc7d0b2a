/**
 * One of two values, with no notion of failure. Plain verbs act on the right; `swap` reaches the left.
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
