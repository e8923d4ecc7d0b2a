import type { Tree } from '../core/cases.js'
import type { GivenTree, TreeItemIn } from './inference.js'
import { preorder } from './walk.js'

/** Indentation without end would make the text quadratic in the depth. */
const maxIndent = 100

/**
 * Draws a tree as text, with `·` for a node that has no item.
 *
 * `draw(show?: A => string): Tree<A> => string`
 *
 * Beyond 100 levels, a line gives its depth in brackets and is indented no further.
 *
 * @example
 * pipe(Tree.node('src', [Tree.leaf('a.ts'), Tree.leaf('b.ts')]), Tree.draw()) // => 'src\n├─ a.ts\n└─ b.ts'
 */
export function draw<In, A>(
  show?: (item: TreeItemIn<In, A>) => string,
): (root: GivenTree<In, Tree<A>>) => string
export function draw<A>(show: (item: A) => string = String): (root: Tree<A>) => string {
  return (root) => {
    const lines: string[] = []
    // What stands before the children of the latest node of each depth.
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
