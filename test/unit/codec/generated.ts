// A property over codecs as well as data. `generated.test.ts` runs it briefly, and `fuzz.ts` for as long as asked.
import assert from 'node:assert/strict'
import fc from 'fast-check'
import * as C from 'upshot/codec'
import * as E from 'upshot/either'
import * as O from 'upshot/option'
import * as R from 'upshot/result'
import * as T from 'upshot/these'
import { z } from 'zod'

class Box {
  #content
  constructor(content) {
    this.#content = content
  }
  get content() {
    return this.#content
  }
}

const base64 = (Class) =>
  C.transform(
    C.string,
    (text) => {
      const bytes = Uint8Array.from(Buffer.from(text, 'base64'))
      return bytes.length % Class.BYTES_PER_ELEMENT ? R.err('cut short') : R.ok(new Class(bytes.buffer))
    },
    (list) => Buffer.from(list.buffer).toString('base64'),
  )

/** By name: a codec, and values for it. The last value of each is wrong on purpose. */
const leaves = {
  string: [C.string, ['', 'a', '"\\', '\ud800', '12345678901234567891', 1]],
  number: [C.number, [0, -0, 1.5, 2 ** 60, -(2 ** 63), 1e21, 5e-324, NaN]],
  integer: [C.integer, [0, -0, 2 ** 53 - 1, 2 ** 53]],
  bigint: [
    C.bigint,
    [0n, 2n ** 53n, 2n ** 60n, -(2n ** 63n), 1152921504606847000n, 10n ** 400n, 10n ** 1000n],
  ],
  boolean: [C.boolean, [true, false, null]],
  unit: [C.unit, [undefined, null]],
  unknown: [C.unknown, [null, undefined, [], { a: [2 ** 60] }, { Ok: 1 }, { ['__proto__']: -0 }, new Map()]],
  error: [C.error, [new TypeError('a'), new Error('b', { cause: { name: 'c', message: 'd' } }), 'text']],
  date: [
    C.transform(
      C.integer,
      (ms) => R.ok(new Date(ms)),
      (date) => date.getTime(),
    ),
    [new Date(0), null],
  ],
  bytes: [
    base64(Uint8Array),
    [Uint8Array.of(), Uint8Array.of(1, 255), new Uint8Array(5000), Int8Array.of(1)],
  ],
  doubles: [base64(Float64Array), [Float64Array.of(-0, 1), undefined]],
  schema: [z.array(z.number()), [[], [1, 2 ** 60], ['1']]],
}

const sided = (make, ...wraps) => [
  2,
  make,
  (parts, { pick }) => {
    const side = pick(parts)
    return wraps[side](parts[side]())
  },
]
const these = (make) => [
  2,
  make,
  ([left, right], { nat }) =>
    [() => T.left(left()), () => T.right(right()), () => T.both(left(), right())][nat(3)](),
]
const optional = (make) => [1, make, ([part], { nat }) => (nat(8) || part.recurs ? O.some(part()) : O.none)]

/** By name: how many codecs it takes, how to make it of them, and how to make a value of theirs. */
const branches = {
  array: [1, C.array, ([part], { many }) => many(part)],
  record: [
    1,
    C.record,
    ([part], { many }) =>
      Object.fromEntries(many(part).map((item, index) => [index ? `k${index}` : '__proto__', item])),
  ],
  struct: [2, (a, b) => C.struct({ a, constructor: b }), ([a, b]) => ({ a: a(), constructor: b() })],
  getter: [1, (content) => C.struct({ content }), ([part]) => new Box(part())],
  instance: [
    1,
    (inner) =>
      C.transform(
        inner,
        (content) => R.ok(new Box(content)),
        (box) => box.content,
      ),
    ([part]) => new Box(part()),
  ],
  nullable: optional(C.nullable),
  optionalField: optional(C.optionalField),
  option: optional(C.option),
  result: sided(C.result, R.ok, R.err),
  serdeResult: sided(C.serdeResult, R.ok, R.err),
  jacksonResult: sided(C.jacksonResult, R.ok, R.err),
  untaggedEither: sided(C.untaggedEither, E.left, E.right),
  these: these(C.these),
  aesonThese: these(C.aesonThese),
}

const plans = fc.letrec((tie) => ({
  any: fc.oneof(
    { maxDepth: 4, depthSize: 'large' },
    fc.constantFrom(...Object.keys(leaves)).map((name) => [name]),
    { weight: 2, arbitrary: fc.constant(['self']) },
    { weight: 4, arbitrary: fc.tuple(fc.constantFrom(...Object.keys(branches)), tie('any'), tie('any')) },
    { weight: 2, arbitrary: fc.tuple(fc.constant('untaggedEither'), tie('any'), tie('any')) },
  ),
})).any

