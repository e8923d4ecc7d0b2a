// The text of released messages. Programs match on it, in tests and in alerts, so it must not change.
import * as fc from 'fast-check'
import { z } from 'zod'
import { thrownBy } from '../observe.mjs'

async function* numbers() {
  yield 1
}
const sums = { append: (b) => (a) => a + b, arbitrary: fc.nat() }
const seeded = { seed: 1 }

/** Each of these throws or rejects. */
const mistakes = {
  'getOrThrow of an Err': ({ R }) => R.getOrThrow(R.err({ code: 7 })),
  'getErrOrThrow of an Ok': ({ R }) => R.getErrOrThrow(R.ok('a')),
  'getOrThrow of None': ({ O }) => O.getOrThrow(O.none),
  'getOrThrow of a Left': ({ E }) => E.getOrThrow(E.left('a')),
  'getLeftOrThrow of a Right': ({ E }) => E.getLeftOrThrow(E.right(1)),
  'getOrThrow of a Left of These': ({ T }) => T.getOrThrow(T.left('a')),
  'a collection that is a promise': ({ Tree }) => Tree.branch(Promise.resolve([])),
  'an async iterable for R.all': ({ R }) => R.all(numbers()),
  'an async iterable for AR.all': ({ AR }) => AR.all(numbers()),
  'an async iterable for T.zipAll': ({ T }) => T.zipAll(numbers())([1]),
  'an async schema': ({ R }) => R.fromSchema(z.number().refine(async () => true))(1),
  'a yield with no star': ({ R }) =>
    R.gen(function* () {
      yield R.step(R.ok(1))
    }),
  'a block that returns a plain value': ({ R }) =>
    R.block(function* () {
      return 1
    }),
  'a block of These that returns a plain value': ({ T }) =>
    T.block(function* () {
      return 1
    }),
  'a failed step that is resumed': ({ R }) => {
    const iterator = R.step(R.err('no'))[Symbol.iterator]()
    iterator.next()
    iterator.next()
  },
  'lefts that are not arrays': ({ T }) => T.all([T.both('a', 1), T.both('b', 2)]),
  'a comparison that returns a boolean': ({ T }) => T.mergeJoin([1], (a, b) => a > b)([2]),
  'a comparison that returns NaN': ({ S }) => S.mergeJoin([1], () => NaN)([2]),
  'a problem that is not an object': ({ R }) => R.validatePaths({ a: R.err('no') }),
  'a transaction that returns a plain value': ({ R }) => R.transact(() => 1),
  'what a driver sees when an Err rolls back': ({ R }) => {
    let seen
    R.transact((orRollBack) => (seen = R.tryCatch(() => orRollBack(R.err('overdrawn')))))
    R.getOrThrow(seen)
  },
  'a throw that is not an Error': ({ R, AR }) => AR.getOrThrow(AR.tryCatch(() => Promise.reject(R.ok(1)))),
  'a tag with no handler': ({ Tagged }) => Tagged.match({})({ _tag: 'Gone' }),
  'annotate on a string': ({ Tagged }) => Tagged.annotate({ id: 1 })('no'),
  'annotate with a string': ({ Tagged }) => Tagged.annotate('id')({}),

  'a concurrency of 0': ({ R, AR }) => AR.traverse(R.ok, { concurrency: 0 })([1]),
  'options that are a number': ({ R, AR }) => AR.traverse(R.ok, 4)([1]),
  'a signal that is a controller': ({ R, AR }) => AR.traverse(R.ok, { signal: new AbortController() })([1]),
  'ordered as a string': ({ R, AR }) => AR.stream(R.ok, { ordered: 'no' })([1]),
  'attempts of 0': ({ AR }) => AR.retry({ attempts: 0 }),
  'a negative delay': ({ AR }) => AR.retry({ attempts: 1, delay: -1 }),
  'a when that is a boolean': ({ AR }) => AR.retry({ attempts: 1, when: true }),
  'a jitter above 1': ({ AR }) => AR.backoff({ jitter: 2 }),
  'a timeout of NaN': ({ AR }) => AR.timeout(NaN, String),
  'a source that is a number': ({ S }) => S.toArray(7),
  'a source that is a promise': ({ S }) => S.map(String)(Promise.resolve([1])),
  'a filter that returns a Result': ({ S, R }) => S.filter(R.ok)([1]),
  'a negative take': ({ S }) => S.take(-1),
  'a batch of 0': ({ S }) => S.batch(0),
  'a negative withinMs': ({ S }) => S.batch(1, { withinMs: -1 }),
  'a case that divert has no handler for': ({ S, O }) => S.divert({ Err: String })([O.none]),

  'a lazy value that needs itself': ({ Lazy }) => {
    const lazy = Lazy.make(() => Lazy.get(lazy))
    Lazy.get(lazy)
  },
  'a lazy value that is closed': ({ Lazy }) => {
    const lazy = Lazy.closeable(() => 1, String)
    Lazy.close(lazy)
    Lazy.get(lazy)
  },
  'a resource with no close method': ({ Lazy }) => {
    const lazy = Lazy.closeable(() => ({ id: 1 }))
    Lazy.get(lazy)
    return Lazy.close(lazy)
  },
  'a test for Lazy.promise that is a string': ({ Lazy }) => Lazy.promise(async () => 1, 'ok'),

  'laws with a missing operation': ({ Laws }) => Laws.functor({ arbitrary: fc.nat() }),
  'laws with no arbitrary': ({ Laws }) => Laws.semigroup({ append: sums.append }),
  'a monoid with no empty': ({ Laws }) => Laws.monoid(sums),
  'an instance with no operations': ({ Laws }) => Laws.all({ arbitrary: fc.nat() }),
  'check with an instance': ({ Laws }) => Laws.check(sums),
  'check with no laws': ({ Laws }) => Laws.check([]),
  'the report of a broken law': ({ Laws }) =>
    Laws.check(Laws.semigroup({ append: (b) => (a) => a - b, arbitrary: fc.constant(1) }), seeded),
  'the report of a broken order': ({ Laws }) =>
    Laws.check(Laws.order({ compare: () => 1, arbitrary: fc.constant(1) }), seeded),
  'the report of a broken round trip': ({ Laws }) =>
    Laws.check(Laws.roundTrip({ encode: String, decode: String, arbitrary: fc.constant(1) }), seeded),
  'the report of an operation that changes its input': ({ Laws }) => {
    const append = (b) => (a) => Object.assign(a, { n: a.n + b.n })
    return Laws.check(Laws.semigroup({ append, arbitrary: fc.constant(1).map((n) => ({ n })) }), seeded)
  },
  'too many payloads for a matcher': ({ Matchers, R }) => Matchers.matchers.toBeOk(R.ok(1), 1, 2),
  'an include for the plugin that is a number': ({ Inline }) => Inline.inline.rollup({ include: 7 }),
  'a codec that is not one': ({ C }) => C.array(String),
}

