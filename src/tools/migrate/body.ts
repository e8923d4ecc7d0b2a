// Rewrites the statements of one file, all but its imports.
import type TS from 'typescript'
import { foreignAdvice, renderChain, renderYield } from './chains.js'
import { renderCall, renderClassTest, renderType, renderValue } from './functions.js'
import { isMethod } from './methods.js'
import { optionalReceiverOf, renderOptional } from './optional.js'
import type { Origins } from './origins.js'
import type { Project } from './project.js'
import { mark, type Rewriting } from './rewriting.js'

/** A place that is left as it is, or that is rewritten and needs a look. */
export interface Remark {
  readonly isLeft: boolean
  readonly advice: string
}

export interface Rewritten {
  readonly file: TS.SourceFile
  /** The new text of each statement, with marks in it. The number in a mark is that of a remark. */
  readonly statements: Map<TS.Statement, string>
  readonly remarks: Remark[]
  /** The names in what is left that are neverthrow's. */
  readonly kept: Set<string>
  sites: number
}

/** On a value of type `any`, only these names give a Result away. */
const telling =
  /^(isOk|isErr|_unsafeUnwrap(Err)?|(async)?[aA]ndThen|mapErr|unwrapOr|asyncMap|andTee|orTee|(async)?[aA]ndThrough|safeUnwrap)$/

/** What is left of neverthrow at a node that no rewrite took. */
function renderRest(rewriting: Rewriting, node: TS.Node): string | undefined {
  const { ts, checker, kindOf, leave } = rewriting
  if (
    ts.isStringLiteralLike(node) &&
    node.text === 'neverthrow' &&
    (ts.isCallExpression(node.parent) || ts.isExternalModuleReference(node.parent))
  )
    return leave(
      node,
      'neverthrow is mocked or loaded by name here: do the same to upshot/result, or drop it',
    )
  const isAccess = ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node)
  const key = isAccess
    ? ts.isPropertyAccessExpression(node)
      ? node.name
      : node.argumentExpression
    : ts.isBindingElement(node)
      ? (node.propertyName ?? node.name)
      : undefined
  const name = key && (ts.isIdentifier(key) || ts.isStringLiteral(key)) ? key.text : ''
  if (!isMethod(name)) return undefined
  const owner = isAccess ? node.expression : node.parent
  const kind = kindOf(owner)
  if (kind === 'mixed')
    return leave(
      node,
      `${name} is called on a value that may be sync, async or no Result: choose R or AR by hand`,
    )
  if (kind)
    return leave(node, `the method ${name} is used as a value: call the function of upshot in its place`)
  // A module that is not installed, as upshot may not be yet, has the type `any` too.
  const isModule = checker.getSymbolAtLocation(owner)?.declarations?.some(ts.isNamespaceImport)
  const isAny = !isModule && checker.getTypeAtLocation(owner).flags & ts.TypeFlags.Any
  return isAny && telling.test(name)
    ? leave(
        node,
        `${name} is used on a value of type any: if that is a Result, give it its type, and run this again`,
        rewriting.copy(node),
      )
    : undefined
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
  const value = isName ? exportOf(node) : undefined
  if (value) return renderValue(rewriting, node, value)
  const rewritten =
    renderChain(rewriting, node) ?? renderClassTest(rewriting, node) ?? renderRest(rewriting, node)
  const crosses = rewritten === undefined && ts.isCallExpression(node) && rewriting.isForeign(node)
  return crosses ? leave(node, foreignAdvice) : rewritten
}

export function rewriteBody({ ts, program }: Project, origins: Origins, file: TS.SourceFile): Rewritten {
  const rewritten: Rewritten = { file, statements: new Map(), remarks: [], kept: new Set(), sites: 0 }
  const standIns = new Map<TS.Node, string>()
  const remark = (isLeft: boolean, advice: string): string =>
    mark(String(rewritten.remarks.push({ isLeft, advice }) - 1))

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

  function render(node: TS.Node): string {
    const whole = (): string => standIns.get(node) ?? rewrite(rewriting, node) ?? copy(node)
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
      return remark(true, advice) + (text ?? node.getText())
    },
    note: (advice) => remark(false, advice),
    quoted: (text) => quoteOf(file) + text + quoteOf(file),
  }
  for (const statement of file.statements)
    if (!ts.isImportDeclaration(statement) && !ts.isExportDeclaration(statement))
      rewritten.statements.set(statement, render(statement))
  return rewritten
}

export function quoteOf({ text }: TS.SourceFile): string {
  return /\bfrom (['"])/.exec(text)?.[1] ?? "'"
}
