// The types that this entry's signatures use. They are exported so that a user's library can emit declarations.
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
