// Turns the body of `fn`, `block`, `gen` or `genFn` into a plain function with early returns.
import type { Function as Generator } from 'oxc-parser'
import type { Export } from './bindings.js'
import { headsOf, survey } from './bodies.js'
import { joined, js, type Code } from './code.js'
import { unreplaced, valueOf, type Compiler } from './compiler.js'
import { hoist, type Hoisting } from './hoist.js'
import { constructors, families, literal, rowOf, type Case, type Family } from './steps.js'
import { bareOf, parentOf, type Call, type Node, type NodeOf } from './syntax.js'

/** Whether an expression is surely an outcome of the family, and so needs no check. */
function isOutcome(compiler: Compiler, expression: Node | null, family: Family): boolean {
  const { success, failure } = family
  const node = expression && bareOf(expression)
  if (node?.type === 'ConditionalExpression')
    return [node.consequent, node.alternate].every((branch) => isOutcome(compiler, branch, family))
  const found = node && compiler.bindings.exportOf(node.type === 'CallExpression' ? node.callee : node)
  if (!found || found.module === 'async-result') return false
  if (node.type !== 'CallExpression')
    return `${found.module} ${found.name} ${failure.tag}` === 'option none None'
  return [success, failure].includes(rowOf(constructors, found) as Case)
}

/** Whether a list of statements surely ends in a `return` or a `throw`. */
function alwaysLeaves(statement: Node | null | undefined): boolean {
  if (statement?.type === 'BlockStatement') return alwaysLeaves(statement.body.at(-1))
  if (statement?.type === 'IfStatement')
    return alwaysLeaves(statement.consequent) && alwaysLeaves(statement.alternate)
  return statement?.type === 'ReturnStatement' || statement?.type === 'ThrowStatement'
}

/** The parameters. What `fn` returns has a `length` of 0, which a default keeps. */
function parametersOf(compiler: Compiler, { params }: Generator): Code {
  const given = params.filter((parameter) => (parameter as { name?: string }).name !== 'this')
  const codes = given.map((parameter, index) => {
    if (index > 0 || /^(AssignmentPattern|RestElement)$/.test(parameter.type))
      return compiler.compile(parameter)
    // An optional parameter may have no default, so its name goes alone.
    return js`${parameter.type === 'Identifier' ? parameter.name : compiler.compile(parameter)} = void 0`
  })
  return joined(codes, ', ')
}

/** Statements that stand where one did. In a list they get no block, which would hide a `const`. */
function inPlaceOf(statement: Node, code: Code): Code {
  return /^(BlockStatement|SwitchCase)$/.test(parentOf(statement).type) ? js`;${code}` : js`{ ${code} }`
}

/** A statement, with its steps ahead of it and `return` finished by `finish`. */
function statementOf(hoisting: Hoisting, node: Node, finish: (value: Node | null) => Code): Code {
  const { compiler } = hoisting
  if (node.type === 'VariableDeclaration') {
    const each = node.declarations.map(
      (one) => js`${one.init ? hoist(hoisting, one.init) : ''}${node.kind} ${compiler.compile(one)}; `,
    )
    return inPlaceOf(node, each)
  }
  const ahead = headsOf(node).map((head) => hoist(hoisting, head))
  return inPlaceOf(
    node,
    js`${ahead}${node.type === 'ReturnStatement' ? js`return ${finish(node.argument)};` : compiler.copy(node)}`,
  )
}

export function compileGenerator(compiler: Compiler, call: Call, { module, name }: Export): Code | undefined {
  const [argument, self, ...extra] = call.arguments
  const generator = argument && unreplaced(compiler, argument)
  const family = families[module]
  if (!family) return compiler.leave(call, 'a generator that gathers warnings is not inlined')
  if (
    generator?.type !== 'FunctionExpression' ||
    !generator.generator ||
    extra.length > 0 ||
    (self && name !== 'block')
  )
    return compiler.leave(call, `${name} is not given a generator in place`)
  const body = survey(compiler, generator, family)
  if (!body) return undefined
  const { success, failure, isAsync } = family
  const { statements, holders, hasCleanup } = body
  const [wraps, block] = [name.startsWith('gen'), generator.body as NodeOf<'BlockStatement'>]
  const keyword = isAsync ? 'async function' : 'function'
  const temporary = (): string => compiler.temporary(block)

  /** The outcome for what the body returned. The real function words the error for a wrong value. */
  function outcomeOf(value: Code): Code {
    if (wraps) return literal(success, value)
    const returned = temporary()
    const refusal = js`${compiler.source.slice(call.callee.start, call.callee.end)}(${keyword}* () { return ${returned} })${name === 'fn' ? '()' : ''}`
    return js`((${returned} = ${value})?._tag === "${success.tag}" || ${returned}?._tag === "${failure.tag}" ? ${returned} : ${refusal})`
  }

  /** What a `return` gives. With cleanup, the outcome is made after that has run. */
  function finish(node: Node | null): Code {
    const value = node ? valueOf(compiler, node) : 'void 0'
    if (!wraps && !hasCleanup && isOutcome(compiler, node, family as Family)) return value
    const settled = isAsync && node ? js`await ${value}` : value
    return hasCleanup ? settled : outcomeOf(settled)
  }

  // The first failure stands, whatever the cleanup returns.
  const failed = hasCleanup ? compiler.name() : undefined
  const check = `(step) { if (step._tag === "${failure.tag}") return step; throw TypeError("Expected yield*") }`
  const checked = (outcome: string): string =>
    `${compiler.helper(failure.tag, (helper) => `function ${helper}${check}`)}(${outcome})`
  const unwrap: Hoisting['unwrap'] = (target, outcome, isAwaited) => [
    // An async generator gives way at each step. One turn is kept, so that what follows never runs before its caller goes on.
    js`if (${isAsync && !isAwaited ? 'await ' : ''}(${target} = ${outcome})._tag !== "${success.tag}") return ${failed ? `void (${failed} ??= ${target})` : checked(target)}; `,
    `${target}.${success.key as string}`,
  ]
  for (const node of statements)
    compiler.replace(node, statementOf({ compiler, holders, unwrap }, node, finish))

  function withCleanup(name: string): Code {
    const returned = compiler.name()
    const returns = statements.flatMap((node) => (node.type === 'ReturnStatement' ? node : []))
    const isSure =
      !wraps &&
      alwaysLeaves(block) &&
      returns.every(({ argument }) => isOutcome(compiler, argument, family as Family))
    const ran = isAsync
      ? js`await (async () => ${compiler.copy(block)})()`
      : js`(() => ${compiler.copy(block)})()`
    return js`{ let ${name}; const ${returned} = ${ran}; return ${name} ? ${checked(name)} : ${isSure ? returned : outcomeOf(returned)}${compiler.declarations(block)} }`
  }

  const code = failed
    ? withCleanup(failed)
    : compiler.copy(block, alwaysLeaves(block) ? '' : js`; return ${outcomeOf('void 0')}`)
  const plain = js`(0, ${keyword} (${parametersOf(compiler, generator)}) ${code})`
  if (name === 'fn' || name === 'genFn') return plain
  return js`${plain}.call(${self ? valueOf(compiler, self) : ''})`
}
