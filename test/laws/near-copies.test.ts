// Faults that independent random values almost never show.
import fc from 'fast-check'
import * as Laws from 'upshot/laws'
import { describe, expect, test } from 'vitest'
import { briefly, reportOf } from './support.js'

const [nat, text, date] = [fc.nat(), fc.string(), fc.date({ noInvalidDate: true })]
const order = (a, b) => (a < b ? -1 : Number(a > b))
const isRecord = (value) => typeof value === 'object' && value !== null && !Array.isArray(value)

/** Returns the greater record by `keys`, and the first one in a tie. */
const latestBy = (keys) => (a, b) =>
  keys.reduce((sign, key) => sign || order(a[key], b[key]), 0) < 0 ? b : a
const byKey = (merge) => (a, b) =>
  Object.fromEntries([
    ...Object.entries(a),
    ...Object.entries(b).map(([key, item]) => [key, Object.hasOwn(a, key) ? merge(a[key], item) : item]),
  ])
const deepMerge = (a, b) => (isRecord(a) && isRecord(b) ? byKey(deepMerge)(a, b) : b)
const fields = (count, arbitrary) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [`f${index}`, arbitrary]))

const [at, node, deleted] = [date, fc.uuid(), fc.boolean()]
const ignoresDeleted = latestBy(['at', 'node'])
const merging = (arbitrary, combine) => Laws.commutative({ arbitrary, combine })

test.each([
  ['a tie that ignores the last field', merging(fc.record({ at, node, deleted }), ignoresDeleted)],
  ['a tie that ignores the first field', merging(fc.record({ deleted, node, at }), ignoresDeleted)],
  [
    'a tie in a record that cannot shrink',
    merging(fc.noShrink(fc.record({ at, node, deleted })), ignoresDeleted),
  ],
  [
    'a tie behind chain and filter',
    merging(
      nat.chain((at) => fc.record({ at: fc.constant(at), node, deleted })).filter(({ at }) => at % 2 === 0),
      ignoresDeleted,
    ),
  ],
  [
    'a tie in a dictionary',
    merging(fc.dictionary(text, fc.record({ at, node, deleted })), byKey(ignoresDeleted)),
  ],
  ['a tie in 19 fields of 20', merging(fc.record(fields(20, nat)), latestBy(Object.keys(fields(19, nat))))],
  [
    'a tie in four long strings',
    merging(
      fc.record({
        ...fields(4, fc.string({ minLength: 40 })),
        last: fc.string({ minLength: 1, maxLength: 1 }),
      }),
      latestBy(Object.keys(fields(4, text))),
    ),
  ],
  [
    'a tie beside a very wide field',
    merging(fc.record({ at: fc.bigInt(0n, 2n ** 2048n), deleted }), latestBy(['at'])),
  ],
  ['a deep merge', Laws.semigroup({ arbitrary: fc.dictionary(text, fc.jsonValue()), combine: deepMerge })],
  [
    'a tolerance in the last field',
    Laws.equality({
      arbitrary: fc.record({ node, at }),
      equals: (a, b) => a.node === b.node && Math.abs(a.at - b.at) < 60_000,
    }).slice(2),
  ],
  [
    'a hash that sees the case of letters',
    Laws.equality({
      arbitrary: text,
      equals: (a, b) => a.toLowerCase() === b.toLowerCase(),
      hash: String,
    }).slice(3),
  ],
  [
    'a hash that sees the order of items',
    Laws.equality({
      arbitrary: fc.array(fc.uuid()),
      equals: (a, b) => String(a.toSorted()) === String(b.toSorted()),
      hash: String,
    }).slice(3),
  ],
  [
    'a hash that sees the order of keys',
    Laws.equality({
      arbitrary: fc.dictionary(fc.uuid(), nat),
      equals: (a, b) => String(Object.entries(a).sort()) === String(Object.entries(b).sort()),
      hash: (record) => JSON.stringify(record),
    }).slice(3),
  ],
  [
    'a tolerance with a second key',
    Laws.order({
      arbitrary: fc.record({ node, score: nat, at }),
      compare: (a, b) => (Math.abs(a.score - b.score) > 100 ? a.score - b.score : a.at - b.at),
    }).slice(2),
  ],
])('%s is found', async (_fault, laws) => {
  for (const seed of [1, 2, 3]) {
    const report = await reportOf(laws, { seed, endOnFailure: true })
    expect(report).toMatch(/^1 of 1 laws do not hold/)
    expect(report).not.toContain('it threw')
  }
})

