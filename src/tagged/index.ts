/**
 * Functions for errors and other unions that have a `_tag`: match on the tag, add context, and log them.
 *
 * They work on plain objects and on subclasses of Error.
 *
 * @module upshot/tagged
 */
export * from './error.js'
export * from './match.js'
export * from './plain.js'
export * from './show.js'
export type * from './helper-types.js'
