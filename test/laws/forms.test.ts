// The forms in which people write an instance: those that work, and those that get a TypeError.
import fc from 'fast-check'
import ts from 'typescript'
import * as Laws from 'upshot/laws'
import { describe, expect, test } from 'vitest'
import { throwing } from '../support/cases.js'
import { briefly, reportOf } from './support.js'

const [int, text] = [fc.integer(), fc.string()]
const add = (a, b) => a + b
const itself = (value) => value
const names = (laws) => laws.map(({ name }) => name)
const lists = {
  arbitrary: fc.array(int, { maxLength: 3 }),
  map: (f) => (list) => list.map((item) => f(item)),
}

describe('combine', () => {
  test.each(['semigroup', 'monoid', 'commutative', 'idempotent', 'all'])(
    '%s has the laws of append',
    async (set) => {
      const common = { arbitrary: fc.nat(), empty: 0 }
      const laws = Laws[set]({ ...common, combine: Math.max })
      expect(names(laws)).toEqual(names(Laws[set]({ ...common, append: (b) => (a) => Math.max(a, b) })))
      expect(await reportOf(laws, briefly)).toBe('passes')
    },
  )

  test('gets its arguments in order, and the report uses its name', async () => {
    expect(await reportOf(Laws.monoid({ arbitrary: fc.nat(), combine: (first) => first, empty: 0 })))
      .toBe(`1 of 3 laws do not hold.

monoid: left identity
  combine(empty, x) = x
  x = 1
  empty = 0
  left side:  0
  right side: 1
  seed: 1`)
  })

  test('is ignored if there is an append', async () => {
    const instance = { arbitrary: int, append: (b) => (a) => a + b, combine: throwing('unused') }
    expect(await reportOf(Laws.all(instance), briefly)).toBe('passes')
  })

  test('may return a function, for a type that is one', async () => {
    const instance = { arbitrary: int.map((n) => (x) => x ^ n), combine: itself, observe: (f) => f(1) }
    expect(await reportOf(Laws.semigroup(instance), briefly)).toBe('passes')
  })
})

test.each([
  ['a hash that is a string', { hash: 'sha256' }],
  ['a chain that is a string', { chain: 'mainnet' }],
  ['a combine that is a flag', { combine: true }],
  ['a combine that is curried', { combine: (second) => (first) => first.concat(second) }],
  ['a combine that accepts a list', { combine: (many) => many.flat() }],
])('all ignores %s in a module', (_, members) => {
  for (const module of [lists, { ...lists, equals: Object.is }])
    expect(names(Laws.all({ ...module, ...members }))).toEqual(names(Laws.all(module)))
})

describe('hash', () => {
  const arbitrary = fc.record({ id: fc.nat(), name: text })
  const equals = (a, b) => a.id === b.id

  test('adds one law after the others', async () => {
    const laws = Laws.equality({ arbitrary, equals, hash: ({ id }) => [id] })
    expect(names(laws)).toEqual([
      ...names(Laws.equality({ arbitrary, equals })),
      'equality: agrees with hash',
    ])
    expect(await reportOf(laws.slice(3), briefly)).toBe('passes')
  })

  test('is reported with both hashes', async () => {
    const laws = Laws.equality({ arbitrary, equals, hash: ({ name }) => name.length }).slice(3)
    expect(await reportOf(laws)).toMatch(/equals\(x, y\) = true\n {2}hash\(x\) = \d\n {2}hash\(y\) = \d/)
  })

  test('with no equals is checked against the comparison by structure', async () => {
    let calls = 0
    expect(await reportOf(Laws.all({ arbitrary, hash: () => calls++ }))).toContain('agrees with hash')
  })
})

describe('a chain outside a whole monad', () => {
  const chain = (f) => (list) => list.flatMap((item) => f(item))

  test('is checked for associativity', async () => {
    const laws = Laws.all({ ...lists, chain })
    expect(names(laws)).toEqual(['functor: identity', 'functor: composition', 'chain: associativity'])
    expect(await reportOf(laws, briefly)).toBe('passes')
    const reversing = (f) => (list) => chain(f)(list).reverse()
    expect(
      await reportOf(Laws.all({ ...lists, chain: reversing }), { ...briefly, endOnFailure: true }),
    ).toContain('chain: associativity')
  })

  test('with of is also checked for both identities', async () => {
    const report = await reportOf(
      Laws.all({ arbitrary: lists.arbitrary, of: (a) => [a], chain: () => () => [] }),
    )
    expect(report.match(/^chain: .*/gm)).toEqual(['chain: left identity', 'chain: right identity'])
  })
})

