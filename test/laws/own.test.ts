// upshot held to its own laws: the async modules, failing, comparing, joining, the codecs and the streams.
import fc from 'fast-check'
import { flow, identity } from 'upshot'
import * as Arb from 'upshot/arbitrary'
import * as AR from 'upshot/async-result'
import * as AT from 'upshot/async-these'
import * as C from 'upshot/codec'
import * as E from 'upshot/either'
import * as Laws from 'upshot/laws'
import * as O from 'upshot/option'
import * as R from 'upshot/result'
import * as S from 'upshot/stream'
import * as T from 'upshot/these'
import * as Tree from 'upshot/tree'
import { expect, test } from 'vitest'

const [int, text] = [fc.integer(), fc.string({ maxLength: 3 })]
const texts = fc.array(text, { maxLength: 2 })
const later = (arbitrary) => ({ arbitrary: arbitrary.map(async (value) => value), observe: identity })
const failing = ({ map, chain, orElse }, of, fail) => ({ map, chain, orElse, of, fail })
const subtract = (a, b) => a - b
const ordered = (M, arbitrary) =>
  Laws.all({ arbitrary, equals: M.equals(), compare: M.compare(subtract, subtract) })
const sides = (combine) => ({
  arbitrary: Arb.these(int, int),
  append: (that) => T.append(that, combine, combine),
})
const these = { ...failing(T, T.right, T.left), arbitrary: Arb.these(texts, int), error: texts }

// A stream is read once, so what is generated is a way to start one.
const starts = fc.array(int, { maxLength: 6 }).map((items) => () => S.take(Infinity)(items))
const streams = { arbitrary: starts, observe: (start) => S.toArray(start()) }
const through = (step) => (start) => () => step(start())

const [n, s] = [C.integer, C.string]
const codecs = {
  result: [C.result(n, s), Arb.result(int, text)],
  option: [C.option(s), Arb.option(text)],
  either: [C.either(s, n), Arb.either(text, int)],
  these: [C.these(s, n), Arb.these(text, int)],
  tree: [C.tree(n), Arb.tree(int)],
  jacksonResult: [C.jacksonResult(n, s), Arb.result(int, text)],
  serdeResult: [C.serdeResult(n, s), Arb.result(int, text)],
  serdeEither: [C.serdeEither(s, n), Arb.either(text, int)],
  kotlinxEither: [C.kotlinxEither(s, n), Arb.either(text, int)],
  aesonThese: [C.aesonThese(s, n), Arb.these(text, int)],
  untaggedEither: [C.untaggedEither(s, n), Arb.either(text, int)],
  nullable: [C.nullable(n), Arb.option(int)],
  optionalField: [C.struct({ a: C.optionalField(n) }), fc.record({ a: Arb.option(int) })],
  struct: [C.struct({ a: n, b: s }), fc.record({ a: int, b: text })],
  array: [C.array(n), fc.array(int)],
  record: [C.record(n), fc.dictionary(fc.string(), int)],
  suspend: [C.suspend(() => n), int],
  transform: [
    C.transform(
      n,
      (ms) => R.ok(new Date(ms)),
      (date) => date.getTime(),
    ),
    fc.date({ noInvalidDate: true }),
  ],
  bigint: [C.bigint, fc.bigInt()],
  string: [s, fc.string({ unit: 'binary' })],
  number: [C.number, fc.double({ noNaN: true, noDefaultInfinity: true })],
  integer: [n, fc.maxSafeInteger()],
  boolean: [C.boolean, fc.boolean()],
  unknown: [C.unknown, fc.jsonValue()],
  unit: [C.unit, fc.constant(undefined)],
  error: [C.error, fc.tuple(text, text).map(([message, cause]) => new Error(message, { cause }))],
}

const storing = (error) => ({ name: error.name, message: error.message, cause: error.cause })

test.each(
  Object.entries({
    AsyncResult: Laws.all({ ...failing(AR, AR.ok, AR.err), ...later(Arb.result(int, text)) }),
    AsyncThese: Laws.all({
      map: AT.map,
      chain: AT.chain,
      of: async (a) => T.right(a),
      ...later(Arb.these(texts, int)),
    }),
    'R.orElse': Laws.monadError({ ...failing(R, R.ok, R.err), arbitrary: Arb.result(int, text) }),
    'E.orElse': Laws.monadError({ ...failing(E, E.right, E.left), arbitrary: Arb.either(text, int) }),
    'O.orElse': Laws.monadError({
      ...failing(O, O.some, () => O.none),
      arbitrary: Arb.option(int),
      error: fc.constant(undefined),
    }),
    'R.equals and compare': ordered(R, Arb.result(int, int)),
    'O.equals and compare': ordered(O, Arb.option(int)),
    'E.equals and compare': ordered(E, Arb.either(int, int)),
    'T.equals and compare': ordered(T, Arb.these(int, int)),
    'Tree.equals': Laws.equality({ arbitrary: Arb.tree(fc.nat(2)), equals: Tree.equals() }),
    'T.append': [Laws.semigroup, Laws.commutative, Laws.idempotent].flatMap((laws) => laws(sides(Math.max))),
    'S.map': Laws.functor({ ...streams, map: (f) => through(S.map(f)) }),
    'S.flatten of S.batch': [1, 2, 5].flatMap((size) =>
      Laws.roundTrip({ ...streams, encode: through(S.batch(size)), decode: through(S.flatten) }),
    ),
  }),
)('%s is lawful', (_name, laws) => Laws.check(laws, { numRuns: 20 }))

test.each(Object.entries(codecs))('C.%s reads back what it writes', (name, [codec, arbitrary]) => {
  const [encode, decode] = [C.stringify(codec), C.parse(codec)].map((step) => flow(step, R.getOrThrow))
  return Laws.check(
    Laws.roundTrip({ arbitrary, encode, decode, ...(name === 'error' && { observe: storing }) }),
    { numRuns: 20 },
  )
})

test('every codec is checked', () => {
  expect(
    Object.keys(C)
      .filter((name) => !(name in codecs))
      .sort(),
  ).toEqual(['decode', 'encode', 'parse', 'stringify'])
})

test('by design, a map that awaits does not compose over a payload that is a promise', async () => {
  const [wrap, isPromise] = [async (n) => n, (value) => value instanceof Promise]
  const both = flow(wrap, isPromise)
  expect([await flow(AR.map(wrap), AR.map(isPromise))(R.ok(1)), await AR.map(both)(R.ok(1))]).toEqual([
    R.ok(false),
    R.ok(true),
  ])
  expect([await flow(AT.map(wrap), AT.map(isPromise))(T.right(1)), await AT.map(both)(T.right(1))]).toEqual([
    T.right(false),
    T.right(true),
  ])
  expect([
    await flow(S.map(wrap), S.map(isPromise), S.toArray)([1]),
    await S.toArray(S.map(both)([1])),
  ]).toEqual([[false], [true]])
})

test('by design, T.orElse keeps the left that it recovers from', async () => {
  expect(T.orElse(() => T.right(1))(T.left(['first']))).toEqual(T.both(['first'], 1))
  const broken = Laws.monadError(these).filter(
    ({ property }) => fc.check(property, { numRuns: 20, endOnFailure: true }).failed,
  )
  expect(broken.map(({ name }) => name)).toEqual([
    'monadError: a failure reaches orElse',
    'monadError: failing again',
    'monadError: associativity',
  ])
})
