// Recognizes upshot's functions by the file that declares their type, so a renamed import is recognized too.
import type * as Syntax from 'estree'
import type ts from 'typescript'
import type { Types } from './services.js'

/** The upshot function that an expression refers to, or that returned the expression's value. */
export interface Origin {
  readonly module: string
  readonly name: string
  /** True if the expression is the result of calling the function, such as the step `R.map(f)`. */
  readonly isMade: boolean
}

export function originOf({ program, typeOf }: Types, node: Syntax.Node): Origin | undefined {
  const declaration = typeOf(node).getCallSignatures()[0]?.declaration
  // The checker makes up some declarations, such as that of a decorated getter. They are in no file.
  if (!declaration?.parent) return undefined
  const [, root, module, ending] =
    /^(.*)\/([\w-]+)\/[\w-]+(\.d\.ts|\.ts)$/.exec(declaration.getSourceFile().fileName) ?? []
  if (!module || !program.getSourceFile([root, '/core/cases', ending].join(''))?.text.includes('@upshot'))
    return undefined
  // The signature of a step is the return type of a named function, so the name is on an ancestor. `ok` is
  // the exception: it is a constant whose own signature is nested in its declaration, perhaps in a cast.
  const around = [declaration, declaration.parent, declaration.parent.parent] as (
    ts.NamedDeclaration | undefined
  )[]
  const depth = around.findIndex((each) => each?.name)
  const name = around[depth]?.name
  return name && { module, name: name.getText(), isMade: depth > 0 && name.getText() !== 'ok' }
}

/**
 * Returns the function that receives the value of `node` next: the following step of a pipe, or the function
 * that `node` is passed to.
 */
function nextOf(types: Types, node: Syntax.Node): Syntax.Node | undefined {
  const { parent } = node as Syntax.Node & { readonly parent: Syntax.Node & { readonly parent: Syntax.Node } }
  if (parent.type === 'AwaitExpression') return nextOf(types, parent)
  if (parent.type === 'MemberExpression')
    return (parent.parent as Partial<Syntax.CallExpression>).arguments?.[0]
  if (parent.type !== 'CallExpression') return undefined
  if (parent.callee === node) return nextOf(types, parent)
  if (!/^(pipe|flow)$/.test(originOf(types, parent.callee)?.name ?? '')) return parent.callee
  return parent.arguments[parent.arguments.indexOf(node as Syntax.Expression) + 1] ?? nextOf(types, parent)
}

/** Whether the value of `node` is passed directly to an upshot function whose name matches `names`. */
export function isFollowedBy(types: Types, node: Syntax.Node, names: RegExp): boolean {
  const next = nextOf(types, node)
  return next !== undefined && names.test(originOf(types, next)?.name ?? '')
}
