// Finds the types that the programmer has declared for a value. The checker's contextual type is not enough:
// inside a generic call it is inferred from the value itself, so it would agree with any mistake.
import type { SourceCode } from 'eslint'
import type * as Syntax from 'estree'
import type ts from 'typescript'
import type { Types } from './services.js'

/** A node, with the fields that ESLint and the TypeScript parser add. */
type Node = Syntax.Node & {
  readonly parent: Node
  readonly returnType?: Node
  readonly typeAnnotation?: Node
  readonly typeArguments?: Node
}

/** A type that is declared for a value, or for something that contains the value. */
export interface Declared {
  readonly type: ts.Type
  /** Whether it is the parameter type of a generic function, whose type parameters are not filled in. */
  readonly isGeneric: boolean
}

/** The nodes that take their type from their context, and pass it on to their parts. */
const containers =
  /^((Array|Object|Await|Chain|Logical|Conditional|Sequence|TSNonNull)Expression|Property|SpreadElement)$/

/** Returns the function that contains `node`, unless it has a return type. */
function unannotatedFunctionOf({ parent }: Node): Node | undefined {
  // A CommonJS file may return at its top level.
  if (parent.type === 'Program') return undefined
  if (!parent.type.includes('Function')) return unannotatedFunctionOf(parent)
  return parent.returnType ? undefined : parent
}

/** Returns the largest expression or function whose type is inferred from `node`, with no call in between. */
function outermost(sourceCode: SourceCode, node: Node): Node {
  const { parent } = node
  const isReturned =
    /^(ReturnStatement|ArrowFunctionExpression)$/.test(parent.type) ||
    (parent.type === 'YieldExpression' && !parent.delegate)
  const isConst = parent.typeAnnotation && sourceCode.getText(parent.typeAnnotation) === 'const'
  const container = isConst || containers.test(parent.type) ? parent : undefined
  const outer = isReturned ? unannotatedFunctionOf(node) : container
  return outer ? outermost(sourceCode, outer) : node
}

/**
 * If `call` infers its type arguments, returns the declared type of the parameter that receives `argument`.
 */
function genericParameterOf(types: Types, call: Node, argument: Node): ts.Type | undefined {
  if (!('arguments' in call) || call.typeArguments) return undefined
  const { checker, nodeOf, typeOf } = types
  const resolved = checker.getResolvedSignature(nodeOf(call) as ts.CallExpression)
  const callee = typeOf(call.callee).getNonNullableType()
  const signature = [...callee.getCallSignatures(), ...callee.getConstructSignatures()].find(
    ({ declaration, typeParameters }) => typeParameters && declaration === resolved?.declaration,
  )
  const index = call.arguments.indexOf(argument as Syntax.Expression)
  const parameter = signature?.parameters[index] ?? signature?.parameters.at(-1)
  return parameter && checker.getTypeOfSymbol(parameter)
}

/** Returns the types that base classes and interfaces declare for a member of a class. */
function inheritedTypesOf({ checker, nodeOf }: Types, member: Node): ts.Type[] {
  if (member.type !== 'MethodDefinition' && member.type !== 'PropertyDefinition') return []
  const { name, parent } = nodeOf(member) as ts.Node as ts.ClassElement
  return Array.from((parent as ts.ClassDeclaration).heritageClauses ?? [])
    .flatMap((clause) => clause.types)
    .flatMap((base) => checker.getTypeAtLocation(base).getProperties())
    .filter((property) => property.name === name?.getText())
    .map((property) => checker.getTypeOfSymbol(property))
}

/** Returns the places that read a variable, if it has no declared type. */
function readsOf(sourceCode: SourceCode, declarator: Node): Node[] {
  if (declarator.type !== 'VariableDeclarator' || (declarator.id as Node).typeAnnotation) return []
  return sourceCode
    .getDeclaredVariables(declarator)
    .flatMap(({ references }) => references.filter((reference) => reference.isRead()))
    .map(({ identifier }) => identifier as Node)
}

/**
 * Follows the value of `start` through generic calls and variables, and returns the declared types it
 * reaches.
 */
export function declaredTypesOf(types: Types, sourceCode: SourceCode, start: Syntax.Node): Declared[] {
  const contextOf = (node: Node): ts.Type | undefined => types.checker.getContextualType(types.nodeOf(node))
  const found: Declared[] = []
  // Iterating over a Set also visits the items that are added on the way, each only once.
  const pending = new Set([start as Node])
  for (const node of pending) {
    const outer = outermost(sourceCode, node)
    const { parent } = outer
    const isUsedAtOnce = parent.type === 'MemberExpression' || ('callee' in parent && parent.callee === outer)
    const parameter = isUsedAtOnce ? undefined : genericParameterOf(types, parent, outer)
    if (parameter) found.push({ type: parameter, isGeneric: true })
    if (parameter ?? isUsedAtOnce) {
      pending.add(parent)
      continue
    }
    for (const type of [contextOf(node) ?? contextOf(outer), ...inheritedTypesOf(types, parent)])
      if (type) found.push({ type, isGeneric: false })
    for (const read of readsOf(sourceCode, parent)) pending.add(read)
  }
  return found
}

/** A generic type can expand without end, so `partsOf` stops at this many types. */
const maxParts = 500

/** Returns a type and the types inside it: union members, type arguments, properties and return types. */
export function partsOf(checker: ts.TypeChecker, whole: ts.Type): ts.Type[] {
  const parts = new Set([whole])
  for (const part of parts) {
    if (parts.size > maxParts) break
    const type = checker.getBaseConstraintOfType(part) ?? part
    const inner = type.isUnion()
      ? type.types
      : [
          ...((type as Partial<ts.TypeReference>).typeArguments ?? []),
          ...checker.getIndexInfosOfType(type).map((index) => index.type),
          ...type.getCallSignatures().map((signature) => signature.getReturnType()),
          ...type.getProperties().map((property) => checker.getTypeOfSymbol(property)),
        ]
    for (const each of [type, ...inner]) parts.add(each)
  }
  return [...parts]
}
