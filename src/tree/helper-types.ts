// The types that this entry's signatures use. They are exported so that a user's library can emit declarations.
export type { Collection, ItemOf } from '../core/collection.js'
export type { AnyOption, OpenOption, SomeOf } from '../core/inference.js'
export type * from './inference.js'
