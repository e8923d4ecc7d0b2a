import { none, some, type Option, type Tree } from '../core/cases.js'
import { itemsOf, type Collection, type ItemOf } from '../core/collection.js'
import type { AnyTree, TreeItemOf } from './inference.js'

export function tree<A>(item: Option<A>, children: readonly Tree<A>[]): Tree<A> {
  return { _tag: 'Tree', item, children }
}

/**
 * A tree that is a single node with no item and no children.
 *
 * Use it as the start of a tree that you build with steps such as `addChild` and `setItem`.
 *
 * @example
 * Tree.empty // => { _tag: 'Tree', item: O.none, children: [] }
 * pipe(Tree.empty, Tree.addChild('a')) // => Tree.branch([Tree.leaf('a')])
 */
export const empty: Tree<never> = /* @__PURE__ */ Object.freeze(
  /* @__PURE__ */ tree<never>(none, /* @__PURE__ */ Object.freeze([])),
)

/**
 * Creates a tree that is a single node with an item and no children.
 *
 * `leaf(item: A): Tree<A>`
 *
 * The node stores the item as a Some, because other nodes may have no item.
 *
 * @example
 * Tree.leaf('a') // => { _tag: 'Tree', item: O.some('a'), children: [] }
 */
export function leaf<A>(item: A): Tree<A> {
  return tree(some(item), [])
}

/**
 * Creates a tree whose root has an item and the given children.
 *
 * `node(item: A, children: Iterable<Tree<B>>): Tree<A | B>`
 *
 * `children` can be any iterable of trees, and is copied into a new array. With no children, the result is a
 * leaf.
 *
 * @example
 * const tree = Tree.node('src', [Tree.leaf('a.ts')])
 * tree.item // => O.some('src')
 * tree.children // => [Tree.leaf('a.ts')]
 */
export function node<A, C extends Collection<AnyTree, C>>(
  item: A,
  children: C,
): Tree<A | TreeItemOf<ItemOf<C>>>
export function node(item: unknown, children: Collection<AnyTree>): AnyTree {
  return tree(some(item), [...itemsOf(children)])
}

/**
 * Creates a tree whose root has the given children but no item.
 *
 * `branch(children: Iterable<Tree<A>>): Tree<A>`
 *
 * Use it to group several trees under one root. `children` can be any iterable of trees, and is copied into a
 * new array.
 *
 * @example
 * Tree.branch([Tree.leaf('a')]) // => { _tag: 'Tree', item: O.none, children: [Tree.leaf('a')] }
 */
export function branch<C extends Collection<AnyTree, C>>(children: C): Tree<TreeItemOf<ItemOf<C>>>
export function branch(children: Collection<AnyTree>): AnyTree {
  return tree(none, [...itemsOf(children)])
}
