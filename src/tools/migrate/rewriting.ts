// What the rewrites of one file share. They give text, in which marks stand for what is known only at the end: the
// names that our imports get, and the lines of the places to report.
import type TS from 'typescript'
import type { Origins } from './origins.js'
import type { TypeScript } from './project.js'

export interface Rewriting extends Origins {
  readonly ts: TypeScript
  readonly checker: TS.TypeChecker
  readonly file: TS.SourceFile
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
): string {
  let from = call.arguments.pos
  const edited = call.arguments.map((argument, index) => {
    const before = file.text.slice(from, argument.getStart())
    from = argument.end
    return before + edit(render(argument), index)
  })
  return edited.join('') + file.text.slice(from, call.end - 1)
}

/** Text that binds loosely, in the place of `node`, with brackets if that place needs them. */
export function bracketed({ ts, file }: Rewriting, node: TS.Node, text: string): string {
  const { parent } = node
  const isArgument = ts.isCallExpression(parent) && parent.expression !== node
  if (
    isArgument ||
    !ts.isExpression(parent) ||
    ts.isParenthesizedExpression(parent) ||
    ts.isArrowFunction(parent)
  )
    return text
  const statement = ts.findAncestor(node, ts.isStatement) as TS.Statement
  // At the start of a statement, a bracket would continue the line before.
  const continues =
    statement.getStart() === node.getStart() &&
    'statements' in statement.parent &&
    !/[;{]/.test(file.text.charAt(statement.pos - 1))
  return `${continues ? ';' : ''}(${text})`
}

/** `base`, or a name like it that `node` does not use. */
export function nameUnusedIn(node: TS.Node, base: string): string {
  return new RegExp(`\\b${base}\\b`).test(node.getText()) ? nameUnusedIn(node, `${base}_`) : base
}
