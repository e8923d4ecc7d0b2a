// Two installed copies of the package may meet in one codec. Those of version 0.1 keep their sides under `~codec`, and
// have another kind of walk, so each is run on a walk of its own kind and its issues are handed over.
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

/** A visit of version 0.1, for a codec of ours to call. */
export function fromFirst(visit: FirstVisit): Visit {
  return (value, walk) => {
    const inner: FirstWalk = { path: [], issues: [], parents: walk.parents }
    const output = visit(value, inner)
    for (const { message, path } of inner.issues) report(walk, message, path)
    if (inner.metNegativeZero) walk.needsExactNumbers = true
    return output
  }
}

/** A visit of ours, for a codec of version 0.1 to call. */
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
