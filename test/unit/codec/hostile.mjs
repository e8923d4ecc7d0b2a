// Inputs that must cost time and memory in line with their size. `hostile.slow.test.ts` runs each in a process of its own.
import assert from 'node:assert/strict'
import * as C from 'upshot/codec'
import * as E from 'upshot/either'
import * as Lazy from 'upshot/lazy'
import * as O from 'upshot/option'
import * as R from 'upshot/result'

const nested = (levels, inner = '') => '['.repeat(levels) + inner + ']'.repeat(levels)
const times = (count, step, start) => Array.from({ length: count }).reduce((value) => step(value), start)
const why = (result) => R.getErrOrThrow(result).message

function roundTrip(codec, text) {
  assert.equal(R.getOrThrow(C.stringify(codec)(R.getOrThrow(C.parse(codec)(text)))), text)
}

/** A recursive list, under `count` of `wrap` at each level. */
function wrapped(count, wrap) {
  const codec = times(count, wrap, C.array(C.suspend(() => codec)))
  return codec
}

const wraps = {
  'choices on the right': (inner) => C.untaggedEither(C.boolean, inner),
  'choices on the left': (inner) => C.untaggedEither(inner, C.boolean),
  transforms: (inner) => C.transform(inner, R.ok, (value) => value),
  nullables: C.nullable,
  suspends: (inner) => C.suspend(() => inner),
}

const bytes = (toBytes, fromBytes) =>
  C.transform(
    C.string,
    (text) => R.ok(fromBytes(Buffer.from(text, 'base64'))),
    (value) => toBytes(value).toString('base64'),
  )

export const cases = {
  ...Object.fromEntries(
    Object.entries(wraps).map(([name, wrap]) => [
      `6 or 100 ${name} at each level, at every depth`,
      () => {
        for (const codec of [wrapped(6, wrap), wrapped(100, wrap)]) {
          for (const levels of [300, 512]) roundTrip(codec, nested(levels))
          assert.match(why(C.parse(codec)(nested(512, '"a"'))), /found "a"/)
          assert.match(why(C.decode(codec)(JSON.parse(nested(513)))), /limit of 512/)
        }
        roundTrip(wrapped(5000, wrap), nested(2))
      },
    ]),
  ),
  'a value that nests with no level of JSON'() {
    const codec = C.nullable(C.suspend(() => codec))
    assert.match(why(C.stringify(codec)(times(100_000, O.some, O.none))), /leads back to itself/)
    assert.match(why(C.parse(codec)('1')), /leads back to itself/)
  },
  '5 MB of bytes through a transform'() {
    const text = `"${Buffer.alloc(5e6, 7).toString('base64')}"`
    roundTrip(bytes(Buffer.from, Buffer.from), text)
    roundTrip(
      bytes(Buffer.from, (buffer) => Uint8Array.from(buffer).buffer),
      text,
    )
    roundTrip(
      bytes(
        (list) => Buffer.from(list.buffer),
        (buffer) => new Float32Array(Uint8Array.from(buffer).buffer),
      ),
      text,
    )
  },
  'a million items through a transform'() {
    roundTrip(
      C.transform(
        C.array(C.integer),
        (list) => R.ok([...list]),
        (list) => [...list],
      ),
      JSON.stringify(Array(1e6).fill(1)),
    )
  },
  '100,000 large integers, 500 deep'() {
    const list = nested(500, Array(100_000).fill('12345678901234567891').join())
    assert.deepEqual(C.parse(C.struct({}))(`{"ignored":${list}}`), R.ok({}))
    roundTrip(times(500, C.array, C.bigint), list)
  },
  '20,000 items that fail some sides of a choice, 500 deep'() {
    const codec = C.untaggedEither(
      C.untaggedEither(C.struct({}), C.array(C.suspend(() => codec))),
      C.array(C.boolean),
    )
    roundTrip(codec, nested(500, Array(20_000).fill('[true]').join()))
  },
  'a choice whose left reads all that is below before it fails'() {
    const next = C.nullable(C.suspend(() => codec))
    let reads = 0
    const counted = C.struct({
      next: C.nullable(C.suspend(() => counted)),
      id: C.transform(C.integer, (id) => R.ok(id, reads++), Number),
    })
    const codec = C.untaggedEither(
      C.struct({ next: counted, left: C.boolean }),
      C.struct({ next, id: C.integer }),
    )
    R.getOrThrow(C.parse(codec)(times(500, (inner) => `{"next":${inner},"id":1}`, 'null')))
    assert(reads < 500 * 17, `${reads} reads`)
  },
  'a choice whose codecs are made afresh on both sides'() {
    const list = (item) => {
      const next = () => C.nullable(C.suspend(() => list(item)))
      return C.untaggedEither(C.struct({ next: next(), a: item }), C.struct({ next: next(), b: item }))
    }
    const text = (levels) => times(levels, (inner) => `{"next":${inner},"b":1}`, 'null')
    roundTrip(list(C.integer), text(6))
    const deep = times(40, (next) => O.some(E.right({ next, b: 1 })), O.none).value
    for (const result of [
      C.parse(list(C.integer))(text(16)),
      C.parse(list(C.integer))(text(500)),
      C.stringify(list(C.integer))(deep),
    ])
      assert.match(why(result), /suspend makes a new codec at every level/)
  },
  'codecs that are made afresh on one side, which is linear'() {
    const list = (item) => C.untaggedEither(item, C.array(C.suspend(() => list(item))))
    roundTrip(list(C.integer), nested(500, Array(20_000).fill('[1]').join()))
  },
  'an object of 200,000 keys, and strings of escapes'() {
    roundTrip(
      C.record(C.integer),
      JSON.stringify(Object.fromEntries(Array.from({ length: 200_000 }, (_, n) => [`k${n}`, n]))),
    )
    roundTrip(C.array(C.string), JSON.stringify(['\\'.repeat(1e6), '\\"'.repeat(1e6)]))
  },
  'lazy values that share sources, 200 deep'() {
    let checks = 0
    const source = Lazy.validWhile(
      () => 1,
      () => ++checks > 0,
    )
    const sum = ([first, second]) => [
      second,
      Lazy.chain((a) => Lazy.map((b) => Math.max(a, b))(second))(first),
    ]
    const [, last] = times(200, sum, [source, source])
    Lazy.get(last)
    checks = 0
    assert.deepEqual([Lazy.get(last), checks], [1, 1])
  },
}

if (process.argv[2] in cases) {
  cases[process.argv[2]]()
  console.log('ok')
}
