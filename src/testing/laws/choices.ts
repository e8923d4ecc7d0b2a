// Records and replays the random choices of an arbitrary.
//
// An arbitrary builds a value by asking for random integers, each in some range: a length, a character, a
// date. If it gets the same answers again, it builds the same value. If one answer differs, it builds a near
// copy. This works through `map`, `chain` and `filter`, and every result is a value that the arbitrary itself
// has built.
import type * as fc from 'fast-check'
import { anyOf, evenAnswer, someAnswers, type Answer, type Range } from './answers.js'

/** A range that an arbitrary has asked for. */
export interface Question extends Range {
  /** Most new answers are picked from these, if there are any, so that values share keys and fields. */
  readonly favourites: readonly Answer[]
}

/**
 * The answers for one value, in order, with one list for each range. The lists are separate so that a longer
 * string in one field does not shift the answers for a date in the next field.
 */
export type Script = Map<Question, Answer[]>

/** What the values of one group have in common. */
export interface World {
  readonly random: fc.Random
  /** The largest number of favourites that a question may have. */
  readonly mostFavourites: number
  /**
   * Whether strings, lists and dictionaries are mostly short, so that an edit is likely to hit the part that
   * matters.
   */
  readonly isShort: boolean
  readonly questions: Question[]
}

function questionOf(
  { random, questions, mostFavourites, isShort }: World,
  min: Answer,
  max: Answer,
): Question {
  for (const question of questions) if (question.max === max && question.min === min) return question
  // This is the range that fast-check uses for a length, unless the user sets a maximum.
  const isLength = typeof min === 'number' && max === 2 * min + 10
  const favourites =
    isShort && isLength ? [min + 1, min + 1, min + 2] : someAnswers(random, { min, max }, mostFavourites)
  const question = { min, max, favourites }
  questions.push(question)
  return question
}

/** Answers that the arbitrary read one after another, such as the characters of one string. */
export interface Stretch {
  readonly question: Question
  readonly start: number
  length: number
}

/**
 * After this many choices, a value gets no more favourites. They could keep a filter or a recursion going for
 * ever.
 */
const favouredChoices = 100

/** A 64-bit integer, as fast-check 3 writes it. */
interface ArrayInt {
  readonly sign: number
  readonly data: readonly number[]
}

const fromArrayInt = ({ sign, data }: ArrayInt): bigint =>
  BigInt(sign) * data.reduce((sum, word) => (sum << 32n) + BigInt(word), 0n)

/**
 * Replaces fast-check's `Random`. It answers from a script, and adds a new answer to the script when it needs
 * one.
 */
class ScriptedRandom {
  readonly world: World
  readonly script: Script
  /** How many answers have been read, for each question. */
  readonly counts: Map<Question, number>
  readonly stretches: Stretch[] = []
  total = 0

  constructor(world: World, script: Script, counts: Map<Question, number>) {
    this.world = world
    this.script = script
    this.counts = counts
  }

  choose(min: Answer, max: Answer): Answer {
    const { world, script, counts, stretches } = this
    const question = questionOf(world, min, max)
    const index = counts.get(question) ?? 0
    counts.set(question, index + 1)
    const last = stretches.at(-1)
    if (last?.question === question) last.length++
    else stretches.push({ question, start: index, length: 1 })

    const answers = script.get(question) ?? []
    if (answers.length === 0) script.set(question, answers)
    const canFavour = ++this.total <= favouredChoices && question.favourites.length > 0
    return (answers[index] ??=
      canFavour && world.random.nextInt(0, 15) > 0
        ? anyOf(world.random, question.favourites)
        : evenAnswer(world.random, question))
  }

  /** A clone shares the script, so it returns the same answers as the original. */
  clone(): ScriptedRandom {
    const clone = new ScriptedRandom(this.world, this.script, new Map(this.counts))
    clone.total = this.total
    return clone
  }

  nextInt(min = -0x80000000, max = 0x7fffffff): number {
    return this.choose(min, max) as number
  }

  nextBigInt(min: bigint, max: bigint): bigint {
    return this.choose(min, max) as bigint
  }

  // Only fast-check 3 and 4 have the next three methods, and only version 3 has the last one.

  next(bits: number): number {
    return this.nextInt(0, 2 ** bits - 1)
  }

  nextBoolean(): boolean {
    return this.next(1) === 1
  }

  nextDouble(): number {
    return this.next(53) / 2 ** 53
  }

  nextArrayInt(min: ArrayInt, max: ArrayInt): ArrayInt {
    const answer = this.nextBigInt(fromArrayInt(min), fromArrayInt(max))
    const size = answer < 0n ? -answer : answer
    return { sign: answer < 0n ? -1 : 1, data: [Number(size >> 32n), Number(size & 0xffffffffn)] }
  }
}

/** How a value was built. */
export interface Recording {
  readonly world: World
  readonly script: Script
  /** How many answers to each question the arbitrary read. The script may hold more. */
  readonly counts: ReadonlyMap<Question, number>
  readonly stretches: readonly Stretch[]
  /** How many answers the arbitrary read in all. */
  readonly total: number
}

/** Builds a value from `script`, which grows if it has too few answers. */
export function play(
  arbitrary: fc.Arbitrary<unknown>,
  world: World,
  script: Script,
): [fc.Value<unknown>, Recording] {
  const random = new ScriptedRandom(world, script, new Map())
  return [arbitrary.generate(random as unknown as fc.Random, undefined), random]
}

export function copyOf(script: Script): Script {
  const copy: Script = new Map()
  for (const [question, answers] of script) copy.set(question, answers.slice())
  return copy
}
