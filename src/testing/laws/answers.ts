// Picks answers for the random choices of an arbitrary. An answer is an integer in a range that the arbitrary
// asked for.
import type * as fc from 'fast-check'

export type Answer = number | bigint

export interface Range {
  readonly min: Answer
  readonly max: Answer
}

/** Picks one item at random. */
export function anyOf<A>(random: fc.Random, items: readonly A[]): A {
  return items[random.nextInt(0, items.length - 1)] as A
}

/** Returns the answer in `range` that is closest to `wanted`. */
export function closest({ min, max }: Range, wanted: bigint): Answer {
  if (wanted <= min) return min
  if (wanted >= max) return max
  return typeof min === 'number' ? Number(wanted) : wanted
}

/** Returns how many bits the width of a range has. */
export const bitsOf = ({ min, max }: Range): number => (BigInt(max) - BigInt(min)).toString(2).length

/**
 * Returns a positive or negative step within the width of `range`. Every number of bits is equally likely.
 */
export function anyStep(random: fc.Random, range: Range): bigint {
  const step = (BigInt(random.nextInt(256, 511)) << BigInt(random.nextInt(0, bitsOf(range) - 1))) >> 8n
  return random.nextInt(0, 1) === 0 ? step : -step
}

/** Returns an answer as fast-check would: each one is equally likely. */
export function evenAnswer(random: fc.Random, { min, max }: Range): Answer {
  return typeof min === 'number' ? random.nextInt(min, max as number) : random.nextBigInt(min, max as bigint)
}

/** Adds `step` to an answer, or subtracts it if the sum would be outside the range. */
export function moved(range: Range, answer: Answer, step: bigint): Answer {
  const sum = BigInt(answer) + step
  return closest(range, sum < range.min || sum > range.max ? sum - 2n * step : sum)
}

/** Returns an answer near `answer`. For a character, a step of 32 changes between upper and lower case. */
export function nearAnswer(random: fc.Random, range: Range, answer: Answer): Answer {
  return moved(range, answer, anyOf(random, [1n, -1n, 32n, -32n, 0n, 0n]) || anyStep(random, range))
}

/**
 * Returns an answer that is often small, or at or near a landmark of the range, because faults are common
 * there.
 */
export function notableAnswer(random: fc.Random, range: Range): Answer {
  const zero = closest(range, 0n)
  const roll = random.nextInt(0, 9)
  if (roll < 3) return closest(range, BigInt(zero) + BigInt(random.nextInt(-1, 3)))
  // Among the printable characters, these are the digits.
  if (roll === 6 && range.max > 25) return closest(range, BigInt(zero) + BigInt(random.nextInt(16, 25)))
  if (roll > 5) return evenAnswer(random, range)
  // Among the choices for a float, 1 lies halfway between zero and the end.
  const landmark = anyOf(random, [zero, range.min, range.max, closest(range, BigInt(range.max) / 2n)])
  return roll === 3 ? landmark : nearAnswer(random, range, landmark)
}

/** Returns up to `most` answers. Half of them are near the first one. */
export function someAnswers(random: fc.Random, range: Range, most: number): Answer[] {
  const answers: Answer[] = []
  for (let left = random.nextInt(0, most); left > 0; left--) {
    const near = random.nextInt(0, 1) === 0 ? answers[0] : undefined
    answers.push(near === undefined ? notableAnswer(random, range) : nearAnswer(random, range, near))
  }
  return answers
}
