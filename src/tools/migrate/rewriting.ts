// Types and helpers that all rewrites share. A rewrite returns text that contains marks. A mark is a
// placeholder for something that is known only at the end: the local name of an upshot import, or the line
// number of a place to report.
import type TS from 'typescript'
import type { Foreign } from './foreign.js'
import type { Kind, Origins } from './origins.js'
import type { Uses } from './uses.js'
import type { TypeScript } from './workspace.js'

/** Everything that a rewrite needs to know about the current file and its project. */
export interface Rewriting extends Origins, Foreign, Uses {
  readonly ts: TypeScript
  readonly checker: TS.TypeChecker
  readonly file: TS.SourceFile
  /** Returns the rewritten text of a node. */
  readonly render: (node: TS.Node) => string
  /** Returns the text of a node from `start` to `end`, with only its children rewritten. */
  readonly copy: (node: TS.Node, start?: number, end?: number) => string
  /** Counts one more rewritten site, and returns `text`. */
  readonly done: (text: string) => string
  /**
   * Lists a node under "Left as it was", and returns its original text. Pass `text` if the code inside the
   * node is still rewritten.
   */
  readonly leave: (node: TS.Node, advice: string, text?: string) => string
  /**
   * Returns a mark that lists a place under "Rewritten, and worth a look". It does not affect the exit code.
   */
  readonly note: (advice: string) => string
  /** Returns a mark that lists a place under "Behaves differently now". The command then exits with 1. */
  readonly differs: (advice: string) => string
  /** Returns a string literal with the kind of quotes that the file uses. */
  readonly quoted: (text: string) => string
}

/** One method call in a chain, such as `receiver.name(…)`. */
export interface Link {
  readonly call: TS.CallExpression
  readonly access: TS.PropertyAccessExpression
  readonly name: string
  readonly kind: Kind
  /** The last call of the chain, which contains all the others. */
  readonly end: TS.Node
  /** Whether the arguments of all later calls in the chain are free of side effects. */
  readonly isUndisturbed: boolean
  /**
   * Whether the chain is awaited with no side effect in between. If so, no code can observe in which
   * microtask a callback starts.
   */
  readonly isAwaited: boolean
}

export const mark = (name: string): string => `\uFFFE${name}\uFFFF`

export const marks = /\uFFFE(\w+)\uFFFF/g

export const R = /* @__PURE__ */ mark('R')
export const AR = /* @__PURE__ */ mark('AR')
export const pipe = /* @__PURE__ */ mark('pipe')

/** Returns the rewritten text between the parentheses of a call, including comments. */
export function argumentsOf({ copy }: Rewriting, call: TS.CallExpression | TS.NewExpression): string {
  return call.arguments ? copy(call, call.arguments.pos, call.end - 1) : ''
}

/** Returns the text of a call's arguments, after passing each argument through `edit`. */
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

/** Adds parentheses around `text`, an expression of low precedence, if the position of `node` needs them. */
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

/** Returns the rewritten expression, in parentheses if it needs them as the operand of a unary operator. */
export function operandOf({ ts, render }: Rewriting, node: TS.Node): string {
  const isLoose = ts.isExpression(node) && !ts.isLeftHandSideExpression(node) && !ts.isAwaitExpression(node)
  return isLoose ? `(${render(node)})` : render(node)
}

/**
 * Adds a semicolon before a rewritten statement that now starts with a parenthesis. Without it, the statement
 * could be parsed as a continuation of the previous line.
 */
export function separated({ file }: Rewriting, statement: TS.Statement, text: string): string {
  const continues =
    /^(\uFFFE\d+\uFFFF)*\(/.test(text) &&
    !statement.getText().startsWith('(') &&
    'statements' in statement.parent &&
    !/[;{]/.test(file.text.charAt(statement.pos - 1))
  return continues ? `;${text}` : text
}

/** If `node` is a call of the built-in `bind`, returns the function that it binds. */
export function boundBy({ ts, checker }: Rewriting, node: TS.Node): TS.Expression | undefined {
  if (!ts.isCallExpression(node) || !ts.isPropertyAccessExpression(node.expression)) return undefined
  const { expression, name } = node.expression
  const isBuiltIn = (declaration: TS.Declaration): boolean =>
    declaration.getSourceFile().fileName.endsWith('/lib.es5.d.ts')
  const isBind = name.text === 'bind' && checker.getSymbolAtLocation(name)?.declarations?.every(isBuiltIn)
  return isBind ? expression : undefined
}

/** Returns `base`, with underscores added until the name does not occur in `node`. */
export function nameUnusedIn(node: TS.Node, base: string): string {
  return new RegExp(`\\b${base}\\b`).test(node.getText()) ? nameUnusedIn(node, `${base}_`) : base
}

/**
 * Returns a note if one of the callbacks reads `this`. neverthrow calls these callbacks with no `this`, and
 * the rewritten code may pass one.
 */
export function noteOnThis(rewriting: Rewriting, callbacks: readonly TS.Node[]): string {
  const { ts, checker, note } = rewriting
  const hasOwnThis = (node: TS.Node): boolean =>
    ts.isClassLike(node) || (ts.isFunctionLike(node) && !ts.isArrowFunction(node))
  const reads = (node: TS.Node): boolean =>
    node.kind === ts.SyntaxKind.ThisKeyword || (!hasOwnThis(node) && ts.forEachChild(node, reads) === true)
  const isRead = callbacks
    .filter((callback) => !boundBy(rewriting, callback))
    .flatMap((callback) => checker.getTypeAtLocation(callback).getCallSignatures())
    .some(({ declaration }) => declaration && hasOwnThis(declaration) && ts.forEachChild(declaration, reads))
  return isRead
    ? note(
        'this callback reads this, which was undefined and now may not be: bind it, or use an arrow function',
      )
    : ''
}
