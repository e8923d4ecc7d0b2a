// Decides how the near copies of a value differ from it. A copy is built from the same script with a few
// other answers.
import { anyOf, anyStep, bitsOf, closest, moved, nearAnswer, notableAnswer, type Answer } from './answers.js'
import { copyOf, type Question, type Recording, type Script } from './choices.js'

/** The position of one answer in a script. */
interface Spot {
  readonly question: Question
  readonly index: number
}

/**
 * Picks a question, then a stretch, and then an answer in that stretch. So a boolean field is picked as often
 * as a long string, wherever it is in the record.
 */
function anySpot({ world: { random }, stretches }: Recording, questions: readonly Question[]): Spot {
  const question = anyOf(random, questions)
  const { start, length } = anyOf(
    random,
    stretches.filter((stretch) => stretch.question === question),
  )
  return { question, index: start + random.nextInt(0, length - 1) }
}

/** Returns a copy of the original's script, in which `change` has replaced the answer at each spot. */
function changed(
  { script }: Recording,
  spots: readonly Spot[],
  change: (old: Answer, question: Question, answers: readonly Answer[]) => Answer,
): Script {
  const copy = copyOf(script)
  for (const { question, index } of spots) {
    const answers = copy.get(question) as Answer[]
    answers[index] = change(answers[index] as Answer, question, answers)
  }
  return copy
}

/**
 * Changes each spot to a nearby answer, the simplest one, a notable one, or one from elsewhere in the value,
 * which makes two parts equal.
 */
function varied(original: Recording, spots: readonly Spot[]): Script {
  const { random } = original.world
  return changed(original, spots, (old, question, answers) => {
    const other = anyOf(random, [
      old,
      old,
      closest(question, 0n),
      notableAnswer(random, question),
      anyOf(random, answers),
    ])
    return other === old ? nearAnswer(random, question, old) : other
  })
}

/** A plan for one group. It returns a function that writes the script of the `nth` copy. */
type Plan = (original: Recording, questions: readonly Question[]) => (nth: number) => Script

/**
 * The values share only their favourite answers. So they have the same keys or items, in other combinations.
 */
const unrelated: Plan = () => () => new Map()

/** Each copy differs from the original in one choice, so all its other fields tie. */
const oneChoiceEach: Plan = (original, questions) => () => varied(original, [anySpot(original, questions)])

const weighted = (questions: readonly Question[], weightOf: (question: Question) => number): Question[] =>
  questions.flatMap((question) => Array<Question>(weightOf(question)).fill(question))

/** All copies vary the same few choices, so they tie in some of those and differ in others. */
const fewChoices: Plan = (original, questions) => {
  const { random } = original.world
  // A narrow range usually decides the shape of a value, such as a length or the case of a union.
  const byShape = weighted(questions, (question) => (bitsOf(question) <= 4 ? 3 : 1))
  const spots = Array.from({ length: anyOf(random, [2, 4, 8, 8, 12]) }, () => anySpot(original, byShape))
  return (nth) =>
    varied(
      original,
      spots.filter((_, index) => index === nth % spots.length || random.nextInt(0, 2) === 0),
    )
}

/** One choice moves by a step that halves with each copy, so the copies fall on both sides of a tolerance. */
const halvingSteps: Plan = (original, questions) => {
  const { random } = original.world
  // A wider range has more sizes of step to try, so it is picked more often.
  const spot = anySpot(original, weighted(questions, bitsOf))
  const { question } = spot
  const step = anyStep(random, question) * 8n
  // Most choices for a float are tiny numbers, which tie under any tolerance. So some groups start at the end
  // of the range.
  const start = anyOf(random, [question.max, undefined])
  // A tolerance in one field may show only if the other fields tie, or only if they differ.
  const othersTie = random.nextInt(0, 2) > 0
  return (nth) => {
    const script = changed(original, [spot], (old) => moved(question, start ?? old, step / 2n ** BigInt(nth)))
    return othersTie ? script : new Map([[question, script.get(question) as Answer[]]])
  }
}

/**
 * Each copy swaps two neighbouring items. An item runs from one answer to a question until the next answer to
 * it.
 */
const swappedItems: Plan = ({ world: { random }, script, stretches }, questions) => {
  const timeline = stretches.flatMap(({ question, start, length }) =>
    (script.get(question) as Answer[]).slice(start, start + length).map((answer) => ({ question, answer })),
  )
  return () => {
    const asked = anyOf(random, questions)
    const starts = timeline.flatMap(({ question }, index) => (question === asked ? index : []))
    const [first, second, end = timeline.length] = starts.slice(
      random.nextInt(0, Math.max(0, starts.length - 2)),
    )
    const swapped = [[0, first], [second ?? end, end], [first, second ?? end], [end]].flatMap((part) =>
      timeline.slice(...part),
    )
    const copy: Script = new Map(timeline.map(({ question }) => [question, []]))
    for (const { question, answer } of swapped) copy.get(question)?.push(answer)
    return copy
  }
}

/** What a law asks of each draw. */
export interface Needs {
  /** How many values of the type under test the law uses together. */
  readonly arity: number
  /** The most groups of near copies that a run can use. */
  readonly groups: number
}

/** Picks a plan that suits the law. A tie shows in a pair of values, but a tolerance shows only in three. */
export function anyPlan(original: Recording, { arity, groups }: Needs): (nth: number) => Script {
  const questions = Array.from(original.counts.keys()).filter(({ min, max }) => min < max)
  const shares: [Plan, number][] = [
    [unrelated, arity < 2 ? 8 : 2],
    [oneChoiceEach, arity === 2 ? 5 : 1],
    [swappedItems, arity === 2 ? 2 : 0],
    [fewChoices, arity === 3 ? 5 : 2],
    // Few triples of such a group show a fault, so a law needs many groups to make good use of this plan.
    [halvingSteps, arity === 3 ? (groups > 3 ? 5 : 1) : 0],
  ]
  const plans = shares.flatMap(([plan, share]) => Array<Plan>(share).fill(plan))
  return (questions.length > 0 ? anyOf(original.world.random, plans) : unrelated)(original, questions)
}
