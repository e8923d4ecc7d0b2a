/**
 * Matching on any union with a `_tag`, plain objects and Error subclasses alike, and keeping an error's story.
 *
 * @module upshot/tagged
 */
export * from './error.js'
export * from './match.js'
export * from './plain.js'
export * from './show.js'
export type * from './helper-types.js'
