// An application may have two versions of upshot installed, and use a codec from one inside a codec from the
// other. Version 0.1 keeps its visits under the key `~codec`, and its walk has a different shape. These
// adapters run each visit on the kind of walk that it expects, and then copy its issues to the outer walk.
import type { Path } from './describe.js'
import { listIssues } from './issues.js'
import { complete, report, startWalk, type Visit } from './walk.js'

interface FirstWalk {
  readonly path: Path
  readonly issues: { readonly message: string; readonly path: Path }[]
  readonly parents: { readonly values: unknown[]; readonly visits: unknown[] }
  metNegativeZero?: boolean
}

export type FirstVisit = (value: unknown, walk: FirstWalk) => unknown

/** Adapts a visit from version 0.1 so that a codec of this version can call it. */
export function fromFirst(visit: FirstVisit): Visit {
  return (value, walk) => {
    const inner: FirstWalk = { path: [], issues: [], parents: walk.parents }
    const output = visit(value, inner)
    for (const { message, path } of inner.issues) report(walk, message, path)
    if (inner.metNegativeZero) walk.needsExactNumbers = true
    return output
  }
}

/** Adapts a visit of this version so that a codec from version 0.1 can call it. */
export function toFirst(visit: Visit, task: 'decode' | 'encode'): FirstVisit {
  return (value, outer) => {
    const walk = startWalk(task)
    const output = complete(visit, value, walk)
    for (const { message, path } of listIssues(walk.findings))
      outer.issues.push({ message, path: [...outer.path, ...path] })
    if (walk.needsExactNumbers) outer.metNegativeZero = true
    return output
  }
}
