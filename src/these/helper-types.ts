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
export type { Body, Step } from '../core/generator.js'
export type {
  AnyOption,
  AnyResult,
  AnyThese,
  Anything,
  Bound,
  Declared,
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
