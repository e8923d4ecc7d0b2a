import { none, some, type Option, type Tree } from '../core/cases.js'
import { itemsOf, type Collection, type ItemOf } from '../core/collection.js'
import type { AnyTree, TreeItemOf } from './inference.js'

export function tree<A>(item: Option<A>, children: readonly Tree<A>[]): Tree<A> {
  return { _tag: 'Tree', item, children }
}

/**
 * The tree of one node that has no item, to start building from.
 *
 * @example
 * Tree.empty // => { _tag: 'Tree', item: O.none, children: [] }
 */
export const empty: Tree<never> = /* @__PURE__ */ Object.freeze(
  /* @__PURE__ */ tree<never>(none, /* @__PURE__ */ Object.freeze([])),
)

/**
 * A node with an item and no children.
 *
 * `leaf(item: A): Tree<A>`
 *
 * @example
 * Tree.leaf('a') // => { _tag: 'Tree', item: O.some('a'), children: [] }
 */
export function leaf<A>(item: A): Tree<A> {
  return tree(some(item), [])
}

/**
 * A node with an item and children.
 *
 * `node(item: A, children: Iterable<Tree<B>>): Tree<A | B>`
 *
 * @example
 * Tree.node('a', [Tree.leaf('b')]).children // => [Tree.leaf('b')]
 */
export function node<A, C extends Collection<AnyTree, C>>(
  item: A,
  children: C,
): Tree<A | TreeItemOf<ItemOf<C>>>
export function node(item: unknown, children: Collection<AnyTree>): AnyTree {
  return tree(some(item), [...itemsOf(children)])
}

/**
 * A node with children and no item.
 *
 * `branch(children: Iterable<Tree<A>>): Tree<A>`
 *
 * @example
 * Tree.branch([Tree.leaf('a')]) // => { _tag: 'Tree', item: O.none, children: [Tree.leaf('a')] }
 */
export function branch<C extends Collection<AnyTree, C>>(children: C): Tree<TreeItemOf<ItemOf<C>>>
export function branch(children: Collection<AnyTree>): AnyTree {
  return tree(none, [...itemsOf(children)])
}
