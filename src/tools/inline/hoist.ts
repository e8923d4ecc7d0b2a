// A failed step compiles to `return`, which cannot appear inside an expression. So each step is moved in
// front of its statement. Everything that the statement evaluates before the step moves too, to keep the
// order.
import { js, type Code } from './code.js'
import { isInert, valueOf, type Compiler } from './compiler.js'
import { bareOf, isWrapper, parentOf, type Call, type Node, type NodeOf } from './syntax.js'

/** What is needed to compile the steps of one generator. */
export interface Hoisting {
  readonly compiler: Compiler
  /** The nodes that are a `yield*` step or contain one. */
  readonly holders: ReadonlySet<Node>
  /**
   * Returns two pieces of code. The statement stores `outcome` in the variable `name`, and returns early if
   * it is a failure. The payload is an expression that reads the success value.
   */
  readonly unwrap: (name: string, outcome: Node) => readonly [statement: Code, payload: Code]
}

/**
 * Returns the operands of an expression in the order of evaluation. Returns `undefined` if the expression may
 * skip an operand, or does other work between two of them.
 */
function operandsOf(node: Node): readonly Node[] | undefined {
  if (isWrapper(node)) return [node.expression]
  switch (node.type) {
    case 'AwaitExpression':
      return [node.argument]
    case 'UnaryExpression':
      return node.operator === 'delete' ? undefined : [node.argument]
    case 'BinaryExpression':
      return node.left.type === 'PrivateIdentifier' ? undefined : [node.left, node.right]
    case 'SequenceExpression':
    case 'TemplateLiteral':
      return node.expressions
    case 'ArrayExpression':
      return node.elements.filter((element) => element !== null)
    case 'MemberExpression':
      return [node.object, ...(node.computed ? [node.property] : [])]
    case 'ObjectExpression':
      return node.properties.map((property) =>
        property.type === 'Property' && !property.computed ? property.value : property,
      )
    case 'CallExpression':
    case 'NewExpression':
      return [node.callee, ...node.arguments]
    case 'AssignmentExpression':
      // A plain variable is not read here. It is only assigned, after the right side has been evaluated.
      if (node.operator === '=' && node.left.type === 'Identifier') return [node.right]
      return node.operator === '=' &&
        node.left.type === 'MemberExpression' &&
        !node.left.computed &&
        node.left.object.type !== 'Super'
        ? [node.left.object, node.right]
        : undefined
    default:
      return undefined
  }
}

/**
 * Whether an operand can be stored in a temporary variable. A method would lose its `this`, and an anonymous
 * class would lose its name. A spread or a computed property is not a value at all.
 */
function canHold(compiler: Compiler, node: Node): boolean {
  const parent = parentOf(node)
  if (isInert(compiler, node)) return true
  if (parent.type === 'CallExpression' && parent.callee === node)
    return !/^(MemberExpression|ChainExpression|Super)$/.test(bareOf(node).type)
  if (parent.type === 'Property') return !parent.shorthand && bareOf(node).type !== 'ClassExpression'
  return !/^(SpreadElement|Property)$/.test(node.type)
}

/**
 * Whether a bundler looks for this call. It recognizes `new Worker(new URL(…, import.meta.url))` and
 * `require(…)` only in their original form.
 */
function isReadByBundlers({ source }: Compiler, { type, start, end }: Node): boolean {
  return (
    /^(Call|New)Expression$/.test(type) && /^require\b|\bimport\.meta\.url\b/.test(source.slice(start, end))
  )
}

const isCompound = (node: Node): node is NodeOf<'AssignmentExpression'> =>
  node.type === 'AssignmentExpression' &&
  node.left.type === 'Identifier' &&
  !/^(=|&&=|\|\|=|\?\?=)$/.test(node.operator)

