// Support for `untaggedEither`, the "choice" in these files. It has to try a visit without reporting its
// issues yet, and it may reach the same object many times.
import { group, maxIssues } from './issues.js'
import { andThen, type Trial, type Visit, type Walk } from './walk.js'

/**
 * Wraps `visit` so that `walk.choices` exists while it runs. Nested choices share the outermost one's state.
 */
export function choosing(visit: Visit): Visit {
  return (value, walk) => {
    if (walk.choices) return visit(value, walk)
    walk.choices = { trials: new Map(), fresh: { met: new Set(), allowance: 8192 } }
    return andThen(walk, visit(value, walk), (output) => {
      walk.choices = undefined
      return output
    })
  }
}

/** Tries a visit, and passes its output and issues to `next`. The issues are not added to the walk. */
export function attempt(visit: Visit, value: unknown, walk: Walk, next: (trial: Trial) => unknown): unknown {
  const { findings, count, halted } = walk
  walk.findings = []
  walk.count = 0
  walk.halted = undefined
  return andThen(walk, visit(value, walk), (output) => {
    const trial = { output, findings: walk.findings, count: walk.count, halted: walk.halted }
    walk.findings = findings
    walk.count = count
    walk.halted = halted
    return next(trial)
  })
}

/** Adds the issues of a trial to the walk, and returns the trial's output. */
export function adopt({ output, findings, count, halted }: Trial, walk: Walk): unknown {
  if (count === 0) return output
  walk.findings.push(group([], '', findings))
  walk.halted ??= walk.count + count > maxIssues ? 'issues' : halted
  walk.count = Math.min(walk.count + count, maxIssues)
  return output
}

/**
 * Wraps `visit` so that, inside a choice, it runs only once for each object. Running it again for each side
 * of nested choices would take exponential time.
 */
export function remembered(visit: Visit): Visit {
  return (value, walk) => {
    if (!walk.choices || typeof value !== 'object') return visit(value, walk)
    const { trials } = walk.choices
    const known = trials.get(visit)?.get(value)
    if (known) return adopt(known, walk)
    return attempt(visit, value, walk, (trial) => {
      trials.set(visit, (trials.get(visit) ?? new Map<unknown, Trial>()).set(value, trial))
      return adopt(trial, walk)
    })
  }
}
