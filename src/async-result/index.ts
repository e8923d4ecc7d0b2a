/**
 * Functions for asynchronous work that can fail, including limited concurrency, timeouts and retries.
 *
 * An AsyncResult is a Promise of a Result. The steps here accept a Result or any promise of one, await your
 * callbacks, and return a native Promise.
 *
 * Only the functions whose names start with `try`, and `fromThrowable` and `fromPromise`, turn an exception
 * into an Err. Everywhere else, if a callback throws, the promise rejects.
 *
 * @module upshot/async-result
 */
export type { AsyncResult, Err, NonEmptyArray, Ok, Result } from '../core/cases.js'
export type { Schema, SchemaIssue, SchemaOutcome } from '../core/schema.js'
export * from './collect.js'
export * from './combine.js'
export * from './create.js'
export * from './extract.js'
export * from './gen.js'
export type { Task } from './inference.js'
export type { ConcurrencyOptions } from '../concurrency/pool.js'
export type { StreamOptions } from '../concurrency/stream-each.js'
export * from './recover.js'
export * from './retry.js'
export * from './stream.js'
export * from './timeout.js'
export * from './transact.js'
export * from './transform.js'
export * from './traverse.js'
export type * from './helper-types.js'
