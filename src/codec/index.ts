/**
 * Reads and writes Result, Option, Either, These and Tree as JSON, and checks the data in both directions.
 *
 * There are codecs for upshot's own format, and for the formats that Java, Rust, Kotlin and Haskell libraries
 * use. Wherever a codec is expected, you can pass a synchronous Standard Schema, such as one from zod,
 * valibot or arktype. Every codec is also a Standard Schema.
 *
 * @module upshot/codec
 */
export type {
  Both,
  Either,
  Err,
  Left,
  None,
  Ok,
  Option,
  Result,
  Right,
  Some,
  These,
  Tree,
} from '../core/cases.js'
export type { Schema, SchemaIssue, SchemaOutcome } from '../core/schema.js'
export * from './bigint.js'
export type { JsonSource } from './bytes.js'
export { either, option, result, these, tree } from './cases.js'
export type { Codec } from './codec.js'
export type { Path } from './describe.js'
export * from './error.js'
export * from './foreign.js'
export type { Json } from './json.js'
export * from './optional.js'
export * from './primitives.js'
export * from './run.js'
export * from './structures.js'
export * from './suspend.js'
export * from './transform.js'
export * from './untagged.js'
export type { CodecError, CodecIssue } from './issues.js'
export type * from './helper-types.js'
