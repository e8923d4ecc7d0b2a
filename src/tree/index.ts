/**
 * An immutable tree in which each node has an optional item and any number of children.
 *
 * No function here is recursive, so a very deep tree cannot overflow the call stack.
 *
 * @module upshot/tree
 */
export type { None, Option, Some, Tree } from '../core/cases.js'
export { branch, empty, leaf, node } from './create.js'
export * from './draw.js'
export * from './edit.js'
export * from './traverse.js'
export type * from './helper-types.js'
