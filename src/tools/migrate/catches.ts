// Finds the code that catches a failed unwrap. neverthrow throws an object with `data` and `message`, but
// upshot throws an Error, so a handler that looks at the thrown value behaves differently.
import type TS from 'typescript'
import type { Rewriting } from './rewriting.js'
import { uncast } from './syntax.js'

/** For each function that calls a handler for what was thrown, the position of that handler. */
const handlerPositions: ReadonlyMap<string, number> = /* @__PURE__ */ new Map([
  ['catch', 0],
  ['then', 1],
  ['fromPromise', 1],
  ['fromThrowable', 1],
  ['fromAsyncThrowable', 1],
])

/**
 * Returns the callback that `call` runs when `part`, which is its callee or an argument, throws or rejects.
 */
function callbackFor(
  { ts, exportOf }: Rewriting,
  call: TS.CallExpression,
  part: TS.Node,
): TS.Node | undefined {
  const { expression: callee, arguments: list } = call
  const isMethod = part === callee && ts.isPropertyAccessExpression(callee)
  const wrapper = part === list[0] ? exportOf(callee)?.split('.').at(-1) : undefined
  const position = handlerPositions.get(isMethod ? callee.name.text : (wrapper ?? ''))
  return position === undefined ? undefined : list[position]
}

/** Returns the catch clause or the callback that directly handles a throw in `node`. */
function handlerOf(rewriting: Rewriting, node: TS.Node, isInFunction: boolean): TS.Node | undefined {
  const { ts } = rewriting
  const { parent } = node
  if (ts.isTryStatement(parent)) return parent.tryBlock === node ? parent.catchClause : undefined
  // Outside a callback, the unwrap throws before there is a promise to reject.
  return isInFunction && ts.isCallExpression(parent) ? callbackFor(rewriting, parent, node) : undefined
}

/** Returns the variable or the parameter in which a handler receives the thrown value, if it has one. */
function receiverOf({ ts, checker }: Rewriting, handler: TS.Node): TS.VariableDeclaration | undefined {
  if (ts.isCatchClause(handler)) return handler.variableDeclaration
  const [signature] = checker.getTypeAtLocation(handler).getCallSignatures()
  return signature?.parameters[0]?.valueDeclaration as TS.VariableDeclaration | undefined
}

/** Whether a handler reads the property `data` of the thrown value. */
function readsData({ ts }: Rewriting, { name, parent }: TS.VariableDeclaration): boolean {
  const unpacksData = (pattern: TS.Node): boolean =>
    ts.isObjectBindingPattern(pattern) && /\bdata\b/.test(pattern.getText())
  const isThrown = (node: TS.Node | undefined): boolean =>
    !!node && uncast(ts, node).getText() === name.getText()
  const reads = (node: TS.Node): boolean =>
    (ts.isPropertyAccessExpression(node) && node.name.text === 'data' && isThrown(node.expression)) ||
    (ts.isVariableDeclaration(node) && unpacksData(node.name) && isThrown(node.initializer)) ||
    ts.forEachChild(node, reads) === true
  return unpacksData(name) || reads(parent)
}

/**
 * Whether a callback is passed to a call whose result is unused, as with `setTimeout`. It may run much later.
 */
function isDetached({ ts }: Rewriting, { parent }: TS.Node): boolean {
  return (
    ts.isCallExpression(parent) &&
    ts.isExpressionStatement(parent.parent) &&
    !parent.expression.getText().endsWith('.forEach')
  )
}

/** If `node` declares a function or a promise, returns the places that use it. A throw can surface there. */
function carriersOf({ ts, checker, referencesTo }: Rewriting, node: TS.Node): readonly TS.Node[] {
  const isNamed = [
    ts.isFunctionDeclaration,
    ts.isMethodDeclaration,
    ts.isPropertyDeclaration,
    ts.isPropertyAssignment,
    ts.isVariableDeclaration,
  ].some((is) => is(node))
  const name = isNamed && (node as TS.NamedDeclaration).name
  if (!name) return []
  const type = checker.getTypeAtLocation(name)
  return type.getCallSignatures().length > 0 || type.getProperty('then') ? referencesTo(name) : []
}

/**
 * Whether the code looks at what a failed unwrap throws.
 *
 * The nearest handler around the unwrap counts if it receives the thrown value at all. A handler further
 * away, such as one around a call of the enclosing function, catches many other errors too. It counts only if
 * it reads `data`.
 */
export function isUnwrapCaught(rewriting: Rewriting, unwrap: TS.Node): boolean {
  const { ts } = rewriting
  // Iterating over a Set also visits the items that are added on the way, each only once.
  const pending = new Set([unwrap])
  const followed = new Set<TS.Node>()
  for (const start of pending) {
    let isNear = start === unwrap
    let isInFunction = !isNear
    for (let node = start; !ts.isSourceFile(node); node = node.parent) {
      if (ts.isFunctionLike(node)) {
        isInFunction = true
        isNear &&= ts.isExpression(node) && !isDetached(rewriting, node)
      }
      if (isInFunction && !followed.has(node))
        for (const reference of carriersOf(rewriting, node)) pending.add(reference)
      followed.add(node)
      // A throw in a function that is only declared here goes to its callers, and not to the code around it.
      if (ts.isFunctionDeclaration(node) || ts.isClassElement(node)) break
      const handler = handlerOf(rewriting, node, isInFunction)
      if (!handler) continue
      const receiver = receiverOf(rewriting, handler)
      if (receiver && (isNear || readsData(rewriting, receiver))) return true
      if (!receiver) break
    }
  }
  return false
}
