// The helper types that appear in this entry point's signatures. They are exported so that a library that
// uses upshot can emit its own declaration files.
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
export type { Body, Step } from '../core/generator.js'
export type {
  AnyOption,
  Anything,
  Bound,
  Declared,
  Fits,
  GivenOption,
  Guided,
  Hint,
  Hoped,
  IfAsync,
  Literal,
  OpenOption,
  Piped,
  Returned,
  SomeIn,
  SomeOf,
  UseAsyncResult,
  Without,
} from '../core/inference.js'
