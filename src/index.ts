/**
 * `pipe`, `flow` and other helpers for functions, and the types that all the other entry points share.
 *
 * @module upshot
 */
export type {
  AsyncResult,
  AsyncThese,
  Both,
  Either,
  Err,
  Left,
  None,
  NonEmptyArray,
  Ok,
  Option,
  Result,
  Right,
  Some,
  These,
  Tree,
} from './core/cases.js'
export * from './core/decorators.js'
export { flow } from './core/flow.js'
export * from './core/function.js'
export type { Piped } from './core/inference.js'
export { pipe } from './core/pipe.js'
