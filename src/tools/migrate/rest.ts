// Lists the uses of neverthrow that no rewrite takes.
import type TS from 'typescript'
import { isMethod } from './methods.js'
import type { Rewriting } from './rewriting.js'

/** On a value of type `any`, only these names give a Result away. */
const telling =
  /^(isOk|isErr|_unsafeUnwrap(Err)?|(async)?[aA]ndThen|mapErr|unwrapOr|asyncMap|andTee|orTee|(async)?[aA]ndThrough|safeUnwrap)$/

/** Whether `node` is the name of a method in a test such as `'isOk' in value`. */
function isLookedFor({ ts }: Rewriting, node: TS.Node): boolean {
  const { parent } = node
  return (
    ts.isStringLiteralLike(node) &&
    telling.test(node.text) &&
    ts.isBinaryExpression(parent) &&
    parent.operatorToken.kind === ts.SyntaxKind.InKeyword
  )
}

function isIterated({ ts, kindOf }: Rewriting, node: TS.Node): boolean {
  return (ts.isSpreadElement(node) || ts.isForOfStatement(node)) && kindOf(node.expression) !== undefined
}

/** What is left of neverthrow at a node that no rewrite took. */
export function renderRest(rewriting: Rewriting, node: TS.Node): string | undefined {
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
  if (isLookedFor(rewriting, node))
    return leave(node, 'a Result has no methods now: if this looks for one, use R.isResult')
  if (isIterated(rewriting, node))
    return leave(node, 'a Result is not iterable now: use R.toArray or R.step', rewriting.copy(node))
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
  const isAny =
    !isModule && checker.getTypeAtLocation(owner).flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)
  return isAny && telling.test(name)
    ? leave(
        node,
        `${name} is used on a value of type any: if that is a Result, give it its type, and run this again`,
        rewriting.copy(node),
      )
    : undefined
}
