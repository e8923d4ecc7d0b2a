/**
 * Matching on any union with a `_tag`, plain objects and Error subclasses alike, and keeping an error's story.
 *
 * @module upshot/tagged
 */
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
export * from './error.js'
export * from './match.js'
export * from './plain.js'
export * from './show.js'