/** The codec of a plan, in which `self` is the whole, and a way to draw its values. */
function build(plan, seed, levels) {
  const state = { visits: 0, size: 1, levels, items: 600 }
  const nat = (limit) => ((seed = (Math.imul(seed, 1103515245) + 12345) >>> 0), (seed >>> 8) % limit)
  const draw = {
    nat,
    pick: (parts) =>
      parts[0].recurs === parts[1].recurs || state.levels <= 0 ? nat(2) : Number(parts[1].recurs),
    many(part) {
      const length = state.items > 0 && nat(30) === 0 ? 300 : nat(2) + Number(part.recurs)
      state.items -= length
      return Array.from({ length }, part)
    },
  }
  const counted = (codec) =>
    C.transform(
      codec,
      (value) => (state.visits++, R.ok(value)),
      (value) => value,
    )
  function node([name, ...rest]) {
    state.size++
    if (name === 'self')
      return [counted(C.suspend(() => whole)), Object.assign(() => value(), { recurs: true })]
    if (name in leaves) {
      const [codec, values] = leaves[name]
      return [
        counted(codec),
        Object.assign(() => values.at(nat(500) ? nat(values.length - 1) : -1), { recurs: false }),
      ]
    }
    const [count, make, valueOf] = branches[name]
    const children = rest.slice(0, count).map(node)
    const parts = children.map(([, part]) => part)
    const recurs = parts.some((part) => part.recurs)
    return [
      counted(make(...children.map(([codec]) => codec))),
      Object.assign(() => valueOf(parts, draw), { recurs }),
    ]
  }
  const [body, part] = node(plan)
  const whole = C.untaggedEither(z.literal('end'), body)
  const value = () => (state.levels-- > 0 ? E.right(part()) : E.left('end'))
  return { codec: whole, value: value(), state }
}

/** Whether all that `value` shows is in `back`. It shares no code with the codecs' own comparison. */
function assertSame(value, back) {
  const shown = (object) =>
    object instanceof Box
      ? { content: object.content }
      : {
          ...object,
          ...(object instanceof Error && { text: String(object), cause: object.cause }),
          ...(object instanceof Date && { ms: +object }),
        }
  const pairs = [[value, back]]
  for (const [one, other] of pairs) {
    if (typeof one !== 'object' || one === null || ArrayBuffer.isView(one)) assert.deepEqual(other, one)
    else {
      if (!(one instanceof Box)) assert.equal(Object.getPrototypeOf(other), Object.getPrototypeOf(one))
      const [mine, theirs] = [shown(one), shown(other)]
      assert.deepEqual(Object.keys(theirs), Object.keys(mine))
      for (const key of Object.keys(mine)) pairs.push([mine[key], theirs[key]])
    }
  }
}

const damage = fc.array(
  fc.tuple(
    fc.nat(),
    fc.nat(4),
    fc.constantFrom(
      '',
      '"',
      '\\',
      '[',
      '{',
      '}',
      ']',
      ',',
      'null',
      '1e999',
      '-',
      '"a":1,',
      '9'.repeat(30),
      '\0',
    ),
  ),
  { minLength: 1, maxLength: 3 },
)

/** How often the property got far enough to mean something. */
export const tally = { written: 0, deep: 0, refused: 0 }

export const property = fc.property(
  plans,
  fc.nat(),
  fc.constantFrom(1, 2, 5, 40, 250, 520),
  damage,
  (plan, seed, levels, cuts) => {
    const { codec, value, state } = build(plan, seed, levels)
    function read(run, input, text) {
      state.visits = 0
      const result = run(codec)(input)
      // A choice may read what is between two levels that it remembers, 16 apart, once for each level above.
      assert.ok(
        state.visits <= 20 * state.size * (text.split(/[,[{]/).length + 1),
        `${state.visits} visits for ${text.length} characters`,
      )
      if (R.isErr(result)) assert.match(result.error.message, /^[^\n]+$/)
      return result
    }
    state.visits = 0
    const written = C.stringify(codec)(value)
    if (R.isErr(written)) return void tally.refused++
    const text = written.value
    assert.ok(
      state.visits <= 20 * state.size * (text.split(/[,[{]/).length + levels),
      `${state.visits} visits to write`,
    )
    tally.written++
    if (levels >= 250 && state.levels < 0) tally.deep++
    assertSame(R.ok(value), read(C.parse, text, text))
    const json = C.encode(codec)(value)
    if (R.isOk(json)) assertSame(R.ok(value), read(C.decode, json.value, text))
    else assert.match(json.error.message, /use stringify/)
    const damaged = cuts.reduce(
      (whole, [at, length, junk]) =>
        whole.slice(0, at % (whole.length + 1)) + junk + whole.slice((at % (whole.length + 1)) + length),
      text,
    )
    const outcome = read(C.parse, Buffer.from(damaged), damaged)
    if (R.isOk(outcome)) JSON.parse(damaged)
  },
)
