// Rewrites all statements of one file except its imports and re-exports, which `imports.ts` handles.
import type TS from 'typescript'
import { renderChain, renderYield } from './chains.js'
import { asBlock, lostComments } from './comments.js'
import { foreignAdvice, type Foreign } from './foreign.js'
import { renderCall, renderClassTest, renderType, renderValue } from './functions.js'
import { importOf, quoteOf } from './modules.js'
import { optionalReceiverOf, renderOptional } from './optional.js'
import type { Origins } from './origins.js'
import type { Project } from './project.js'
import { isPromiseTest, promiseTestAdvice } from './promises.js'
import { renderRest } from './rest.js'
import { mark, separated, type Rewriting } from './rewriting.js'
import type { Uses } from './uses.js'

/** An entry of the report, before its line number is known. */
export interface Remark {
  /** Whether the code is left as it was, behaves differently now, or is only worth a look. */
  readonly kind: 'left' | 'differs' | 'note'
  readonly advice: string
}

export interface Rewritten {
  readonly file: TS.SourceFile
  /** The new text of each statement. It contains marks, and a numeric mark is an index into `remarks`. */
  readonly statements: Map<TS.Statement, string>
  readonly remarks: Remark[]
  /** The names imported from neverthrow that the code still uses after the rewrite. */
  readonly kept: Set<string>
  sites: number
}

/** What is known about the whole project. */
export type Knowledge = Origins & Foreign & Uses

/**
 * Whether a name is being declared or assigned. In JavaScript, the checker resolves the `ok` in `const { ok
 * }` and in `exports.ok =` to neverthrow's export too, but these must not be rewritten.
 */
function isWritten({ ts }: Rewriting, node: TS.Node): boolean {
  const { parent } = node
  if (ts.isBinaryExpression(parent)) return parent.left === node && parent.operatorToken.getText() === '='
  const { name, propertyName } = parent as Partial<TS.BindingElement>
  return (name === node || propertyName === node) && !ts.isShorthandPropertyAssignment(parent)
}

function rewrite(rewriting: Rewriting, node: TS.Node): string | undefined {
  const { ts, exportOf, isWanted, leave } = rewriting
  const { parent } = node
  const isCall = ts.isCallExpression(node) || ts.isNewExpression(node)
  const index =
    ts.isCallExpression(parent) || ts.isNewExpression(parent)
      ? (parent.arguments as readonly TS.Node[] | undefined)?.indexOf(node)
      : -1
  if (index !== undefined && index >= 0 && isWanted(parent as TS.CallExpression, index))
    return leave(
      node,
      "this goes to code that is not rewritten, and wants neverthrow's Results: convert them, as with R.match({ Ok: ok, Err: err })",
    )
  if (ts.isYieldExpression(node)) return renderYield(rewriting, node)
  const typeName = ts.isTypeReferenceNode(node)
    ? node.typeName
    : ts.isImportTypeNode(node)
      ? node.qualifier
      : undefined
  const name = typeName ? exportOf(typeName) : isCall ? exportOf(node.expression) : undefined
  if (name)
    return isCall
      ? renderCall(rewriting, node, name)
      : renderType(rewriting, node as TS.TypeReferenceNode, name)
  const isName = ts.isIdentifier(node) || ts.isPropertyAccessExpression(node) || ts.isQualifiedName(node)
  const value = isName && !isWritten(rewriting, node) ? exportOf(node) : undefined
  if (value) return renderValue(rewriting, node, value)
  const rewritten =
    renderChain(rewriting, node) ?? renderClassTest(rewriting, node) ?? renderRest(rewriting, node)
  const crosses = rewritten === undefined && ts.isCallExpression(node) && rewriting.crosses(node)
  return crosses ? leave(node, foreignAdvice) : rewritten
}

export function rewriteBody({ ts, program }: Project, origins: Knowledge, file: TS.SourceFile): Rewritten {
  const rewritten: Rewritten = { file, statements: new Map(), remarks: [], kept: new Set(), sites: 0 }
  const standIns = new Map<TS.Node, string>()
  const remark = (kind: Remark['kind'], advice: string): string =>
    mark(String(rewritten.remarks.push({ kind, advice }) - 1))

  function keepNames(node: TS.Node): void {
    const root = ts.isPropertyAccessExpression(node)
      ? node.expression
      : ts.isQualifiedName(node)
        ? node.left
        : node
    if (ts.isIdentifier(root) && origins.exportOf(node)) rewritten.kept.add(root.text)
    else ts.forEachChild(node, keepNames)
  }

  function copy(node: TS.Node, start = node.getStart(), end = node.end): string {
    let [text, from] = ['', start]
    ts.forEachChild(node, (child) => {
      if (child.getStart() < from || child.end > end) return
      text += file.text.slice(from, child.getStart()) + render(child)
      from = child.end
    })
    return text + file.text.slice(from, end)
  }

  const withComments = (node: TS.Node, text: string | undefined): string | undefined =>
    text && [text, ...lostComments(ts, node, text, [...standIns.keys()]).map(asBlock)].join(' ')

  function render(node: TS.Node): string {
    if (ts.isExpressionStatement(node)) return separated(rewriting, node, copy(node))
    const whole = (): string =>
      standIns.get(node) ??
      (isPromiseTest(rewriting, node) ? remark('differs', promiseTestAdvice) : '') +
        (withComments(node, rewrite(rewriting, node)) ?? copy(node))
    const receiver = standIns.has(node) ? undefined : optionalReceiverOf(rewriting, node)
    return receiver
      ? renderOptional(rewriting, node, receiver, (name) => (standIns.set(receiver, name), whole()))
      : whole()
  }

  const rewriting: Rewriting = {
    ...origins,
    ts,
    checker: program.getTypeChecker(),
    file,
    render,
    copy,
    done: (text) => (rewritten.sites++, text),
    leave(node, advice, text) {
      if (text === undefined) keepNames(node)
      return remark('left', advice) + (text ?? node.getText())
    },
    note: (advice) => remark('note', advice),
    differs: (advice) => remark('differs', advice),
    quoted: (text) => quoteOf(file) + text + quoteOf(file),
  }
  for (const statement of file.statements)
    if (!importOf(ts, statement) && !ts.isExportDeclaration(statement))
      rewritten.statements.set(statement, render(statement))
  return rewritten
}
