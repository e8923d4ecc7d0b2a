// Every object and array is entered here, so that no codec can go too deep or round a cycle.
import { remembered } from './trial.js'
import { giveUp, mismatch, pause, type Visit, type Walk } from './walk.js'

export const maxDepth = 512

/** At every so many levels a walk pauses, and a choice remembers, so that nested choices do not read all below them again. */
const stride = 16

export function tooDeep(): string {
  return `nested beyond the limit of ${maxDepth} levels`
}

function leave(walk: Walk, suspended: Walk['suspended'], output: unknown): unknown {
  if (output === walk) return leaveLater(walk, suspended)
  walk.depth--
  walk.suspended = suspended
  return output
}

function leaveLater(walk: Walk, suspended: Walk['suspended']): Walk {
  return pause(walk, (output) => leave(walk, suspended, output))
}

/** An object met again by another visit is no cycle: that one may take only some of its fields. */
function isCycle({ parents: { values, visits }, depth }: Walk, value: unknown, visit: unknown): boolean {
  for (let level = depth - 1; level >= 0; level--)
    if (values[level] === value && visits[level] === visit) return true
  values[depth] = value
  visits[depth] = visit
  return false
}

/** A visit of an object or an array. */
export function container<A>(
  expected: string,
  test: (value: unknown, walk: Walk) => value is A,
  visit: (value: A, walk: Walk) => unknown,
): Visit {
  const enter: Visit = (value, walk) => {
    if (walk.task !== 'parse' && isCycle(walk, value, visit))
      return giveUp(walk, 'found a cycle: this value contains itself')
    if (walk.depth === maxDepth) return giveUp(walk, tooDeep())
    const { suspended } = walk
    walk.depth++
    walk.suspended = undefined
    return leave(walk, suspended, visit(value as A, walk))
  }
  const enterOnce = remembered(enter)
  const enterLater: Visit = (value, walk) => pause(walk, () => enterOnce(value, walk))
  return (value, walk) => {
    if (!test(value, walk)) return mismatch(walk, expected, value)
    return walk.depth % stride === stride - 1 ? enterLater(value, walk) : enter(value, walk)
  }
}
