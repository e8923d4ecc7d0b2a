import fc from 'fast-check'
import { err, ok } from 'neverthrow'
import * as Arb from 'upshot/arbitrary'
import * as Laws from 'upshot/laws'
import * as O from 'upshot/option'
import * as R from 'upshot/result'
import { describe, expect, test } from 'vitest'
import { throwing } from '../support/cases.js'
import { briefly, reportOf } from './support.js'

const int = fc.integer()
const namesOf = (laws) => [...new Set(laws.map(({ name }) => name.split(':')[0]))]

describe('a report', () => {
  test('has the name, the equation, the inputs, the calls, both sides and the seed', async () => {
    const chain = (f) => (xs) => xs.map(f).flat(9)
    const laws = Laws.monad({
      of: (a) => [a],
      map: (f) => (xs) => xs.map(f),
      chain,
      arbitrary: fc.array(fc.constant(0)),
    })
    expect(await reportOf(laws)).toBe(`1 of 4 laws do not hold.

monad: map agrees with chain
  map(f)(x) = chain(a => of(f(a)))(x)
  x = [0]
  f(0) = []
  left side:  [[]]
  right side: []
  seed: 1`)
  })

  test('of a relation gives each call that the law names', async () => {
    const laws = Laws.equality({ equals: (a, b) => Math.abs(a - b) < 2, arbitrary: fc.nat() })
    expect((await reportOf(laws)).replace(/= \d$/gm, '= n')).toBe(`1 of 3 laws do not hold.

equality: transitivity
  if equals(x, y) and equals(y, z), then equals(x, z)
  x = n
  y = n
  z = n
  equals(x, y) = true
  equals(y, z) = true
  equals(x, z) = false
  seed: 1`)
  })

  test('shows what was observed of a hidden type, and each broken law', async () => {
    const thunks = {
      arbitrary: fc.nat().map((n) => () => n),
      observe: async (thunk) => thunk(),
      of: (a) => () => a,
    }
    const report = await reportOf(
      Laws.monad({
        ...thunks,
        value: int,
        map: (f) => (x) => () => f(x()),
        chain: (f) => (x) => () => f(x())() + 1,
      }),
    )
    expect(report).toMatch(/^4 of 4 laws/)
    expect(report).toContain('chain(f)(of(a)) = f(a)\n  a = 0\n  f(0) = 0\n  left side:  1\n  right side: 0')
  })

  test('keeps a throw as its cause, sync or async', async () => {
    const thrown = new RangeError('boom')
    for (const how of [
      { encode: throwing(thrown) },
      { encode: () => Promise.reject(thrown), observe: (x) => x },
    ]) {
      const error = await Laws.check(Laws.roundTrip({ arbitrary: int, decode: Number, ...how })).catch(
        (caught) => caught,
      )
      expect([error.message, error.cause]).toEqual([
        expect.stringContaining('x = 0\n  it threw: boom'),
        thrown,
      ])
    }
  })

  test("takes a user's own property", async () => {
    expect(await reportOf([{ name: 'small', property: fc.property(fc.nat(), throwing('no')) }])).toContain(
      'small\n  0\n  it threw: "no"',
    )
    expect(await reportOf([{ name: 'rare', property: fc.property(int, () => fc.pre(false)) }])).toContain(
      'rare\n  it stopped after 0 runs, with 10001 inputs skipped',
    )
  })
})

class Box {
  tag = 'Box'
  #value
  constructor(value) {
    this.#value = value
  }
  get() {
    return this.#value
  }
  subtract(other) {
    this.#value -= other.get()
    return this
  }
}

