// Finds the Results that remain neverthrow's after the migration. They come from another package, or from a
// call that is not rewritten.
import type TS from 'typescript'
import { givesPromise, isTheirs, type Origins } from './origins.js'
import type { Project } from './project.js'

export interface Foreign {
  /** Whether any code that is not rewritten uses neverthrow, such as a dependency. */
  readonly canCross: boolean
  /** Whether a value comes from code that is not rewritten. */
  readonly crosses: (node: TS.Node) => boolean
  /**
   * Whether a value remains neverthrow's, because it comes from such code or from a call that is not
   * rewritten.
   */
  readonly isForeign: (node: TS.Node) => boolean
  /** Whether an argument is passed to code that is not rewritten and expects neverthrow's Results. */
  readonly isWanted: (call: TS.CallExpression | TS.NewExpression, index: number) => boolean
  /** Returns the reason why a call of a neverthrow function cannot be rewritten, or `undefined` if it can. */
  readonly obstacleTo: (call: TS.CallExpression | TS.NewExpression) => string | undefined
}

export const foreignAdvice =
  'this Result belongs to code that is not rewritten: convert it where it crosses, as with result.match(R.ok, R.err)'

export function foreignOf(
  { ts, program, files, chosen }: Project,
  { exportOf, declarationOf }: Origins,
): Foreign {
  const checker = program.getTypeChecker()
  const mentioning = new Map<TS.Node, boolean>()
  /** Whether a written type refers to one of neverthrow's types, directly or through aliases. */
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

  function hasTheirType(node: TS.Node): boolean {
    const type = checker.getTypeAtLocation(node).getNonNullableType()
    return (type.isUnion() ? type.types : [type]).some((member) => {
      const settled = checker.getAwaitedType(member) as TS.Type
      return settled.getProperty('andThen')?.declarations?.some(isTheirs)
    })
  }

  /** Whether a declaration is outside the rewritten files and has a neverthrow type, written or inferred. */
  function isDeclaredOutside(declaration: TS.Declaration, use: TS.Node): boolean {
    if (!isOutside(declaration)) return false
    const { type } = declaration as TS.SignatureDeclaration
    return type ? mentions(type) : !declaration.getSourceFile().isDeclarationFile && hasTheirType(use)
  }

  /**
   * Returns a function that traces a value back to where it came from. That function returns true if it
   * reaches code that is not rewritten, or a node for which `isSource` is true.
   */
  function tracerOf(
    isSource: (node: TS.CallExpression | TS.BindingElement) => boolean,
  ): (node: TS.Node) => boolean {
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
        if (isSource(node)) return true
        const declaration = checker.getResolvedSignature(node)?.declaration
        if (!declaration) return false
        if (isTheirs(declaration))
          return isForeign(
            ts.isPropertyAccessExpression(node.expression) ? node.expression.expression : node.expression,
          )
        return (
          isDeclaredOutside(declaration, node) ||
          (!isOutside(declaration) && returnsForeign(declaration as TS.FunctionDeclaration))
        )
      }
      const declaration = declarationOf(node)
      if (!declaration || isTheirs(declaration) || ts.isFunctionLike(declaration)) return false
      if (isOutside(declaration)) return isDeclaredOutside(declaration, node)
      if (ts.isBindingElement(declaration)) return isSource(declaration)
      if (!ts.isVariableDeclaration(declaration) || declaration.type) return false
      const loop = declaration.parent.parent
      const source = ts.isForOfStatement(loop) ? loop.expression : declaration.initializer
      return !!source && isForeign(source)
    }

    return isForeign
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

  function obstacleTo(call: TS.CallExpression | TS.NewExpression): string | undefined {
    const [name, list] = [exportOf(call.expression) ?? '', [...(call.arguments ?? [])]]
    if (/fromPromise$|Async\.?(from)?Throwable$/.test(name) && givesPromise(checker, list[1]))
      return 'this error mapper gives a promise, which upshot would await: make it synchronous, and run this again'
    if (/^(Result\.)?fromThrowable$/.test(name) && givesPromise(checker, list[0]))
      return 'fromThrowable is given an async function, whose rejection it never caught: use AR.fromThrowable'
    if (name.endsWith('Throwable') && list.some(ts.isSpreadElement))
      return 'the arguments of fromThrowable are spread: write them out, and run this again'
    const hasForeign = (given: TS.Node): boolean =>
      ts.isArrayLiteralExpression(given) && given.elements.some(isForeign)
    return name.includes('.combine') && list.some(hasForeign) ? foreignAdvice : undefined
  }

  /**
   * Whether a name is destructured from the neverthrow module object, as after `await import('neverthrow')`.
   */
  function isUnpacked({ parent }: TS.BindingElement): boolean {
    return checker.getTypeAtLocation(parent).getProperty('okAsync')?.declarations?.some(isTheirs) === true
  }

  const isForeign = tracerOf((node) => (ts.isBindingElement(node) ? isUnpacked(node) : !!obstacleTo(node)))
  const crosses = tracerOf(() => false)
  const canCross =
    chosen.size < files.length ||
    program.getSourceFiles().some((file) => isOutside(file) && /['"]neverthrow['"]/.test(file.text))
  return {
    canCross,
    crosses: (node) => canCross && crosses(node),
    isForeign,
    isWanted: (call, index) => canCross && isWanted(call, index),
    obstacleTo,
  }
}
