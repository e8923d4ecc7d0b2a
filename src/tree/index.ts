/**
 * An immutable tree whose nodes may have an item. No function recurses, so any depth is safe.
 *
 * @module upshot/tree
 */
export type { None, Option, Some, Tree } from '../core/cases.js'
export { branch, empty, leaf, node } from './create.js'
export * from './draw.js'
export * from './edit.js'
export * from './traverse.js'
export type * from './helper-types.js'
