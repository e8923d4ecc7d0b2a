import * as fc from 'fast-check'
import { isError } from '../../core/errors.js'
import { shorten } from '../../core/show.js'
import { align, type Align } from './align.js'
import {
  applicative,
  bifunctor,
  chainLaws,
  functor,
  monad,
  monadError,
  type Bifunctor,
  type Monad,
  type MonadError,
} from './containers.js'
import { monoid, semigroup, type Combining, type Semigroup } from './merges.js'
import { isMisuse } from './misuse.js'
import { picture } from './picture.js'
import { linesOf } from './property.js'
import { equality, hashLaws, order, type Equality, type Order } from './relations.js'
import { roundTrip, type RoundTrip } from './round-trip.js'
import type { AsyncLaw, Law, Observed, Subject, Untyped } from './subject.js'

/** An instance for {@link all}, with any of the operations that have laws. */
export interface Operations<F, A = unknown, E = unknown, Written = unknown>
  extends
    Subject<F>,
    Partial<
      Omit<
        Monad<F, A> &
          MonadError<F, A, E> &
          Bifunctor<F> &
          Semigroup<F> &
          Align<F, A> &
          Order<F> &
          RoundTrip<F, Written>,
        keyof Subject<F> | 'empty' | 'value'
      >
    > {
  readonly combine?: Combining<NoInfer<F>>['combine']
  readonly hash?: Equality<NoInfer<F>>['hash']
  readonly empty?: NoInfer<F>
  readonly value?: fc.Arbitrary<A>
}

/**
 * Returns the laws of every rule set whose operations you pass.
 *
 * `all(instance: Operations<F, A, E, B>): Law[]`
 *
 * A `chain` without `of` is checked for associativity. A `combine` is checked only if it declares two
 * parameters, so pass any other form to {@link semigroup} or {@link monoid}. {@link commutative} and {@link
 * idempotent} are left out, because many correct operations do not have those properties. It throws a
 * TypeError if no law applies. Pass the result to {@link check} to run the laws.
 *
 * @example
 * const arbitrary = Arb.option(fc.integer())
 * const laws = Laws.all({ arbitrary, of: O.some, map: O.map, chain: O.chain })
 * new Set(laws.map(({ name }) => name.split(':')[0])) // => new Set(['functor', 'monad'])
 */
export function all<F, A = unknown, E = unknown, Written = unknown, Seen = unknown>(
  instance: Untyped<[F, A, E, Written, Seen]>,
): (Law & AsyncLaw)[]
// The `Omit` accepts a module that is spread into the instance, with a `combine` or a `hash` of another type.
export function all<F, A = unknown, E = unknown, Written = unknown, Seen = unknown>(
  instance:
    | Observed<Operations<F, A, E, Written>, F, Seen>
    | Observed<Omit<Operations<F, A, E, Written>, 'combine' | 'hash'>, F, Seen>,
): AsyncLaw[]
export function all<F, A = unknown, E = unknown, Written = unknown>(
  instance: Operations<F, A, E, Written> | Omit<Operations<F, A, E, Written>, 'combine' | 'hash'>,
): Law[]
export function all(given: object): (Law | AsyncLaw)[] {
  const sets: [needs: string, make: (instance: never) => Law[]][] = [
    ['map', functor],
    ['bimap', bifunctor],
    ['of map ap', applicative],
    ['of map chain', monad],
    ['of chain fail orElse', monadError],
    ['append', semigroup],
    ['append empty', monoid],
    ['align map', align],
    ['equals', equality],
    ['compare', order],
    ['encode decode', roundTrip],
  ]
  // `undefined` is a valid value for `empty`.
  const hasOne = (name: string): boolean =>
    name === 'empty' ? name in given : Reflect.get(given, name) !== undefined
  // A module that is spread into the instance may use these three names for something else.
  const { combine, chain, hash } = given as Record<string, unknown>
  const combinesTwo = typeof combine === 'function' && combine.length >= 2
  const has = (needs: string): boolean =>
    needs.split(' ').every((name) => hasOne(name) || (name === 'append' && combinesTwo))
  const laws = [
    ...sets.flatMap(([needs, make]) => (has(needs) ? make(given as never) : [])),
    // These two would otherwise go unchecked, because their rule sets need more operations.
    ...(typeof chain === 'function' && !has('of map') ? chainLaws(given) : []),
    ...(typeof hash === 'function' && !has('equals') ? hashLaws(given) : []),
  ]
  if (laws.length > 0) return laws
  throw new TypeError(
    `No rule set fits. Give one of: ${sets.map(([needs]) => needs.replaceAll(' ', ' + ')).join(', ')}`,
  )
}

