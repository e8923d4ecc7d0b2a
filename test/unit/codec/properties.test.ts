import fc from 'fast-check'
import * as Arb from 'upshot/arbitrary'
import * as C from 'upshot/codec'
import * as R from 'upshot/result'
import * as Tagged from 'upshot/tagged'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'

const key = fc.oneof(
  fc.string({ maxLength: 2 }),
  fc.constantFrom('__proto__', 'constructor', 'toString', 'toJSON', 'name', 'message', 'cause', '$plain'),
  fc.constantFrom('_tag', 'value', 'error', 'left', 'right', 'item', 'children', 'a'),
  fc.constantFrom('Ok', 'Err', 'Left', 'Right', 'This', 'That', 'success', 'failure'),
)
const word = fc.constantFrom('Ok', 'Err', 'Some', 'None', 'Left', 'Right', 'Both', 'Tree', 'constructor')
const text = fc.string({ unit: fc.oneof(fc.string({ unit: 'binary', maxLength: 1 }), fc.constant('\ud800')) })
const finite = fc.oneof(fc.double({ noNaN: true, noDefaultInfinity: true }), fc.constantFrom(0, -0, 2 ** 70))
const recordOf = (value) => fc.array(fc.tuple(key, value), { maxLength: 3 }).map(Object.fromEntries)
const nested = (leaf) =>
  fc.letrec((tie) => ({
    any: fc.oneof({ maxDepth: 3 }, leaf, fc.array(tie('any'), { maxLength: 3 }), recordOf(tie('any'))),
  })).any
const jsonLeaf = fc.oneof(text, word, finite, fc.boolean(), fc.constant(null))
const json = nested(jsonLeaf)
const notJson = fc.constantFrom(undefined, NaN, Infinity, 1n, new Map(), new Date(0), Symbol('s'), () => 1)
/** Mostly JSON, and sometimes what JSON would lose. */
const payload = fc.oneof({ weight: 3, arbitrary: json }, nested(fc.oneof(jsonLeaf, notJson)))

const error = fc
  .tuple(text, recordOf(json), fc.option(fc.oneof(json, text.map(RangeError))))
  .map(([message, fields, cause]) => {
    const given = Object.entries(fields).filter(([name]) => !/^(name|message|_tag|cause)$/.test(name))
    return Tagged.error('Gone', message, { ...Object.fromEntries(given), ...(cause && { cause }) })
  })

const any = C.unknown
const Post = C.struct({ body: any, replies: C.array(C.suspend(() => Post)) })
const codecs = {
  string: [C.string, text],
  number: [C.number, fc.oneof(finite, fc.double())],
  integer: [C.integer, fc.oneof(fc.maxSafeInteger(), finite)],
  bigint: [C.bigint, fc.maxSafeInteger().map(BigInt)],
  boolean: [C.boolean, fc.boolean()],
  unknown: [any, payload],
  unit: [C.unit, fc.constant(undefined)],
  error: [C.error, error],
  result: [C.result(any, any), Arb.result(payload, payload)],
  option: [C.option(any), Arb.option(payload)],
  either: [C.either(any, any), Arb.either(payload, payload)],
  these: [C.these(any, any), Arb.these(payload, payload)],
  tree: [C.tree(any), Arb.tree(jsonLeaf)],
  jacksonResult: [C.jacksonResult(any, any), Arb.result(payload, payload)],
  serdeResult: [C.serdeResult(any, any), Arb.result(payload, payload)],
  serdeEither: [C.serdeEither(any, any), Arb.either(payload, payload)],
  kotlinxEither: [C.kotlinxEither(any, any), Arb.either(payload, payload)],
  aesonThese: [C.aesonThese(any, any), Arb.these(payload, payload)],
  untaggedEither: [C.untaggedEither(C.record(any), any), Arb.either(recordOf(payload), payload)],
  nullable: [C.nullable(C.nullable(any)), Arb.option(Arb.option(payload))],
  optionalField: [
    C.struct({ a: C.optionalField(any) }),
    Arb.option(payload).map((option) => ({ a: option })),
  ],
  struct: [
    C.struct({ ['__proto__']: any, constructor: any }),
    fc.tuple(payload, payload).map(([first, second]) => ({ ['__proto__']: first, constructor: second })),
  ],
  array: [C.array(any), fc.array(payload, { maxLength: 3 })],
  record: [C.record(any), recordOf(payload)],
  suspend: [Post, payload.map((body) => ({ body, replies: [{ body, replies: [] }] }))],
  transform: [C.transform(C.number, (ms) => R.ok(new Date(ms)), Number), fc.date()],
  schema: [z.array(z.string().trim()), fc.array(fc.string({ maxLength: 2 }), { maxLength: 2 })],
}

/** All that can be told of a value. The matchers take a key such as `constructor` for a class. */
function portrait(value) {
  if (typeof value !== 'object' || value === null) return value
  const fields = Object.keys(value)
    .sort()
    .map((name) => [name, portrait(value[name])])
  const hidden = value instanceof Error ? [value.name, value.message, portrait(value.cause)] : []
  return [Object.getPrototypeOf(value).constructor.name, value instanceof Date && +value, hidden, fields]
}

test('every codec is in the table', () => {
  const runners = ['decode', 'encode', 'parse', 'stringify']
  expect(Object.keys(C).filter((name) => !(name in codecs) && !runners.includes(name))).toEqual([])
})

describe.each(Object.entries(codecs))('%s', (_name, [codec, values]) => {
  test('what stringify accepts, parse gives back equal, as decode does after encode', () => {
    let accepted = 0
    fc.assert(
      fc.property(values, (value) => {
        const [asText, asJson] = [C.stringify(codec)(value), C.encode(codec)(value)]
        expect(asJson._tag).toBe(asText._tag)
        if (R.isErr(asText)) return
        accepted++
        for (const back of [
          C.parse(codec)(asText.value),
          C.parse(codec)(Buffer.from(asText.value)),
          C.decode(codec)(asJson.value),
        ])
          expect(portrait(back)).toEqual(portrait(R.ok(value)))
      }),
    )
    expect(accepted).toBeGreaterThan(60)
  })

  test('any JSON, text or bytes gives a value or a failure on one line', () => {
    const damaged = fc
      .tuple(json, fc.nat(), fc.constantFrom('', '"', '\\', '}', ']', ',', '1e999', '12345678901234567891'))
      .map(([value, at, junk]) => {
        const whole = JSON.stringify(value)
        return whole.slice(0, at % whole.length) + junk + whole.slice((at % whole.length) + 1)
      })
    const marked = fc.uint8Array().map((bytes) => Uint8Array.of(0xff, 0xfe, ...bytes))
    fc.assert(
      fc.property(
        payload,
        fc.oneof(damaged, json.map(JSON.stringify), fc.uint8Array(), marked),
        (data, raw) => {
          for (const result of [C.decode(codec)(data), C.parse(codec)(raw)])
            if (R.isErr(result)) expect(result.error.message).toMatch(/^[^\n]+$/)
            else expect(result._tag).toBe('Ok')
        },
      ),
    )
  })
})

test('parse agrees with JSON.parse on any JSON', () => {
  fc.assert(
    fc.property(json, fc.nat(2), (value, indent) => {
      const source = JSON.stringify(value, null, indent)
      expect(portrait(C.parse(any)(source))).toEqual(portrait(R.ok(JSON.parse(source))))
    }),
  )
})
