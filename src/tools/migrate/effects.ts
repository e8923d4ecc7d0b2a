// Decides whether an expression can be evaluated earlier or later without changing the program.
import type TS from 'typescript'
import type { TypeScript } from './workspace.js'
import { boundBy, type Rewriting } from './rewriting.js'

/**
 * Whether an expression is just a name or a property path. It is then safe to write it twice, and TypeScript
 * can narrow its type.
 */
export function isReference({ ts, checker }: Rewriting, node: TS.Node): boolean {
  const check = (part: TS.Node): boolean => {
    if (ts.isPropertyAccessExpression(part))
      return (
        !checker.getSymbolAtLocation(part)?.declarations?.some(ts.isGetAccessor) && check(part.expression)
      )
    if (ts.isElementAccessExpression(part))
      return ts.isLiteralExpression(part.argumentExpression) && check(part.expression)
    return ts.isIdentifier(part) || part.kind === ts.SyntaxKind.ThisKeyword
  }
  return check(node)
}

/** Returns the target that an expression or a loop assigns to. The target may be a destructuring pattern. */
function targetOf(ts: TypeScript, node: TS.Node): TS.Node | undefined {
  const { FirstAssignment, LastAssignment, PlusPlusToken, MinusMinusToken } = ts.SyntaxKind
  if (ts.isForOfStatement(node) || ts.isForInStatement(node)) return node.initializer
  if (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node))
    return node.operator === PlusPlusToken || node.operator === MinusMinusToken ? node.operand : undefined
  if (!ts.isBinaryExpression(node)) return undefined
  const { kind } = node.operatorToken
  return kind >= FirstAssignment && kind <= LastAssignment ? node.left : undefined
}

/** Whether any code inside `node` may assign to a variable called `name`. */
function isAssigned(ts: TypeScript, name: string, node: TS.Node): boolean {
  const names = (part: TS.Node): boolean =>
    ts.isIdentifier(part)
      ? part.text === name
      : !ts.isPropertyAccessExpression(part) && ts.forEachChild(part, names) === true
  const target = targetOf(ts, node)
  return (!!target && names(target)) || ts.forEachChild(node, (child) => isAssigned(ts, name, child)) === true
}

/** Whether a variable or a property can never be reassigned. */
function isFixed(rewriting: Rewriting, node: TS.Node): boolean {
  const { ts, checker } = rewriting
  const symbol = checker.getSymbolAtLocation(node)
  const declaration = (
    symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol
  )?.valueDeclaration
  if (!declaration || node.kind === ts.SyntaxKind.ThisKeyword) return !ts.isElementAccessExpression(node)
  if (ts.isPropertyAccessExpression(node) && !isFixed(rewriting, node.expression)) return false
  if (declaration.getSourceFile().isDeclarationFile && ts.isVariableDeclaration(declaration)) return true
  if (ts.isParameter(declaration) && ts.isIdentifier(node))
    return !isAssigned(ts, node.text, declaration.parent)
  if (ts.isVariableDeclaration(declaration) || ts.isBindingElement(declaration))
    return (ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const) !== 0
  const isField =
    ts.isPropertyDeclaration(declaration) ||
    ts.isPropertySignature(declaration) ||
    ts.isPropertyAssignment(declaration) ||
    ts.isParameter(declaration)
  return !isField || (ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Readonly) !== 0
}

/**
 * Whether an expression has no side effects. With `atAnyTime`, it must also have the same value no matter
 * when it is evaluated.
 */
export function isInert(rewriting: Rewriting, node: TS.Node, atAnyTime: boolean): boolean {
  const { ts } = rewriting
  const all = (parts: readonly TS.Node[]): boolean =>
    parts.every((part) => isInert(rewriting, part, atAnyTime))
  if (
    ts.isArrowFunction(node) ||
    ts.isFunctionExpression(node) ||
    ts.isLiteralExpression(node) ||
    /^(null|true|false)$/.test(node.getText())
  )
    return true
  if (ts.isParenthesizedExpression(node) || ts.isAsExpression(node) || ts.isNonNullExpression(node))
    return all([node.expression])
  if (ts.isPrefixUnaryExpression(node)) return ts.isLiteralExpression(node.operand)
  if (ts.isArrayLiteralExpression(node)) return all(node.elements)
  if (ts.isObjectLiteralExpression(node))
    return node.properties.every(
      (field) =>
        ts.isPropertyAssignment(field) && !ts.isComputedPropertyName(field.name) && all([field.initializer]),
    )
  const bound = boundBy(rewriting, node)
  if (bound) return all([bound, ...(node as TS.CallExpression).arguments])
  if (ts.isNewExpression(node)) return /^new (Map|Set|Uint8Array)\b[^(]*\(\)$/.test(node.getText())
  return isReference(rewriting, node) && (!atAnyTime || isFixed(rewriting, node))
}
