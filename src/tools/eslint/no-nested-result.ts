// The `no-nested-result` rule, which reports an outcome that is wrapped in a success by accident.
import type { Rule } from 'eslint'
import type * as Syntax from 'estree'
import type ts from 'typescript'
import { declaredTypesOf, partsOf } from './declared.js'
import { caseOf, isStep } from './marks.js'
import { isFollowedBy, originOf } from './origin.js'
import { inputOf, membersOf, promisedBy, returnTypes, typesOf } from './services.js'

/** A function that wraps the result of one of its arguments in a success. */
interface Wrapper {
  readonly argument: number
  /**
   * The function to use when that argument returns an outcome. If there is none, the message suggests
   * `flatten`.
   */
  readonly instead?: string
}

const wrappers: Readonly<Record<string, Wrapper>> = {
  map: { argument: 0, instead: 'chain' },
  mapNullable: { argument: 0, instead: 'chain' },
  recover: { argument: 0, instead: 'orElse' },
  gen: { argument: 0, instead: 'block' },
  genFn: { argument: 0, instead: 'fn' },
  bimap: { argument: 0 },
  tryMap: { argument: 0 },
  tryCatch: { argument: 0 },
  fromThrowable: { argument: 0 },
  fromPromise: { argument: 0 },
  ensureRight: { argument: 0 },
  fromBoolean: { argument: 1 },
  zipWith: { argument: 1 },
  zipWithPar: { argument: 1 },
}

/** The cases that each module works with. Inside any other type, an Option or an Either is ordinary data. */
const ownCases: Readonly<Record<string, RegExp>> = {
  result: /^(Ok|Err)$/,
  'async-result': /^(Ok|Err)$/,
  option: /^(Some|None)$/,
  either: /^(Left|Right)$/,
  these: /^(Left|Right|Both)$/,
  'async-these': /^(Left|Right|Both)$/,
}

/**
 * For each constructor of a success: the position of its value argument, and the module that it belongs to.
 */
const constructors: Readonly<Record<string, readonly [argument: number, module: string]>> = {
  ok: [0, 'result'],
  some: [0, 'option'],
  right: [0, 'these'],
  both: [1, 'these'],
  warn: [1, 'these'],
}

const undoes = /^(flatten|transposeOption|factor(Err|Ok))$/

/** Returns the union members of some types, with each promise replaced by the type that it resolves to. */
function settled(checker: ts.TypeChecker, types: ts.Type[]): ts.Type[] {
  return types.flatMap(membersOf).flatMap((member) => membersOf(promisedBy(checker, member) ?? member))
}

/**
 * Returns the tags of the members that could hide a failure when they are wrapped in one of the cases `own`.
 */
function nestedTags(checker: ts.TypeChecker, members: readonly ts.Type[], own: RegExp): string[] {
  return members
    .flatMap((member) => caseOf(checker, member) ?? [])
    .filter((tag) => own.test(tag) || /^(Ok|Err|Both)$/.test(tag))
}

/** Finds the successes inside `type` that hold an outcome, and returns the members of each one's payload. */
function nestedPayloads(checker: ts.TypeChecker, type: ts.Type, own: RegExp): ts.Type[][] {
  return partsOf(checker, type)
    .filter((part) => own.test(caseOf(checker, part) ?? ''))
    .flatMap((part) => part.getProperty('value') ?? part.getProperty('right') ?? [])
    .map((property) => checker.getTypeOfSymbol(property))
    .map((payload) => settled(checker, [checker.getBaseConstraintOfType(payload) ?? payload]))
    .filter((members) => nestedTags(checker, members, own).length > 0)
}

/**
 * Returns the types that a wrapper puts in the success: the return type of a callback or a generator, or the
 * value of a promise.
 */
function wrappedBy(checker: ts.TypeChecker, name: string, argument: ts.Type): ts.Type[] {
  const given = name === 'fromPromise' ? [argument] : returnTypes(argument)
  const returned = name.startsWith('gen')
    ? given.flatMap((body) => checker.getTypeArguments(body as ts.TypeReference).slice(1, 2))
    : given
  return settled(checker, returned)
}