/**
 * Replaces `fc.check`, which fast-check 5 lacks. Version 5 passes the details to a plugin, and earlier
 * versions pass them to a reporter.
 */
async function runOf(
  { property }: Law | AsyncLaw,
  parameters: { readonly plugins?: readonly unknown[] } = {},
): Promise<fc.RunDetails<[unknown]>> {
  let details: unknown
  const keep = (run: unknown): void => void (details = run)
  const plugins = [...(parameters.plugins ?? []), (): object => ({ onAllRunsComplete: keep })]
  const all = { ...parameters, reporter: keep, asyncReporter: undefined, plugins, noDefaultPlugins: true }
  await fc.assert(property as AsyncLaw['property'], all as never)
  return details as fc.RunDetails<[unknown]>
}

function reportOf(name: string, run: fc.RunDetails<[unknown]>): string {
  const { counterexample, errorInstance: thrown, seed } = run
  if (!counterexample)
    return `${name}\n  it stopped after ${run.numRuns} runs, with ${run.numSkips} inputs skipped\n  seed: ${seed}`
  const message = isError(thrown) ? thrown.message : picture(thrown)
  const cause = message.startsWith(`${name}: `) ? message.slice(name.length + 2) : `it threw: ${message}`
  // The inputs and the sides explain the failure, unless an operation threw or changed its input.
  const remark = /^(?!it threw|an operation)/.test(cause) ? [] : [shorten(cause, 500)]
  return [name, ...linesOf(counterexample[0]), ...remark, `seed: ${seed}`].join('\n  ')
}

/**
 * Runs every law on random values, and rejects with one Error that describes all the broken laws.
 *
 * `check(laws: Iterable<Law | AsyncLaw>, parameters?: { seed?: number, numRuns?: number }): Promise<void>`
 *
 * For each broken law, the message has its name, its equation, the smallest inputs that were found, both
 * sides, and the seed. `parameters` are fast-check's parameters, so you can pass that `seed` to repeat the
 * failure. If the instance cannot be checked as it is written, the promise rejects with a TypeError that says
 * what to pass.
 *
 * @example
 * const sum = Laws.semigroup({ arbitrary: fc.integer(), combine: (a, b) => a + b })
 * await Laws.check(sum, { numRuns: 500 })
 *
 * const difference = Laws.semigroup({ arbitrary: fc.integer(), combine: (a, b) => a - b })
 * await Laws.check(difference) // throws 1 of 1 laws do not hold
 */
export async function check(
  laws: Iterable<Law | AsyncLaw>,
  parameters?: fc.Parameters<[unknown]>,
): Promise<void> {
  if (!(Symbol.iterator in Object(laws)))
    throw new TypeError('Expected a list of laws, such as Laws.all gives')
  const list = Array.from(laws)
  if (list.length === 0) throw new TypeError('There is no law to check')
  const reports: string[] = []
  let cause: unknown
  let mistake: TypeError | undefined
  for (const law of list) {
    const run = await runOf(law, parameters)
    if (!run.failed) continue
    if (isMisuse(run.errorInstance)) {
      mistake ??= run.errorInstance
      continue
    }
    reports.push(reportOf(law.name, run))
    cause ??= run.errorInstance
  }
  if (reports.length > 0) {
    const note = mistake ? [`Other laws could not be checked. ${mistake.message}`] : []
    const summary = `${reports.length} of ${list.length} laws do not hold.`
    throw new Error([summary, ...reports, ...note].join('\n\n'), { cause })
  }
  if (mistake) throw mistake
}
