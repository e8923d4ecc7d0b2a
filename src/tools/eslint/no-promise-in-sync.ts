import type { Rule } from 'eslint'
import type * as Syntax from 'estree'
import type ts from 'typescript'
import { isFollowedBy, originOf, type Origin } from './origin.js'
import { inputOf, membersOf, promisedBy, returnTypes, typesOf } from './services.js'

/** By synchronous module, where its async twins are. */
const twins: Readonly<Record<string, string>> = {
  result: 'async-result',
  option: 'async-result',
  either: 'async-result',
  these: 'async-these',
}

/** The verbs that have an async twin of the same name. For any other, the nearest is `chain`. */
const twinVerbs: Readonly<Record<string, RegExp>> = {
  'async-result':
    /^(map|mapErr|bimap|try\w+|fromThrowable|chain\w*|bind|filterOrElse|tap|tapErr|orElse|recover|catch\w+|getOrThrowWith|zip(With)?Par|traverse|validateEach|reduce|transact)$/,
  'async-these': /^(map|mapLeft|chain|traverse|validateEach)$/,
}

/** These hand what their callback returns to the caller, who can await it, or are made for promises. */
const handsOver = /^(getOrElse|getLeftOrElse|mergeWith|toPair|traversePromise)$/

/** These look at a value as it is, and would take a promise for the thing itself. */
const examines = /^(fromNullable|fromPredicate|fromSchema|decode)$/

function create(context: Rule.RuleContext): Rule.RuleListener {
  const types = typesOf(context)
  const { checker, typeOf } = types
  const isPromise = (type: ts.Type): boolean => promisedBy(checker, type) !== undefined

  /** Whether a parameter is declared as a function. Any other may hold one as its payload. */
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

  /** A value that is only sometimes a promise, as one from a cache is, may well be tested as it is. */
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
