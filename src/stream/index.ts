/**
 * Steps for data that is too large for memory or that arrives over time, such as files, cursors and paged
 * APIs.
 *
 * A source is any iterable or async iterable, including Node streams and web streams. Each step returns an
 * async iterable, which starts at its first read and can be read once. A callback may be async, and runs for
 * one item at a time.
 *
 * Leaving a `for await` loop, or calling `return()` on a step's stream, closes every source before it. That
 * also works before the first read, and while a read is pending. Closing does not wait for a source that is
 * still producing an item. If a callback is running at that time, the reader of the stream waits for it, and
 * rejects if it throws.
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