describe('a comparison that cannot see is refused', () => {
  const store = new WeakMap()
  class Tagged {
    tag = 'Tagged'
  }
  class Bare extends Object {}
  const stored = (Class) => (value) => {
    const box = new Class()
    return (store.set(box, value), box)
  }
  const boxes = { arbitrary: int.map((n) => new Box(n)), map: () => () => new Box(42) }

  test.each([
    [boxes, 'Cannot compare Box by structure: give the laws an observe or an equals function'],
    [{ ...boxes, map: () => (box) => box }, 'Cannot compare Box'],
    [{ arbitrary: int.map((n) => [new Box(n)]), map: () => () => [new Box(42)] }, 'Cannot compare Box'],
    [{ arbitrary: int.map(async (n) => n), map: (f) => (x) => x.then(f) }, 'Cannot compare Promise'],
    [{ arbitrary: int.map(stored(Bare)), map: () => stored(Bare) }, 'Cannot compare Bare'],
    [{ arbitrary: int.map(stored(Tagged)), map: () => stored(Tagged) }, 'cannot see any difference'],
    [{ ...boxes, equals: () => true }, 'cannot see any difference'],
    [{ ...boxes, observe: (box) => box.tag }, 'cannot see any difference'],
    [{ arbitrary: Arb.option(int), map: O.map, observe: (x) => x._tag }, 'cannot see the payloads'],
    [
      { arbitrary: Arb.option(int), map: O.map, value: int, equals: (a, b) => a._tag === b._tag },
      'cannot see the payloads',
    ],
  ])('%#', async (instance, message) => {
    const error = await Laws.check(Laws.functor(instance)).catch((thrown) => thrown)
    expect([error.name, error.message]).toEqual(['TypeError', expect.stringContaining(message)])
    for (const { property } of Laws.functor(instance)) expect((await fc.check(property)).failed).toBe(true)
  })

  test('but not for a type that holds no payload, or only one', async () => {
    expect(await reportOf(Laws.functor({ arbitrary: int, map: () => (n) => n }))).toBe('passes')
    expect(
      await reportOf(Laws.functor({ arbitrary: Arb.option(int), map: O.map, value: fc.constant(1) })),
    ).toBe('passes')
  })
})

test.each([
  ['by structure', { arbitrary: fc.record({ n: int }), append: (b) => (a) => ((a.n -= b.n), a) }],
  ['twice over', { arbitrary: fc.array(int), append: () => (a) => a.reverse() }],
  [
    'behind equals',
    {
      arbitrary: int.map((n) => new Box(n)),
      append: (b) => (a) => a.subtract(b),
      equals: (a, b) => a.get() === b.get(),
    },
  ],
  [
    'behind observe',
    { arbitrary: int.map((n) => new Box(n)), append: (b) => (a) => a.subtract(b), observe: (a) => a.get() },
  ],
])('a changed input is named, %s', async (_how, instance) => {
  expect(await reportOf(Laws.semigroup(instance))).toMatch(/an operation changed its input [xyz]/)
})

test('a cache is no change to one who says how to compare', async () => {
  const memo = (compute) => ({
    compute,
    get() {
      return (this.kept ??= [this.compute()])[0]
    },
  })
  const instance = {
    arbitrary: int.map((n) => memo(() => n)),
    map: (f) => (x) => (x.get(), memo(() => f(x.get()))),
  }
  for (const how of [{ observe: (x) => x.get() }, { equals: (a, b) => a.get() === b.get() }])
    expect(await reportOf(Laws.functor({ ...instance, ...how }), briefly)).toBe('passes')
})

