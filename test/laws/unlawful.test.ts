import fc from 'fast-check'
import * as Arb from 'upshot/arbitrary'
import * as Laws from 'upshot/laws'
import * as O from 'upshot/option'
import * as T from 'upshot/these'
import { expect, test } from 'vitest'

const failing = (laws) =>
  laws
    .filter(({ property }) => fc.check(property, { numRuns: 40, endOnFailure: true }).failed)
    .map(({ name }) => name)
const names = (set, ...laws) => laws.map((law) => `${set}: ${law}`)

const option = { ...O, equals: undefined, of: O.some, arbitrary: Arb.option(fc.integer()) }
const these = {
  ...T,
  equals: undefined,
  of: T.right,
  arbitrary: Arb.these(fc.array(fc.string(), { minLength: 1 }), fc.integer()),
}
const list = { arbitrary: fc.array(fc.integer()), map: (f) => (items) => items.map((item) => f(item)) }
const zipAll = (rights) => (lefts) => [...T.zipAll(rights)(lefts)]
const noisy = T.zipLeft(T.warn('noise', 0))
const withNoise =
  (operation) =>
  (...args) =>
  (input) =>
    noisy(operation(...args)(input))

test.each([
  [
    'a map that turns null into None',
    Laws.functor({ ...option, map: O.mapNullable }),
    names('functor', 'composition'),
  ],
  [
    'a map that adds a warning',
    Laws.functor({ ...these, map: withNoise(T.map) }),
    names('functor', 'identity', 'composition'),
  ],
  [
    'a bimap that swaps',
    Laws.bifunctor({ ...these, bimap: (f, g) => (x) => T.swap(T.bimap(f, g)(x)) }),
    names('bifunctor', 'identity', 'composition'),
  ],
  [
    'an of that warns',
    Laws.applicative({ ...these, of: (a) => T.warn('noise', a) }),
    names('applicative', 'identity', 'homomorphism', 'interchange', 'composition', 'map agrees with ap'),
  ],
  [
    'an ap that joins in reverse',
    Laws.monad({ ...these, ap: (x) => T.ap(x, (a, b) => [...b, ...a]) }),
    names('monad', 'ap agrees with chain'),
  ],
  [
    'a chain that adds a warning',
    Laws.monad({ ...these, chain: withNoise(T.chain) }),
    names(
      'monad',
      'left identity',
      'right identity',
      'associativity',
      'map agrees with chain',
      'ap agrees with chain',
    ),
  ],
  [
    'subtraction',
    Laws.semigroup({ arbitrary: fc.integer(), append: (b) => (a) => a - b }),
    names('semigroup', 'associativity'),
  ],
  [
    'a zip that stops at the shorter list',
    Laws.align({ ...list, empty: [], align: (r) => (l) => zipAll(r)(l).filter(T.isBoth) }),
    names('align', 'empty on the right', 'empty on the left'),
  ],
  [
    'lefts followed by rights',
    Laws.align({ ...list, align: (r) => (l) => [...l.map(T.left), ...r.map(T.right)] }),
    names('align', 'idempotence', 'commutativity'),
  ],
  [
    'a zip that reverses',
    Laws.align({ ...list, align: (r) => (l) => zipAll(r)(l).reverse() }),
    names('align', 'idempotence', 'associativity'),
  ],
  [
    'a zip that drops nulls',
    Laws.align({ ...list, align: (r) => (l) => zipAll(r.filter((x) => x !== null))(l) }),
    names('align', 'functoriality'),
  ],
])('%s fails the laws that it breaks, and no others', (_name, laws, broken) => {
  expect(failing(laws)).toEqual(broken)
})

test('a failure shows both sides', () => {
  const [{ property }] = Laws.semigroup({ arbitrary: fc.constant(1), append: (b) => (a) => a - b })
  expect(fc.check(property).errorInstance.message).toBe('semigroup: associativity: -1 is not 1')
})

test('value chooses what generated functions return', () => {
  const numeric = { of: (n) => [n], map: O.mapNullable, arbitrary: option.arbitrary, value: fc.integer() }
  expect(failing(Laws.functor(numeric))).toEqual([])
  expect(
    failing([
      ...Laws.applicative({ ...option, ...numeric, of: O.fromNullable }),
      ...Laws.monad({ ...option, ...numeric, of: O.fromNullable }),
    ]),
  ).toEqual([])
  expect(
    failing(
      Laws.align({
        ...list,
        value: fc.integer(),
        align: (r) => (l) => zipAll(r.filter((x) => x !== null))(l),
      }),
    ),
  ).toEqual([])
})

test('a type with hidden state needs equals, and never passes for want of it', () => {
  const thunks = { arbitrary: fc.integer().map((n) => () => n), map: (f) => (thunk) => () => f(thunk()) }
  expect(fc.check(Laws.functor(thunks)[0].property).errorInstance.message).toBe(
    'Cannot compare Function by structure: give the laws an observe or an equals function',
  )
  expect(failing(Laws.functor({ ...thunks, equals: (a, b) => a() === b() }))).toEqual([])
})

test.each([
  ['functor', 'map'],
  ['bifunctor', 'bimap'],
  ['semigroup', 'append'],
  ['align', 'align'],
  ['applicative', 'ap'],
  ['applicative', 'of'],
  ['monad', 'chain'],
  ['monad', 'ap'],
  ['monad', 'of'],
])('%s says so when %s is missing', (set, operation) => {
  expect(() => Laws[set]({ ...these, [operation]: undefined })).toThrow(
    new TypeError(`These laws need a function named ${operation}`),
  )
})

test('a curried equals is refused, since it would pass everything', () => {
  const [{ property }] = Laws.functor({ ...option, equals: O.equals })
  expect(fc.check(property).errorInstance.message).toBe('equals must take two values and return a boolean')
})

test('a monad with no ap is held to the other laws', () => {
  const laws = Laws.monad({ of: O.some, map: O.map, chain: O.chain, arbitrary: option.arbitrary })
  expect(laws.map(({ name }) => name)).toEqual(
    names('monad', 'left identity', 'right identity', 'associativity', 'map agrees with chain'),
  )
})