describe('a type that is a function', () => {
  const io = {
    arbitrary: int.map((n) => () => n),
    of: (a) => () => a,
    map: (f) => (run) => () => f(run()),
    chain: (f) => (run) => () => f(run())(),
    observe: (run) => run(),
  }

  test.each([
    ['IO', io],
    [
      'Task',
      {
        ...io,
        map: (f) => (run) => async () => f(await run()),
        chain: (f) => (run) => async () => f(await run())(),
      },
    ],
    [
      'Reader',
      {
        arbitrary: int.map((n) => (env) => env + n),
        of: (a) => () => a,
        map: (f) => (read) => (env) => f(read(env)),
        chain: (f) => (read) => (env) => f(read(env))(env),
        observe: (read) => read(3),
      },
    ],
    [
      'a parser',
      {
        arbitrary: fc
          .nat(3)
          .map((n) => (input) => (input.length < n ? null : [input.slice(0, n), input.slice(n)])),
        of: (a) => (input) => [a, input],
        map: (f) => (parse) => (input) => parse(input) && [f(parse(input)[0]), parse(input)[1]],
        chain: (f) => (parse) => (input) => parse(input) && f(parse(input)[0])(parse(input)[1]),
        observe: (parse) => parse('abcde'),
      },
    ],
  ])('%s passes with its natural observe', async (_name, instance) => {
    expect(await reportOf(Laws.all(instance), briefly)).toBe('passes')
  })

  test('may hold opaque values that the user generates', async () => {
    const value = fc.constantFrom(Math.abs, new WeakMap())
    expect(await reportOf(Laws.functor({ ...io, value }), briefly)).toBe('passes')
  })

  test('is still tried as its own payload', async () => {
    const map = (f) => (run) => () => (typeof f(run()) === 'function' ? f(run())() : f(run()))
    expect(await reportOf(Laws.functor({ ...io, map }), { endOnFailure: true })).toMatch(/^1 of 2/)
  })

  test('is refused if observe leaves it hidden', async () => {
    expect(await reportOf(Laws.functor({ ...io, observe: itself }))).toMatch(
      /^TypeError: Cannot compare Function/,
    )
  })
})

describe.each(['ESNext', 'ES2021'])('a class compiled for %s', (target) => {
  const verdictOf = (members) => {
    const source = `class Sum { constructor(n) { this.n = this.keep(n) } ${members} }`
    const Sum = new Function(`${ts.transpile(source, { target: ts.ScriptTarget[target] })}; return Sum`)()
    const instance = { arbitrary: int.map((n) => new Sum(n)), combine: (a, b) => new Sum(a.n + b.n) }
    return reportOf(Laws.semigroup(instance), briefly)
  }

  test.each([
    '#round(n) { return n } keep(n) { return this.#round(n) }',
    'get #zero() { return 0 } keep(n) { return n + this.#zero }',
    'static #zero = 0; keep(n) { return n + Sum.#zero }',
  ])('passes with %s', async (members) => expect(await verdictOf(members)).toBe('passes'))

  test.each([
    '#held; #round(n) { return n } keep(n) { this.#held = n; return this.#round(n) }',
    '#read = () => 0; keep(n) { this.#read = () => n; return this.#read() }',
  ])('is refused with %s', async (members) =>
    expect(await verdictOf(members)).toContain('Cannot compare Sum'),
  )
})

test('an async operation is awaited if there is an observe', async () => {
  const later = { arbitrary: text, observe: itself }
  const append = (b) => async (a) => a + b
  expect(await reportOf(Laws.monoid({ ...later, append, empty: '' }), briefly)).toBe('passes')
  expect(await reportOf(Laws.commutative({ ...later, combine: async (a, b) => a + b }))).toMatch(
    /left side: {2}"/,
  )
  const map = (f) => async (list) => lists.map(f)(list)
  expect(await reportOf(Laws.functor({ ...lists, map, observe: (list) => list.slice() }), briefly)).toBe(
    'passes',
  )
})

