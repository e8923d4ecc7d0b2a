/**
 * Steps over a sequence that need not fit in memory.
 *
 * A source is any iterable or async iterable, Node's and the web's streams among them. Each step gives an async iterable
 * that is read once and starts at the first read. Closing it closes every source before it, even while a read is pending
 * or before the first. A callback may be async, and runs for one item at a time.
 *
 * @module upshot/stream
 */
export type {
  AsyncResult,
  Both,
  Err,
  Left,
  None,
  NonEmptyArray,
  Ok,
  Result,
  Right,
  Some,
  These,
} from '../core/cases.js'
export * from './align.js'
export * from './batch.js'
export * from './divert.js'
export * from './extract.js'
export * from './flatten.js'
export type { Sequence } from './step.js'
export * from './transform.js'
export * from './until-err.js'
export type * from './helper-types.js'