function create(context: Rule.RuleContext): Rule.RuleListener {
  const types = typesOf(context)
  const { checker } = types

  /**
   * Whether a declared type says that `node` is meant to wrap the types `wrapped` in one of the cases `own`.
   */
  function isDeclared(node: Syntax.Node, wrapped: readonly ts.Type[], own: RegExp): boolean {
    const outcomes = wrapped.filter((member) => nestedTags(checker, [member], own).length > 0)
    const accepts = (payload: readonly ts.Type[]): boolean =>
      outcomes.every((outcome) => payload.some((member) => checker.isTypeAssignableTo(outcome, member)))
    return declaredTypesOf(types, context.sourceCode, node).some(({ type, isGeneric }) =>
      nestedPayloads(checker, type, own).some((payload) => isGeneric || accepts(payload)),
    )
  }

  function check(call: Syntax.CallExpression): void {
    const origin = originOf(types, call.callee)
    if (!origin || origin.isMade || !Object.hasOwn(wrappers, origin.name)) return
    const [{ name, module }, own] = [origin, ownCases[origin.module]]
    const { argument, instead } = wrappers[name] as Wrapper
    // In Either and These, the second callback of `bimap` handles the success.
    const node = call.arguments[name === 'bimap' && !module.endsWith('result') ? 1 : argument]
    if (!own || !node) return
    const wrapped = wrappedBy(checker, name, types.typeOf(node))
    if (wrapped.some(isStep)) return context.report({ node, messageId: 'step' })
    const tagsOf = (members: readonly ts.Type[]): string[] => nestedTags(checker, members, own)
    const tags = tagsOf(wrapped)
    if (tags.length === 0 || isFollowedBy(types, call, undoes) || isDeclared(call, wrapped, own)) return
    // If the callback receives an outcome, the value was nested before this step.
    const input = name === 'map' ? inputOf(types, node) : undefined
    if (input && tagsOf(membersOf(input)).length > 0) return
    if (!tags.every((tag) => own.test(tag)))
      return context.report({ node, messageId: 'foreign', data: { name } })
    if (!instead) return context.report({ node, messageId: 'flatten', data: { name } })
    const { callee } = call
    const data = { name, instead }
    const rename = (verb: Syntax.Node): Rule.SuggestionReportDescriptor => ({
      messageId: 'rename',
      data,
      fix: (fixer) => fixer.replaceText(verb, instead),
    })
    const isDotted = callee.type === 'MemberExpression' && !callee.computed
    context.report({ node, messageId: 'verb', data, suggest: isDotted ? [rename(callee.property)] : [] })
  }

  /**
   * Checks one use of a constructor. `use` is either a call of it, or the constructor passed as a function.
   */
  function checkConstructor(
    maker: Syntax.Node,
    use: Syntax.Node,
    valueAt: (index: number) => ts.Type | undefined,
  ): void {
    const origin = originOf(types, maker)
    if (!origin || origin.isMade || !Object.hasOwn(constructors, origin.name)) return
    const [argument, module] = constructors[origin.name] as [number, string]
    const value = valueAt(argument)
    const wrapped = settled(checker, value ? [value] : [])
    const own = ownCases[module] as RegExp
    const isNested = nestedTags(checker, wrapped, own).length > 0
    if (isNested && !isFollowedBy(types, use, undoes) && !isDeclared(use, wrapped, own))
      context.report({ node: use, messageId: 'made', data: { name: origin.name } })
  }

  return {
    CallExpression(call) {
      check(call)
      // An explicit type argument shows that the nesting is intended.
      if (!(types.nodeOf(call) as ts.CallExpression).typeArguments)
        checkConstructor(
          call.callee,
          call,
          (index) => call.arguments[index] && types.typeOf(call.arguments[index]),
        )
      for (const step of call.arguments)
        if (/^(Identifier|MemberExpression)$/.test(step.type))
          checkConstructor(step, step, (index) => (index === 0 ? inputOf(types, step) : undefined))
    },
  }
}

export const noNestedResult: Rule.RuleModule = {
  meta: {
    type: 'problem',
    docs: { description: 'Disallow wrapping a Result or a These as a success by accident' },
    hasSuggestions: true,
    schema: [],
    messages: {
      verb: '`{{name}}` wraps this outcome as a success, even when it is a failure. Use `{{instead}}`.',
      flatten:
        '`{{name}}` wraps this outcome as a success, even when it is a failure. Follow it with `flatten`.',
      foreign:
        '`{{name}}` wraps this outcome as a success, even when it is a failure. Convert it to the outer type, and use `chain`, `fn` or `block`.',
      made: '`{{name}}` wraps this outcome as a success, even when it is a failure. Return it as it is, or use `step` or `chain`. If it is meant, give `{{name}}` a type argument.',
      step: 'This returns a step, which does nothing without `yield*`.',
      rename: 'Use `{{instead}}`.',
    },
  },
  create,
}
