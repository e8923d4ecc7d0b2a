// The values that a law is checked on.
//
// Independent random values almost never share a key, tie in a field, or differ by a rounding error, and
// those inputs are the ones that show most faults. So a run also has groups of near copies. Each group starts
// from one value, and varies a few of the random choices that built it.
import * as fc from 'fast-check'
import { isThenable } from '../../core/promises.js'
import { play, type Recording, type Script, type World } from './choices.js'
import { anyPlan, type Needs } from './copies.js'
import { picture } from './picture.js'

/** One generated value. */
export interface Member {
  /** Its position in the draw. The position stays the same when shrinking removes other members. */
  readonly place: number
  readonly value: unknown
  /** The value with the context that its arbitrary needs to shrink it. */
  readonly shrinkable: fc.Value<unknown>
  /** Builds a second value in the same way. */
  readonly twin?: () => unknown
  readonly recording?: Recording
}

/** The values that one run gets from one arbitrary. */
export interface Draw {
  readonly arbitrary: fc.Arbitrary<unknown>
  /** How many groups of near copies follow the ordinary values. */
  readonly groups: number
  readonly members: readonly Member[]
}

export const groupSize = 8

export function memberOf(
  arbitrary: fc.Arbitrary<unknown>,
  place: number,
  world: World,
  script: Script,
): Member {
  const [shrinkable, recording] = play(arbitrary, world, script)
  const twin = (): unknown => play(arbitrary, world, script)[0].value
  return { place, value: shrinkable.value, shrinkable, twin, recording }
}

/**
 * Returns the first group of a draw, which fast-check generates in its usual way. Some get a stronger bias,
 * which makes fast-check pick more small numbers, and strings such as `__proto__`.
 */
function ordinaryValues(
  arbitrary: fc.Arbitrary<unknown>,
  random: fc.Random,
  usualBias: number | undefined,
): Member[] {
  return Array.from({ length: groupSize }, (_, place) => {
    // A bias of 1 would allow only extreme values, and a filter could reject all of those.
    const bias = place % 2 === 0 ? usualBias : usualBias && 2
    const start = random.clone()
    const shrinkable = arbitrary.generate(random, bias)
    const twin = (): unknown => arbitrary.generate(start.clone(), bias).value
    return { place, value: shrinkable.value, shrinkable, twin }
  })
}

/** Returns a new value, followed by its near copies. */
function nearCopies(
  arbitrary: fc.Arbitrary<unknown>,
  start: number,
  needs: Needs,
  random: fc.Random,
): Member[] {
  const isShort = random.nextInt(0, 2) < Math.min(needs.arity, 2)
  const world: World = { random, isShort, mostFavourites: random.nextInt(1, 4), questions: [] }
  const original = memberOf(arbitrary, start, world, new Map())
  const scriptOf = anyPlan(original.recording as Recording, needs)
  const group = [original]
  for (let nth = 1; nth < groupSize; nth++) group.push(memberOf(arbitrary, start + nth, world, scriptOf(nth)))
  return group
}

/**
 * Large values are slow to build. A draw gets no further group after its values have needed this many
 * choices.
 */
const mostChoices = 3000

/** Estimates how many bits of randomness went into a value. */
function bitsIn({ counts }: Recording): number {
  let bits = 0
  for (const [{ min, max }, count] of counts) bits += count * Math.log2(Number(max) - Number(min) + 1)
  return bits
}

export function drawFrom(
  arbitrary: fc.Arbitrary<unknown>,
  needs: Needs,
  random: fc.Random,
  bias: number | undefined,
): Draw {
  const members = ordinaryValues(arbitrary, random, bias)
  let [groups, choices, bits] = [0, 0, 0]
  do {
    for (const member of nearCopies(arbitrary, ++groups * groupSize, needs, random)) {
      const recording = member.recording as Recording
      members.push(member)
      choices += recording.total
      bits = Math.max(bits, bitsIn(recording))
    }
    // An arbitrary with few possible values, such as `fc.boolean()`, needs few groups.
  } while (groups < needs.groups && choices < mostChoices && groups < bits / 2)
  return { arbitrary, groups, members }
}

/**
 * Returns a number that depends only on `key`. One round of `fc.hash` would return related numbers for
 * related keys.
 */
export const hashOf = (key: string): number => fc.hash(String(fc.hash(key)))

/**
 * Returns the place of an input in a turn that uses one group. Positions 0, 1 and 2 get different members.
 */
function placeInGroup(groups: number, arity: number, turn: number, position: number): number {
  // A law with one input gains less from near copies, so every other turn uses the ordinary values.
  const group = arity < 2 && turn % 2 === 0 ? 0 : 1 + (turn % groups)
  if (arity < 2) return group * groupSize + (((turn >> 1) + position) % groupSize)
  const hash = hashOf(`${turn}`)
  const stride = [1, 2, 3, 5, 6, 7][hash % 6] as number
  // A pair includes the original, because that is the value which each copy ties with.
  const originalAt = (hash >>> 8) % (arity === 2 ? 2 : groupSize)
  return group * groupSize + ((stride * (position + groupSize - originalAt)) % groupSize)
}

/**
 * Returns the value for one input of a trial, which depends only on the arguments. On every seventh turn,
 * each input gets any member, and usually an ordinary one.
 */
export function pick({ members, groups }: Draw, arity: number, turn: number, position: number): Member {
  const hash = turn % 7 === 0 ? hashOf(`${turn} ${position}`) : undefined
  const place =
    hash === undefined
      ? placeInGroup(groups, arity, turn, position)
      : (hash >>> 8) % (hash % 2 === 0 ? groupSize : (groups + 1) * groupSize)
  // Shrinking may have removed that member.
  return members.find((member) => member.place >= place) ?? (members[0] as Member)
}

/**
 * Returns a pure function whose results come from `outputFor`. It reads only `arity` arguments, so it ignores
 * the index that an array's `map` adds.
 */
export function generated(
  arity: number,
  outputFor: (args: string) => unknown,
): (...args: unknown[]) => unknown {
  // A value that caches may look different later, and must still count as the same argument.
  const known = new Map<unknown, string>()
  const keyOf = (arg: unknown): string => known.get(arg) ?? (known.set(arg, picture(arg)).get(arg) as string)
  return (...args) => outputFor(arity === 1 ? keyOf(args[0]) : `${keyOf(args[0])}, ${keyOf(args[1])}`)
}

/**
 * The default results of generated functions: values that a faulty instance may treat as missing, or may
 * flatten. They include values of the type itself, except promises, because a promise cannot hold another
 * promise.
 */
export function payloads(own: fc.Arbitrary<unknown>): fc.Arbitrary<unknown> {
  const nested = own.map((value) => (isThenable(value) ? 0 : value))
  const absent = [0, '', false, null, undefined, NaN].map((value) => fc.constant(value))
  const lists = fc.array(fc.integer(), { maxLength: 2 })
  const records = fc.boolean().map((a) => ({ a }))
  const errors = fc.nat(9).map((n) => new Error(String(n)))
  return fc.oneof(fc.integer(), fc.string(), ...absent, lists, errors, records, nested)
}
