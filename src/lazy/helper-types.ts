// The types that this entry's signatures use. They are exported so that a user's library can emit declarations.
export type { AnyLazy, GivenLazy, ValueIn, ValueOf } from './cell.js'
