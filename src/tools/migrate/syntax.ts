// Helpers for TypeScript's syntax tree.
import type TS from 'typescript'
import type { TypeScript } from './workspace.js'

/** Returns an expression without the parentheses, casts and `!` around it. */
export function uncast(ts: TypeScript, node: TS.Node): TS.Node {
  return ts.isParenthesizedExpression(node) || ts.isAssertionExpression(node) || ts.isNonNullExpression(node)
    ? uncast(ts, node.expression)
    : node
}
