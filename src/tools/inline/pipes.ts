// Compiles a call of `pipe`. The order of evaluation stays the same: first all arguments from left to right,
// and then the steps.
import { joined, js, type Code } from './code.js'
import { isInert, noAsync, unreplaced, valueOf, type Compiler } from './compiler.js'
import { fuse, type Input, type Names, type FusibleStep } from './fuse.js'
import {
  constructors,
  families,
  literal,
  otherCase,
  rowOf,
  steps,
  type Case,
  type Family,
  type Row,
} from './steps.js'
import { bareOf, isCallable, isPlainCall, type Call, type Node } from './syntax.js'
import { isPrompt } from './values.js'

/** A step that cannot be fused, for example a function of the user's. The compiled code simply calls it. */
interface Opaque {
  readonly call: (input: Code) => Code
}

/** Collects the arguments of one pipe that must be evaluated before its steps run. */
interface Arguments {
  /** The assignments that run before the steps. */
  readonly ahead: Code[]
  /** The names of the temporary variables that those assignments set. */
  readonly held: string[]
  /**
   * Returns code that reads an argument later. If the time of evaluation matters, the argument is stored
   * first.
   */
  readonly hold: (node: Node) => Code
}

function argumentsOf(compiler: Compiler, at: Node): Arguments {
  const [ahead, held]: [Code[], string[]] = [[], []]
  return {
    ahead,
    held,
    hold(node) {
      if (isInert(compiler, node)) return valueOf(compiler, node)
      const name = compiler.temporary(at)
      ahead.push(js`${name} = ${valueOf(compiler, node)}`)
      held.push(name)
      return name
    },
  }
}

/**
 * Returns the two handlers of a `match`, in the order of `cases`. They must be arrow functions, because
 * `match` calls any other function with the handlers object as `this`.
 */
function handlersOf(compiler: Compiler, node: Node, cases: readonly Case[]): Node[] | undefined {
  const object = unreplaced(compiler, node)
  if (object?.type !== 'ObjectExpression' || object.properties.length !== 2) return undefined
  const handlers = cases.flatMap(({ tag }) =>
    object.properties
      .flatMap((property) =>
        property.type === 'Property' && !property.computed && (property.key as { name?: string }).name === tag
          ? property.value
          : [],
      )
      .slice(-1),
  )
  return handlers.length === 2 &&
    handlers.every((handler) => unreplaced(compiler, handler)?.type === 'ArrowFunctionExpression')
    ? handlers
    : undefined
}

/**
 * Returns the table row and the callbacks of a step, or `undefined` if the plugin cannot compile the step.
 */
export function knownStep(
  compiler: Compiler,
  node: Node,
): { row: Row; family: Family; callbacks: Node[] } | undefined {
  const step = unreplaced(compiler, node)
  const isCall = step !== undefined && isPlainCall(step)
  const found = step && compiler.bindings.exportOf(isCall ? step.callee : step)
  if (!found) return undefined
  const row = rowOf(steps, found)
  if (!row) return compiler.leave(node, `${found.name} is not one of the steps that are inlined`)
  const [verb, on, count] = row
  const family = families[found.module] as Family
  if (family.isAsync && !compiler.mayAwait) return compiler.leave(node, noAsync)
  const given = isCall ? step.arguments : []
  if (given.length !== count || isCall !== count > 0)
    return compiler.leave(node, `${found.name} is not given what it takes`)
  const callbacks =
    verb === 'match' ? handlersOf(compiler, given[0] as Node, [on, otherCase(family, on)]) : given
  if (!callbacks) return compiler.leave(node, 'the handlers of match are not two arrow functions in place')
  return { row, family, callbacks }
}

/**
 * Adds a copy of the loop in `core/collection.ts` to the file, specialized for one type, and returns its
 * name.
 */
function traversalOf(compiler: Compiler, { tag, key }: Case): string {
  return compiler.helper(
    `each${tag}`,
    (name) => `function ${name}(f, source) {
  const isIterable = Symbol.iterator in Object(source), values = [];
  if (!isIterable && Symbol.asyncIterator in Object(source)) throw TypeError("An async iterable needs upshot/async-result or async-these");
  const isRecord = !isIterable && {}.toString.call(source) === "[object Object]";
  for (const item of isRecord ? Object.values(source) : source) {
    const outcome = f(item, values.length);
    if (outcome._tag !== "${tag}") return outcome;
    values.push(outcome.${key as string});
  }
  return { _tag: "${tag}", ${key as string}: isRecord ? Object.fromEntries(Object.keys(source).map((key, index) => [key, values[index]])) : values };
}`,
  )
}

function stepOf(compiler: Compiler, node: Node, { hold }: Arguments): FusibleStep | Opaque {
  const known = knownStep(compiler, node)
  if (!known) {
    const step = hold(node)
    return { call: (input) => js`(0, ${step})(${input})` }
  }
  const [verb, on] = known.row
  if (verb === 'traverse') {
    const callback = hold(known.callbacks[0] as Node)
    return { call: (input) => js`${traversalOf(compiler, on)}(${callback}, ${input})` }
  }
  const fallback = known.callbacks.map(bareOf).at(-1)
  const takesNothing =
    !fallback || (fallback.type === 'ArrowFunctionExpression' && fallback.params.length === 0)
  return {
    row: [verb, on],
    family: known.family,
    isPrompt: known.callbacks.every((callback) => isPrompt(compiler, callback)),
    callbacks: known.callbacks.map(hold),
    ignoresFailure: /^(getOr|match)/.test(verb) && takesNothing,
  }
}