/** Each of these returns an Err with a CodecError. */
const badData = {
  'wrong and missing fields': ({ C }) =>
    C.parse(C.struct({ a: C.string, b: C.array(C.integer), 'c d': C.boolean }))('{"a":1,"b":[1.5]}'),
  'an unknown tag': ({ C }) => C.decode(C.result(C.unit, C.unit))({ _tag: 'Some' }),
  'an empty input': ({ C }) => C.parse(C.unknown)(''),
  'broken JSON': ({ C }) => C.parse(C.unknown)('{"a":\n1,}'),
  'a repeated key': ({ C }) => C.parse(C.unknown)('{"a":1,"a":2}'),
  'deep nesting': ({ C }) => C.parse(C.unknown)('['.repeat(600) + ']'.repeat(600)),
  'too many issues': ({ C }) => C.decode(C.array(C.string))(Array(200).fill(0)),
  'an integer that loses digits': ({ C }) => C.parse(C.integer)('9007199254740993'),
  'a bigint for encode': ({ C }) => C.encode(C.bigint)(2n ** 63n),
  'bytes that are not UTF-8': ({ C }) => C.parse(C.string)(new Uint8Array([0x22, 0xe9, 0x22])),
  'parsed JSON for parse': ({ C }) => C.parse(C.unknown)({}),
  'values that JSON cannot hold': ({ C }) => C.stringify(C.unknown)([NaN, new Map(), undefined]),
  'a cycle': ({ C }) => {
    const list = []
    list.push(list)
    return C.stringify(C.unknown)(list)
  },
  'both keys of a Result': ({ C }) => C.decode(C.serdeResult(C.unit, C.unit))({ Ok: null, Err: null, a: 1 }),
  'neither key of Jackson': ({ C }) => C.decode(C.jacksonResult(C.string, C.string))({}),
  'neither side of an untagged Either': ({ C }) => C.decode(C.untaggedEither(C.string, C.number))(true),
  'a Right that would be read as a Left': ({ C, E }) =>
    C.encode(C.untaggedEither(C.number, C.integer))(E.right(1)),
  'a Some that would be read as None': ({ C, O }) => C.encode(C.nullable(C.unknown))(O.some(null)),
  'a transform that loses information': ({ C, R }) => C.encode(C.transform(C.number, R.ok, Math.round))(1.5),
  'a schema that changes its input': ({ C }) => C.encode(z.string().trim())(' a'),
}

/** A mistake that a version accepts has no message there, so the row counts as failed on that version. */
const messageOf = (mistake) => async (library) => {
  const message = await thrownBy(() => mistake(library))
  if (message === undefined) throw new Error('The mistake was accepted')
  return message
}

const errorOf = (read) => (library) => library.R.getErrOrThrow(read(library)).message

export const programs = Object.fromEntries([
  ...Object.entries(mistakes).map(([name, mistake]) => [name, messageOf(mistake)]),
  ...Object.entries(badData).map(([name, read]) => [name, errorOf(read)]),
])
