// The `no-committed-failure` rule, which reports a transaction that would commit although it returned an Err.
import type { Rule } from 'eslint'
import type * as Syntax from 'estree'
import { caseOf } from './marks.js'
import { originOf } from './origin.js'
import { calledName, membersOf, promisedBy, returnTypes, typesOf } from './services.js'

/** The methods of database drivers that commit a transaction unless their callback throws. */
const drivers = [
  'transaction', // Drizzle, Knex, Sequelize, TypeORM, Slonik, PGlite, better-sqlite3
  '$transaction', // Prisma
  'withTransaction', // MongoDB
  'tx', // pg-promise
  'txIf',
  'begin', // postgres.js
  'savepoint',
]

type Node = Syntax.Node & { readonly parent: Node | null }

/** Whether `node` is a function with a body. An overload and a `declare function` have other node types. */
const isFunction = (node: Syntax.Node): node is Syntax.Function =>
  /^(FunctionDeclaration|(Arrow)?FunctionExpression)$/.test(node.type)

/** Whether a call is Kysely's `transaction().execute(…)`, which may have settings between the two calls. */
function isKysely(call: Syntax.CallExpression): boolean {
  const isBuilder = (node: Syntax.Node): boolean =>
    node.type === 'CallExpression' && (calledName(node) === 'transaction' || isBuilder(receiverOf(node)))
  return calledName(call) === 'execute' && isBuilder(receiverOf(call))
}

function receiverOf({ callee }: Syntax.CallExpression): Syntax.Node {
  return callee.type === 'MemberExpression' ? callee.object : callee
}

/** Yields the ancestors of `node`, starting with its parent. */
function* around(node: Syntax.Node): Generator<Node> {
  for (let { parent } = node as Node; parent; parent = parent.parent) yield parent
}