test('every input is one that the arbitrary generates', async () => {
  const pairs = fc
    .tuple(fc.clone(fc.integer({ min: 5, max: 900 }), 2), fc.uniqueArray(fc.nat(20), { minLength: 8 }))
    .filter(([[first]]) => first % 3 === 1)
  const isValid = ([[first, second], items]) =>
    first === second && first >= 5 && first <= 900 && first % 3 === 1 && new Set(items).size === items.length
  const strangers = []
  const compare = (a, b) => (isValid(a) || strangers.push(a), a[0][0] < b[0][0] ? -1 : 1)
  expect(await reportOf(Laws.order({ arbitrary: pairs, compare }), briefly)).toMatch(/^2 of 3/)
  expect(strangers).toEqual([])
})

test.each([
  ['a filter that rejects small and extreme values', nat.filter((n) => n > 1e6 && n < 1e9)],
  ['a list that needs many different items', fc.uniqueArray(fc.nat(60), { minLength: 20 })],
  [
    'a recursive type',
    fc.letrec((tie) => ({ tree: fc.oneof(nat, fc.tuple(tie('tree'), tie('tree'))) })).tree,
  ],
])('generation ends for %s', async (_what, arbitrary) => {
  expect(await reportOf(Laws.semigroup({ arbitrary, combine: (first) => first }), briefly)).toBe('passes')
})

test('an arbitrary may call any method of Random, in any version of fast-check', async () => {
  const [least, most] = [-1, 1].map((sign) => ({ sign, data: [2, 0] }))
  const seen = []
  const arbitrary = Object.assign(Object.create(nat), {
    generate(random) {
      const wide = random.nextArrayInt?.(least, most)
      seen.push({ wide, bits: random.next(3), coin: random.nextBoolean(), share: random.nextDouble() })
      return new fc.Value(random.nextInt(), undefined)
    },
  })
  expect(await reportOf(Laws.commutative({ arbitrary, combine: Math.max }), briefly)).toBe('passes')
  const distinct = (read) => [...new Set(seen.flatMap((one) => read(one) ?? []))].sort()
  expect(distinct(({ bits }) => bits)).toEqual([0, 1, 2, 3, 4, 5, 6, 7])
  expect(distinct(({ coin }) => coin)).toEqual([false, true])
  expect(distinct(({ share }) => Math.floor(share * 2))).toEqual([0, 1])
  expect(distinct(({ wide }) => wide?.sign)).toEqual([-1, 1])
  expect(distinct(({ wide }) => wide?.data[0])).toEqual([0, 1, 2])
})

describe('shrinking', () => {
  const byThread = {
    arbitrary: fc.record({ thread: fc.uuid(), at: nat, score: nat }),
    compare: (a, b) => (a.thread === b.thread ? a.at - b.at : a.score - b.score),
  }

  test('makes tied fields small together', async () => {
    const report = await reportOf(Laws.order(byThread).slice(2), { seed: 6 })
    expect(report.match(/^ {2}[xyz] = { thread: "0{7}.*", at: \d, score: \d }$/gm)).toHaveLength(3)
  })

  test('ends after 2,000 steps, and reports the best case so far', async () => {
    const endless = Object.assign(Object.create(nat), {
      generate: () => new fc.Value(1, undefined),
      shrink: (n) => fc.Stream.of(new fc.Value(n + 1, undefined)),
    })
    const laws = Laws.idempotent({ arbitrary: endless, combine: () => 0 })
    const [, x] = /x = (\d+)/.exec(await reportOf(laws))
    expect(Number(x)).toBeGreaterThan(1900)
    expect(Number(x)).toBeLessThanOrEqual(2001)
  })

  test("repeats with fast-check's seed and path", () => {
    const [{ property }] = merging(fc.record({ at, node, deleted }), ignoresDeleted)
    const first = fc.check(property, { endOnFailure: false })
    const again = fc.check(property, { seed: first.seed, path: first.counterexamplePath, endOnFailure: true })
    expect(fc.stringify(again.counterexample)).toContain('deleted: true')
    expect(fc.stringify(again.counterexample)).toBe(fc.stringify(first.counterexample))
  })

  test('does not turn a broken law into a refusal', async () => {
    const arbitrary = fc.noBias(fc.integer({ min: 0, max: 1e9 })).filter((n) => n !== 1)
    const combine = (a) => (a === 0 ? Promise.resolve(a) : -a)
    expect(await reportOf(Laws.idempotent({ arbitrary, combine }))).toMatch(/^1 of 1.*x = [1-9]/s)
  })
})

