// Inspects the body of a generator, and decides whether it can be compiled to a plain function.
import type { Function as Generator } from 'oxc-parser'
import type { Compiler } from './compiler.js'
import { obstacleIn } from './hoist.js'
import type { Family } from './steps.js'
import { bareOf, isCallable, isPlainCall, parentOf, type Node, type NodeOf } from './syntax.js'

/** What a generator's body contains. Nested functions are not included. */
export interface Survey {
  /** The nodes that are a `yield*` step or contain one. */
  readonly holders: Set<Node>
  /** The `return` statements and the statements that evaluate a step, with inner statements first. */
  readonly statements: Node[]
  /**
   * Whether the body has `try`, `using` or `for…of`. These can run code after a failure (`for…of` calls the
   * iterator's `return`), or catch an error that the generated code throws.
   */
  hasCleanup: boolean
}

/** Returns the expressions that a statement evaluates exactly once, before it does anything else. */
export function headsOf(statement: Node): Node[] {
  switch (statement.type) {
    case 'ExpressionStatement':
      return [statement.expression]
    case 'ReturnStatement':
    case 'ThrowStatement':
      return statement.argument ? [statement.argument] : []
    case 'IfStatement':
      return [statement.test]
    case 'SwitchStatement':
      return [statement.discriminant]
    case 'ForOfStatement':
    case 'ForInStatement':
      return [statement.right]
    case 'VariableDeclaration':
      return statement.declarations.flatMap(({ init }) => init ?? [])
    default:
      return []
  }
}

const isStatement = ({ type }: Node): boolean => /(Statement|Declaration)$/.test(type)

/**
 * Whether the steps of a statement can be moved in front of it. They cannot come between a label and its
 * statement, and they cannot leave the scope of a loop variable that they use.
 */
function canGoAhead({ bindings }: Compiler, statement: Node): boolean {
  const parent = parentOf(statement)
  if (statement.type === 'VariableDeclaration')
    return !parent.type.startsWith('For') || (parent as NodeOf<'ForStatement'>).body === statement
  if (parent.type === 'LabeledStatement') return false
  const loop =
    statement.type === 'ForOfStatement' || statement.type === 'ForInStatement' ? statement : undefined
  return !loop || !bindings.mentions(loop.right, bindings.declaredBy(loop.left))
}

/** Inspects a generator. If it cannot be compiled, this reports the reason and returns `undefined`. */
export function survey(compiler: Compiler, generator: Generator, family: Family): Survey | undefined {
  const { bindings, leave } = compiler
  const found: Survey = { holders: new Set(), statements: [], hasCleanup: false }
  const yields: NodeOf<'YieldExpression'>[] = []
  const visit = (node: Node): void => {
    if (isCallable(node)) return
    compiler.childrenOf(node).forEach(visit)
    if (node.type === 'YieldExpression') {
      yields.push(node)
      for (let holder: Node = node; !isStatement(holder); holder = parentOf(holder)) found.holders.add(holder)
    }
    found.hasCleanup ||=
      /^(Try|ForOf)Statement$/.test(node.type) ||
      (node.type === 'VariableDeclaration' && node.kind.endsWith('using'))
    if (node.type === 'ReturnStatement' || headsOf(node).some((head) => found.holders.has(head)))
      found.statements.push(node)
  }
  visit(generator.body as Node)

  if (Boolean(family.isAsync) !== generator.async)
    return leave(generator, 'the generator is of the wrong kind, sync or async')
  if (generator.body?.body.some((statement) => 'directive' in statement && statement.directive))
    return leave(generator, 'the generator has a directive')
  if (
    bindings
      .declaredBy(generator)
      .some(
        ({ defs, references }) =>
          defs.length > 1 || (defs[0]?.type === 'FunctionName' && references.length > 0),
      )
  )
    return leave(generator, 'the generator calls itself, or declares a parameter again')
  const heads = found.statements.filter((statement) => canGoAhead(compiler, statement)).flatMap(headsOf)
  for (const node of yields) {
    const call = node.delegate ? bareOf(node.argument as Node) : node
    const step = isPlainCall(call) && call.arguments.length === 1 ? bindings.exportOf(call.callee) : undefined
    if (step?.name !== 'step' || step.module !== family.stepsFrom)
      return leave(node, 'this yields something other than a step of its module')
    let head: Node = node
    while (!isStatement(parentOf(head)) && parentOf(head).type !== 'VariableDeclarator') head = parentOf(head)
    if (!heads.includes(head))
      return leave(node, 'this step is in the head of a loop, a pattern or a labelled statement')
  }
  const obstacle = heads.map((head) => obstacleIn({ compiler, holders: found.holders }, head)).find(Boolean)
  return obstacle
    ? leave(obstacle, 'a step cannot be moved ahead of this: give the step a statement of its own')
    : found
}