/**
 * Splits the steps into groups. A group is either one opaque step, or consecutive steps of one module. A step
 * that returns a plain value, such as `match`, ends its group.
 */
function groupsOf(all: readonly (FusibleStep | Opaque)[]): (FusibleStep[] | Opaque)[] {
  const groups: (FusibleStep[] | Opaque)[] = []
  let open: FusibleStep[] | undefined
  for (const step of all) {
    if ('call' in step) groups.push(step)
    else if (open?.[0]?.family === step.family) open.push(step)
    else groups.push((open = [step]))
    if ('call' in step || /^(getOr|match|merge)/.test(step.row[0])) open = undefined
  }
  return groups
}

/**
 * Returns an async function that is called immediately. It receives the temporary variables as arguments,
 * because the same pipe may run again and overwrite them while this call is still pending.
 */
function later(
  compiler: Compiler,
  held: readonly string[],
  start: (names: Names) => [argument: Code, body: Code],
): Code {
  const locals = [compiler.name()]
  const temporary = (): string => locals[locals.push(compiler.name()) - 1] as string
  const [outcome] = locals as [string]
  const [argument, body] = start({ outcome, temporary, none: compiler.none })
  return js`(async (${[...held, ...locals].join(', ')}) => { ${body} })(${joined([...held, argument], ', ')})`
}

/**
 * Compiles `AR.tryCatch` together with the async steps after it, without creating an Ok in between. A thrown
 * value is passed to the real `tryCatch` to build the Err, unless no step reads the error.
 */
function afterTry(
  compiler: Compiler,
  { callee, arguments: [thunk, onThrow] }: Call,
  group: readonly FusibleStep[],
): Code {
  return later(compiler, [], (names) => {
    const [{ family }, payload, thrown] = [group[0] as FusibleStep, names.temporary(), compiler.name()]
    const isUnread =
      !onThrow &&
      group.every(({ row }) => row[1] === family.success) &&
      (group.at(-1) as FusibleStep).ignoresFailure
    const failure = isUnread
      ? '{}'
      : js`${valueOf(compiler, callee)}(() => { throw ${thrown} }${onThrow ? [', ', valueOf(compiler, onThrow)] : ''})`
    const rest = fuse({ on: family.success, payload, unless: names.outcome }, group, names)
    return [
      '',
      js`try { ${payload} = await ${valueOf(compiler, thunk as Node)}() } catch (${thrown}) { ${names.outcome} = await ${failure} } return ${rest}`,
    ]
  })
}

function wholeOf(input: Input): Code {
  return 'whole' in input ? input.whole : literal(input.on, input.payload)
}

function apply(
  compiler: Compiler,
  at: Node,
  input: Input,
  group: FusibleStep[] | Opaque,
  held: readonly string[],
): Code {
  const whole = wholeOf(input)
  if ('call' in group) return group.call(whole)
  if (group[0]?.family.isAsync)
    return later(compiler, held, (names) => [
      whole,
      js`return ${fuse({ whole: `await ${names.outcome}` }, group, names)}`,
    ])
  const temporary = (): string => compiler.temporary(at)
  return fuse(input, group, { outcome: temporary(), temporary, none: compiler.none })
}

/**
 * Compiles `pipe(first, …rest)`. With `isDataLast`, it compiles `step(first)`, where the step is evaluated
 * before the data.
 */
export function compilePipe(
  compiler: Compiler,
  at: Call,
  first: Node,
  rest: readonly Node[],
  isDataLast = false,
): Code {
  const given = argumentsOf(compiler, at)
  const groups = groupsOf(rest.map((node) => stepOf(compiler, node, given)))
  const head = unreplaced(compiler, first)
  const call = head && isPlainCall(head) ? head : undefined
  const made = call && compiler.bindings.exportOf(call.callee)
  const [next] = groups
  const ahead = [...given.ahead]
  /** Returns the code for the data. In a pipe, the data must be evaluated before any stored argument. */
  const dataOf = (node: Node): Code => {
    if (ahead.length === 0 || isDataLast || isInert(compiler, node)) return valueOf(compiler, node)
    const name = compiler.temporary(at)
    ahead.unshift(js`${name} = ${valueOf(compiler, node)}`)
    return name
  }
  const on = rowOf(constructors, made)
  let input: Input
  if (call && on && made?.module !== 'async-result' && call.arguments.length === 1)
    input = { on, payload: dataOf(call.arguments[0] as Node) }
  else if (
    call &&
    made?.module === 'async-result' &&
    made.name === 'tryCatch' &&
    Array.isArray(next) &&
    next[0]?.family.isAsync &&
    ahead.length === 0 &&
    [1, 2].includes(call.arguments.length) &&
    call.arguments.every((node) => isCallable(bareOf(node)) && isInert(compiler, node))
  )
    input = { whole: afterTry(compiler, call, groups.shift() as FusibleStep[]) }
  else input = { whole: dataOf(first) }
  for (const group of groups) input = { whole: apply(compiler, at, input, group, given.held) }
  // Always return a comma expression. A bare reference such as `a.b` would pass `a` as `this` when it is
  // called, and would change the meaning of `typeof` and `delete`.
  return js`(${ahead.length > 0 ? joined(ahead, ', ') : '0'}, ${wholeOf(input)})`
}
