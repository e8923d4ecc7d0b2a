// What the type checker knows: which names and values are neverthrow's, and which Results are another package's.
import type TS from 'typescript'
import type { Project } from './project.js'

export type Kind = 'sync' | 'async'

export interface Origins {
  /** The name that neverthrow has for what an expression or a type names, such as `ok` or `Result.combine`. */
  readonly exportOf: (node: TS.Node) => string | undefined
  /** Whether a value is a Result or a ResultAsync, null aside. It is `mixed` if it may be either, or something else. */
  readonly kindOf: (node: TS.Node) => Kind | 'mixed' | undefined
  /** Whether any code that is not rewritten uses neverthrow. */
  readonly canCross: boolean
  /** Whether a value comes from code that is not rewritten, and so stays neverthrow's. */
  readonly isForeign: (node: TS.Node) => boolean
  /** Whether an argument goes to such code, which wants neverthrow's. */
  readonly isWanted: (call: TS.CallExpression | TS.NewExpression, index: number) => boolean
}

export function isTheirs(node: TS.Node): boolean {
  return node.getSourceFile().fileName.includes('/node_modules/neverthrow/')
}

export function givesPromise(checker: TS.TypeChecker, callback: TS.Node | undefined): boolean {
  const signatures = callback ? checker.getTypeAtLocation(callback).getCallSignatures() : []
  return signatures.some((signature) => signature.getReturnType().getProperty('then') !== undefined)
}

