// Decides how a call is compiled: as a constructor, a generator or a pipe, or not at all.
import type { Export } from './bindings.js'
import { js, type Code } from './code.js'
import { noAsync, ownerOf, unreplaced, valueOf, type Compiler } from './compiler.js'
import { compileGenerator } from './generators.js'
import { compilePipe } from './pipes.js'
import { constructors, literal, rowOf, steps, type Case } from './steps.js'
import { isPlainCall, parentOf, type Call, type Node } from './syntax.js'

function compileConstructor(
  compiler: Compiler,
  { arguments: [payload] }: Call,
  on: Case,
  { module }: Export,
): Code {
  const outcome = literal(on, payload ? valueOf(compiler, payload) : 'void 0')
  return module === 'async-result' ? js`(async (outcome) => outcome)(${outcome})` : outcome
}

function rewrite(compiler: Compiler, call: Call, isPure: boolean): Code | undefined {
  const callee = unreplaced(compiler, call.callee)
  const found = callee && compiler.bindings.exportOf(callee)
  const isPipe = found?.module === '' && found.name === 'pipe'
  const isApplied =
    callee?.type === 'CallExpression' && rowOf(steps, compiler.bindings.exportOf(callee.callee))
  const isGenerator = /^(fn|block|gen|genFn)$/.test(found?.name ?? '')
  const on = rowOf(constructors, found)
  if (!isPipe && !isApplied && !isGenerator && !on) return undefined
  if (!isPlainCall(call)) return compiler.leave(call, 'the call is optional, or spreads its arguments')
  const [first, ...rest] = call.arguments
  if (on && found?.module === 'async-result' && !compiler.mayAwait) return compiler.leave(call, noAsync)
  if (on)
    return rest.length > 0
      ? compiler.leave(call, 'the constructor is given more than a payload')
      : compileConstructor(compiler, call, on, found as Export)
  if (isGenerator) return compileGenerator(compiler, call, found as Export)
  if (!first || (isApplied && rest.length > 0)) return compiler.leave(call, 'the call is not given one value')
  if (isPure) return compiler.leave(call, 'it is marked as pure, which only a call can be')
  if (!ownerOf(call))
    return compiler.leave(call, 'there is no room for a temporary in a parameter or a class field')
  return isPipe
    ? compilePipe(compiler, call, first, rest)
    : compilePipe(compiler, call, first, [call.callee], true)
}

/**
 * Whether `node` starts a statement. A parenthesis in that position could be parsed as a continuation of the
 * previous line.
 */
function startsStatement(node: Node): boolean {
  const parent = parentOf(node)
  return (
    parent.start === node.start &&
    (parent.type === 'ExpressionStatement' || (parent.type !== 'Program' && startsStatement(parent)))
  )
}

/** Returns the position of the `__PURE__` comment directly before `node`, if there is one. */
export function pureMarkOf(source: string, { start }: Node): number | undefined {
  const mark = /\/\*\s*[@#]__PURE__\s*\*\/\s*$/.exec(source.slice(Math.max(0, start - 32), start))
  return mark ? start - mark[0].length : undefined
}

/** Returns the compiled code for a call of an upshot function, or `undefined` if the call stays unchanged. */
export function compileCall(compiler: Compiler, call: Call): Code | undefined {
  const code = rewrite(compiler, call, pureMarkOf(compiler.source, call) !== undefined)
  return code && (startsStatement(call) ? js`0, ${code}` : code)
}
