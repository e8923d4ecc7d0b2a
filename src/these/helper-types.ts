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
export type { Body, Step } from '../core/generator.js'
export type {
  AnyOption,
  AnyResult,
  AnyThese,
  Anything,
  Bound,
  ErrOf,
  Fits,
  Flat,
  GivenArrays,
  GivenThese,
  Guided,
  Hint,
  LeftIn,
  LeftOf,
  Literal,
  OkOf,
  OpenOption,
  OpenResult,
  OpenThese,
  Piped,
  Resolved,
  Returned,
  RightIn,
  RightOf,
  SomeOf,
  TheseOfArrays,
  Without,
} from '../core/inference.js'
export type { Located, Problems } from '../core/paths.js'
export type { CombineFor, Joinable } from './join.js'
