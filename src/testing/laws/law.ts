// Most laws are equations: they have named inputs, and two sides that must be equal.
import { generated, hashOf, pick, type Member } from './draws.js'
import {
  checkSight,
  observed,
  same,
  shown,
  copyIn,
  watchStructure,
  watchSubject,
  type Watch,
  type Work,
} from './judge.js'
import { isMisuse, misuse } from './misuse.js'
import { describe, picture } from './picture.js'
import { lawOf, type Input, type Reporter, type Returning, type Run } from './property.js'
import type { AsyncLaw, Instance, Law } from './subject.js'

type Given<Inputs> = {
  [K in keyof Inputs]: Inputs[K] extends Returning ? (...args: unknown[]) => unknown : unknown
}

/** `copyOf` returns an input that was built a second time, or the input itself if there is no equal copy. */
type Side<Inputs> = (given: Given<Inputs>, copyOf: (label: keyof Inputs & string) => unknown) => unknown

/** Makes one law of an instance. */
export type Maker = <Inputs extends Record<string, Input>>(
  name: string,
  equation: string,
  inputs: Inputs,
  ...sides: [Side<Inputs>, Side<Inputs>]
) => Law | AsyncLaw

/** A value that a trial has passed to an operation. */
interface Used {
  readonly value: unknown
  /** A subject has the type under test. An encoded value is only reported, and `decode` may change it. */
  readonly role: 'subject' | 'payload' | 'encoded'
  readonly watch: Watch | undefined
}

/** The values of one trial, by their names in the report. */
export type Trial = Map<string, Used>

/** Adds a value of the type under test to a trial. */
export function* subjectOf(instance: Instance, member: Pick<Member, 'value' | 'twin'>): Work<Used> {
  return { value: member.value, role: 'subject', watch: yield* watchSubject(instance, member) }
}

function* changedIn(trial: Trial): Work<string | undefined> {
  for (const [label, { watch, role }] of trial)
    if (role !== 'encoded' && watch && !(yield* watch.isIntact())) return label
  return undefined
}

/** Computes both sides of an equation, and throws after writing a report unless they are equal. */
export function* compareSides(
  instance: Instance,
  name: string,
  trial: Trial,
  sides: readonly (() => Work<unknown>)[],
  { report, stopShrinking }: Reporter,
): Work<void> {
  const seen: unknown[] = []
  try {
    for (const side of sides) {
      seen.push(yield* side())
      const changed = yield* changedIn(trial)
      if (changed) throw new Error(`${name}: an operation changed its input ${changed}`)
    }
    const [left, right] = seen
    const isPayload = (thing: unknown): boolean =>
      Array.from(trial.values()).some(({ value, role }) => role === 'payload' && Object.is(value, thing))
    if (same(instance, left, right, isPayload)) return
    // An `equals` that uses `===` cannot judge a NaN that a generated function returned.
    if (isPayload(NaN) && !same(instance, left, left, isPayload)) return
    throw new Error(`${name}: ${picture(left)} is not ${picture(right)}`)
  } catch (thrown) {
    if (isMisuse(thrown)) throw thrown
    for (const [label, { value, role, watch }] of trial) {
      if (watch && !(yield* watch.isIntact())) {
        if (role !== 'encoded') stopShrinking()
        report(`${label} = ${watch.before()}`)
      } else report(`${label} = ${role === 'subject' ? yield* shown(instance, value) : describe(value)}`)
    }
    for (const [index, side] of seen.entries())
      report(`${index === 0 ? 'left side: ' : 'right side:'} ${describe(side)}`)
    throw thrown
  }
}

/** Returns a check that the comparison can see the values. After it has passed once, it does nothing. */
export function sightOf(instance: Instance): (run: Run) => Work<void> {
  let hasPassed = false
  return function* ({ sample }) {
    if (!hasPassed) yield* checkSight(instance, sample)
    hasPassed = true
  }
}

/**
 * How often one run tries an equation. An instance with `observe` gets fewer trials, because observing may be
 * slow.
 */
export const trialsOf = ({ observe }: Instance): number => (observe ? 7 : 14)

/** Returns the input with this label, or what a generated function returns for these arguments. */
type Supply = (label: string, input: Input, args?: string) => Pick<Member, 'value' | 'twin'>

/** Returns a maker of equations. With `constants`, each report also shows those values, such as `empty`. */
export function lawsOf(instance: Instance, constants: Readonly<Record<string, unknown>> = {}): Maker {
  const checkSightOnce = sightOf(instance)
  const isStructural = !instance.observe && !instance.equals
  const usedOf = (value: unknown, source: unknown): Used => ({
    value,
    role: source === instance.arbitrary ? 'subject' : 'payload',
    watch: isStructural ? watchStructure(value) : undefined,
  })

  return (name, equation, inputs, ...sides) => {
    function* attempt(supply: Supply, reporter: Reporter, example?: readonly unknown[]): Work<void> {
      const trial: Trial = new Map()
      const given: Record<string, unknown> = {}
      for (const [index, [label, input]] of Object.entries(inputs).entries()) {
        if ('returns' in input) {
          given[label] =
            example?.[index] ??
            generated(input.arity ?? 1, (args) => {
              const call = `${label}(${args})`
              if (!trial.has(call)) trial.set(call, usedOf(supply(label, input, args).value, input.returns))
              return trial.get(call)?.value
            })
          continue
        }
        const member = supply(label, input)
        given[label] = member.value
        const isSubject = input === instance.arbitrary
        trial.set(label, isSubject ? yield* subjectOf(instance, member) : usedOf(member.value, input))
      }
      for (const [label, value] of Object.entries(constants))
        trial.set(label, yield* subjectOf(instance, { value }))
      const copyOf = (label: string): unknown => {
        const copy = isStructural ? copyIn(supply(label, instance.arbitrary)) : undefined
        if (copy) trial.set(`the second ${label} is a copy`, usedOf(copy, instance.arbitrary))
        return copy ?? given[label]
      }
      const works = sides.map((side) => () => observed(instance, side(given as Given<typeof inputs>, copyOf)))
      try {
        yield* compareSides(instance, name, trial, works, reporter)
      } catch (cause) {
        if (typeof constants['empty'] !== 'function' || typeof given['x'] === 'function') throw cause
        throw misuse('empty must be the value itself, and not a function that returns it', { cause })
      }
    }

    const labels = Object.keys(inputs)
    const arity = Object.values(inputs).filter((input) => input === instance.arbitrary).length
    return lawOf(instance, {
      name,
      equation,
      inputs,
      arity,
      groups: labels.length > 1 ? 3 : 1,
      *onRun(run) {
        for (let turn = run.seed; turn < run.seed + trialsOf(instance); turn++) {
          const supply: Supply = (label, input, args) =>
            pick(
              run.drawOf(input),
              arity,
              turn,
              args === undefined ? labels.indexOf(label) : hashOf(label + args),
            )
          yield* attempt(supply, run)
        }
        yield* checkSightOnce(run)
      },
      onExample: (values, reporter) =>
        attempt((label) => ({ value: values[labels.indexOf(label)] }), reporter, values),
    })
  }
}
