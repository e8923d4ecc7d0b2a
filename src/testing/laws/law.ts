// What most laws are: named inputs, and two sides that must be equal.
import * as fc from 'fast-check'
import { draws, generated, pick, samplers, type Draw } from './draws.js'
import { checkSight, observed, same, watchStructure, watchSubject, type Work } from './judge.js'
import { picture } from './picture.js'
import { lawOf } from './property.js'
import type { AsyncLaw, Instance, Law } from './subject.js'

/** An input that is a generated function. */
export interface Returning {
  readonly returns: fc.Arbitrary<unknown>
  readonly arity?: number
}

type Input = fc.Arbitrary<unknown> | Returning

type Given<Inputs> = {
  [K in keyof Inputs]: Inputs[K] extends Returning ? (...args: unknown[]) => unknown : unknown
}

/** It is a generator only if it has something to await, which `roundTrip` alone has. */
type Side<Inputs> =
  ((given: Given<Inputs>) => unknown) | { readonly work: (given: Given<Inputs>) => Work<unknown> }

interface Equation<Inputs> {
  readonly inputs: Inputs
  readonly sides: readonly [Side<Inputs>, Side<Inputs>]
}

/** Makes one law of an instance. */
export type Maker = <Inputs extends Record<string, Input>>(
  name: string,
  text: string,
  inputs: Inputs,
  ...sides: [Side<Inputs>, Side<Inputs>]
) => Law | AsyncLaw

const sourceOf = (input: Input): fc.Arbitrary<unknown> => ('returns' in input ? input.returns : input)

/** A value that a trial has used. */
interface Used {
  readonly value: unknown
  readonly shown: string
  /** Whether it is of the type under test, and no payload. */
  readonly isSubject: boolean
  readonly isIntact?: () => boolean | Work<boolean>
}

/** Tries an equation once. The first trial of a run has the independent values, and each later one has others by `salt`. */
function* trial(
  instance: Instance,
  name: string,
  { inputs, sides }: Equation<Record<string, Input>>,
  drawn: ReadonlyMap<unknown, Draw>,
  { salt, isFirst }: { readonly salt: string; readonly isFirst: boolean },
  report: (line: string) => void,
): Work<void> {
  const isStructural = !instance.observe && !instance.equals
  const used = new Map<string, Used>()
  const note = (label: string, value: unknown, isSubject: boolean): void => {
    if (!used.has(label))
      used.set(label, {
        value,
        isSubject,
        shown: picture(value),
        ...(isStructural && { isIntact: watchStructure(value) }),
      })
  }

  const given: Record<string, unknown> = {}
  for (const [index, [label, input]] of Object.entries(inputs).entries()) {
    const draw = drawn.get(sourceOf(input)) as Draw
    const key = `${salt} ${label} `
    if ('returns' in input) {
      given[label] = generated(draw, key, input.arity ?? 1, (args, output) =>
        note(`${label}(${args})`, output, input.returns === instance.arbitrary),
      )
      continue
    }
    const value = (given[label] = isFirst ? draw.independent[index] : pick(draw, key))
    if (input !== instance.arbitrary && label !== 'empty') note(label, value, false)
    else {
      const shown = picture(yield* observed(instance, value))
      used.set(label, { value, shown, isSubject: true, isIntact: yield* watchSubject(instance, value, draw) })
    }
  }

  const seen: unknown[] = []
  try {
    for (const side of sides) {
      seen.push(yield* observed(instance, 'work' in side ? yield* side.work(given) : side(given)))
      for (const [label, { isIntact = (): boolean => true }] of used) {
        const answer = isIntact()
        if (typeof answer === 'boolean' ? answer : yield* answer) continue
        for (const { spoil } of drawn.values()) spoil()
        throw new Error(`${name}: an operation changed its input ${label}`)
      }
    }
    const [left, right] = seen
    if (same(instance, left, right)) return
    // An `equals` that uses `===` cannot judge a NaN that we have put there.
    const hasNaN = Array.from(used.values()).some(({ value, isSubject }) => !isSubject && Number.isNaN(value))
    if (hasNaN && !same(instance, left, left)) return
    throw new Error(`${name}: ${picture(left)} is not ${picture(right)}`)
  } catch (thrown) {
    for (const [label, { value, shown, isSubject, isIntact }] of used) {
      const isHidden = isSubject && !isIntact
      report(`${label} = ${isHidden ? picture(yield* observed(instance, value)) : shown}`)
    }
    for (const [index, side] of seen.entries())
      report(`${index === 0 ? 'left side: ' : 'right side:'} ${picture(side)}`)
    throw thrown
  }
}

export function lawsOf(instance: Instance): Maker {
  let isSighted = false
  // To observe may take time.
  const trials = instance.observe ? 4 : 8
  return (name, text, inputs, ...sides) => {
    const sources = [...new Set(Object.values(inputs).map(sourceOf))]
    const equation = { inputs, sides } as Equation<Record<string, Input>>
    return lawOf(
      instance,
      name,
      text,
      fc.tuple(samplers(), fc.nat(), ...sources.map(draws)),
      function* ([sample, seed, ...all], report) {
        const drawn = new Map(sources.map((source, index) => [source, all[index] as Draw]))
        for (let turn = 0; turn < trials; turn++)
          yield* trial(
            instance,
            name,
            equation,
            drawn,
            { salt: `${seed} ${turn}`, isFirst: turn === 0 },
            report,
          )
        if (!isSighted) yield* checkSight(instance, sample)
        isSighted = true
      },
    )
  }
}
