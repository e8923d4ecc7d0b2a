// Finds where a name is used in a project.
import type TS from 'typescript'
import type { Origins } from './origins.js'
import type { Project } from './project.js'

export interface Uses {
  /** Returns the calls of every function and method with this name, without asking the type checker. */
  readonly callsOf: (name: string) => readonly TS.CallExpression[]
  /** Returns the other places that refer to a declared name. For a property, each is a whole `owner.name`. */
  readonly referencesTo: (name: TS.Node) => readonly TS.Node[]
}

/** Indexes the names of a project when they are first needed. */
export function usesOf({ ts, files }: Project, { declarationOf }: Origins): Uses {
  const index = new Map<string, TS.Node[]>()
  const visit = (node: TS.Node): void => {
    if (ts.isMemberName(node)) {
      const { parent, text } = node
      const mentions = index.get(text) ?? []
      index.set(text, mentions)
      mentions.push(ts.isPropertyAccessExpression(parent) && parent.name === node ? parent : node)
    }
    ts.forEachChild(node, visit)
  }
  const mentionsOf = (name: string): TS.Node[] => {
    if (index.size === 0) files.forEach(visit)
    return index.get(name) ?? []
  }
  const callOf = (callee: TS.Node): TS.CallExpression[] =>
    ts.isCallExpression(callee.parent) && callee.parent.expression === callee ? [callee.parent] : []

  // The checker resolves a property again on every request, which is slow in a large project.
  const declarations = new Map<TS.Node, TS.Declaration | undefined>()
  const resolve = (mention: TS.Node): TS.Declaration | undefined => {
    if (!declarations.has(mention)) declarations.set(mention, declarationOf(mention))
    return declarations.get(mention)
  }

  return {
    callsOf: (name) => mentionsOf(name).flatMap(callOf),
    referencesTo: (name) =>
      mentionsOf(name.getText()).filter((mention) => mention !== name && resolve(mention) === resolve(name)),
  }
}
