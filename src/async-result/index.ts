/**
 * Results that take time: combinators, bounded concurrency, timeouts and retries.
 *
 * Every function takes a Result or any promise of one, awaits its callbacks, and returns a real Promise. Only
 * `try…`, `fromThrowable` and `fromPromise` catch: everywhere else, a throw becomes a rejection.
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
export type { StreamOptions } from '../concurrency/pooled.js'
export * from './recover.js'
export * from './retry.js'
export * from './stream.js'
export * from './timeout.js'
export * from './transact.js'
export * from './transform.js'
export * from './traverse.js'
export type * from './helper-types.js'
