/**
 * A value, or the error that prevented it.
 *
 * @module upshot/result
 */
export { err, ok } from '../core/cases.js'
export type { Err, NonEmptyArray, None, Ok, Option, Result, Some } from '../core/cases.js'
export type { Annotated } from '../core/annotate.js'
export type {
  AsArray,
  Collection,
  GivenItems,
  ItemIn,
  ItemOf,
  Payload,
  Reshaped,
  Unwrapped,
} from '../core/collection.js'
export type { AsyncStep, Body, Step } from '../core/generator.js'
export type {
  AnyOption,
  AnyResult,
  Anything,
  Bound,
  ErrIn,
  ErrOf,
  Fits,
  Flat,
  GivenResult,
  Guided,
  Hint,
  Hoped,
  IfAsync,
  IsSame,
  Literal,
  OkIn,
  OkOf,
  OpenOption,
  OpenResult,
  Piped,
  Returned,
  SomeOf,
  Uncaught,
  UseAsyncResult,
  Without,
} from '../core/inference.js'
export type { Located, Problems } from '../core/paths.js'
export type { Schema, SchemaIssue, SchemaOutcome } from '../core/schema.js'
export type {
  CaughtIn,
  Covering,
  Handled,
  HandlerEach,
  Handlers,
  OneTag,
  Outputs,
  Sealed,
  TagIn,
  WithoutTag,
  WithTag,
} from '../core/tags.js'
export * from './collect.js'
export * from './combine.js'
export * from './create.js'
export * from './extract.js'
export * from './gen.js'
export * from './query.js'
export * from './recover.js'
export * from './transact.js'
export * from './transform.js'
