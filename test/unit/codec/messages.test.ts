import * as C from 'upshot/codec'
import * as E from 'upshot/either'
import * as O from 'upshot/option'
import * as R from 'upshot/result'
import { afterEach, expect, test, vi } from 'vitest'
import { throwing } from '../../support/cases.js'
import { nest, why } from './support.js'

const { string, integer, unknown } = C
const serde = C.serdeResult(integer, string)
const jackson = C.jacksonResult(unknown, unknown)
const big = '12345678901234567891'
const lossy = `found ${big}, which only a bigint holds exactly`

afterEach(() => vi.restoreAllMocks())

test.each([
  [
    C.struct({ result: C.jacksonResult(string, string) }),
    '{"result":{"success":7}}',
    'result.success: expected a string, found 7',
  ],
  [
    C.struct({ items: C.array(C.struct({ id: integer })) }),
    '{"items":[{"id":1},{"id":1.5},{"id":2},{}]}',
    'items[1].id: expected an integer, found 1.5; items[3].id: expected an integer, found nothing',
  ],
  [C.record(string), '{"a b":true}', '["a b"]: expected a string, found true'],
  [C.record(string), '{"7up":[]}', '["7up"]: expected a string, found an array'],
  [C.record(string), '[]', 'expected an object, found an array'],
  [C.array(string), '{}', 'expected an array, found an object'],
  [C.struct({}), 'null', 'expected an object, found null'],
  [C.struct({}), '[]', 'expected an object, found an array'],
  [C.boolean, `"${'x'.repeat(99)}"`, `expected a boolean, found "${'x'.repeat(39)}…"`],
  [C.unit, '0', 'expected null, found 0'],
  [C.number, '"1"', 'expected a number, found "1"'],
  [C.number, '9'.repeat(400), 'expected a finite number, found Infinity'],
  [unknown, '[-1e999]', '[0]: expected a finite number, found -Infinity'],
  [integer, '9007199254740992', 'expected an integer within ±(2^53 - 1), found 9007199254740992'],
  [
    integer,
    '9007199254740993',
    'expected an integer, found 9007199254740993, which only a bigint holds exactly',
  ],
  [C.number, big, `expected a number, ${lossy}`],
  [C.number, `-${big}`, `expected a number, ${lossy.replace(big, `-${big}`)}`],
  [unknown, `{"a":[[],{},"1,2",{"b":${big}}]}`, `a[3].b: expected a JSON value, ${lossy}`],
  [unknown, `{"__proto__":${big}}`, `__proto__: expected a JSON value, ${lossy}`],
  [unknown, '[0,{"a":1,"b":{},"\\u0061":2,"b":3}]', '[1].a: this key is given twice'],
  [C.result(string, string), '{"_tag":"constructor"}', '_tag: expected "Ok" or "Err", found "constructor"'],
  [C.option(string), '{"_tag":["None"]}', '_tag: expected "Some" or "None", found an array'],
  [C.option(string), '{"_tag":"Some"}', 'value: expected a string, found nothing'],
  [serde, '{}', 'expected the key "Ok" or "Err", found neither'],
  [serde, '{"Ok":1,"Err":"a"}', 'expected the key "Ok" or "Err", found both'],
  [serde, '{"Ok":1,"x":2}', 'x: expected the key "Ok" or "Err", found this other key'],
  [
    C.kotlinxEither(unknown, unknown),
    '{"left":1,"right":2}',
    'expected the key "left" or "right", found both',
  ],
  [C.aesonThese(unknown, unknown), '{}', 'expected the key "This" or "That", found neither'],
  [jackson, '{"success":null}', 'expected a "success" or a "failure" that is not null, found neither'],
  [C.struct({ a: C.nullable(string) }), '{}', 'a: expected a string, found nothing'],
  [
    C.untaggedEither(integer, string),
    'true',
    'as Left, expected an integer, found true; as Right, expected a string, found true',
  ],
  [C.untaggedEither(C.array(string), string), '["a",1]', '[1]: expected a string, found 1'],
  [C.untaggedEither(string, C.array(string)), '["a",1]', '[1]: expected a string, found 1'],
  [unknown, '', 'expected JSON, found an empty input'],
  [unknown, '\uFEFF \r\n', 'expected JSON, found an empty input'],
  [unknown, new Uint8Array(), 'expected JSON, found an empty input'],
  [unknown, undefined, 'expected text or bytes, found nothing'],
  [unknown, { a: 1 }, 'expected text or bytes, found an object'],
  [unknown, Buffer.from('"café"', 'latin1'), 'the bytes are not valid UTF-8: save them as UTF-8'],
  [unknown, Buffer.of(0xff, 0x22), 'the bytes are not valid UTF-8: save them as UTF-8'],
  [unknown, Buffer.of(0xfe, 0xfe), 'the bytes are not valid UTF-8: save them as UTF-8'],
  [unknown, Buffer.of(0x22, 0xff), 'the bytes are not valid UTF-8: save them as UTF-8'],
  [unknown, Buffer.of(0xff, 0xfe, 0), 'the bytes are not valid UTF-16LE: save them as UTF-8'],
  [unknown, Buffer.of(0xff, 0xfe, 0, 0, 49, 0, 0, 0), 'the bytes are UTF-32: save them as UTF-8'],
  [unknown, Buffer.of(0, 0, 0, 49), 'the bytes are UTF-32, or not text: save them as UTF-8'],
  ...[Buffer.of(49, 0), Buffer.of(0, 49)].map((bytes) => [
    unknown,
    bytes,
    'the bytes are UTF-16 or UTF-32 with no byte-order mark, or not text: save them as UTF-8',
  ]),
])('reading %#', (codec, input, message) => {
  expect(why(C.parse(codec)(input))).toBe(message)
})

