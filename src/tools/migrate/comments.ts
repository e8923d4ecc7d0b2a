// Makes sure that a rewrite keeps every comment.
import type TS from 'typescript'
import type { TypeScript } from './workspace.js'

const compact = (text: string): string => text.replace(/\s/g, '')

/** Converts a line comment to a block comment, so that code can follow it on the same line. */
export const asBlock = (comment: string): string =>
  comment.startsWith('//') ? `/*${comment.slice(2).replaceAll('*/', '* /')} */` : comment

/**
 * Returns the comments inside `node` that are missing from its new text. The nodes in `apart` are skipped,
 * because their text is emitted somewhere else.
 */
export function lostComments(
  ts: TypeScript,
  node: TS.Node,
  text: string,
  apart: readonly TS.Node[] = [],
): string[] {
  if (!/\/[/*]/.test(node.getText())) return []
  const source = node.getSourceFile().text
  const comments: string[] = []
  const visit = (part: TS.Node): void => {
    if (ts.isJSDoc(part) || apart.includes(part)) return
    const children = part.getChildren()
    // The text between two tokens contains only whitespace and comments.
    const isToken = children.length === 0 && part.pos > node.getStart() && !ts.isJsxText(part)
    if (isToken)
      comments.push(...(source.slice(part.pos, part.getStart()).match(/\/\/.*|\/\*[^]*?\*\//g) ?? []))
    children.forEach(visit)
  }
  visit(node)
  let rest = compact(text)
  return comments.filter((comment) => {
    const kept = [comment, asBlock(comment)].map(compact).find((form) => rest.includes(form))
    if (kept) rest = rest.replace(kept, '')
    return !kept
  })
}
