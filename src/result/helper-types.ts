// The helper types that appear in this entry point's signatures. They are exported so that a library that
// uses upshot can emit its own declaration files.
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
  Declared,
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