test.each([
  ['{\n  "a": 1,\n  oops\n}', /^broken JSON: .* position 14 \(line 3 column 3\)$/],
  ['{"\\x":1}', /^broken JSON: .* position 3 \(line 1 column 4\)$/],
  ['\n\n{,}', /^broken JSON: .* \(line 3 column 2\)$/],
  ['[1,\n\n\0]', /^broken JSON: [ -~]+$/],
  ['{"a":1,"a":', /^broken JSON: Unexpected end of JSON input$/],
  ['1,"a"', /^broken JSON: /],
])('broken JSON is named so, on one line: %j', (text, message) => {
  expect(why(C.parse(unknown)(text))).toMatch(message)
})

const notJson = 'expected a JSON value, found'
const noGap = 'undefined cannot be written here: JSON can leave out only a field'

test.each([
  [unknown, { a: [new Map()] }, `a[0]: ${notJson} an instance of Map`],
  [unknown, new Date(0), `${notJson} an instance of Date`],
  [unknown, new (class extends Error {})(), `${notJson} an instance of a class`],
  [unknown, Object.create(Object.create(Object.create(null))), `${notJson} an instance of a class`],
  [unknown, { a: undefined }, `a: ${notJson} undefined`],
  [unknown, new Array(1), `[0]: ${notJson} undefined`],
  [unknown, [1n], `[0]: ${notJson} the bigint 1`],
  [unknown, { toJSON: () => 1 }, `toJSON: ${notJson} a function`],
  [unknown, Symbol('s'), `${notJson} a symbol`],
  [unknown, { [Symbol('s')]: 1 }, 'expected string keys, found Symbol(s)'],
  [unknown, /a/.exec('a'), 'expected only items, found an array that has fields too'],
  [unknown, [NaN], '[0]: expected a finite number, found NaN'],
  [unknown, undefined, noGap],
  [C.array(C.optionalField(string)), [O.none], `[0]: ${noGap}`],
  [C.record(unknown), { a: undefined }, `a: ${noGap}`],
  [C.record(unknown), new Map(), 'expected an object, found an instance of Map'],
  [C.serdeResult(unknown, string), R.ok(), `Ok: ${noGap}`],
  [serde, R.ok('1'), 'Ok: expected an integer, found "1"'],
  [serde, E.left(1), '_tag: expected "Ok" or "Err", found "Left"'],
  [C.unit, null, 'expected undefined, found null'],
  [jackson, R.ok(null), 'success: null cannot be written here: it would be read back as absent'],
  [jackson, R.err(undefined), `failure: ${noGap}`],
  [C.nullable(unknown), O.some(null), 'null cannot be written here: it would be read back as None'],
  [C.nullable(unknown), null, 'expected an Option, found null'],
  [C.nullable(unknown), { _tag: 'constructor' }, 'expected an Option, found an object'],
  [C.nullable(unknown), { _tag: ['None'] }, 'expected an Option, found an object'],
  [C.untaggedEither(string, string), 'a', 'expected an Either, found "a"'],
  [C.untaggedEither(unknown, string), E.right(1), 'expected a string, found 1'],
  [
    C.untaggedEither(C.number, unknown),
    E.right(1),
    'this Right cannot be written: it would be read back as a Left',
  ],
])('writing %#', (codec, value, message) => {
  expect(why(C.stringify(codec)(value))).toBe(message)
  expect(why(C.encode(codec)(value))).toBe(message)
})

test('a hidden symbol key is no data, and is left out', () => {
  expect(C.stringify(unknown)(Object.defineProperty({}, Symbol('s'), { value: 1 }))).toEqual(R.ok('{}'))
})

test('a failure is plain data, with every issue and its path', () => {
  expect(C.decode(C.record(C.array(string)))({ a: [1], b: null })).toStrictEqual(
    R.err({
      _tag: 'CodecError',
      message: 'a[0]: expected a string, found 1; b: expected an array, found null',
      issues: [
        { message: 'expected a string, found 1', path: ['a', 0] },
        { message: 'expected an array, found null', path: ['b'] },
      ],
    }),
  )
})

test('a long path loses its middle in the message only', () => {
  const deep = (levels) => C.decode(unknown)(nest(levels, (a) => ({ a }), NaN)).error
  const eight = 'a.a.a.a.a.a.a.a'
  expect(deep(16).message).toMatch(`${eight}.${eight}: `)
  expect(deep(17).message).toBe(`${eight}…${eight}: expected a finite number, found NaN`)
  expect(deep(17).issues[0].path).toHaveLength(17)
})

// Half a gigabyte is too much for a test, so the engine's refusal is played.
test('text too long for a string is an Err', () => {
  vi.spyOn(TextDecoder.prototype, 'decode').mockImplementationOnce(throwing(new RangeError('too long')))
  expect(why(C.parse(unknown)(Buffer.from('1')))).toBe('the input is longer than a string can be')
  vi.spyOn(JSON, 'stringify').mockImplementationOnce(throwing(new RangeError('too long')))
  expect(why(C.stringify(unknown)(1))).toBe('the JSON is longer than a string can be')
})

test('of two failed sides, the one with the deepest issue is reported', () => {
  const deep = C.struct({ a: C.unit, b: C.struct({ c: C.struct({ d: C.unit }) }) })
  const either = C.untaggedEither(C.struct({ b: C.struct({ c: C.unit }) }), deep)
  expect(why(C.decode(either)({ a: 1, b: { c: { d: 1 } } }))).toBe(
    'a: expected null, found 1; b.c.d: expected null, found 1',
  )
})
