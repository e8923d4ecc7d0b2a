// The `no-promise-in-sync` rule, which reports a promise that reaches a function that does not await it.
import type { Rule } from 'eslint'
import type * as Syntax from 'estree'
import type ts from 'typescript'
import { isFollowedBy, originOf, type Origin } from './origin.js'
import { inputOf, membersOf, promisedBy, returnTypes, typesOf } from './services.js'

/** For each synchronous module, the module that has the async versions of its functions. */
const twins: Readonly<Record<string, string>> = {
  result: 'async-result',
  option: 'async-result',
  either: 'async-result',
  these: 'async-these',
}

/**
 * The functions that have an async version with the same name. For any other, the message suggests `chain`.
 */
const twinVerbs: Readonly<Record<string, RegExp>> = {
  'async-result':
    /^(map|mapErr|bimap|try\w+|fromThrowable|chain\w*|bind|filterOrElse|tap|tapErr|orElse|recover|catch\w+|getOrThrowWith|zip(With)?Par|traverse|validateEach|reduce|transact)$/,
  'async-these': /^(map|mapLeft|chain|traverse|validateEach)$/,
}

/**
 * These functions accept an async callback. They return its result to the caller, who can await it, or they
 * are made for promises.
 */
const handsOver = /^(getOrElse|getLeftOrElse|mergeWith|toPair|traversePromise)$/

/** These functions test the value that they receive, so they would test the promise and not its result. */
const examines = /^(fromNullable|fromPredicate|fromSchema|decode)$/

function create(context: Rule.RuleContext): Rule.RuleListener {
  const types = typesOf(context)
  const { checker, typeOf } = types
  const isPromise = (type: ts.Type): boolean => promisedBy(checker, type) !== undefined

  /** Whether a parameter is declared as a callback. Other parameters may receive a function as plain data. */
  function takesCallback(call: Syntax.CallExpression, index: number): boolean {
    const declared = checker.getResolvedSignature(types.nodeOf(call) as ts.CallExpression)?.declaration
      ?.parameters[index]
    return (
      !!declared && checker.getTypeAtLocation(declared).getNonNullableType().getCallSignatures().length > 0
    )
  }

  function checkCallbacks(call: Syntax.CallExpression, { module, name }: Origin): void {
    const twin = twins[module]
    if (!twin || handsOver.test(name) || isFollowedBy(types, call, /^factorPromise$/)) return
    const data = { name, twin, verb: twinVerbs[twin]?.test(name) ? name : 'chain' }
    call.arguments.forEach((node, index) => {
      if (returnTypes(typeOf(node)).flatMap(membersOf).some(isPromise) && takesCallback(call, index))
        context.report({ node, messageId: 'callback', data })
    })
  }

  /**
   * Reports a promise that is passed to a function that tests it. A value that is only sometimes a promise,
   * such as a cache entry, is not reported, because testing it directly is often intended.
   */
  function checkExamined(
    step: Syntax.Node,
    node: Syntax.Node | undefined,
    input: (node: Syntax.Node) => ts.Type | undefined,
  ): void {
    const origin = originOf(types, step)
    if (!node || !origin || !examines.test(origin.name)) return
    if (!origin.isMade && `${origin.module} ${origin.name}` !== 'option fromNullable') return
    const given = input(node)
    if (given && membersOf(given).every(isPromise))
      context.report({ node, messageId: 'value', data: { name: origin.name } })
  }

  return {
    CallExpression(call) {
      const origin = originOf(types, call.callee)
      if (origin && !origin.isMade) checkCallbacks(call, origin)
      checkExamined(call.callee, call.arguments[0], typeOf)
      for (const step of call.arguments) checkExamined(step, step, (node) => inputOf(types, node))
    },
  }
}

export const noPromiseInSync: Rule.RuleModule = {
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow async callbacks in synchronous steps, and promises where a value is tested',
    },
    schema: [],
    messages: {
      callback:
        '`{{name}}` does not wait for this callback, so its rejection is lost. Use `{{verb}}` of upshot/{{twin}}.',
      value:
        '`{{name}}` would test the promise, not its value. Await it, or use `fromPromise` and `chain` of upshot/async-result.',
    },
  },
  create,
}
