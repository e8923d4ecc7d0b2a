// One pass over a value, in either direction.
//
// Visits call each other directly, which is fast. So that no number of codecs can overflow the stack, a deep visit
// pauses: it returns the walk itself, each caller on the way out says what it has yet to do, and `complete` goes on
// from there with an empty stack. A caller of a visit must therefore use `andThen`, or check for the walk as that does.
import { describe, type Path } from './describe.js'
import { group, maxIssues, type Finding } from './issues.js'

/** What a walk is for. Only `parse` owns its input, and so may reuse it for its output. */
export type Task = 'parse' | 'decode' | 'stringify' | 'encode'

export interface Suspended {
  readonly visit: Visit
  readonly value: unknown
  readonly outer: Suspended | undefined
}

export interface Walk {
  readonly task: Task
  findings: Finding[]
  /** How many issues the findings hold. */
  count: number
  /** Why it looks no further. */
  halted: 'issues' | 'limit' | undefined
  /** The objects and arrays that it is inside, and the visit that entered each. */
  readonly parents: { readonly values: unknown[]; readonly visits: unknown[] }
  depth: number
  /** The suspended codecs that it has entered since the last object or array, the last first. */
  suspended: Suspended | undefined
  /** How many times it has entered a codec that only wraps others. */
  wrappers: number
  /** What a pause has left to do, the innermost first. */
  rest: ((output: unknown) => unknown)[]
  /** Whether the JSON holds what `JSON.stringify` would get wrong: `-0`, or a large integer. */
  needsExactNumbers: boolean
  /** What is known inside the outermost untagged choice, if it is in one. */
  choices: Choices | undefined
}

/** Reads or writes one value. What it gives means nothing if it reported an issue. `undefined` stands for absent. */
export type Visit = (value: unknown, walk: Walk) => unknown

/** How a visit went. */
export type Trial = Pick<Walk, 'findings' | 'count' | 'halted'> & { readonly output: unknown }

/** What is known while the outermost choice lasts. */
export interface Choices {
  /** By visit and object, how that went. */
  readonly trials: Map<Visit, Map<unknown, Trial>>
  /** The objects that codecs made on the fly have met, and how much more such codecs may visit. */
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

/** Pauses the walk, or adds to a pause: `next` gets the output of what is below it. */
export function pause(walk: Walk, next: (output: unknown) => unknown): Walk {
  walk.rest.push(next)
  return walk
}

/** Goes on with the output of a visit: now, or after the pause. */
export function andThen(walk: Walk, output: unknown, next: (output: unknown) => unknown): unknown {
  return output === walk ? pause(walk, next) : next(output)
}

/** The visit of a codec that hands its value on to others. Any number of those may sit at one level, so every 64th pauses. */
export function wrapper(visit: Visit): Visit {
  const later: Visit = (value, walk) => pause(walk, () => visit(value, walk))
  return (value, walk) => (++walk.wrappers % 64 === 0 ? later(value, walk) : visit(value, walk))
}

/** Visits a value to the end, through every pause. */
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

/** Whether an object or an array may be changed into its own output. A choice may need it again. */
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

/** Reports what no other side of a choice could mend, and ends the walk. */
export function giveUp(walk: Walk, message: string): undefined {
  report(walk, message)
  walk.halted ??= 'limit'
}

export function mismatch(walk: Walk, expected: string, found: unknown): undefined {
  report(walk, `expected ${expected}, found ${describe(found)}`)
}

/** Whether anything has gone wrong since the walk had `count` issues. */
export function failedSince(walk: Walk, count: number): boolean {
  return walk.count > count || walk.halted !== undefined
}

/** Puts the findings after the first `mark` under `key`, and passes the output on. */
function file(walk: Walk, key: string | number, mark: number, output: unknown): unknown {
  if (output === walk) return pause(walk, (later) => file(walk, key, mark, later))
  if (walk.findings.length > mark) walk.findings.push(group([key], '', walk.findings.splice(mark)))
  return output
}

/** Visits `value`, which stands under `key`. */
export function at(walk: Walk, key: string | number, visit: Visit, value: unknown): unknown {
  if (walk.halted) return undefined
  const mark = walk.findings.length
  const output = visit(value, walk)
  return output === walk || walk.findings.length > mark ? file(walk, key, mark, output) : output
}

/** A visit that goes on with `next` if `first` found nothing wrong. */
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
