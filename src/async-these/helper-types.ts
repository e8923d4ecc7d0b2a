// The types that this entry's signatures use. They are exported so that a user's library can emit declarations.
export type { Awaitable, Gathered, GivenSource, Source, SourceItemIn } from '../concurrency/inference.js'
export type { AsArray, Collection, ItemOf, Reshaped } from '../core/collection.js'
export type { AsyncBody } from '../core/generator.js'
export type {
  AnyThese,
  Anything,
  Declared,
  Flat,
  Hint,
  LeftIn,
  LeftOf,
  Literal,
  OpenThese,
  RightIn,
  RightOf,
  TheseOfArrays,
} from '../core/inference.js'
export type { AsyncLeftOf, AsyncRightOf, GivenLater } from './inference.js'
