// Asks the type checker which names come from neverthrow, and which values are Results.
import type TS from 'typescript'
import { importOf } from './modules.js'
import type { Project } from './project.js'

export type Kind = 'sync' | 'async'

export interface Origins {
  /** Returns neverthrow's own name for the export that a node refers to, such as `ok` or `Result.combine`. */
  readonly exportOf: (node: TS.Node) => string | undefined
  /**
   * Returns `sync` for a Result and `async` for a ResultAsync, ignoring `null` and `undefined`. The upshot
   * types that an earlier run put in their place count too. Returns `mixed` for a union of both kinds, or of
   * one kind and another type.
   */
  readonly kindOf: (node: TS.Node) => Kind | 'mixed' | undefined
  readonly kindOfType: (type: TS.Type) => Kind | 'mixed' | undefined
  readonly declarationOf: (node: TS.Node) => TS.Declaration | undefined
}

/** Whether a node is in the file that declares upshot's Ok and Err. */
export function isOurs(node: TS.Node): boolean {
  return /\/dist\/\w+\/core\/cases\.d\.ts$/.test(node.getSourceFile().fileName)
}

/** Whether a node is in the neverthrow package. */
export function isTheirs(node: TS.Node): boolean {
  return node.getSourceFile().fileName.includes('/node_modules/neverthrow/')
}

const membersOf = (type: TS.Type): TS.Type[] => (type.isUnion() ? type.types : [type])

function isOurCase(type: TS.Type): boolean {
  const tag = type.getProperty('_tag')?.declarations?.find(isOurs)
  return /^(Ok|Err)$/.test(String((tag?.parent.parent as TS.TypeAliasDeclaration | undefined)?.name.text))
}

/** The methods that return a Result or a ResultAsync. */
const chained = /^(map|mapErr|andThen|andThrough|orElse|andTee|orTee|async(Map|AndThen|AndThrough))$/

export function givesPromise(checker: TS.TypeChecker, callback: TS.Node | undefined): boolean {
  const signatures = callback ? checker.getTypeAtLocation(callback).getCallSignatures() : []
  return signatures.some((signature) => signature.getReturnType().getProperty('then') !== undefined)
}

export function originsOf({ ts, program, files }: Project): Origins {
  const checker = program.getTypeChecker()
  const resolved = (symbol: TS.Symbol | undefined): TS.Symbol | undefined =>
    symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol
  const declarationOf = (node: TS.Node): TS.Declaration | undefined =>
    resolved(checker.getSymbolAtLocation(node))?.declarations?.[0]

  // Resolving every name would type-check the whole project. So we resolve only neverthrow's own names, and
  // the local names that an import or an export may have given them.
  const candidates = new Set(
    'ok err okAsync errAsync Ok Err Result ResultAsync safeTry fromPromise fromSafePromise fromThrowable fromAsyncThrowable combine combineWithAllErrors'.split(
      ' ',
    ),
  )
  const addNames = (node: TS.Node): void => {
    const isRenamed =
      (ts.isImportSpecifier(node) || ts.isExportSpecifier(node) || ts.isBindingElement(node)) &&
      node.propertyName
    if (
      isRenamed ||
      ts.isNamespaceImport(node) ||
      ts.isNamespaceExport(node) ||
      ts.isImportEqualsDeclaration(node) ||
      (ts.isVariableDeclaration(node) && ts.isIdentifier(node.name))
    )
      candidates.add((node as TS.NamespaceImport).name.text)
    else ts.forEachChild(node, addNames)
  }
  for (const { statements } of files)
    statements
      .filter(
        (node) =>
          ts.isImportDeclaration(node) ||
          ts.isExportDeclaration(node) ||
          ts.isImportEqualsDeclaration(node) ||
          importOf(ts, node),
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

  function kindOfCase(type: TS.Type): Kind | undefined {
    // Every class of neverthrow has `andThen`, and mapped or narrowed types keep that method.
    const owner = type.getProperty('andThen')?.declarations?.find(isTheirs)?.parent as
      TS.ClassDeclaration | undefined
    if (owner) return owner.name?.text === 'ResultAsync' ? 'async' : 'sync'
    if (isOurCase(type)) return 'sync'
    const settled = type.getSymbol()?.name === 'Promise' ? checker.getAwaitedType(type) : undefined
    return settled && membersOf(settled).every(isOurCase) ? 'async' : undefined
  }

  function kindOfType(type: TS.Type): Kind | 'mixed' | undefined {
    const kinds = new Set(membersOf(checker.getApparentType(type.getNonNullableType())).map(kindOfCase))
    return kinds.size > 1 ? 'mixed' : [...kinds][0]
  }

  function kindOf(node: TS.Node): Kind | 'mixed' | undefined {
    const type = checker.getTypeAtLocation(node)
    if (!(type.flags & ts.TypeFlags.Any) || !ts.isCallExpression(node)) return kindOfType(type)
    // Calling a method on an upshot Result has the type `any`, so we work out the kind from the receiver.
    const access = node.expression
    if (!ts.isPropertyAccessExpression(access) || !chained.test(access.name.text)) return undefined
    const kind = kindOf(access.expression)
    return kind === 'sync' && access.name.text.startsWith('async')
      ? 'async'
      : kind === 'mixed'
        ? undefined
        : kind
  }

  return { exportOf, kindOf, kindOfType, declarationOf }
}
