import { some, type Tree } from '../core/cases.js'
import { lazily } from '../core/collection.js'
import { sameValueZero } from '../core/equal.js'
import { equals as optionEquals } from '../option/query.js'
import { tree } from './create.js'
import type { AnyTree, GivenTree, TreeItemIn, TreeItemOf } from './inference.js'
import { preorder, type Place } from './walk.js'

/**
 * Returns a tree of the same shape, with every item replaced by what `f` returns for it.
 *
 * `map(f: A => B): Tree<A> => Tree<B>`
 *
 * A node that has no item stays without one, and `f` is not called for it. `f` is called for a node before
 * its children, and for the children from first to last (pre-order).
 *
 * @example
 * pipe(Tree.node(1, [Tree.leaf(2)]), Tree.map((n) => n * 10)) // => Tree.node(10, [Tree.leaf(20)])
 * pipe(Tree.branch([Tree.leaf(2)]), Tree.map((n) => n * 10)) // => Tree.branch([Tree.leaf(20)])
 */
export function map<B, In, A>(f: (item: TreeItemIn<In, A>) => B): (root: GivenTree<In, Tree<A>>) => Tree<B>
export function map<A, B>(f: (item: A) => B): (root: Tree<A>) => Tree<B> {
  return (root) => {
    // For each depth, the array of children to which the next node at that depth is added.
    const lists: Tree<B>[][] = [[]]
    for (const { node, depth } of preorder(root)) {
      const item = node.item._tag === 'Some' ? some(f(node.item.value)) : node.item
      ;(lists[depth] as Tree<B>[]).push(tree(item, (lists[depth + 1] = [])))
    }
    return (lists[0] as [Tree<B>])[0]
  }
}

/**
 * Returns an iterable of all the items in a tree, with each node's item before those of its children.
 *
 * `items(root: Tree<A>): Iterable<A>`
 *
 * The order is depth first (pre-order): everything under the first child comes before the second child. Nodes
 * that have no item are skipped. The tree is read lazily, so a loop that stops early does not visit the rest.
 *
 * @example
 * const tree = Tree.node(1, [Tree.branch([Tree.leaf(2)]), Tree.leaf(3)])
 * Array.from(Tree.items(tree)) // => [1, 2, 3]
 * Array.from(Tree.items(Tree.empty)) // => []
 */
export function items<T extends AnyTree>(root: T): Iterable<TreeItemOf<T>>
export function items<A>(root: Tree<A>): Iterable<A> {
  return lazily(function* () {
    for (const { node } of preorder(root)) if (node.item._tag === 'Some') yield node.item.value
  })
}

/**
 * Combines all the items of a tree into one value, starting from `initial`.
 *
 * `reduce(initial: B, f: (B, A, number) => B): Tree<A> => B`
 *
 * `f` receives the value so far, an item and that item's index, and returns the next value. The order is
 * depth first, with a node's item before those of its children (pre-order). Nodes that have no item are
 * skipped and have no index. If the tree has no items, the result is `initial`.
 *
 * @example
 * const tree = Tree.node('a', [Tree.leaf('b'), Tree.leaf('c')])
 * pipe(tree, Tree.reduce('', (text, item) => text + item)) // => 'abc'
 */
export function reduce<Sum, In, A>(
  initial: Sum,
  f: (sum: Sum, item: TreeItemIn<In, A>, index: number) => Sum,
): (root: GivenTree<In, Tree<A>>) => Sum
export function reduce<Sum>(
  initial: Sum,
  f: (sum: Sum, item: unknown, index: number) => Sum,
): (root: AnyTree) => Sum {
  return (root) => {
    let sum = initial
    let index = 0
    for (const item of items(root)) sum = f(sum, item, index++)
    return sum
  }
}

/**
 * Counts the items in a tree, at every depth.
 *
 * `count(root: Tree<A>): number`
 *
 * The root's item counts too. A node that has no item is not counted, but the items below it are.
 *
 * @example
 * Tree.count(Tree.node('a', [Tree.leaf('b')])) // => 2
 * Tree.count(Tree.branch([Tree.leaf('b')])) // => 1
 * Tree.count(Tree.empty) // => 0
 */
export function count(root: AnyTree): number {
  return reduce(0, (sum) => sum + 1)(root)
}

/**
 * Makes a function that tells whether two trees have the same shape and equal items in the same places.
 *
 * `equals(itemEquals?: (A, A) => boolean): (Tree<A>, Tree<A>) => boolean`
 *
 * The order of the children matters. A node that has no item equals only another node that has no item.
 *
 * By default, items are compared with `===`, except that NaN equals NaN. So to compare objects by their
 * contents, pass `itemEquals`.
 *
 * @example
 * Tree.equals()(Tree.leaf(1), Tree.leaf(1)) // => true
 * Tree.equals()(Tree.leaf(1), Tree.branch([Tree.leaf(1)])) // => false
 * const sameIds = Tree.equals<{ id: number }>((first, second) => first.id === second.id)
 * sameIds(Tree.leaf({ id: 1 }), Tree.leaf({ id: 1 })) // => true
 */
export function equals<A>(
  itemEquals: (first: A, second: A) => boolean = sameValueZero,
): (first: Tree<A>, second: Tree<A>) => boolean {
  const sameItem = optionEquals(itemEquals)
  return (first, second) => {
    const others = preorder(second)
    for (const { node } of preorder(first)) {
      // So far, each node had the same number of children in both trees. So the second tree has a node here
      // too.
      const twin = (others.next().value as Place<A>).node
      if (node.children.length !== twin.children.length || !sameItem(node.item, twin.item)) return false
    }
    return true
  }
}
