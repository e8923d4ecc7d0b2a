import type { Tree } from '../core/cases.js'

/** A node and its position in the tree. */
export interface Place<A> {
  readonly node: Tree<A>
  readonly depth: number
  /** Whether the node is the last child of its parent. */
  readonly isLast: boolean
}

/**
 * Yields each node before its children. It uses an array with one entry for each level instead of recursion,
 * so a deep tree cannot overflow the call stack.
 */
export function* preorder<A>(root: Tree<A>): Generator<Place<A>, undefined> {
  const levels = [{ siblings: [root] as readonly Tree<A>[], next: 0 }]
  for (let level = levels.at(-1); level; level = levels.at(-1)) {
    if (level.next === level.siblings.length) {
      levels.pop()
      continue
    }
    const node = level.siblings[level.next++] as Tree<A>
    yield { node, depth: levels.length - 1, isLast: level.next === level.siblings.length }
    levels.push({ siblings: node.children, next: 0 })
  }
}
