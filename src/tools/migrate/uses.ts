// Finds where a name is used in a project.
import type TS from 'typescript'
import type { Project } from './project.js'

/** These look only at the spelling, so they also return the uses of other things with the same name. */
export interface Uses {
  /** Returns the identifiers with this name. For a property, it returns the whole `owner.name`. */
  readonly mentionsOf: (name: string) => readonly TS.Node[]
  /** Returns the calls of functions and methods with this name. */
  readonly callsOf: (name: string) => readonly TS.CallExpression[]
}

/** The index of names is built when it is first needed. */
export function usesOf({ ts, files }: Project): Uses {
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
  return { mentionsOf, callsOf: (name) => mentionsOf(name).flatMap(callOf) }
}
