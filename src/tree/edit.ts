import { none, some, type Option, type Tree } from '../core/cases.js'
import { itemsOf, type Collection, type ItemOf } from '../core/collection.js'
import { leaf, tree } from './create.js'
import type { AnyTree, GivenTree, TreeItemIn, TreeItemOf } from './inference.js'

/**
 * Returns a copy of a tree whose root has the given item.
 *
 * `setItem(item: B): Tree<A> => Tree<A | B>`
 *
 * If the root already has an item, it is replaced. The children stay the same.
 *
 * @example
 * pipe(Tree.empty, Tree.setItem('a')) // => Tree.leaf('a')
 * pipe(Tree.node('a', [Tree.leaf('b')]), Tree.setItem('z')) // => Tree.node('z', [Tree.leaf('b')])
 */
export function setItem<B>(item: B): <T extends AnyTree>(root: T) => Tree<TreeItemOf<T> | B>
export function setItem(item: unknown): (root: AnyTree) => AnyTree {
  return (root) => tree(some(item), root.children)
}

/**
 * Returns a copy of a tree with another tree added as the last child of its root.
 *
 * `addTree(child: Tree<B>): Tree<A> => Tree<A | B>`
 *
 * The added tree keeps its own children. To add a single item, use {@link addChild}.
 *
 * @example
 * const folder = Tree.node('src', [Tree.leaf('a.ts')])
 * pipe(Tree.leaf('app'), Tree.addTree(folder)) // => Tree.node('app', [folder])
 */
export function addTree<Child extends AnyTree>(
  child: Child,
): <T extends AnyTree>(root: T) => Tree<TreeItemOf<T> | TreeItemOf<Child>>
export function addTree(child: AnyTree): (root: AnyTree) => AnyTree {
  return (root) => tree(root.item, [...root.children, child])
}

/**
 * Returns a copy of a tree with a new leaf, which holds `item`, as the last child of its root.
 *
 * `addChild(item: B): Tree<A> => Tree<A | B>`
 *
 * Each call copies the root's array of children, so use {@link addChildren} to add many items. To add a whole
 * tree, use {@link addTree}.
 *
 * @example
 * pipe(Tree.leaf('a'), Tree.addChild('b')) // => Tree.node('a', [Tree.leaf('b')])
 */
export function addChild<B>(item: B): <T extends AnyTree>(root: T) => Tree<TreeItemOf<T> | B>
export function addChild(item: unknown): (root: AnyTree) => AnyTree {
  return addTree(leaf(item))
}

/**
 * Returns a copy of a tree with a new leaf for each of `items`, added after the existing children of its
 * root.
 *
 * `addChildren(items: Iterable<B>): Tree<A> => Tree<A | B>`
 *
 * `items` can be any iterable, and the leaves keep its order. If it is empty, the copy is equal to the
 * original.
 *
 * @example
 * pipe(Tree.empty, Tree.addChildren(['a', 'b'])) // => Tree.branch([Tree.leaf('a'), Tree.leaf('b')])
 */
export function addChildren<C extends Collection<unknown, C>>(
  items: C,
): <T extends AnyTree>(root: T) => Tree<TreeItemOf<T> | ItemOf<C>>
export function addChildren(items: Collection<unknown>): (root: AnyTree) => AnyTree {
  // Read the items now, so that the returned function can be reused even if they come from a one-time
  // iterator.
  const leaves = [...itemsOf(items)].map(leaf)
  return (root) => tree(root.item, root.children.concat(leaves))
}

function indexOfChild<A>(root: Tree<A>, test: (item: A) => boolean): number {
  return root.children.findIndex(({ item }) => item._tag === 'Some' && test(item.value))
}

/**
 * Finds the first direct child of the root whose item passes `test`.
 *
 * `select(test: A => boolean): Tree<A> => Option<Tree<A>>`
 *
 * It returns a Some with that child, including the child's own children, or None if no child passes. It does
 * not test the root's own item or search deeper levels, and it skips children that have no item.
 *
 * @example
 * const root = pipe(Tree.empty, Tree.addChildren([1, 2, 3]))
 * pipe(root, Tree.select((n) => n > 1)) // => O.some(Tree.leaf(2))
 * pipe(root, Tree.select((n) => n > 5)) // => O.none
 */
export function select<In, A>(
  test: (item: TreeItemIn<In, A>) => boolean,
): <T extends Tree<A>>(root: GivenTree<In, T>) => Option<Tree<TreeItemOf<GivenTree<In, T>>>>
export function select<A>(test: (item: A) => boolean): (root: Tree<A>) => Option<Tree<A>> {
  return (root) => {
    const child = root.children[indexOfChild(root, test)]
    return child ? some(child) : none
  }
}

/**
 * Returns a copy of a tree in which the first direct child whose item passes `test` is replaced.
 *
 * `update(test: A => boolean, step: Tree<A> => Tree<B>): Tree<A> => Tree<A | B>`
 *
 * `step` receives that child as a tree, and returns its replacement. If no child passes, `step` is not called
 * and the same tree is returned.
 *
 * It does not test the root's own item or search deeper levels, and it skips children that have no item. To
 * change a deeper node, pass another `update` as the `step`.
 *
 * @example
 * const root = Tree.branch([Tree.leaf('src')])
 * pipe(root, Tree.update((name) => name === 'src', Tree.setItem('lib')))
 * // => Tree.branch([Tree.leaf('lib')])
 * pipe(root, Tree.update((name) => name === 'docs', Tree.setItem('lib'))) // => root
 */
export function update<Next extends AnyTree, In, A>(
  test: (item: TreeItemIn<In, A>) => boolean,
  step: (child: Tree<TreeItemIn<In, A>>) => Next,
): <T extends Tree<A>>(root: GivenTree<In, T>) => Tree<TreeItemOf<GivenTree<In, T>> | TreeItemOf<Next>>
export function update<A>(
  test: (item: A) => boolean,
  step: (child: Tree<A>) => Tree<A>,
): (root: Tree<A>) => Tree<A> {
  return (root) => {
    const found = indexOfChild(root, test)
    if (found < 0) return root
    return tree(
      root.item,
      root.children.map((child, index) => (index === found ? step(child) : child)),
    )
  }
}