test('an equals that was written for the values themselves gets them, even beside observe', async () => {
  const instance = { arbitrary: fc.nat().map((n) => () => n), observe: (read) => read() }
  expect(await reportOf(Laws.equality({ ...instance, equals: (a, b) => a() === b() }), briefly)).toBe(
    'passes',
  )
  expect(await reportOf(Laws.equality({ ...instance, equals: (a, b) => a() <= b() }), briefly)).toMatch(
    /symmetry\n.*\n {2}x = \d/,
  )
})

test('idempotence is checked on an equal copy, unless the value holds something opaque', async () => {
  const union = (item) =>
    Laws.idempotent({ arbitrary: fc.array(item), combine: (a, b) => [...new Set([...a, ...b])] })
  expect(await reportOf(union(fc.record({ id: int })))).toContain('the second x is a copy = [{ id: ')
  expect(await reportOf(union(int.map((n) => () => n)), briefly)).toBe('passes')
})

test('a rejection of an async combine is reported as a throw', async () => {
  const combine = async () => Promise.reject(new Error('boom'))
  expect(await reportOf(Laws.semigroup({ arbitrary: int, combine, observe: itself }))).toContain(
    'it threw: boom',
  )
})

test('a type whose values may be plain or rejected promises keeps its rejections', async () => {
  const rejected = (n) => {
    const promise = Promise.reject(n)
    return (promise.catch(itself), promise)
  }
  const laws = Laws.all({
    arbitrary: fc.oneof(int, int.map(rejected)),
    value: int,
    of: itself,
    chain: (f) => async (later) => f(await later),
    observe: (later) => Promise.allSettled([later]),
  })
  expect(await reportOf(laws, briefly)).toBe('passes')
})

test.each([
  ['semigroup', { append: add }, 'Pass a function of two values as combine'],
  ['semigroup', { append: (a, b) => a.toFixed(b.length) }, 'as combine'],
  ['semigroup', { append: async (a, b) => a.toFixed(b.length) }, 'as combine'],
  ['semigroup', { append: (f, g) => (x) => g(f, x) }, 'as combine'],
  ['semigroup', { combine: (b) => (a) => a + b }, 'Pass a curried function as append'],
  ['functor', { ...lists, map: (list, f) => list.map(f) }, 'map must be curried'],
  ['semigroup', { append: (b) => async (a) => a + b }, 'append returned a promise'],
  ['commutative', { combine: () => Promise.reject(new Error('late')) }, 'combine returned a promise'],
  ['roundTrip', { encode: async (n) => String(n), decode: Number }, 'encode returned a promise'],
  ['roundTrip', { encode: String, decode: async (digits) => Number(digits) }, 'pass observe'],
  ['order', { compare: async (a, b) => a - b }, 'compare must return its result directly'],
  ['order', { compare: (b) => (a) => a - b }, 'compare must return its result directly'],
  ['equality', { equals: async (a, b) => a === b }, 'equals must take two values and return a boolean'],
  ['monoid', { combine: add, empty: () => 0 }, 'empty must be the value itself'],
  ['all', { arbitrary: int.map((n) => () => n), hash: String }, 'Cannot compare Function'],
  ['all', { hash: async (n) => n }, 'hash must return its result directly'],
  ['semigroup', { arbitrary: fc.nat, combine: add }, 'named arbitrary. Found a function, so call it'],
  ['functor', { ...lists, value: fc.nat }, 'named value. Found a function, so call it'],
  [
    'monadError',
    { of: Array.of, fail: Array.of, chain: lists.map, orElse: lists.map, error: 'text' },
    'named error',
  ],
  ['semigroup', { arbitrary: fc.array(fc.nat), combine: add }, 'write fc.nat(), not fc.nat'],
])('%s with %o is a TypeError', async (set, instance, message) => {
  const checking = async () => Laws.check(Laws[set]({ arbitrary: int, ...instance }), briefly)
  const error = await checking().catch(itself)
  expect([error.name, error.message]).toEqual(['TypeError', expect.stringContaining(message)])
})

test("a throw in a curried operation, or in an arbitrary, is the user's own", async () => {
  const thrown = new TypeError('boom')
  expect(await reportOf(Laws.semigroup({ arbitrary: int, append: () => throwing(thrown) }))).toContain(
    'it threw: boom',
  )
  await expect(
    Laws.check(Laws.semigroup({ arbitrary: int.map(throwing(thrown)), combine: add })),
  ).rejects.toBe(thrown)
})

test('a broken law is reported even if another law cannot be checked', async () => {
  const report = await reportOf(Laws.all({ arbitrary: int, append: add, encode: String, decode: () => 0 }))
  expect(report).toMatch(/^1 of 2 laws do not hold.*roundTrip.*could not be checked.*as combine$/s)
})

