// A `return` cannot stand inside an expression. So each step of a generator is moved ahead of its statement, together
// with all that the statement evaluates before it.
import { js, type Code } from './code.js'
import { isInert, valueOf, type Compiler } from './compiler.js'
import { bareOf, isWrapper, parentOf, type Call, type Node, type NodeOf } from './syntax.js'

/** How the steps of one generator are compiled. */
export interface Hoisting {
  readonly compiler: Compiler
  /** The nodes that are a step, or have one inside. */
  readonly holders: ReadonlySet<Node>
  /** The statement that ends the body unless `outcome`, which it puts in `name`, is a success; and the code of its payload. */
  readonly unwrap: (name: string, outcome: Node) => readonly [statement: Code, payload: Code]
}

/** What an expression evaluates, in order, if it evaluates all of that and does nothing in between. */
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
      // A plain name is only written, after the value is known.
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

/** Whether an operand can be evaluated into a temporary. A method would lose its `this`, a class its name, and the others are no values. */
function canHold(compiler: Compiler, node: Node): boolean {
  const parent = parentOf(node)
  if (isInert(compiler, node)) return true
  if (parent.type === 'CallExpression' && parent.callee === node)
    return !/^(MemberExpression|ChainExpression|Super)$/.test(bareOf(node).type)
  if (parent.type === 'Property') return !parent.shorthand && bareOf(node).type !== 'ClassExpression'
  return !/^(SpreadElement|Property)$/.test(node.type)
}

/** A bundler knows `new Worker(new URL(…, import.meta.url))` and `require(…)` only as they are written. */
function isReadByBundlers({ source }: Compiler, { type, start, end }: Node): boolean {
  return (
    /^(Call|New)Expression$/.test(type) && /^require\b|\bimport\.meta\.url\b/.test(source.slice(start, end))
  )
}

const isCompound = (node: Node): node is NodeOf<'AssignmentExpression'> =>
  node.type === 'AssignmentExpression' &&
  node.left.type === 'Identifier' &&
  !/^(=|&&=|\|\|=|\?\?=)$/.test(node.operator)

/** The first place in `node` whose step cannot be moved ahead of it, if there is one. */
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

/** The operands that come before the last one with a step. */
function before(holders: ReadonlySet<Node>, operands: readonly Node[]): readonly Node[] {
  return operands.slice(0, operands.map((operand) => holders.has(operand)).lastIndexOf(true))
}

/** The statements that run the steps of `node`. After this, `compile` gives what is left of it. */
export function hoist(hoisting: Hoisting, node: Node): Code {
  const { compiler, holders, unwrap } = hoisting
  if (!holders.has(node)) return ''
  const name = (): string => compiler.temporary(node)
  /** Evaluates an expression into a temporary. */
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
    // `sum += step` reads `sum` first.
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
    // A template turns each value into text before it evaluates the next.
    const isText = node.type === 'TemplateLiteral'
    if (!isText && isInert(compiler, operand)) return ''
    const target = name()
    const statement = js`${assign(target, operand)}${isText ? `${target} = \`\${${target}}\`; ` : ''}`
    compiler.replace(operand, target)
    return statement
  })
  return [statements, hoist(hoisting, operands[early.length] as Node)]
}
