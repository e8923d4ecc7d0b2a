// No comment is lost, wherever it stands in what is rewritten.
import type TS from 'typescript'
import type { TypeScript } from './workspace.js'

const compact = (text: string): string => text.replace(/\s/g, '')

/** A comment that can stand in the middle of a line. */
export const asBlock = (comment: string): string =>
  comment.startsWith('//') ? `/*${comment.slice(2).replaceAll('*/', '* /')} */` : comment

/** The comments inside `node` that its new text lacks. The nodes `apart` have their text elsewhere. */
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
    // Between one token and the next there is nothing but space and comments.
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
