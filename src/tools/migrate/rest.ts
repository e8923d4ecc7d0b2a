// Lists the remaining uses of neverthrow, which the migration cannot rewrite.
import type TS from 'typescript'
import { isMethod } from './methods.js'
import { isTheirs } from './origins.js'
import type { Rewriting } from './rewriting.js'
import type { TypeScript } from './workspace.js'

/**
 * The method names that suggest a Result even on a value of type `any`. Arrays have `map`, so it is not here.
 */
const telling =
  /^(isOk|isErr|_unsafeUnwrap(Err)?|(async)?[aA]ndThen|mapErr|unwrapOr|asyncMap|andTee|orTee|(async)?[aA]ndThrough|safeUnwrap)$/

/**
 * Whether this use of a method suggests a Result. For example, a string's `match` has one argument, and
 * neverthrow's has two.
 */
export function isTelling(ts: TypeScript, use: TS.Node, name: string): boolean {
  const count =
    ts.isCallExpression(use.parent) && use.parent.expression === use ? use.parent.arguments.length : 0
  return telling.test(name) || (name === 'orElse' && count === 1) || (name === 'match' && count === 2)
}

/** Whether `node` is the string `'neverthrow'` in code that loads or mocks the module. */
export function isLoading(ts: TypeScript, node: TS.Node): boolean {
  if (!ts.isStringLiteralLike(node) || node.text !== 'neverthrow') return false
  const { parent } = node
  return ts.isCallExpression(parent)
    ? /import|require|mock|resolve|stub/i.test(parent.expression.getText())
    : ts.isExternalModuleReference(parent) || 'moduleSpecifier' in parent
}

/** Whether `node` imitates a Result with its own methods, as `{ isOk: () => true } as any` does. */
function isFake({ ts, checker, kindOfType }: Rewriting, node: TS.Node): boolean {
  const isCast = (each: TS.Node): boolean =>
    ts.isAssertionExpression(each) || ts.isParenthesizedExpression(each)
  const isLiteral = ts.isObjectLiteralExpression(node)
  if (isCast(node) || !ts.isExpression(node) || !(isLiteral || isCast(node.parent))) return false
  if (isLiteral && !node.properties.some(({ name }) => isMethod(String(name?.getText())))) return false
  const top = ts.findAncestor(node, ({ parent }) => !isCast(parent)) as TS.Node
  const target = top === node ? checker.getContextualType(node) : checker.getTypeAtLocation(top)
  const isResult = !!target && !!kindOfType(target)
  if (!isResult && !(isLiteral && target && target.flags & (ts.TypeFlags.Any | ts.TypeFlags.Never)))
    return false
  return !!checker
    .getAwaitedType(checker.getTypeAtLocation(node))
    ?.getProperties()
    .filter(
      ({ name, declarations }) =>
        (isResult ? isMethod(name) : telling.test(name)) && !declarations?.some(isTheirs),
    )
    .some((method) => !(checker.getTypeOfSymbolAtLocation(method, node).flags & ts.TypeFlags.BooleanLike))
}

/** Whether `node` is the method name in a test such as `'isOk' in value`. */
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

/** Lists `node` if it still depends on neverthrow. This is called for nodes that no other rewrite handled. */
export function renderRest(rewriting: Rewriting, node: TS.Node): string | undefined {
  const { ts, checker, kindOf, leave } = rewriting
  if (isLoading(ts, node))
    return leave(
      node,
      'neverthrow is mocked or loaded by name here: do the same to upshot/result, or drop it',
    )
  if (isFake(rewriting, node))
    return leave(
      node,
      'this imitates a Result by its methods, and would now pass for neither case: use R.ok or R.err',
      rewriting.copy(node),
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
  // The import of a module that is not installed also has the type `any`, and upshot may not be installed
  // yet.
  const isModule = checker.getSymbolAtLocation(owner)?.declarations?.some(ts.isNamespaceImport)
  const isAny =
    !isModule && checker.getTypeAtLocation(owner).flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)
  return isAny && isTelling(ts, node, name)
    ? leave(
        node,
        `${name} is used on a value of type any: if that is a Result, give it its type, and run this again`,
        rewriting.copy(node),
      )
    : undefined
}
