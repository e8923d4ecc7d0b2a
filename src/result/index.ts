/**
 * Functions for a Result, which is either a success with a value (Ok) or a failure with an error (Err).
 *
 * @module upshot/result
 */
export { err, ok } from '../core/cases.js'
export type { Err, NonEmptyArray, None, Ok, Option, Result, Some } from '../core/cases.js'
export type { Schema, SchemaIssue, SchemaOutcome } from '../core/schema.js'
export * from './collect.js'
export * from './combine.js'
export * from './create.js'
export * from './extract.js'
export * from './gen.js'
export * from './query.js'
export * from './recover.js'
export * from './transact.js'
export * from './transform.js'
export type * from './helper-types.js'