describe('the comparison by structure', () => {
  const key = Symbol('key')
  const ring = (label) => {
    const node = { label }
    return Object.assign(node, { next: node })
  }
  const [First, Second] = [0, 1].map(
    () =>
      class Point {
        x = 1
      },
  )
  const keeps = (from, to) =>
    reportOf(Laws.roundTrip({ arbitrary: fc.constant(from), encode: () => 0, decode: () => to }), {
      numRuns: 1,
    })

  test.each([
    (n) => ({ [key]: n }),
    (n) => ({ 'odd key': BigInt(n) }),
    (n) => new Error('failed', { cause: n }),
    (n) => new AggregateError([n]),
    (n) => Object.defineProperty({}, 'hidden', { value: n }),
    (n) => Object.assign([], { index: n }),
    (n) => new Map([[{ n }, 0]]),
    (n) => new Set([[n]]),
    (n) => new Date(n),
    (n) => new RegExp(String(n)),
    (n) => new Uint8Array([n]),
    (n) => new Uint8Array([n]).buffer,
    (n) => Object.assign(Object.create(null), { n }),
    (n) => (n ? 0 : -0),
    (n) => (n ? new First() : new Second()),
    (n) => (n ? ok(undefined) : err(undefined)),
    (n) => (n ? key : Symbol('key')),
    ring,
  ])('sees into %s', async (make) => {
    expect([await keeps(make(1), make(1)), await keeps(make(1), make(0))]).toEqual([
      'passes',
      expect.stringContaining('right side'),
    ])
  })

  test('passes over the order of a Set, a Map and a record, and a field that is undefined', async () => {
    const [one, other] = [
      ['a', 1],
      ['b', 2],
    ]
    const from = [new Set([1, 0]), new Map([one, other]), { a: 1, b: 2, c: undefined }]
    expect(await keeps(from, [new Set([0, 1]), new Map([other, one]), { b: 2, a: 1 }])).toBe('passes')
  })
})

test('a generated function does not read the index that map adds', async () => {
  const lists = {
    arbitrary: fc.array(int, { maxLength: 3 }),
    of: (a) => [a],
    map: (f) => (xs) => xs.map(f),
    chain: (f) => (xs) => xs.flatMap(f),
  }
  expect(await reportOf(Laws.all(lists), briefly)).toBe('passes')
})

test('the premise of transitivity is met, by three objects, in every run', () => {
  let chains = 0
  const equals = (a, b) => ((chains += Number(a !== b && a.id === b.id)), a.id === b.id)
  fc.assert(Laws.equality({ equals, arbitrary: fc.record({ id: int, name: fc.string() }) })[2].property, {
    numRuns: 100,
  })
  expect(chains).toBeGreaterThan(600)
})

test('all gives every rule set that fits, and no claim', () => {
  const arbitrary = Arb.result(int, int)
  const { map, bimap, ap, chain, orElse } = R
  expect(namesOf(Laws.all({ arbitrary, map, bimap, ap, chain, orElse, of: R.ok, fail: R.err }))).toEqual([
    'functor',
    'bifunctor',
    'applicative',
    'monad',
    'monadError',
  ])
  const rest = {
    append: String,
    empty: undefined,
    align: String,
    map,
    equals: Object.is,
    compare: Number,
    encode: String,
    decode: Number,
  }
  expect(namesOf(Laws.all({ arbitrary, ...rest }))).toEqual([
    'functor',
    'semigroup',
    'monoid',
    'align',
    'equality',
    'order',
    'roundTrip',
  ])
})

test.each([
  [() => Laws.all({ arbitrary: int, concat: String }), 'No rule set fits'],
  [() => Laws.monoid({ arbitrary: int, append: String }), 'need a value named empty'],
  [() => Laws.order({ compare: Number }), 'need an arbitrary'],
  [() => Laws.order({ arbitrary: int, compare: Number, observe: true }), 'need a function named observe'],
  [() => Laws.check([]), 'no law to check'],
  [() => Laws.check({ arbitrary: int }), 'Expected a list of laws'],
])('%s is refused', (run, message) => expect(async () => run()).rejects.toThrow(message))

test('a comparator that changes its input and is wrong is reported with the input that it was given', async () => {
  const compare = (first, second) => (first.push(0), second.length > 99 ? 0 : 1)
  expect(await reportOf(Laws.order({ arbitrary: fc.array(int), compare }))).toMatch(/x = \[/)
})

test('a class with no name is named by its kind', async () => {
  const hidden = () =>
    new (class {
      #held = 1
      get = () => this.#held
    })()
  expect(await reportOf(Laws.functor({ arbitrary: int.map(hidden), map: () => hidden }))).toContain(
    'Cannot compare Object',
  )
})
