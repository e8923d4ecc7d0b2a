// Turns the body of a law into a fast-check property whose counterexample prints as a report.
import * as fc from 'fast-check'
import { isError } from '../../core/errors.js'
import { shorten } from '../../core/show.js'
import type { Needs } from './copies.js'
import { drawFrom, type Draw } from './draws.js'
import { adaptToEquals, type Sample, type Work } from './judge.js'
import { isMisuse, misuse } from './misuse.js'
import { smallerThan, type Progress } from './shrink.js'
import type { AsyncLaw, Instance, Law } from './subject.js'

/** An input that is a generated function. */
export interface Returning {
  readonly returns: fc.Arbitrary<unknown>
  readonly arity?: 2
}

export type Input = fc.Arbitrary<unknown> | Returning

export const sourceOf = (input: Input): fc.Arbitrary<unknown> => ('returns' in input ? input.returns : input)

/** What the body of a law can do when it fails. */
export interface Reporter {
  /** Adds a line to the report. */
  readonly report: (line: string) => void
  /** Ends shrinking, which cannot continue from a value that an operation has changed. */
  readonly stopShrinking: () => void
}

/** The generated values of one run. */
export interface Run extends Reporter {
  readonly drawOf: (input: Input) => Draw
  readonly seed: number
  readonly sample: Sample
}

export interface Definition extends Needs {
  readonly name: string
  readonly equation: string
  readonly inputs: Readonly<Record<string, Input>>
  readonly onRun: (run: Run) => Work<void>
  /** Checks one entry of fast-check's `examples`, which has a value for each input. */
  readonly onExample: (values: readonly unknown[], reporter: Reporter) => Work<void>
}

/** What fast-check generates and shrinks. */
interface Case extends Progress {
  readonly seed: number
  readonly sample: Sample
}

/** The report of each case or example that has run. */
const reports = /* @__PURE__ */ new WeakMap<object, Set<string>>()

const unshrinkable = /* @__PURE__ */ new WeakSet()

/**
 * Returns the equation, the inputs and the two sides. A property that the user wrote has only its input to
 * show.
 */
export function linesOf(input: unknown): string[] {
  return Array.from(reports.get(input as object) ?? [fc.stringify(input).trim()])
}

type Shrinks = ReturnType<fc.Arbitrary<unknown>['shrink']>

/**
 * A list of shrinks has a different type in each version of fast-check, so this starts from a list with one
 * item.
 */
function asShrinks(values: IterableIterator<fc.Value<unknown>>): Shrinks {
  return fc
    .constantFrom(0, 1)
    .shrink(1, 1)
    .flatMap(() => values)
}

function generate(definition: Definition, random: fc.Random, bias: number | undefined): Case {
  const start = random.clone()
  // This replaces `fc.sample`, which is async in fast-check 5.
  const sample: Sample = (arbitrary) => {
    const source = start.clone()
    return Array.from({ length: 200 }, () => arbitrary.generate(source, 3).value)
  }
  try {
    const sources = new Set(Object.values(definition.inputs).map(sourceOf))
    const draws = Array.from(sources, (source) => drawFrom(source, definition, random, bias))
    return { draws, sample, seed: random.nextInt(0, 0x3fffffff), steps: 0, move: 0 }
  } catch (cause) {
    if (!isError(cause) || !cause.message.includes('generate is not a function')) throw cause
    throw misuse('A part of an arbitrary is not an arbitrary. Call it: write fc.nat(), not fc.nat', { cause })
  }
}

function casesOf(definition: Definition): fc.Arbitrary<unknown> {
  const printable = (drawn: Case): fc.Value<unknown> => {
    const print = (): string =>
      Array.from(reports.get(printed) ?? [`${drawn.seed}.${drawn.steps}`], (line) => `\n  ${line}`).join('')
    const printed: object = { ...drawn, [fc.toStringMethod]: print }
    return new fc.Value(printed, undefined)
  }
  function* shrinksOf(failed: Case): Generator<fc.Value<unknown>> {
    if (unshrinkable.has(failed)) return
    for (const smaller of smallerThan(failed)) yield printable({ ...failed, ...smaller })
  }
  // A constant supplies the other methods of an arbitrary. It also tells fast-check not to shrink an example.
  return Object.assign(Object.create(fc.constant(undefined)) as fc.Arbitrary<unknown>, {
    generate: (random: fc.Random, bias: number | undefined) => printable(generate(definition, random, bias)),
    shrink: (failed: Case) => asShrinks(shrinksOf(failed)),
  })
}

/** Returns the values of an example, after checking that it is a list of the law's inputs. */
function valuesOf({ name, inputs }: Definition, example: unknown): readonly unknown[] {
  const entries = Object.entries(inputs)
  const isMistake = ([, input]: [string, Input], index: number, values: unknown[]): boolean =>
    'returns' in input
      ? typeof values[index] !== 'function'
      : // The user passed one array as the value, and left out the list around it.
        input.canShrinkWithoutContext(values) && !input.canShrinkWithoutContext(values[index])
  if (Array.isArray(example) && example.length >= entries.length)
    if (!entries.some((entry, index) => isMistake(entry, index, example))) return example
  const labels = entries.map(([label, input]) => ('returns' in input ? `function ${label}` : label))
  throw misuse(
    `An example for "${name}" must be one list of its inputs. Pass examples: [[[${labels.join(', ')}]]]`,
  )
}

function* check(instance: Instance, definition: Definition, input: unknown): Work<void> {
  const key = Object(input) as Case
  const lines = new Set([definition.equation])
  reports.set(key, lines)
  const reporter: Reporter = {
    report: (line) => lines.add(shorten(line, 10_000)),
    stopShrinking: () => unshrinkable.add(key),
  }
  if (!('draws' in key)) return yield* definition.onExample(valuesOf(definition, input), reporter)
  const { draws, seed, sample, steps } = key
  const drawOf = (of: Input): Draw => draws.find(({ arbitrary }) => arbitrary === sourceOf(of)) as Draw
  try {
    yield* adaptToEquals(
      instance,
      draws.find(({ arbitrary }) => arbitrary === instance.arbitrary),
    )
    yield* definition.onRun({ ...reporter, drawOf, seed, sample })
  } catch (thrown) {
    if (!isMisuse(thrown)) throw thrown
    // Shrinking must not turn a broken law into a complaint about a smaller input.
    if (steps > 0) return
    reporter.stopShrinking()
    throw thrown
  }
}

function runNow(work: Work<void>): void {
  for (let step = work.next(); !step.done;) step = work.next(step.value)
}

async function runLater(work: Work<void>): Promise<void> {
  for (let step = work.next(); !step.done;)
    step = await Promise.resolve(step.value).then(
      (value) => work.next(value),
      (thrown: unknown) => work.throw(thrown),
    )
}

export function lawOf(instance: Instance, definition: Definition): Law | AsyncLaw {
  const cases = casesOf(definition)
  const property = instance.observe
    ? fc.asyncProperty(cases, (input) => runLater(check(instance, definition, input)))
    : fc.property(cases, (input) => runNow(check(instance, definition, input)))
  return { name: definition.name, property } as Law | AsyncLaw
}
