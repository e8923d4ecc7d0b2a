import type { Tree } from '../core/cases.js'
import type { SomeOf } from '../core/inference.js'

/** A Tree with any type of item. Use it as the constraint of a type parameter. */
export type AnyTree = Tree<unknown>

/**
 * The type of the items in a Tree type, or in a union of Tree types.
 *
 * @example
 * const name: Tree.TreeItemOf<Tree.Tree<string>> = 'root'
 */
export type TreeItemOf<T> = T extends { readonly _tag: 'Tree'; readonly item: unknown }
  ? SomeOf<T['item']>
  : never

/** The input type of a step: `In` if a pipe has inferred that as a Tree, and `T` otherwise. */
export type GivenTree<In, T> = [In] extends [{ readonly _tag: 'Tree' }] ? In : T

/** The type of the item that a callback receives: the item type of `In` inside a pipe, and `A` otherwise. */
export type TreeItemIn<In, A> = In extends { readonly _tag: 'Tree' } ? TreeItemOf<In> : A
