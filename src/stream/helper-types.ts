// The types that this entry's signatures use. They are exported so that a user's library can emit
// declarations.
export type { AsyncErrOf, AsyncOkOf, Eventual } from '../async-result/inference.js'
export type { Awaitable, SourceItemIn } from '../concurrency/inference.js'
export type { ItemOf, Payload } from '../core/collection.js'
export type {
  AnyResult,
  AnyThese,
  ErrIn,
  ErrOf,
  Guided,
  LeftIn,
  LeftOf,
  OkOf,
  OpenResult,
  OpenThese,
  Piped,
  RightIn,
  RightOf,
} from '../core/inference.js'
export type { TagOf } from '../core/tags.js'
