// Every codec enters objects and arrays through this file, so the checks for depth and cycles apply to all.
import { remembered } from './trial.js'
import { giveUp, mismatch, pause, type Visit, type Walk } from './walk.js'

export const maxDepth = 512

/**
 * Once in this many levels, the walk pauses to empty the call stack. Inside an untagged choice it also caches
 * the outcome at that level, so that nested choices do not read everything below it again.
 */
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

/**
 * Whether the same visit is already inside this object. Reaching the object again with a different visit is
 * not a cycle, because that visit may skip the field that leads back.
 */
function isCycle({ parents: { values, visits }, depth }: Walk, value: unknown, visit: unknown): boolean {
  for (let level = depth - 1; level >= 0; level--)
    if (values[level] === value && visits[level] === visit) return true
  values[depth] = value
  visits[depth] = visit
  return false
}

/**
 * Makes a visit for an object or an array. It checks `test`, the depth and cycles before it calls `visit`.
 */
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
