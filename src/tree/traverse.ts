import { some, type Tree } from '../core/cases.js'
import { lazily } from '../core/collection.js'
import { sameValueZero } from '../core/equal.js'
import { equals as optionEquals } from '../option/query.js'
import { tree } from './create.js'
import type { AnyTree, GivenTree, TreeItemIn, TreeItemOf } from './inference.js'
import { preorder, type Place } from './walk.js'

/**
 * Transforms every item, in pre-order, and keeps the shape.
 *
 * `map(f: A => B): Tree<A> => Tree<B>`
 *
 * @example
 * pipe(Tree.node(1, [Tree.leaf(2)]), Tree.map((n) => n * 10)) // => Tree.node(10, [Tree.leaf(20)])
 */
export function map<B, In, A>(f: (item: TreeItemIn<In, A>) => B): (root: GivenTree<In, Tree<A>>) => Tree<B>
export function map<A, B>(f: (item: A) => B): (root: Tree<A>) => Tree<B> {
  return (root) => {
    // The list that a node of each depth joins.
    const lists: Tree<B>[][] = [[]]
    for (const { node, depth } of preorder(root)) {
      const item = node.item._tag === 'Some' ? some(f(node.item.value)) : node.item
      ;(lists[depth] as Tree<B>[]).push(tree(item, (lists[depth + 1] = [])))
    }
    return (lists[0] as [Tree<B>])[0]
  }
}

/**
 * Lazily gives the items in pre-order: a node's own, and then those of each child.
 *
 * `items(root: Tree<A>): Iterable<A>`
 *
 * @example
 * Array.from(Tree.items(Tree.node(1, [Tree.branch([Tree.leaf(2)]), Tree.leaf(3)]))) // => [1, 2, 3]
 */
export function items<T extends AnyTree>(root: T): Iterable<TreeItemOf<T>>
export function items<A>(root: Tree<A>): Iterable<A> {
  return lazily(function* () {
    for (const { node } of preorder(root)) if (node.item._tag === 'Some') yield node.item.value
  })
}

/**
 * Folds the items in pre-order.
 *
 * `reduce(initial: B, f: (B, A, number) => B): Tree<A> => B`
 *
 * @example
 * pipe(Tree.node('a', [Tree.leaf('b')]), Tree.reduce('', (text, item) => text + item)) // => 'ab'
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
 * Counts the items.
 *
 * `count(root: Tree<A>): number`
 *
 * A node that has none does not count.
 *
 * @example
 * Tree.count(Tree.branch([Tree.leaf('a'), Tree.leaf('b')])) // => 2
 */
export function count(root: AnyTree): number {
  return reduce(0, (sum) => sum + 1)(root)
}

/**
 * Makes a test of whether two trees have the same shape and equal items.
 *
 * `equals(itemEquals?: (A, A) => boolean): (Tree<A>, Tree<A>) => boolean`
 *
 * By default items are compared as `Array.includes` does.
 *
 * @example
 * Tree.equals()(Tree.leaf(1), Tree.leaf(1)) // => true
 * Tree.equals()(Tree.leaf(1), Tree.branch([Tree.leaf(1)])) // => false
 */
export function equals<A>(
  itemEquals: (first: A, second: A) => boolean = sameValueZero,
): (first: Tree<A>, second: Tree<A>) => boolean {
  const sameItem = optionEquals(itemEquals)
  return (first, second) => {
    const others = preorder(second)
    for (const { node } of preorder(first)) {
      // Every node so far had as many children as its twin, so this one has a twin too.
      const twin = (others.next().value as Place<A>).node
      if (node.children.length !== twin.children.length || !sameItem(node.item, twin.item)) return false
    }
    return true
  }
}
