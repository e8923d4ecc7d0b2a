// Compiles the generator that is passed to `fn`, `block`, `gen` or `genFn` into a plain function with early
// returns.
import type { Function as Generator } from 'oxc-parser'
import type { Export } from './bindings.js'
import { headsOf, survey } from './bodies.js'
import { joined, js, type Code } from './code.js'
import { unreplaced, valueOf, type Compiler } from './compiler.js'
import { hoist, type Hoisting } from './hoist.js'
import { families, literal, type Family } from './steps.js'
import { bareOf, parentOf, type Call, type Node, type NodeOf } from './syntax.js'
import { alwaysLeaves, isOutcome } from './values.js'

/** Adds a copy of `failureOf` from `core/generator.ts` to the file, for one type, and returns its name. */
function stepCheckOf(compiler: Compiler, { failure: { tag } }: Family): string {
  return compiler.helper(
    tag,
    (name) =>
      `function ${name}(step) { if (step._tag === "${tag}") return step; throw TypeError("Expected yield*") }`,
  )
}

/** Adds a copy of `outcomeOf` from `core/generator.ts` to the file, for one type, and returns its name. */
function returnCheckOf(compiler: Compiler, { success, failure }: Family): string {
  return compiler.helper(
    success.tag,
    (name) => `function ${name}(returned) {
  if (returned && (returned._tag === "${success.tag}" || returned._tag === "${failure.tag}")) return returned;
  throw TypeError("Expected the body to return ${success.tag} or ${failure.tag}");
}`,
  )
}

/**
 * Returns the parameter list. The function that `fn` returns has a `length` of 0, so the first parameter gets
 * a default value to keep that length.
 */
function parametersOf(compiler: Compiler, { params }: Generator): Code {
  const given = params.filter((parameter) => (parameter as { name?: string }).name !== 'this')
  const codes = given.map((parameter, index) => {
    if (index > 0 || /^(AssignmentPattern|RestElement)$/.test(parameter.type))
      return compiler.compile(parameter)
    // TypeScript does not allow a default on an optional parameter, so we emit only the name.
    return js`${parameter.type === 'Identifier' ? parameter.name : compiler.compile(parameter)} = void 0`
  })
  return joined(codes, ', ')
}

/**
 * Wraps the statements that replace one statement. Inside a list of statements they get no braces, because a
 * new block would hide a `const` from the code after it.
 */
function inPlaceOf(statement: Node, code: Code): Code {
  return /^(BlockStatement|SwitchCase)$/.test(parentOf(statement).type) ? js`;${code}` : js`{ ${code} }`
}

/** Compiles a statement, with its steps moved in front of it. `finish` compiles the value of a `return`. */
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

  /** Returns the code that turns the body's return value into the outcome. */
  const outcomeOf = (value: Code): Code =>
    wraps ? literal(success, value) : js`${returnCheckOf(compiler, family)}(${value})`

  /**
   * Compiles the value of a `return`. If the body has cleanup, the outcome is built later, after the cleanup.
   */
  function finish(node: Node | null): Code {
    const value = node ? valueOf(compiler, node) : 'void 0'
    if (!wraps && !hasCleanup && isOutcome(compiler, node, family as Family)) return value
    const settled = isAsync && node ? js`await ${value}` : value
    return hasCleanup ? settled : outcomeOf(settled)
  }

  // This variable keeps the first failure, so that a `return` in the cleanup cannot replace it.
  const failed = hasCleanup ? compiler.name() : undefined
  const checked = (outcome: string): string => `${stepCheckOf(compiler, family)}(${outcome})`
  const unwrap: Hoisting['unwrap'] = (target, outcome) => {
    // An async generator pauses at every step. We keep one `await`, so that the code after the step still
    // runs only after the caller has continued.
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