function create(context: Rule.RuleContext): Rule.RuleListener {
  const types = typesOf(context)
  const { checker, typeOf } = types
  const { sourceCode } = context
  const names = [...drivers, ...((context.options[0] as { calls?: string[] } | undefined)?.calls ?? [])]
  const transactions: Syntax.CallExpression[] = []
  /**
   * The calls of `transact` that have been reported. A transaction inside one of them is not reported again.
   */
  const reported = new Set<Syntax.Node>()
  /** For each function, the expressions that it returns and the calls that it makes. */
  const returns = new Map<Syntax.Node | undefined, Syntax.Node[]>()
  const calls = new Map<Syntax.Node | undefined, Syntax.CallExpression[]>()
  /** The expressions that `isUnguarded` is following at the moment. */
  const following = new Set<Syntax.Node>()
  const ownerOf = (node: Syntax.Node): Syntax.Node | undefined => [...around(node)].find(isFunction)

  const isOrRollBack = (node: Syntax.Node): boolean =>
    (node as Partial<Syntax.Identifier>).name === 'orRollBack' || originOf(types, node)?.name === 'orRollBack'

  const mayFail = (given: ReturnType<typeof typeOf>[]): boolean =>
    given
      .flatMap(membersOf)
      .flatMap((member) => membersOf(promisedBy(checker, member) ?? member))
      .some((member) => caseOf(checker, member) === 'Err')

  /**
   * Returns the function or the `const` initializer that a name refers to, if it is declared in this file.
   */
  function definitionOf(node: Syntax.Node): Syntax.Node | undefined {
    const { references } = sourceCode.getScope(node)
    const definitions = references.find(({ identifier }) => identifier === node)?.resolved?.defs ?? []
    // Overloads, and types with the same name, are definitions too.
    const definition = definitions.find((each) => each.type === 'Variable' || isFunction(each.node))
    if (definition?.type === 'FunctionName') return definition.node
    return definition?.type === 'Variable' && definition.parent.kind === 'const'
      ? (definition.node.init ?? undefined)
      : undefined
  }

  /** Whether the value of `node` can be an Err that has not passed through `orRollBack`. */
  function isUnguarded(node: Syntax.Node): boolean {
    // A constant may be defined in terms of itself. Then only its other sources count.
    if (following.has(node) || !mayFail([typeOf(node)])) return false
    following.add(node)
    const isFound = hasUnguardedSource(node)
    following.delete(node)
    return isFound
  }

  function hasUnguardedSource(node: Syntax.Node): boolean {
    if (node.type === 'AwaitExpression') return isUnguarded(node.argument)
    if (node.type === 'ConditionalExpression') return [node.consequent, node.alternate].some(isUnguarded)
    if (node.type === 'CallExpression') return !guards(node)
    if (node.type !== 'Identifier') return true
    const isGivenIt = (call: Syntax.CallExpression): boolean =>
      isOrRollBack(call.callee) &&
      (call.arguments[0] as Partial<Syntax.Identifier> | undefined)?.name === node.name
    const value = definitionOf(node)
    return !calls.get(ownerOf(node))?.some(isGivenIt) && (!value || isUnguarded(value))
  }

  /**
   * Whether a call is a call of `orRollBack`, or receives it as an argument. In a pipe, only steps that
   * cannot add a failure may come after it.
   */
  function guards({ callee, arguments: args }: Syntax.CallExpression): boolean {
    const isHarmless = (step: Syntax.Node): boolean =>
      /^(map|mapErr|tap|tapErr)$/.test(originOf(types, step)?.name ?? '')
    if (!/^(pipe|flow)$/.test(originOf(types, callee)?.name ?? ''))
      return [callee, ...args].some(isOrRollBack)
    const last = args.filter((step) => !isHarmless(step)).at(-1)
    if (!last) return false
    return isOrRollBack(last) || (last === args[0] && mayFail([typeOf(last)]) && !isUnguarded(last))
  }

  function commitsFailure(callback: Syntax.Node): boolean {
    if (!mayFail(returnTypes(typeOf(callback)))) return false
    const body = definitionOf(callback) ?? callback
    if (body.type === 'CallExpression') return !guards(body)
    if (!isFunction(body)) return true
    if (calls.get(body)?.some((call) => /^(rollback|abortTransaction)$/.test(calledName(call)))) return false
    return (body.body.type === 'BlockStatement' ? (returns.get(body) ?? []) : [body.body]).some(isUnguarded)
  }

  function checkTransact(call: Syntax.CallExpression): void {
    const [run] = call.arguments
    if (!run || !isFunction(run) || originOf(types, call.callee)?.name !== 'transact') return
    const parameter = sourceCode
      .getDeclaredVariables(run)
      .find(({ identifiers }) => identifiers[0] === run.params[0])
    if (parameter?.references.length) return
    reported.add(call)
    context.report({ node: run, messageId: 'unused' })
  }

  function checkTransaction(call: Syntax.CallExpression): void {
    const outer = [...around(call)]
    if (outer.some((node) => reported.has(node))) return
    const user = outer.find((node) => node.type !== 'AwaitExpression')
    const messageId = user?.type === 'CallExpression' && guards(user) ? 'outside' : 'committed'
    for (const node of call.arguments.filter(commitsFailure)) context.report({ node, messageId })
  }

  function note<A>(table: Map<Syntax.Node | undefined, A[]>, at: Syntax.Node, item: A): void {
    const owner = ownerOf(at)
    const items = table.get(owner) ?? []
    table.set(owner, items)
    items.push(item)
  }

  return {
    ReturnStatement(node) {
      if (node.argument) note(returns, node, node.argument)
    },
    CallExpression(call) {
      note(calls, call, call)
      checkTransact(call)
      if (names.includes(calledName(call)) || isKysely(call)) transactions.push(call)
    },
    // Check at the end of the file, because a callback may be declared after the transaction that uses it.
    'Program:exit': () => transactions.forEach(checkTransaction),
  }
}

export const noCommittedFailure: Rule.RuleModule = {
  meta: {
    type: 'problem',
    docs: { description: 'Require that a Result passes through orRollBack before a transaction commits' },
    schema: [
      {
        type: 'object',
        properties: { calls: { type: 'array', items: { type: 'string' } } },
        additionalProperties: false,
      },
    ],
    messages: {
      committed:
        'A driver commits an Err. Write `transact((orRollBack) => db.transaction((tx) => orRollBack(work(tx))))`.',
      outside:
        'The transaction has committed before `orRollBack` sees its Err. Move `orRollBack` inside this callback.',
      unused:
        '`orRollBack` is never used, so an Err is committed. Call it inside the callback of the transaction.',
    },
  },
  create,
}