export function originsOf({ ts, program, files, chosen }: Project): Origins {
  const checker = program.getTypeChecker()
  const resolved = (symbol: TS.Symbol | undefined): TS.Symbol | undefined =>
    symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol
  const declarationOf = (node: TS.Node): TS.Declaration | undefined =>
    resolved(checker.getSymbolAtLocation(node))?.declarations?.[0]

  // To ask the checker about every name would check the whole project, so only those that may be neverthrow's are.
  const candidates = new Set(
    'ok err okAsync errAsync Ok Err Result ResultAsync safeTry fromPromise fromSafePromise fromThrowable fromAsyncThrowable combine combineWithAllErrors'.split(
      ' ',
    ),
  )
  const addNames = (node: TS.Node): void => {
    const isRenamed = (ts.isImportSpecifier(node) || ts.isExportSpecifier(node)) && node.propertyName
    if (
      isRenamed ||
      ts.isNamespaceImport(node) ||
      ts.isNamespaceExport(node) ||
      ts.isImportEqualsDeclaration(node)
    )
      candidates.add((node as TS.NamespaceImport).name.text)
    else ts.forEachChild(node, addNames)
  }
  for (const { statements } of files)
    statements
      .filter(
        (node) =>
          ts.isImportDeclaration(node) || ts.isExportDeclaration(node) || ts.isImportEqualsDeclaration(node),
      )
      .forEach(addNames)

  function exportOf(node: TS.Node): string | undefined {
    const last = ts.isPropertyAccessExpression(node)
      ? node.name
      : ts.isQualifiedName(node)
        ? node.right
        : node
    if (ts.isIdentifier(last) ? !candidates.has(last.text) : !ts.isStringLiteral(last)) return undefined
    const { parent } = node
    const symbol = ts.isShorthandPropertyAssignment(parent)
      ? checker.getShorthandAssignmentValueSymbol(parent)
      : checker.getSymbolAtLocation(node)
    const declaration = resolved(symbol)?.declarations?.[0]
    if (!declaration || !isTheirs(declaration)) return undefined
    if (ts.isSourceFile(declaration)) return '*'
    const { name } = resolved(symbol) as TS.Symbol
    if (ts.isModuleBlock(declaration.parent)) return `Result.${name}`
    if (ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Static) return `ResultAsync.${name}`
    return ts.isSourceFile(declaration.parent) || ts.isVariableDeclaration(declaration) ? name : undefined
  }

  function kindOfType(type: TS.Type): Kind | undefined {
    // Every kind has `andThen`, which mapped and narrowed types keep.
    const owner = type.getProperty('andThen')?.declarations?.find(isTheirs)?.parent as
      TS.ClassDeclaration | undefined
    return owner && (owner.name?.text === 'ResultAsync' ? 'async' : 'sync')
  }

  function kindOf(node: TS.Node): Kind | 'mixed' | undefined {
    const type = checker.getApparentType(checker.getTypeAtLocation(node).getNonNullableType())
    const kinds = new Set((type.isUnion() ? type.types : [type]).map(kindOfType))
    return kinds.size > 1 ? 'mixed' : [...kinds][0]
  }

  const mentioning = new Map<TS.Node, boolean>()
  /** Whether a type, as it is written, names one of neverthrow's, through any aliases. */
  function mentions(type: TS.Node | undefined): boolean {
    if (!type) return false
    if (!mentioning.has(type)) {
      mentioning.set(type, false)
      const name = ts.isTypeReferenceNode(type)
        ? type.typeName
        : ts.isImportTypeNode(type)
          ? type.qualifier
          : undefined
      const named = name && declarationOf(name)
      const isNamed =
        !!named && (isTheirs(named) || (ts.isTypeAliasDeclaration(named) && mentions(named.type)))
      mentioning.set(type, isNamed || ts.forEachChild(type, mentions) === true)
    }
    return mentioning.get(type) as boolean
  }

  const isOutside = (node: TS.Node): boolean => !chosen.has(node.getSourceFile()) && !isTheirs(node)

  /** Whether a declaration that is not rewritten has a type of neverthrow's, written out or inferred. */
  function isDeclaredOutside(declaration: TS.Declaration, use: TS.Node): boolean {
    if (!isOutside(declaration)) return false
    const { type } = declaration as TS.SignatureDeclaration
    return type ? mentions(type) : !declaration.getSourceFile().isDeclarationFile && kindOf(use) !== undefined
  }

  const followed = new Map<TS.Node, boolean>()
  function isForeign(node: TS.Node): boolean {
    if (!followed.has(node)) followed.set(node, false).set(node, follow(node))
    return followed.get(node) as boolean
  }

  function returnsForeign({ type, body }: Partial<TS.FunctionDeclaration>): boolean {
    const within = (node: TS.Node): boolean =>
      ts.isReturnStatement(node)
        ? !!node.expression && isForeign(node.expression)
        : !ts.isFunctionLike(node) && ts.forEachChild(node, within) === true
    return !type && !!body && (ts.isBlock(body) ? within(body) : isForeign(body))
  }

  function follow(node: TS.Node): boolean {
    if (
      ts.isAwaitExpression(node) ||
      ts.isParenthesizedExpression(node) ||
      ts.isNonNullExpression(node) ||
      ts.isElementAccessExpression(node)
    )
      return isForeign(node.expression)
    if (ts.isConditionalExpression(node)) return isForeign(node.whenTrue) || isForeign(node.whenFalse)
    if (ts.isCallExpression(node)) {
      const declaration = checker.getResolvedSignature(node)?.declaration
      if (!declaration) return false
      if (isTheirs(declaration))
        return ts.isPropertyAccessExpression(node.expression) && isForeign(node.expression.expression)
      return (
        isDeclaredOutside(declaration, node) ||
        (!isOutside(declaration) && returnsForeign(declaration as TS.FunctionDeclaration))
      )
    }
    const declaration = declarationOf(node)
    if (!declaration || isTheirs(declaration) || ts.isFunctionLike(declaration)) return false
    if (isOutside(declaration)) return isDeclaredOutside(declaration, node)
    if (!ts.isVariableDeclaration(declaration) || declaration.type) return false
    const loop = declaration.parent.parent
    const source = ts.isForOfStatement(loop) ? loop.expression : declaration.initializer
    return !!source && isForeign(source)
  }

  function isWanted(call: TS.CallExpression | TS.NewExpression, index: number): boolean {
    const declaration = checker.getResolvedSignature(call)?.declaration
    return (
      !!declaration &&
      isOutside(declaration) &&
      mentions(
        (
          (declaration.parameters[index] ?? declaration.parameters.at(-1)) as
            TS.ParameterDeclaration | undefined
        )?.type,
      )
    )
  }

  /** Whether a value comes of a `fromThrowable` that is left, since it is given an async function. */
  function isLeftBehind(node: TS.Node): boolean {
    if (ts.isCallExpression(node))
      return /^(Result\.)?fromThrowable$/.test(String(exportOf(node.expression)))
        ? givesPromise(checker, node.arguments[0])
        : isLeftBehind(node.expression)
    const declaration = ts.isIdentifier(node) ? declarationOf(node) : undefined
    const source =
      declaration && ts.isVariableDeclaration(declaration) && declaration.end < node.pos
        ? declaration.initializer
        : undefined
    return !!source && isLeftBehind(source)
  }

  const canCross =
    chosen.size < files.length ||
    program.getSourceFiles().some((file) => isOutside(file) && /['"]neverthrow['"]/.test(file.text))
  return {
    exportOf,
    kindOf,
    canCross,
    isForeign: (node) => (canCross && isForeign(node)) || (ts.isIdentifier(node) && isLeftBehind(node)),
    isWanted: (call, index) => canCross && isWanted(call, index),
  }
}