/** Returns the first expression in `node` that a step cannot be moved out of, if there is one. */
export function obstacleIn(hoisting: Pick<Hoisting, 'compiler' | 'holders'>, node: Node): Node | undefined {
  const { compiler, holders } = hoisting
  if (!holders.has(node)) return undefined
  const within = (nodes: readonly Node[]): Node | undefined =>
    nodes.map((each) => obstacleIn(hoisting, each)).find(Boolean)
  if (node.type === 'YieldExpression') return within((bareOf(node.argument as Node) as Call).arguments)
  if (node.type === 'ConditionalExpression' || node.type === 'LogicalExpression' || isCompound(node))
    return within(compiler.childrenOf(node))
  const operands = operandsOf(node)
  if (!operands || isReadByBundlers(compiler, node)) return node
  return before(holders, operands).find((operand) => !canHold(compiler, operand)) ?? within(operands)
}

/** Returns the operands that come before the last operand that contains a step. */
function before(holders: ReadonlySet<Node>, operands: readonly Node[]): readonly Node[] {
  return operands.slice(0, operands.map((operand) => holders.has(operand)).lastIndexOf(true))
}

/**
 * Returns the statements that run the steps inside `node`. Afterwards, `compile(node)` returns the rest of
 * the expression, which reads the results of those statements.
 */
export function hoist(hoisting: Hoisting, node: Node): Code {
  const { compiler, holders, unwrap } = hoisting
  if (!holders.has(node)) return ''
  const name = (): string => compiler.temporary(node)
  /** Returns the statements that evaluate `value` and store it in the variable `target`. */
  const assign = (target: string, value: Node): Code =>
    js`${hoist(hoisting, value)}${target} = ${valueOf(compiler, value)}; `
  const standFor = (value: Code, statements: Code): Code => (compiler.replace(node, value), statements)

  if (node.type === 'YieldExpression') {
    const [outcome, target] = [(bareOf(node.argument as Node) as Call).arguments[0] as Node, name()]
    const earlier = hoist(hoisting, outcome)
    const [statement, payload] = unwrap(target, outcome)
    const isUsedAtOnce = /^(VariableDeclarator|ReturnStatement|ExpressionStatement)$/.test(
      parentOf(node).type,
    )
    return isUsedAtOnce
      ? standFor(payload, [earlier, statement])
      : standFor(target, js`${earlier}${statement}${target} = ${payload}; `)
  }
  if (node.type === 'ConditionalExpression') {
    const target = name()
    const test = js`${hoist(hoisting, node.test)}if (${compiler.compile(node.test)})`
    return standFor(
      target,
      js`${test} { ${assign(target, node.consequent)}} else { ${assign(target, node.alternate)}} `,
    )
  }
  if (node.type === 'LogicalExpression') {
    const target = name()
    const test = { '&&': target, '||': `!${target}`, '??': `(${target} ?? null) === null` }[node.operator]
    return standFor(target, js`${assign(target, node.left)}if (${test}) { ${assign(target, node.right)}} `)
  }
  if (isCompound(node)) {
    // In `sum += yield* step`, JavaScript reads `sum` before it runs the step.
    const [target, variable] = [name(), compiler.source.slice(node.left.start, node.left.end)]
    const statements = js`${target} = ${variable}; ${hoist(hoisting, node.right)}`
    return standFor(
      js`(${variable} = ${target} ${node.operator.slice(0, -1)} (${compiler.compile(node.right)}))`,
      statements,
    )
  }
  const operands = operandsOf(node) as readonly Node[]
  const early = before(holders, operands)
  const statements = early.map((operand) => {
    // A template literal converts each value to a string before it evaluates the next one.
    const isText = node.type === 'TemplateLiteral'
    if (!isText && isInert(compiler, operand)) return ''
    const target = name()
    const statement = js`${assign(target, operand)}${isText ? `${target} = \`\${${target}}\`; ` : ''}`
    compiler.replace(operand, target)
    return statement
  })
  return [statements, hoist(hoisting, operands[early.length] as Node)]
}
