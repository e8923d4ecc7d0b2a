// Knows our functions by where their types are declared, whatever they are called at the place of use.
import type * as Syntax from 'estree'
import type ts from 'typescript'
import type { Types } from './services.js'

/** The function of ours that an expression is, or that made it. */
export interface Origin {
  readonly module: string
  readonly name: string
  /** Whether it is what a call of that function gave, such as a step. */
  readonly isMade: boolean
}

export function originOf({ program, typeOf }: Types, node: Syntax.Node): Origin | undefined {
  const declaration = typeOf(node).getCallSignatures()[0]?.declaration
  if (!declaration) return undefined
  const [, root, module, ending] =
    /^(.*)\/([\w-]+)\/\w+(\.d\.ts|\.ts)$/.exec(declaration.getSourceFile().fileName) ?? []
  if (!module || !program.getSourceFile([root, '/core/cases', ending].join(''))?.text.includes('@upshot'))
    return undefined
  // A step is the return type of its function. `ok` is a constant, and so its own type, perhaps by way of a cast.
  const around = [declaration, declaration.parent, declaration.parent.parent] as ts.NamedDeclaration[]
  const depth = around.findIndex(({ name }) => name)
  const name = around[depth]?.name
  return name && { module, name: name.getText(), isMade: depth > 0 && name.getText() !== 'ok' }
}

/** What takes the value of `node` next: the step after it in a pipe, or the function that it is given to. */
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

/** Whether the value of `node` goes straight on to one of our functions `names`. */
export function isFollowedBy(types: Types, node: Syntax.Node, names: RegExp): boolean {
  const next = nextOf(types, node)
  return next !== undefined && names.test(originOf(types, next)?.name ?? '')
}
