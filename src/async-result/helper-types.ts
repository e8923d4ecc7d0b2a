// The types that this entry's signatures use. They are exported so that a user's library can emit declarations.
export type { AsArray, Collection, ItemOf, Reshaped } from '../core/collection.js'
export type { AsyncBody } from '../core/generator.js'
export type {
  AnyResult,
  Anything,
  Bound,
  Declared,
  ErrIn,
  ErrOf,
  Fits,
  Flat,
  Guided,
  Hint,
  Hoped,
  IsSame,
  Literal,
  OkIn,
  OkOf,
  OpenResult,
  Piped,
  Returned,
  Uncaught,
  Without,
} from '../core/inference.js'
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
export type { Awaitable, Gathered, GivenSource, Source, SourceItemIn } from '../concurrency/inference.js'
export type {
  AsyncErrIn,
  AsyncErrOf,
  AsyncOkIn,
  AsyncOkOf,
  AsyncValues,
  Eventual,
  GivenAsync,
  Known,
  TaskErrIn,
} from './inference.js'
