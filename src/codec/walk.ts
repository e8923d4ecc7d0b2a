// A walk is the state of one pass over a value, to read it or to write it. A visit is the function that a
// codec runs on one part of that value.
//
// Visits call each other directly, which is fast, but deep data could overflow the call stack. So a deep
// visit pauses: it returns the walk object instead of an output. Each caller sees that, records its remaining
// work in `walk.rest`, and returns the walk too. `complete` then runs the recorded work on an empty stack.
//
// So whenever you call a visit, pass its output to `andThen`, or check yourself whether the output is the
// walk.
import { describe, type Path } from './describe.js'
import { group, maxIssues, type Finding } from './issues.js'

/**
 * The public function that started the walk. Only `parse` creates the objects that it visits, so only `parse`
 * may change them and reuse them as its output.
 */
export type Task = 'parse' | 'decode' | 'stringify' | 'encode'

export interface Suspended {
  readonly visit: Visit
  readonly value: unknown
  readonly outer: Suspended | undefined
}

export interface Walk {
  readonly task: Task
  findings: Finding[]
  /** How many issues there are in `findings`. */
  count: number
  /** Why the walk has stopped: it found too many issues, or it hit a limit such as the one on nesting. */
  halted: 'issues' | 'limit' | undefined
  /** The objects and arrays that the walk is inside, and the visit that entered each. Used to find cycles. */
  readonly parents: { readonly values: unknown[]; readonly visits: unknown[] }
  depth: number
  /** The `suspend` codecs that the walk has entered since the last object or array, the latest first. */
  suspended: Suspended | undefined
  /** How many times the walk has entered a codec that only wraps other codecs. */
  wrappers: number
  /** The work that remains after a pause, the innermost first. */
  rest: ((output: unknown) => unknown)[]
  /** Whether the JSON has a value that `JSON.stringify` would write wrongly: `-0`, or a large integer. */
  needsExactNumbers: boolean
  /** The shared state of the untagged choices that the walk is inside, if there are any. */
  choices: Choices | undefined
}

/**
 * Reads or writes one value, and returns the output. `undefined` means a missing value. If the visit reported
 * an issue, its output must not be used.
 */
export type Visit = (value: unknown, walk: Walk) => unknown

/** The output and the issues of a visit that was tried on the side. */
export type Trial = Pick<Walk, 'findings' | 'count' | 'halted'> & { readonly output: unknown }

/** The state that nested untagged choices share. It lasts until the outermost one returns. */
export interface Choices {
  /** A cache of trials, by visit and then by object. */
  readonly trials: Map<Visit, Map<unknown, Trial>>
  /**
   * For codecs that `suspend` creates anew at each level: the objects visited, and the work still allowed.
   */
  readonly fresh: { readonly met: Set<unknown>; allowance: number }
}

export function startWalk(task: Task): Walk {
  return {
    task,
    findings: [],
    count: 0,
    halted: undefined,
    parents: { values: [], visits: [] },
    depth: 0,
    suspended: undefined,
    wrappers: 0,
    rest: [],
    needsExactNumbers: false,
    choices: undefined,
  }
}

/**
 * Starts a pause, or adds work to one. Later, `next` is called with the output of the work recorded before
 * it.
 */
export function pause(walk: Walk, next: (output: unknown) => unknown): Walk {
  walk.rest.push(next)
  return walk
}

/** Calls `next` with the output of a visit: at once, or later if the visit paused. */
export function andThen(walk: Walk, output: unknown, next: (output: unknown) => unknown): unknown {
  return output === walk ? pause(walk, next) : next(output)
}

/**
 * Wraps the visit of a codec that only passes its value on to others. Any number of those can be nested at
 * one level of the data, so every 64th call pauses to keep the stack small.
 */
export function wrapper(visit: Visit): Visit {
  const later: Visit = (value, walk) => pause(walk, () => visit(value, walk))
  return (value, walk) => (++walk.wrappers % 64 === 0 ? later(value, walk) : visit(value, walk))
}

/** Runs a visit to its end, resuming after every pause, and returns its output. */
export function complete(visit: Visit, value: unknown, walk: Walk): unknown {
  const stack: Walk['rest'] = []
  let output = visit(value, walk)
  for (;;) {
    while (walk.rest.length > 0) stack.push(walk.rest.pop() as Walk['rest'][number])
    const next = stack.pop()
    if (!next) return output
    output = next(output)
  }
}

/**
 * Whether a visit may write its output into the object or array that it reads. Inside a choice it may not,
 * because the other side may need the original.
 */
export function mayReuse(walk: Walk): boolean {
  return walk.task === 'parse' && !walk.choices
}

export function report(walk: Walk, message: string, path: Path = []): undefined {
  if (walk.count === maxIssues) walk.halted = 'issues'
  else {
    walk.count++
    walk.findings.push({ message, path })
  }
}

/**
 * Reports an issue and stops the walk. It is for problems that trying another side of a choice cannot avoid.
 */
export function giveUp(walk: Walk, message: string): undefined {
  report(walk, message)
  walk.halted ??= 'limit'
}

export function mismatch(walk: Walk, expected: string, found: unknown): undefined {
  report(walk, `expected ${expected}, found ${describe(found)}`)
}

/** Whether the walk has stopped, or has found an issue since it had `count` of them. */
export function failedSince(walk: Walk, count: number): boolean {
  return walk.count > count || walk.halted !== undefined
}

/** Groups the findings from the index `mark` onward under `key`, and returns `output`. */
function file(walk: Walk, key: string | number, mark: number, output: unknown): unknown {
  if (output === walk) return pause(walk, (later) => file(walk, key, mark, later))
  if (walk.findings.length > mark) walk.findings.push(group([key], '', walk.findings.splice(mark)))
  return output
}

/** Visits `value`, and puts `key` at the start of the path of each issue that it reports. */
export function at(walk: Walk, key: string | number, visit: Visit, value: unknown): unknown {
  if (walk.halted) return undefined
  const mark = walk.findings.length
  const output = visit(value, walk)
  return output === walk || walk.findings.length > mark ? file(walk, key, mark, output) : output
}

/** Makes a visit that runs `first`, and then calls `next` with its output only if it reported no issue. */
export function ifPassed(
  first: Visit,
  next: (output: unknown, walk: Walk, value: unknown) => unknown,
): Visit {
  const resume = (walk: Walk, count: number, value: unknown) => (output: unknown) =>
    failedSince(walk, count) ? undefined : next(output, walk, value)
  return (value, walk) => {
    const { count } = walk
    const output = first(value, walk)
    if (output === walk) return pause(walk, resume(walk, count, value))
    return failedSince(walk, count) ? undefined : next(output, walk, value)
  }
}
