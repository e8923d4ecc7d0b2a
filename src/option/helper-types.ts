// The types that this entry's signatures use. They are exported so that a user's library can emit declarations.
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
  Bound,
  Fits,
  GivenOption,
  Guided,
  Hint,
  Hoped,
  IfAsync,
  OpenOption,
  Piped,
  Returned,
  SomeIn,
  SomeOf,
  UseAsyncResult,
  Without,
} from '../core/inference.js'
