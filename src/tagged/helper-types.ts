// The types that this entry's signatures use. They are exported so that a user's library can emit declarations.
export type {
  Covering,
  Handled,
  HandlerEach,
  Handlers,
  OneTag,
  Outputs,
  Sealed,
  TagIn,
  TagOf,
  WithoutTag,
  WithTag,
} from '../core/tags.js'
export type { Anything, Guided, Piped, Returned, Without } from '../core/inference.js'
export type { Annotated } from '../core/annotate.js'
