import fc from 'fast-check'
import * as C from 'upshot/codec'
import * as E from 'upshot/either'
import * as O from 'upshot/option'
import * as R from 'upshot/result'
import { afterEach, expect, test, vi } from 'vitest'
import { z } from 'zod'
import { deepFreeze, throwing, thrownBy } from '../../support/cases.js'
import { nest, parsed, why, written } from './support.js'

afterEach(() => void vi.unstubAllGlobals())

test('a field that is a getter, or inherited, is written', () => {
  class User {
    get note() {
      return 'kept'
    }
    get valueOf() {
      return 1
    }
    get _tag() {
      return 'Ok'
    }
    get value() {
      return 2
    }
  }
  const codec = C.struct({ note: C.unknown, valueOf: C.unknown, constructor: C.unknown, toString: C.unknown })
  expect(written(codec, new User())).toBe('{"note":"kept","valueOf":1}')
  expect(written(codec, Object.create({ note: 'default' }))).toBe('{"note":"default"}')
  expect(written(C.result(C.unknown, C.unknown), new User())).toBe('{"_tag":"Ok","value":2}')
})

test('what is added to every object is no field', () => {
  Object.prototype.isAdmin = true
  const outcome = C.parse(C.struct({ id: C.integer, isAdmin: C.boolean }))('{"id":1}')
  delete Object.prototype.isAdmin
  expect(why(outcome)).toBe('isAdmin: expected a boolean, found nothing')
})

test('only parse reuses what it reads, and not under a choice', () => {
  const Rows = C.array(C.struct({ a: C.nullable(C.integer), b: C.record(C.nullable(C.integer)) }))
  const [json, value] = deepFreeze([[{ a: 1, b: { c: null } }], [{ a: O.some(1), b: { c: O.none } }]])
  const text = JSON.stringify(json)
  expect([C.decode(Rows)(json), C.encode(Rows)(value), C.stringify(Rows)(value)]).toEqual(
    [value, json, text].map((each) => R.ok(each)),
  )
  const refusing = C.transform(
    Rows,
    () => R.err('no'),
    () => [],
  )
  expect(parsed(C.untaggedEither(refusing, C.unknown), text)).toEqual(E.right(json))
})

test('a key given twice is found among any keys, however it is spelled', () => {
  // "Aa" and "BB" have one hash.
  const key = fc.oneof(fc.constantFrom('Aa', 'BB', '', '"', '\\', 'é'), fc.nat(400).map(String))
  const spell = ([name, escapes]) =>
    escapes && name
      ? `"\\u${name.charCodeAt(0).toString(16).padStart(4, 0)}${JSON.stringify(name.slice(1)).slice(1)}`
      : JSON.stringify(name)
  fc.assert(
    fc.property(
      fc.array(
        fc.tuple(
          key,
          fc.nat(20).map((n) => n === 0),
        ),
        { maxLength: 40, size: 'max' },
      ),
      (keys) => {
        const object = `{${keys.map((each) => `${spell(each)}:{"Aa":[]}`)}}`
        const repeated = keys.map(([name]) => name).find((name, index, names) => names.indexOf(name) < index)
        const { error } = C.parse(C.unknown)(`[{"1":1},${object}]`)
        expect(error?.issues).toEqual(
          repeated === undefined ? undefined : [{ message: 'this key is given twice', path: [1, repeated] }],
        )
      },
    ),
  )
})

test.each([
  [Uint8Array.of(1, 2), Uint8Array.of(1, 3)],
  [Uint8Array.of(1), Uint8Array.of(1, 0)],
  [new ArrayBuffer(1), new ArrayBuffer(2)],
  [new DataView(new ArrayBuffer(1)), new DataView(Uint8Array.of(1).buffer)],
])('bytes that would come back changed are not written (%#)', (value, back) => {
  const codecFor = (decoded) =>
    C.transform(
      C.string,
      () => R.ok(decoded),
      () => '',
    )
  expect(why(C.stringify(codecFor(back))(value))).toMatch('another value')
  expect(written(codecFor(structuredClone(value)), value)).toBe('""')
})

test('a schema that runs out of stack gives an Err, and its other throws pass', () => {
  const schema = (validate) => ({ '~standard': { validate } })
  const endless = () => 1 + endless()
  expect(why(C.decode(schema(endless))(1))).toMatch('ran out of stack')
  for (const thrown of [new RangeError('other'), 'call stack size'])
    expect(thrownBy(() => C.decode(schema(throwing(thrown)))(1))).toBe(thrown)
})

test('a Right is not written if the look at the Left would end the reading', () => {
  const endless = C.suspend(() => endless)
  expect(why(C.stringify(C.untaggedEither(endless, C.string))(E.right('a')))).toMatch('leads back to itself')
})

test('issues keep their paths through pauses', () => {
  const Node = C.struct({ both: C.aesonThese(C.record(C.suspend(() => Node)), C.error), id: C.integer })
  const json = nest(20, (inner) => ({ both: { This: { k: inner }, That: { message: '' } }, id: 1 }), {
    both: { That: { message: '' } },
    id: 'a',
  })
  expect(C.decode(Node)(json).error.issues).toEqual([
    {
      message: 'expected an integer, found "a"',
      path: [...Array(20).fill(['both', 'This', 'k']).flat(), 'id'],
    },
  ])
})

test('bytes that cannot be read name the cause', () => {
  const detached = new ArrayBuffer(8)
  structuredClone(detached, { transfer: [detached] })
  expect(why(C.parse(C.unknown)(detached))).toBe('expected JSON, found an empty input')
  vi.stubGlobal('TextDecoder', undefined)
  expect(why(C.parse(C.unknown)(Buffer.from('1')))).toMatch('has no TextDecoder')
  vi.stubGlobal('TextDecoder', function () {
    throw new RangeError()
  })
  expect(why(C.parse(C.unknown)(Buffer.from('1')))).toBe(
    'the TextDecoder of this platform cannot check UTF-8: give text',
  )
})

test('a struct drops symbol keys from data, as it does from text', () => {
  const given = { id: 1, [Symbol('secret')]: 2 }
  for (const run of [C.decode, C.encode])
    expect(Reflect.ownKeys(R.getOrThrow(run(C.struct({ id: C.integer }))(given)))).toEqual(['id'])
})

test('a field that holds undefined is left out of text that needs exact numbers', () => {
  const codec = C.struct({ zero: C.number, note: z.string().optional() })
  expect(written(codec, { zero: -0, note: undefined })).toBe('{"zero":-0}')
})

test('a schema is shown a key that holds undefined', () => {
  expect(C.decode(z.unknown())({ note: undefined })).toStrictEqual(R.ok({ note: undefined }))
})

test.each(['MediaTypeError', 'RangeErrorLog'])('a throw of a %s from encode passes through', (name) => {
  const thrown = Object.assign(new Error('a bug'), { name })
  const codec = C.transform(C.string, R.ok, throwing(thrown))
  expect(thrownBy(() => C.stringify(codec)('a'))).toBe(thrown)
})
