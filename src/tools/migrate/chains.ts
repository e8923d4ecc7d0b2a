// Turns a chain of method calls into one pipe, in the chain's own layout.
import type TS from 'typescript'
import { isInert } from './effects.js'
import { foreignAdvice } from './foreign.js'
import { direct, isMethod, obstacleOf, stepOf } from './methods.js'
import { operandOf, pipe, R, type Link, type Rewriting } from './rewriting.js'

/** The call of a method of a Result that `node` is, if it is one. */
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
  // No other library has these names, so they tell a Result even of type `any`, unless that may be a dependency's.
  const isTold =
    !canCross &&
    name.text.startsWith('_unsafe') &&
    checker.getTypeAtLocation(receiver).flags & ts.TypeFlags.Any
  const kind = isTold ? 'sync' : kindOf(receiver)
  return kind === 'sync' || kind === 'async'
    ? { call: node, access: node.expression, name: name.text, kind }
    : undefined
}

/** The links of the chain that ends in `node`, the first first. */
function linksOf(rewriting: Rewriting, node: TS.Node): Link[] {
  const links: Link[] = []
  const isAwaited = rewriting.ts.isAwaitExpression(node.parent)
  let isUndisturbed = true
  for (let link = linkOf(rewriting, node); link; link = linkOf(rewriting, link.access.expression)) {
    // What an unwrap gives is the start of another chain.
    if (links.length > 0 && link.name in direct) break
    links.unshift({ ...link, end: node, isUndisturbed, isAwaited: isAwaited && isUndisturbed })
    isUndisturbed &&= link.call.arguments.every((argument) => isInert(rewriting, argument, true))
  }
  return links
}

/** The comments and line breaks before a method's name. */
function gapOf({ file }: Rewriting, { access }: Link): string {
  const gap = file.text.slice(access.expression.end, access.name.getStart())
  // The dot is the one that no comment holds.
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
  // The head moves one level in, unless a line break in it may be part of a string.
  const moved = /`|\\\r?\n/.test(head) ? head : head.replace(/\n(?=.)/g, `\n${inner.slice(outer.length)}`)
  return `${pipe}(${lineBreak}${moved}${steps.map((step, index) => `,${gaps[index] || lineBreak}${step}`).join('')},${newline}${outer})`
}

/**
 * A pipe evaluates all its arguments first, where a chain runs each callback before it looks at the next argument. So a
 * new pipe starts at an argument for which that could matter, and after the 20 steps that a pipe can infer.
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

/** The text of the chain that ends in `node`, if one does. */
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

/** Whether a step gives a promise in an async generator, which waits for it. */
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

/** `yield* result` and `yield* result.safeUnwrap()`, as a step. */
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
