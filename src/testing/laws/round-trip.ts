import { encodedInputs, type Made, type Trip } from './encoded.js'
import { groupSize, type Member } from './draws.js'
import { observed, watchStructure, type Work } from './judge.js'
import { compareSides, sightOf, subjectOf, trialsOf } from './law.js'
import { untyped } from './operations.js'
import { lawOf, type Reporter } from './property.js'
import type { AsyncLaw, Law, Observed, Subject, Untyped } from './subject.js'

/** A type that `encode` turns into a `Written` value, and that `decode` reads back. */
export interface RoundTrip<F, Written = unknown> extends Subject<F> {
  readonly encode: (subject: F) => Written
  readonly decode: (written: Awaited<Written>) => unknown
}

/**
 * Returns the law of a serializer, which says that decoding an encoded value returns an equal value.
 *
 * `roundTrip(instance: RoundTrip<F, B>): Law[]`
 *
 * The law also tries parts of encoded values as inputs, if your arbitrary could generate them. That finds
 * mistakes in escaping. If `encode` or `decode` is async, also pass `observe: (x) => x`. Pass the result to
 * {@link check} to run the laws.
 *
 * @example
 * const uri = { encode: encodeURIComponent, decode: decodeURIComponent }
 * await Laws.check(Laws.roundTrip({ ...uri, arbitrary: fc.string() }))
 *
 * const json = { encode: (date: Date) => JSON.stringify(date), decode: JSON.parse }
 * await Laws.check(Laws.roundTrip({ ...json, arbitrary: fc.date() })) // throws decode(encode(x)) = x
 */
export function roundTrip<F, Written = unknown, Seen = unknown>(
  instance: Untyped<[F, Written, Seen]>,
): (Law & AsyncLaw)[]
export function roundTrip<F, Written = unknown, Seen = unknown>(
  instance: Observed<RoundTrip<F, Written>, F, Seen>,
): AsyncLaw[]
export function roundTrip<F, Written = unknown>(instance: RoundTrip<F, Written>): Law[]
export function roundTrip(given: object): (Law | AsyncLaw)[] {
  const instance = untyped(given, 'encode', 'decode')
  const { encode, decode, arbitrary } = instance
  const name = 'roundTrip: decode undoes encode'
  const checkSightOnce = sightOf(instance)

  /** Checks one input, and returns its encoded form. */
  function* attempt(input: Pick<Member, 'value' | 'twin'>, reporter: Reporter): Work<unknown> {
    const trial = new Map([['x', yield* subjectOf(instance, input)]])
    let encoded: unknown
    function* thereAndBack(): Work<unknown> {
      encoded = yield encode(input.value)
      trial.set('encode(x)', { value: encoded, role: 'encoded', watch: watchStructure(encoded) })
      return yield* observed(instance, yield decode(encoded))
    }
    const sides = [thereAndBack, (): Work<unknown> => observed(instance, input.value)]
    yield* compareSides(instance, name, trial, sides, reporter)
    return encoded
  }

  /** Checks an input that was made from an encoded value. A failure counts only if the input is possible. */
  function* attemptMade(input: Made, reporter: Reporter): Work<void> {
    const lines: string[] = []
    try {
      yield* attempt(input, { ...reporter, report: (line) => lines.push(line) })
    } catch (thrown) {
      if (!input.isPossible()) return
      for (const line of lines) reporter.report(line)
      throw thrown
    }
  }

  return [
    lawOf(instance, {
      name,
      equation: 'decode(encode(x)) = x',
      inputs: { x: arbitrary },
      arity: 1,
      groups: 1,
      *onRun(run) {
        // Ordinary values and near copies take turns.
        const members = [...run.drawOf(arbitrary).members].sort(
          (a, b) => (a.place % groupSize) - (b.place % groupSize),
        )
        const trials = trialsOf(instance)
        const trips: Trip[] = []
        for (const member of members.splice(0, Math.ceil(trials * 0.55)))
          trips.push({ input: member.value, encoded: yield* attempt(member, run) })
        // The other trials are for inputs made from those encoded forms, as far as there are any.
        const left = trials - trips.length
        const made = encodedInputs(arbitrary, trips, run.seed, left)
        for (const input of made) yield* attemptMade(input, run)
        for (const member of members.slice(0, left - made.length)) yield* attempt(member, run)
        yield* checkSightOnce(run)
      },
      *onExample([value], reporter) {
        yield* attempt({ value }, reporter)
      },
    }),
  ]
}