describe("fast-check's examples", () => {
  const rare = 123_456_789
  const [f, g] = [() => rare, () => 0]
  const only = (example) => ({ examples: [[example]], numRuns: 1 })

  test.each([
    [Laws.commutative({ arbitrary: int, combine: (a, b) => (a === rare ? 0 : a + b) }), [rare, 1]],
    [Laws.order({ arbitrary: int, compare: (a, b) => (a === rare ? 1 : a - b) }).slice(0, 1), [rare]],
    [Laws.roundTrip({ arbitrary: int, encode: (n) => n % rare, decode: itself }), [rare]],
    [
      Laws.functor({ ...lists, map: (h) => (list) => list.map(h).filter((n) => n !== rare) }).slice(1),
      [[1], f, g],
    ],
  ])('are checked: %#', async (laws, example) => {
    expect(await reportOf(laws, only(example))).toMatch(
      /^1 of 1 laws do not hold.*\n {2}x = (123456789|\[1])\n/s,
    )
  })

  test('may have more values than a law needs', async () => {
    expect(await reportOf(Laws.monoid({ arbitrary: int, combine: add, empty: 0 }), only([1, 2, 3]))).toBe(
      'passes',
    )
  })

  test.each([
    [Laws.semigroup({ arbitrary: int, combine: add }), 1, '[[[x, y, z]]]'],
    [Laws.semigroup({ arbitrary: int, combine: add }), [1, 2], '[[[x, y, z]]]'],
    [Laws.functor(lists), [[1], 2, 3], '[[[x, function f, function g]]]'],
    [Laws.roundTrip({ ...lists, encode: itself, decode: itself }), [1, 2], '[[[x]]]'],
  ])('in another form get a TypeError that shows the right one: %#', async (laws, example, form) => {
    const report = await reportOf(laws, only(example))
    expect([report.slice(0, 9), report.slice(-form.length)]).toEqual(['TypeError', form])
  })
})

describe('a report can be used to repeat the failure', () => {
  const inputOf = async (value, more = {}) => {
    const laws = Laws.idempotent({ arbitrary: fc.constant(value), combine: () => 0, ...more })
    return /x = (.*)/.exec((await reportOf(laws)).split('\n').slice(4).join('\n'))[1]
  }

  test.each([
    [Object.assign(Object.create(null), { a: 1 }), '{ __proto__: null, a: 1 }'],
    [{ ['__proto__']: 1 }, '{ ["__proto__"]: 1 }'],
    [{ b: undefined, a: new Set([2, 1]) }, '{ b: undefined, a: Set(2, 1) }'],
    [[new Date(NaN), new URL('https://example.com/')], '[Date(NaN), <URL>("https://example.com/")]'],
    [[(function* () {})()], '[<Generator>]'],
    ['x'.repeat(600), `"${'x'.repeat(600)}"`],
  ])('%#', async (value, expected) => expect(await inputOf(value)).toBe(expected))

  test('it shows plain data as it is, and not what observe returns', async () => {
    expect(await inputOf({ id: 1, name: 'al' }, { observe: ({ id }) => id })).toBe('{ id: 1, name: "al" }')
  })

  test('it shows the encoded form as it was before decode changed it', async () => {
    const laws = Laws.roundTrip({
      arbitrary: fc.nat(),
      encode: (n) => [n, 7],
      decode: (stack) => stack.pop(),
    })
    expect(await reportOf(laws)).toContain('x = 0\n  encode(x) = [0, 7]\n  left side:  7\n  right side: 0')
  })

  test('it shows a changed input as it was', async () => {
    const arbitrary = fc.constant(0).map(() => [1])
    expect(await reportOf(Laws.commutative({ arbitrary, combine: (a) => (a.push(2), a) }))).toContain(
      'x = [1]\n',
    )
    expect(await reportOf(Laws.order({ arbitrary, compare: (a) => a.push(2) }))).toContain('x = [1]\n')
  })
})

test("fast-check's skipEqualValues does not skip different runs", async () => {
  let runs = 0
  const [law] = Laws.idempotent({ arbitrary: fc.constant(1), combine: (a) => (runs++, a) })
  expect(await reportOf([law], { ...briefly, skipEqualValues: true })).toBe('passes')
  expect(runs).toBeGreaterThan(100)
})