describe('a round trip tries encoded values', () => {
  const escape = (plain) => plain.replaceAll('&', '&amp;').replaceAll('<', '&lt;')
  const unescape = (html) => html.replaceAll('&amp;', '&').replaceAll('&lt;', '<')
  const mapping = (f) => (record) => ({ ...record, title: f(record.title) })

  test.each([
    ['as the whole input', { arbitrary: text, encode: escape, decode: unescape }, '&amp;lt;'],
    [
      'in a field',
      { arbitrary: fc.record({ id: nat, title: text }), encode: mapping(escape), decode: mapping(unescape) },
      '&amp;lt;',
    ],
    [
      'in a list',
      {
        arbitrary: fc.array(fc.option(text), { minLength: 1 }),
        encode: (cells) => cells.map((cell) => cell ?? 'NULL').join('\t'),
        decode: (line) => line.split('\t').map((cell) => (cell === 'NULL' ? null : cell)),
      },
      '"NULL"',
    ],
    [
      'from another field',
      {
        arbitrary: fc.record({
          title: text,
          day: fc.date({ min: new Date(0), max: new Date(2e12), noInvalidDate: true }),
        }),
        encode: JSON.stringify,
        decode: (json) =>
          JSON.parse(json, (_key, field) =>
            typeof field === 'string' && /^\d{4}-\d\d-\d\d/.test(field) ? new Date(field) : field,
          ),
      },
      'title: Date(',
    ],
    [
      'that are numbers',
      {
        arbitrary: fc.option(fc.integer()),
        encode: (n) => n ?? -99_999,
        decode: (n) => (n === -99_999 ? null : n),
      },
      'x = -99999',
    ],
    [
      'that are not text',
      {
        arbitrary: fc.oneof(date, fc.dictionary(text, fc.maxSafeInteger())),
        encode: (value) => (value instanceof Date ? { $date: value.getTime() } : value),
        decode: (value) => ('$date' in value ? new Date(value.$date) : value),
      },
      'x = { $date: ',
    ],
  ])('%s', async (_where, instance, found) => {
    for (const seed of [1, 2]) expect(await reportOf(Laws.roundTrip(instance), { seed })).toContain(found)
  })

  test.each([
    ['a character that it lacks', fc.string({ unit: fc.constantFrom('<', '&', 'a') }), escape, unescape],
    ['a text that its filter rejects', text.filter((plain) => !plain.includes(';')), escape, unescape],
    ['a text that its map never returns', text.map((plain) => plain.toUpperCase()), escape, unescape],
    [
      'a longer text than it generates',
      text,
      (plain) => plain.padEnd(20, '\n'),
      (line) => line.slice(0, 10).replaceAll('\n', ''),
    ],
    [
      'a longer list than it generates',
      fc.array(nat),
      (list) => [...list, ...Array(50).fill(0)],
      (list) => list.slice(0, -50).slice(0, 10),
    ],
    [
      'a double, for an arbitrary of floats',
      fc.float({ noNaN: true }),
      (n) => [n, n / 3],
      ([n]) => Math.fround(n),
    ],
    ['a text that is not base64', fc.base64String(), (data) => [atob(data), data], ([, data]) => data],
    [
      'a number that only its unmapper accepts',
      fc.integer({ min: -1000, max: 1000 }).map(
        (n) => n * 2,
        (n) => n >> 1,
      ),
      (n) => n >> 1,
      (n) => n * 2,
    ],
  ])('but not %s', async (_what, arbitrary, encode, decode) => {
    expect(await reportOf(Laws.roundTrip({ arbitrary, encode, decode }))).toBe('passes')
  })
})
