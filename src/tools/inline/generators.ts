// Turns the body of `fn`, `block`, `gen` or `genFn` into a plain function with early returns.
import type { Function as Generator } from 'oxc-parser'
import type { Export } from './bindings.js'
import { headsOf, survey } from './bodies.js'
import { joined, js, type Code } from './code.js'
import { unreplaced, valueOf, type Compiler } from './compiler.js'
import { hoist, type Hoisting } from './hoist.js'
import { families, literal, type Family } from './steps.js'
import { bareOf, parentOf, type Call, type Node, type NodeOf } from './syntax.js'
import { alwaysLeaves, isOutcome } from './values.js'

/** The `failureOf` of `core/generator.ts`, for one type. */
function stepCheckOf(compiler: Compiler, { failure: { tag } }: Family): string {
  return compiler.helper(
    tag,
    (name) =>
      `function ${name}(step) { if (step._tag === "${tag}") return step; throw TypeError("Expected yield*") }`,
  )
}

/** The `outcomeOf` of `core/generator.ts`, for one type. */
function returnCheckOf(compiler: Compiler, { success, failure }: Family): string {
  return compiler.helper(
    success.tag,
    (name) => `function ${name}(returned) {
  if (returned && (returned._tag === "${success.tag}" || returned._tag === "${failure.tag}")) return returned;
  throw TypeError("Expected the body to return ${success.tag} or ${failure.tag}");
}`,
  )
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
  const { success, isAsync } = family
  const { statements, holders, hasCleanup } = body
  const [wraps, block] = [name.startsWith('gen'), generator.body as NodeOf<'BlockStatement'>]
  const keyword = isAsync ? 'async function' : 'function'

  /** The outcome for what the body returned. */
  const outcomeOf = (value: Code): Code =>
    wraps ? literal(success, value) : js`${returnCheckOf(compiler, family)}(${value})`

  /** What a `return` gives. With cleanup, the outcome is made after that has run. */
  function finish(node: Node | null): Code {
    const value = node ? valueOf(compiler, node) : 'void 0'
    if (!wraps && !hasCleanup && isOutcome(compiler, node, family as Family)) return value
    const settled = isAsync && node ? js`await ${value}` : value
    return hasCleanup ? settled : outcomeOf(settled)
  }

  // The first failure stands, whatever the cleanup returns.
  const failed = hasCleanup ? compiler.name() : undefined
  const checked = (outcome: string): string => `${stepCheckOf(compiler, family)}(${outcome})`
  const unwrap: Hoisting['unwrap'] = (target, outcome) => {
    // An async generator gives way at each step. One turn is kept, so that what follows never runs before its caller goes on.
    const turn = isAsync && bareOf(outcome).type !== 'AwaitExpression' ? 'await ' : ''
    const stop = failed
      ? `void (${failed} = ${failed} || ${target})`
      : isOutcome(compiler, outcome, family)
        ? target
        : checked(target)
    return [
      js`if (${turn}(${target} = ${valueOf(compiler, outcome)})._tag !== "${success.tag}") return ${stop}; `,
      `${target}.${success.key as string}`,
    ]
  }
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
  const plain = js`(0, ${keyword} ${generator.id?.name ?? ''}(${parametersOf(compiler, generator)}) ${code})`
  if (name === 'fn' || name === 'genFn') return plain
  return js`${plain}.call(${self ? valueOf(compiler, self) : ''})`
}
