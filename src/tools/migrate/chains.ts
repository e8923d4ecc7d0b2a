// Rewrites a chain of method calls as a `pipe`, and keeps its line breaks and comments.
import type TS from 'typescript'
import { isInert } from './effects.js'
import { foreignAdvice } from './foreign.js'
import { direct, isMethod, obstacleOf, stepOf } from './methods.js'
import { operandOf, pipe, R, type Link, type Rewriting } from './rewriting.js'

/** Describes `node` if it is a method call on a Result or a ResultAsync. */
export function linkOf(
  { ts, checker, canCross, kindOf }: Rewriting,
  node: TS.Node,
): Omit<Link, 'isAwaited' | 'end' | 'isUndisturbed'> | undefined {
  if (
    !ts.isCallExpression(node) ||
    !ts.isPropertyAccessExpression(node.expression) ||
    !isMethod(node.expression.name.text)
  )
    return undefined
  const { expression: receiver, name } = node.expression
  // Only neverthrow has the `_unsafe` methods, so they identify a Result even when its type is `any`. We do
  // not rely on that if the Result may come from a dependency.
  const isTold =
    !canCross &&
    name.text.startsWith('_unsafe') &&
    checker.getTypeAtLocation(receiver).flags & ts.TypeFlags.Any
  const kind = isTold ? 'sync' : kindOf(receiver)
  return kind === 'sync' || kind === 'async'
    ? { call: node, access: node.expression, name: name.text, kind }
    : undefined
}

/** Returns the method calls of the chain that ends in `node`, from first to last. */
function linksOf(rewriting: Rewriting, node: TS.Node): Link[] {
  const links: Link[] = []
  const isAwaited = rewriting.ts.isAwaitExpression(node.parent)
  let isUndisturbed = true
  for (let link = linkOf(rewriting, node); link; link = linkOf(rewriting, link.access.expression)) {
    // The value that an unwrap returns starts a new chain.
    if (links.length > 0 && link.name in direct) break
    links.unshift({ ...link, end: node, isUndisturbed, isAwaited: isAwaited && isUndisturbed })
    isUndisturbed &&= link.call.arguments.every((argument) => isInert(rewriting, argument, true))
  }
  return links
}

/** Returns the comments and line breaks between the receiver and the method's name. */
function gapOf({ file }: Rewriting, { access }: Link): string {
  const gap = file.text.slice(access.expression.end, access.name.getStart())
  // Remove the dot of the method call, but not the dots inside comments.
  return gap.replace(/(\/\/.*|\/\*[^]*?\*\/)|\??\./g, '$1')
}

function pipeOf(rewriting: Rewriting, head: string, links: readonly Link[]): string {
  const { file, done } = rewriting
  const gaps = links.map((link) => gapOf(rewriting, link))
  const steps = links.map((link) => done(stepOf(rewriting, link)))
  const [first, lineBreak] = [
    links[0] as Link,
    gaps.map((gap) => /\r?\n[ \t]*$/.exec(gap)?.[0]).find(Boolean),
  ]
  if (links.length === 1 && first.name in direct && !String(gaps[0]).trim()) return `${steps.join()}(${head})`
  if (!lineBreak)
    return `${pipe}(${head}${steps.map((step, index) => `,${gaps[index] || ' '}${step}`).join('')})`
  const start = first.call.getStart()
  const outer = /^[ \t]*/.exec(file.text.slice(file.text.lastIndexOf('\n', start) + 1, start))?.[0] as string
  const [newline, inner] = [lineBreak.replace(/[ \t]/g, ''), lineBreak.replace(/\r?\n/, '')]
  // Indent the first argument by one more level, unless one of its line breaks may be inside a string.
  const moved = /`|\\\r?\n/.test(head) ? head : head.replace(/\n(?=.)/g, `\n${inner.slice(outer.length)}`)
  return `${pipe}(${lineBreak}${moved}${steps.map((step, index) => `,${gaps[index] || lineBreak}${step}`).join('')},${newline}${outer})`
}

/**
 * Splits a chain into the parts that each become one `pipe`.
 *
 * A pipe evaluates all its arguments first, but a chain runs each callback before it evaluates the next
 * argument. So a new pipe starts at any argument for which that order could matter. One also starts after 20
 * steps, which is the most that `pipe` can infer.
 */
function partsOf(rewriting: Rewriting, links: readonly Link[]): Link[][] {
  const parts: Link[][] = []
  for (const link of links) {
    const part = parts.at(-1)
    const mustWait =
      part?.some(({ kind }) => kind === 'sync') &&
      !link.call.arguments.every((argument) =>
        isInert(rewriting, argument, link.name !== 'unwrapOr' || link.kind === 'async'),
      )
    if (part && part.length < 20 && !mustWait) part.push(link)
    else parts.push([link])
  }
  return parts
}

/** Returns the rewritten chain that ends in `node`, or `undefined` if `node` is not the end of a chain. */
export function renderChain(rewriting: Rewriting, node: TS.Node): string | undefined {
  const links = linksOf(rewriting, node)
  const head = links[0]?.access.expression
  if (!head) return undefined
  const obstacle = rewriting.isForeign(head)
    ? ((rewriting.ts.isCallExpression(head) ? rewriting.obstacleTo(head) : undefined) ?? foreignAdvice)
    : links.map((link) => obstacleOf(rewriting, link)).find(Boolean)
  if (obstacle) return rewriting.leave(node, obstacle)
  return partsOf(rewriting, links).reduce(
    (text, part) => pipeOf(rewriting, text, part),
    rewriting.render(head),
  )
}

/** Whether the step's value is a promise and the generator is async. neverthrow awaits such a value. */
function isAwaitedPayload(
  { ts, checker }: Rewriting,
  node: TS.YieldExpression,
  result: TS.Expression,
): boolean {
  const generator = ts.findAncestor(node, ts.isFunctionLike) as TS.FunctionLikeDeclaration
  const isAsync = (ts.getCombinedModifierFlags(generator) & ts.ModifierFlags.Async) !== 0
  const settled = checker.getAwaitedType(checker.getTypeAtLocation(result))
  const payloads = (settled?.isUnion() ? settled.types : [settled]).flatMap(
    (type) => type?.getProperty('value') ?? [],
  )
  return (
    isAsync && payloads.some((value) => checker.getTypeOfSymbolAtLocation(value, node).getProperty('then'))
  )
}

/** Rewrites `yield* result` and `yield* result.safeUnwrap()` to `yield* R.step(result)`. */
export function renderYield(rewriting: Rewriting, node: TS.YieldExpression): string | undefined {
  const { copy, done, isForeign, kindOf, leave, note, render } = rewriting
  const { asteriskToken, expression } = node
  if (!asteriskToken || !expression) return undefined
  const unwrapped = linkOf(rewriting, expression)
  const result = unwrapped?.name === 'safeUnwrap' ? unwrapped.access.expression : expression
  const kind = kindOf(result)
  if (!kind) return undefined
  if (isForeign(result)) return leave(node, foreignAdvice)
  const given = kind === 'sync' ? render(result) : `await ${operandOf(rewriting, result)}`
  const waited = isAwaitedPayload(rewriting, node, result)
    ? note(
        'this value is a promise, which neverthrow awaited here and R.step does not: await it if you need to',
      )
    : ''
  return done(`${waited}${copy(node, node.getStart(), expression.getStart())}${R}.step(${given})`)
}
