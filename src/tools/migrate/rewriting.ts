// What the rewrites of one file share. They give text, in which marks stand for what is known only at the end: the
// names that our imports get, and the lines of the places to report.
import type TS from 'typescript'
import type { Foreign } from './foreign.js'
import type { Kind, Origins } from './origins.js'
import type { TypeScript } from './workspace.js'

export interface Rewriting extends Origins, Foreign {
  readonly ts: TypeScript
  readonly checker: TS.TypeChecker
  readonly file: TS.SourceFile
  /** The calls in the project of whatever has this name. */
  readonly callsOf: (name: string) => readonly TS.CallExpression[]
  /** The new text of a node. */
  readonly render: (node: TS.Node) => string
  /** The text from `start` to `end` of a node, with its children rendered. */
  readonly copy: (node: TS.Node, start?: number, end?: number) => string
  /** Counts a site as rewritten, and gives its text. */
  readonly done: (text: string) => string
  /** Lists a node, and leaves it whole, or as `text` if only what is inside it is rewritten. */
  readonly leave: (node: TS.Node, advice: string, text?: string) => string
  /** The mark of a place that is rewritten, and behaves a little differently now. */
  readonly note: (advice: string) => string
  /** A string in the file's quotes. */
  readonly quoted: (text: string) => string
}

/** A call of a method, as in `receiver.name(…)`. */
export interface Link {
  readonly call: TS.CallExpression
  readonly access: TS.PropertyAccessExpression
  readonly name: string
  readonly kind: Kind
  /** The whole chain, and whether the arguments after this link have no effect. */
  readonly end: TS.Node
  readonly isUndisturbed: boolean
  /** Whether the chain is awaited with no effect in between, so that nobody can tell in which turn a callback starts. */
  readonly isAwaited: boolean
}

export const mark = (name: string): string => `\uFFFE${name}\uFFFF`

export const marks = /\uFFFE(\w+)\uFFFF/g

export const R = /* @__PURE__ */ mark('R')
export const AR = /* @__PURE__ */ mark('AR')
export const pipe = /* @__PURE__ */ mark('pipe')

/** What is between the brackets of a call, comments included. */
export function argumentsOf({ copy }: Rewriting, call: TS.CallExpression | TS.NewExpression): string {
  return call.arguments ? copy(call, call.arguments.pos, call.end - 1) : ''
}

/** The text of a call's arguments, with each put through `edit`. */
export function editArguments(
  { file, render }: Rewriting,
  call: TS.CallExpression,
  edit: (text: string, index: number) => string,
  textOf = (index: number): string => render(call.arguments[index] as TS.Node),
): string {
  let from = call.arguments.pos
  const edited = call.arguments.map((argument, index) => {
    const before = file.text.slice(from, argument.getStart())
    from = argument.end
    return before + edit(textOf(index), index)
  })
  return edited.join('') + file.text.slice(from, call.end - 1)
}

/** Text that binds loosely, in the place of `node`, with brackets if that place needs them. */
export function bracketed({ ts }: Rewriting, node: TS.Node, text: string): string {
  const { parent } = node
  const isArgument = ts.isCallExpression(parent) && parent.expression !== node
  const isAlone =
    isArgument ||
    !ts.isExpression(parent) ||
    ts.isParenthesizedExpression(parent) ||
    ts.isArrowFunction(parent)
  return isAlone ? text : `(${text})`
}

/** The new text of an expression, as the operand of an operator that binds tightly. */
export function operandOf({ ts, render }: Rewriting, node: TS.Node): string {
  const isLoose = ts.isExpression(node) && !ts.isLeftHandSideExpression(node) && !ts.isAwaitExpression(node)
  return isLoose ? `(${render(node)})` : render(node)
}

/** The new text of a statement, which a bracket at its start must not make part of the line before. */
export function separated({ file }: Rewriting, statement: TS.Statement, text: string): string {
  const continues =
    /^(\uFFFE\d+\uFFFF)*\(/.test(text) &&
    !statement.getText().startsWith('(') &&
    'statements' in statement.parent &&
    !/[;{]/.test(file.text.charAt(statement.pos - 1))
  return continues ? `;${text}` : text
}

/** `base`, or a name like it that `node` does not use. */
export function nameUnusedIn(node: TS.Node, base: string): string {
  return new RegExp(`\\b${base}\\b`).test(node.getText()) ? nameUnusedIn(node, `${base}_`) : base
}

/** The mark for callbacks of which one reads `this`, where theirs was called with none and ours is not. */
export function noteOnThis({ ts, checker, note }: Rewriting, callbacks: readonly TS.Node[]): string {
  const hasOwnThis = (node: TS.Node): boolean =>
    ts.isClassLike(node) || (ts.isFunctionLike(node) && !ts.isArrowFunction(node))
  const reads = (node: TS.Node): boolean =>
    node.kind === ts.SyntaxKind.ThisKeyword || (!hasOwnThis(node) && ts.forEachChild(node, reads) === true)
  const isRead = callbacks
    .flatMap((callback) => checker.getTypeAtLocation(callback).getCallSignatures())
    .some(({ declaration }) => declaration && hasOwnThis(declaration) && ts.forEachChild(declaration, reads))
  return isRead
    ? note(
        'this callback reads this, which was undefined and now may not be: bind it, or use an arrow function',
      )
    : ''
}
