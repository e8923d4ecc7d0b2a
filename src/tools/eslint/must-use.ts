// The `must-use` rule, which reports a Result, an Either or a These that nothing reads.
import type { Rule } from 'eslint'
import type * as Syntax from 'estree'
import type ts from 'typescript'
import { dropsCallbackResult, lostWith } from './marks.js'
import { originOf } from './origin.js'
import { calledName, returnTypes, typesOf, type Types } from './services.js'

/** Returns the subexpressions that provide the value of `node`. If that value is dropped, so are theirs. */
function sources(node: Syntax.Node): Syntax.Node[] {
  switch (node.type) {
    case 'AssignmentExpression':
      return []
    case 'ConditionalExpression':
      return [node.consequent, node.alternate].flatMap(sources)
    case 'LogicalExpression':
      return sources(node.right)
    case 'SequenceExpression':
      return node.expressions.slice(-1).flatMap(sources)
    default:
      return [node]
  }
}

/**
 * Whether a call returns the same array that it works on, as `sort` does. Ignoring that result loses nothing.
 */
function isInPlace(node: Syntax.Node): boolean {
  return /^(sort|reverse|fill|copyWithin|splice|freeze|seal|assign)$/.test(calledName(node))
}

/** Whether a call removes an item from an array. Ignoring that item is a deliberate way to discard it. */
function isRemoval(node: Syntax.Node): boolean {
  return /^(shift|pop)$/.test(calledName(node))
}

/** Whether a call returns a stream that was made by a step of `upshot/stream`. */
function isUnreadStream(types: Types, node: Syntax.Node): boolean {
  if (node.type !== 'CallExpression' || types.typeOf(node).getSymbol()?.name !== 'AsyncIterableIterator')
    return false
  return [node.callee, ...node.arguments].some((part) => originOf(types, part)?.module === 'stream')
}

function create(context: Rule.RuleContext): Rule.RuleListener {
  const types = typesOf(context)
  const { checker, nodeOf, typeOf } = types

  function checkDropped(expression: Syntax.Node | null | undefined): void {
    for (const node of expression ? sources(expression) : []) {
      const awaited = node.type === 'AwaitExpression' ? node.argument : undefined
      if (awaited?.type === 'AssignmentExpression') continue
      const messageId =
        lostWith(checker, typeOf(node)) ??
        (awaited && lostWith(checker, typeOf(awaited))) ??
        (isUnreadStream(types, awaited ?? node) ? 'stream' : undefined)
      if (!messageId || isRemoval(node) || (messageId === 'list' && isInPlace(node))) continue
      const text = context.sourceCode.getText(node)
      const ignored = /^(Call|Await)/.test(node.type) ? `void ${text}` : `void (${text})`
      const fix: Rule.ReportFixer = (fixer) => fixer.replaceText(node, ignored)
      context.report({
        node,
        messageId,
        suggest: /^(step|task|stream)$/.test(messageId) ? [] : [{ messageId: 'ignore', fix }],
      })
    }
  }

  /** Checks the handlers of `divert`. Their return values are ignored, like that of the callback of `tap`. */
  function checkHandlers(node: Syntax.Node): void {
    const handlers = ['Err', 'None', 'Left', 'Both'].flatMap((tag) => typeOf(node).getProperty(tag) ?? [])
    for (const handler of handlers)
      if (returnTypes(checker.getTypeOfSymbol(handler)).some((type) => lostWith(checker, type)))
        context.report({ node, messageId: 'handler', data: { tag: handler.name } })
  }

  function checkCallbacks(call: Syntax.CallExpression): void {
    if (dropsCallbackResult(checker, nodeOf(call) as ts.CallExpression)) call.arguments.forEach(checkHandlers)
    for (const node of call.arguments) {
      if (!returnTypes(typeOf(node)).some((type) => lostWith(checker, type))) continue
      const wanted = returnTypes(checker.getContextualType(nodeOf(node)))
      if (dropsCallbackResult(checker, nodeOf(call) as ts.CallExpression))
        context.report({ node, messageId: 'tap' })
      else if (wanted.length > 0 && wanted.every((type) => checker.typeToString(type) === 'void'))
        context.report({ node, messageId: 'callback' })
    }
  }

  return {
    ExpressionStatement: ({ expression }) => checkDropped(expression),
    SequenceExpression: ({ expressions }) => expressions.slice(0, -1).forEach(checkDropped),
    ForStatement: ({ init, update }) =>
      [init?.type === 'VariableDeclaration' ? null : init, update].forEach(checkDropped),
    CallExpression: checkCallbacks,
  }
}

export const mustUse: Rule.RuleModule = {
  meta: {
    type: 'problem',
    docs: { description: 'Require that a Result, Either or These is used' },
    hasSuggestions: true,
    schema: [],
    messages: {
      outcome: 'This may be a failure, and it is dropped. Handle it, return it, or ignore it with `void`.',
      promise:
        'This promise may give a failure, and it is dropped. Await and handle it, or ignore it with `void`.',
      list: 'These outcomes may hold failures, and they are dropped. Handle them, or ignore them with `void`.',
      step: 'A step does nothing without `yield*`.',
      task: 'A Task does nothing until it is called.',
      callback: 'This callback may return a failure, which its caller drops. Handle it in the callback.',
      tap: 'This callback may return a failure, which is ignored here. Handle it, or use `chainFirst` or `orElse`.',
      handler: 'The handler for {{tag}} may return a failure, which is ignored here. Handle it, or throw it.',
      stream: 'A stream does nothing until it is read.',
      ignore: 'Ignore it with `void`.',
    },
  },
  create,
}
