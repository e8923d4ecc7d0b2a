// How many of the unlawful instances each checker catches on at least 19 seeds of 20, with its default of 100 runs.
// The peers get deep equality, and effect-ts-laws, which lets its user choose the payloads, gets awkward ones.
import assert from 'node:assert/strict'
import { isDeepStrictEqual } from 'node:util'
import * as Effect from 'effect-ts-laws'
import { dual } from 'effect/Function'
import fc from 'fast-check'
import fpTs from 'fp-ts-laws'
import { publish } from '../shared.mjs'
import { unlawful } from '../../laws/catalogue.mjs'

const Laws = await import('../../../dist/esm/testing/laws.js')

const awkward = fc.oneof(
  fc.integer(),
  fc.string(),
  ...[0, '', false, null, undefined, NaN, new Error('payload')].map((value) => fc.constant(value)),
  fc.array(fc.integer(), { maxLength: 2 }),
)

const equalsOf = ({ observe = (x) => x, equals }) =>
  equals ?? ((x, y) => isDeepStrictEqual(observe(x), observe(y)))
const dataFirst = (operation) => dual(2, (x, f) => operation(f)(x))

function fpTsSets(instance) {
  const { arbitrary, lift, of, empty } = instance
  const [map, chain, concat] = [instance.map, instance.chain, instance.append].map(dataFirst)
  const eq = { equals: equalsOf(instance) }
  const compare = (x, y) =>
    typeof instance.compare(x, y) === 'number' ? Math.sign(instance.compare(x, y)) : NaN
  const ap = instance.ap ? (fs, x) => instance.ap(x)(fs) : (fs, x) => chain(fs, (f) => map(x, f))
  return {
    functor: () => fpTs.functor({ map })(lift, () => eq),
    applicative: () => fpTs.applicative({ map, of, ap })(lift, () => eq),
    monad: () => fpTs.monad({ map, of, ap, chain })(() => eq),
    semigroup: () => fpTs.semigroup({ concat }, eq, arbitrary),
    monoid: () => fpTs.monoid({ concat, empty }, eq, arbitrary),
    equality: () => fpTs.eq(eq, arbitrary),
    order: () => fpTs.ord({ compare, equals: instance.equals ?? ((x, y) => compare(x, y) === 0) }, arbitrary),
  }
}

function effectSets(instance) {
  const { arbitrary: a, lift, of, empty, encode, decode } = instance
  const [map, flatMap, combine] = [instance.map, instance.chain, instance.append].map(dataFirst)
  const equalsA = equalsOf(instance)
  const combineMany = (x, rest) => [...rest].reduce((sum, item) => combine(sum, item), x)
  const compare = (x, y) =>
    typeof instance.compare(x, y) === 'number' ? Math.sign(instance.compare(x, y)) : NaN
  const container = {
    F: {
      map,
      flatMap,
      of,
      imap: dual(3, (x, to) => map(x, to)),
      bimap: dual(3, (x, f, g) => instance.bimap(g, f)(x)),
    },
    ...Object.fromEntries(
      [...'abc'].flatMap((name) => [
        [name, awkward],
        [`equals${name.toUpperCase()}`, isDeepStrictEqual],
      ]),
    ),
    getArbitrary: lift,
    getEquivalence: () => equalsA,
  }
  const alone = (law) => Effect.lawTests('', law)
  const sets = {
    functor: () => Effect.covariantLaws(container),
    bifunctor: () => Effect.bicovariantLaws(container),
    monad: () => Effect.monadLaws(container),
    semigroup: () => Effect.semigroupLaws({ F: { combine, combineMany }, a, equalsA }),
    monoid: () => Effect.monoidLaws({ F: { combine, combineMany, empty }, a, equalsA }),
    commutative: () => alone(Effect.symmetry({ f: combine, a, equals: equalsA })),
    equality: () => Effect.equivalenceLaws({ F: equalsA, a }),
    order: () =>
      Effect.orderLaws({ F: compare, a, equalsA: instance.equals ?? ((x, y) => compare(x, y) === 0) }),
    roundTrip: () => alone(Effect.inverse({ f: encode, g: decode, a, equals: equalsA })),
  }
  return Object.fromEntries(
    Object.entries(sets).map(([set, make]) => [set, () => assert.deepEqual(Effect.checkLaws(make()), [])]),
  )
}

/** By checker, what gives its rule sets for an instance. Each throws for a broken law. */
const checkers = {
  upshot: (instance, seed) =>
    Object.fromEntries(
      Object.keys(Laws).map((set) => [
        set,
        () => Laws.check(Laws[set](instance), { seed, endOnFailure: true }),
      ]),
    ),
  'fp-ts-laws': fpTsSets,
  'effect-ts-laws': effectSets,
}

async function fails(checker, set, instance, seed) {
  fc.configureGlobal({ seed, endOnFailure: true })
  const fresh = 'empty' in instance ? { ...instance, empty: structuredClone(instance.empty) } : instance
  try {
    return (await checker(fresh, seed)[set](), false)
  } catch {
    return true
  }
}

// A slip in an adapter would count as a catch, so each must first pass what is lawful.
const lift = (item) => fc.array(item, { maxLength: 3 })
const list = {
  lift,
  arbitrary: lift(fc.nat()),
  of: (a) => [a],
  map: (f) => (xs) => xs.map((a) => f(a)),
  chain: (f) => (xs) => xs.flatMap((a) => f(a)),
}
const pairs = {
  lift: (item) => fc.tuple(item, item),
  arbitrary: fc.tuple(fc.nat(), fc.nat()),
  bimap:
    (f, g) =>
    ([a, b]) => [f(a), g(b)],
}
const numbers = {
  arbitrary: fc.nat(),
  append: (b) => (a) => Math.max(a, b),
  empty: 0,
  compare: (a, b) => a - b,
  equals: Object.is,
  encode: String,
  decode: Number,
}
const lawful = {
  functor: list,
  monad: list,
  bifunctor: pairs,
  applicative: { ...list, ap: (xs) => (fs) => fs.flatMap((f) => xs.map((a) => f(a))) },
}

const caughtBy = {}
for (const [name, checker] of Object.entries(checkers)) {
  caughtBy[name] = new Map()
  for (const [set, mistake, instance] of unlawful) {
    if (!(set in checker(instance))) continue
    if (set !== 'monadError')
      assert(!(await fails(checker, set, lawful[set] ?? numbers, 1)), `${name} fails a lawful ${set}`)
    let count = 0
    for (let seed = 1; seed <= 20; seed++) count += Number(await fails(checker, set, instance, seed))
    caughtBy[name].set(mistake, count >= 19)
  }
}
const count = (mistakes, name) => [...mistakes.keys()].filter((mistake) => caughtBy[name].get(mistake)).length
publish(
  'laws',
  ['Checker', 'Instances that it has a rule set for', 'Caught', 'Of those, caught by upshot'],
  Object.entries(caughtBy).map(([name, mistakes]) => [
    name,
    mistakes.size,
    count(mistakes, name),
    count(mistakes, 'upshot'),
  ]),
)
