// Access to the type checker, and small helpers that all rules use.
import type { Rule } from 'eslint'
import type * as Syntax from 'estree'
import type ts from 'typescript'

/** What the parser of typescript-eslint provides when it has type information. */
interface ParserServices {
  readonly program: ts.Program
  readonly esTreeNodeToTSNodeMap: { get(node: Syntax.Node): ts.Expression }
}

/** Type information for the file that is being linted. */
export interface Types {
  readonly program: ts.Program
  readonly checker: ts.TypeChecker
  readonly nodeOf: (node: Syntax.Node) => ts.Expression
  readonly typeOf: (node: Syntax.Node) => ts.Type
}

export function typesOf({ id, sourceCode, filename }: Rule.RuleContext): Types {
  const { program, esTreeNodeToTSNodeMap: nodes } = sourceCode.parserServices as Partial<ParserServices>
  if (!program || !nodes)
    throw new Error(
      `${id} needs type information for ${filename}: ` +
        'use the parser of typescript-eslint, with parserOptions: { projectService: true }',
    )
  const checker = program.getTypeChecker()
  return {
    program,
    checker,
    nodeOf: (node) => nodes.get(node),
    typeOf: (node) => checker.getTypeAtLocation(nodes.get(node)),
  }
}

export function membersOf(type: ts.Type): readonly ts.Type[] {
  return type.isUnion() ? type.types : [type]
}

export function isGeneric(type: ts.Type): boolean {
  return type.isTypeParameter()
}

export function returnTypes(type: ts.Type | undefined): ts.Type[] {
  const signatures = type?.getNonNullableType().getCallSignatures() ?? []
  return signatures.map((signature) => signature.getReturnType())
}

/**
 * Returns the type that a promise resolves to, or `undefined` for any other type. A type parameter does not
 * count as a promise.
 */
export function promisedBy(checker: ts.TypeChecker, type: ts.Type): ts.Type | undefined {
  if (isGeneric(type) || !type.getProperty('then')) return undefined
  const awaited = checker.getAwaitedType(type)
  return awaited === type ? undefined : awaited
}

/**
 * Returns the type of the first argument that the function `node` will receive, if its context tells. For a
 * step of a pipe, that is the result of the previous step.
 */
export function inputOf({ checker, nodeOf }: Types, node: Syntax.Node): ts.Type | undefined {
  const parameter = checker.getContextualType(nodeOf(node))?.getNonNullableType().getCallSignatures()[0]
    ?.parameters[0]
  return parameter && checker.getTypeOfSymbol(parameter)
}

/** Returns the name of the function or method that `node` calls, or an empty string if there is none. */
export function calledName(node: Syntax.Node): string {
  const { callee } = (
    node.type === 'ChainExpression' ? node.expression : node
  ) as Partial<Syntax.CallExpression>
  const named = callee?.type === 'MemberExpression' ? callee.property : callee
  return (named as Partial<Syntax.Identifier> | undefined)?.name ?? ''
}
