import type { Tree } from '../core/cases.js'
import type { GivenTree, TreeItemIn } from './inference.js'
import { preorder } from './walk.js'

/** Without a limit on indentation, the size of the text would grow with the square of the tree's depth. */
const maxIndent = 100

/**
 * Draws a tree as text, with one line for each node and the children indented under their parent.
 *
 * `draw(show?: A => string): Tree<A> => string`
 *
 * Use it for logs and debugging. `show` turns an item into text, and is `String` by default. A node that has
 * no item is drawn as `·`.
 *
 * A node that is more than 100 levels deep is not indented any further. Its line shows its depth in brackets
 * instead.
 *
 * @example
 * const files = Tree.node('src', [Tree.leaf('a.ts'), Tree.leaf('b.ts')])
 * pipe(files, Tree.draw()) // => 'src\n├─ a.ts\n└─ b.ts'
 * pipe(Tree.branch([Tree.leaf(1)]), Tree.draw((n) => `#${n}`)) // => '·\n└─ #1'
 */
export function draw<In, A>(
  show?: (item: TreeItemIn<In, A>) => string,
): (root: GivenTree<In, Tree<A>>) => string
export function draw<A>(show: (item: A) => string = String): (root: Tree<A>) => string {
  return (root) => {
    const lines: string[] = []
    // For each depth, the text that goes before the children of the latest node at that depth.
    const margins = ['']
    for (const { node, depth, isLast } of preorder(root)) {
      let start = ''
      const level = Math.min(depth, maxIndent + 1)
      if (depth > 0) {
        const margin = margins[level - 1] as string
        start = margin + (depth > maxIndent ? `[${depth}] ` : isLast ? '└─ ' : '├─ ')
        margins[level] = margin + (isLast ? '   ' : '│  ')
      }
      const label = node.item._tag === 'Some' ? show(node.item.value) : '·'
      lines.push(start + label.replaceAll('\n', `\n${margins[level] as string}`))
    }
    return lines.join('\n')
  }
}
