/**
 * Reads and writes these types as JSON: ours, and that of Java, Rust, Kotlin and Haskell.
 *
 * Any synchronous Standard Schema (zod, valibot, arktype) is accepted wherever a codec is, and every codec is one.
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
