import { none, some, type Option, type Tree } from '../core/cases.js'
import { itemsOf, type Collection, type ItemOf } from '../core/collection.js'
import { leaf, tree } from './create.js'
import type { AnyTree, GivenTree, TreeItemIn, TreeItemOf } from './inference.js'

/**
 * Sets the item of the root.
 *
 * `setItem(item: B): Tree<A> => Tree<A | B>`
 *
 * @example
 * pipe(Tree.empty, Tree.setItem('a')) // => Tree.leaf('a')
 */
export function setItem<B>(item: B): <T extends AnyTree>(root: T) => Tree<TreeItemOf<T> | B>
export function setItem(item: unknown): (root: AnyTree) => AnyTree {
  return (root) => tree(some(item), root.children)
}

/**
 * Adds a tree as the root's last child.
 *
 * `addTree(child: Tree<B>): Tree<A> => Tree<A | B>`
 *
 * @example
 * pipe(Tree.leaf('a'), Tree.addTree(Tree.leaf('b'))) // => Tree.node('a', [Tree.leaf('b')])
 */
export function addTree<Child extends AnyTree>(
  child: Child,
): <T extends AnyTree>(root: T) => Tree<TreeItemOf<T> | TreeItemOf<Child>>
export function addTree(child: AnyTree): (root: AnyTree) => AnyTree {
  return (root) => tree(root.item, [...root.children, child])
}

/**
 * Adds a leaf as the root's last child.
 *
 * `addChild(item: B): Tree<A> => Tree<A | B>`
 *
 * Each call copies the list of children: for many, see {@link addChildren}.
 *
 * @example
 * pipe(Tree.leaf('a'), Tree.addChild('b')) // => Tree.node('a', [Tree.leaf('b')])
 */
export function addChild<B>(item: B): <T extends AnyTree>(root: T) => Tree<TreeItemOf<T> | B>
export function addChild(item: unknown): (root: AnyTree) => AnyTree {
  return addTree(leaf(item))
}

/**
 * Adds a leaf for each item, after the root's other children.
 *
 * `addChildren(items: Iterable<B>): Tree<A> => Tree<A | B>`
 *
 * @example
 * pipe(Tree.empty, Tree.addChildren(['a', 'b'])) // => Tree.branch([Tree.leaf('a'), Tree.leaf('b')])
 */
export function addChildren<C extends Collection<unknown, C>>(
  items: C,
): <T extends AnyTree>(root: T) => Tree<TreeItemOf<T> | ItemOf<C>>
export function addChildren(items: Collection<unknown>): (root: AnyTree) => AnyTree {
  // Read now, so that the step can be used again even if the items can be read only once.
  const leaves = [...itemsOf(items)].map(leaf)
  return (root) => tree(root.item, root.children.concat(leaves))
}

function indexOfChild<A>(root: Tree<A>, test: (item: A) => boolean): number {
  return root.children.findIndex(({ item }) => item._tag === 'Some' && test(item.value))
}

/**
 * Gives the first direct child whose item passes `test`.
 *
 * `select(test: A => boolean): Tree<A> => Option<Tree<A>>`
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
 * Replaces the first direct child whose item passes `test` with `step` of it.
 *
 * `update(test: A => boolean, step: Tree<A> => Tree<B>): Tree<A> => Tree<A | B>`
 *
 * If there is none, the tree is returned as it is.
 *
 * @example
 * const root = Tree.branch([Tree.leaf('src')])
 * pipe(root, Tree.update((name) => name === 'src', Tree.addChild('a.ts')), Tree.count) // => 2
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
