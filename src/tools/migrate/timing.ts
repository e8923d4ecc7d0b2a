// Whether anyone can tell that an async step starts a microtask later than neverthrow's did.
import type TS from 'typescript'
import type { Project } from './project.js'
import type { Rewriting } from './rewriting.js'

/** The calls of a project by the name that is called. They are gathered when first asked for. */
export function callsIn({ ts, files }: Project): Rewriting['callsOf'] {
  const calls = new Map<string, TS.CallExpression[]>()
  const visit = (node: TS.Node): void => {
    if (ts.isCallExpression(node)) {
      const callee = ts.isPropertyAccessExpression(node.expression) ? node.expression.name : node.expression
      if (ts.isMemberName(callee)) calls.set(callee.text, [...(calls.get(callee.text) ?? []), node])
    }
    ts.forEachChild(node, visit)
  }
  return (name) => {
    if (calls.size === 0) files.forEach(visit)
    return calls.get(name) ?? []
  }
}

/** What takes the value of `node`, past brackets, branches and further calls of its methods. */
function takerOf({ ts }: Rewriting, node: TS.Node): TS.Node {
  return ts.findAncestor(node, (inner) => {
    const { parent } = inner
    const isReceiver =
      (ts.isPropertyAccessExpression(parent) || ts.isCallExpression(parent)) && parent.expression === inner
    return !isReceiver && !ts.isParenthesizedExpression(parent) && !ts.isConditionalExpression(parent)
  })?.parent as TS.Node
}

/** Whether a value is awaited or returned where it is made. */
export function isHandedOn(rewriting: Rewriting, node: TS.Node): boolean {
  const { ts } = rewriting
  const taker = takerOf(rewriting, node)
  return [ts.isAwaitExpression, ts.isYieldExpression, ts.isReturnStatement, ts.isArrowFunction].some((is) =>
    is(taker),
  )
}

/** Whether other code of the project may run before the value is awaited, or a `try` may miss what it throws. */
export function canShow(rewriting: Rewriting, node: TS.Node, seen = new Set<TS.Node>()): boolean {
  const { ts, callsOf, kindOf } = rewriting
  if (!isHandedOn(rewriting, node)) return true
  const taker = takerOf(rewriting, node)
  if (ts.isAwaitExpression(taker) || ts.isYieldExpression(taker) || seen.has(taker)) return false
  const around = ts.findAncestor(
    taker,
    (each) => ts.isFunctionLike(each) || ts.isTryStatement(each),
  ) as TS.Node
  if (ts.isTryStatement(around)) return true
  const name = ts.getNameOfDeclaration(around as TS.Declaration)
  seen.add(taker)
  return !!name && callsOf(name.getText()).some((call) => mayGive(call) && canShow(rewriting, call, seen))

  /** Calls are found by their name alone, so this rules out most that are of something else. */
  function mayGive(call: TS.Node): boolean {
    return !!kindOf(call) || rewriting.checker.getTypeAtLocation(call).getProperty('then') !== undefined
  }
}
