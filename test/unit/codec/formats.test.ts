import { readFileSync } from 'node:fs'
import * as C from 'upshot/codec'
import * as E from 'upshot/either'
import * as O from 'upshot/option'
import * as R from 'upshot/result'
import * as Tagged from 'upshot/tagged'
import * as T from 'upshot/these'
import * as Tree from 'upshot/tree'
import { describe, expect, test } from 'vitest'
import serde from '../../support/vectors/serde.json'
import { parsed, why, written } from './support.js'

const { string, integer, unknown } = C

describe('what serde reads, refuses and writes', () => {
  const codecs = {
    'Either<String, i64>': C.serdeEither(string, integer),
    'Result<(), String>': C.serdeResult(C.unit, string),
    'Result<i64, String>': C.serdeResult(integer, string),
    'untagged Either<Vec<String>, String>': C.untaggedEither(C.array(string), string),
    'untagged Either<f64, any>': C.untaggedEither(C.number, unknown),
  }
  const rows = Object.entries(serde).flatMap(([type, list]) =>
    type === 'source' ? [] : list.map((row) => ({ type, ...row })),
  )

  test.each(rows.filter((row) => row.refused))('$type refuses $text', ({ type, text }) => {
    expect(C.parse(codecs[type])(text)).toMatchObject(R.err({ _tag: 'CodecError' }))
  })

  test.each(rows.filter((row) => !row.refused))('$type reads $text', (row) => {
    const value = row.type.includes('()') && R.isOk(row.decoded) ? R.ok() : row.decoded
    expect(parsed(codecs[row.type], row.text)).toStrictEqual(value)
    expect(written(codecs[row.type], value)).toBe(row.written)
  })
})

// The files are what a release wrote. They never change: a new format gets new files beside them.
describe('stored values of format 1', () => {
  const gone = Tagged.error('Gone', 'No such user', {
    id: 7,
    form: { name: 'Al', message: 'hello' },
    cause: new AggregateError([new TypeError('bad')], 'all failed'),
  })
  const tree = Tree.node(1, [Tree.branch([Tree.leaf(2)]), Tree.empty])

  test.each([
    ['result', C.result(unknown, string), [R.ok(1), R.ok(null), R.ok(), R.err('é')]],
    ['unit', C.result(C.unit, string), [R.ok()]],
    ['option', C.option(unknown), [O.some(1), O.some(null), O.some(undefined), O.none]],
    ['either', C.either(string, integer), [E.left('a'), E.right(1)]],
    ['these', C.these(string, integer), [T.left('a'), T.right(1), T.both('a', 1)]],
    ['tree', C.tree(integer), [tree]],
    ['error', C.error, [new RangeError('too far'), gone]],
  ])('%s is read whole, and written the same', (name, codec, values) => {
    const stored = readFileSync(`test/unit/codec/fixtures/1/${name}.json`, 'utf8').trimEnd()
    expect(parsed(C.array(codec), stored)).toStrictEqual(values)
    expect(written(C.array(codec), parsed(C.array(codec), stored))).toBe(stored)
    expect(written(C.array(codec), values)).toBe(stored)
  })
})

test('a Java response becomes a typed value, and goes back out the same', () => {
  const Response = C.struct({ version: string, result: C.jacksonResult(string, string) })
  const text = '{"version":"v1","result":{"failure":null,"success":"Perfect"}}'
  expect(parsed(Response, text)).toStrictEqual({ version: 'v1', result: R.ok('Perfect') })
  expect(written(Response, parsed(Response, text))).toBe(text)
})

const jackson = C.jacksonResult(unknown, unknown)
const kotlinx = C.kotlinxEither(unknown, unknown)
const aeson = C.aesonThese(unknown, unknown)
const patch = C.struct({ a: C.optionalField(unknown) })

test.each([
  [jackson, '{"failure":null,"success":false}', R.ok(false)],
  [jackson, '{"failure":0,"success":null}', R.err(0)],
  [kotlinx, '{"left":null}', E.left(null)],
  [kotlinx, '{"right":2}', E.right(2)],
  [aeson, '{"This":null}', T.left(null)],
  [aeson, '{"That":0}', T.right(0)],
  [aeson, '{"This":"a","That":1}', T.both('a', 1)],
  [C.nullable(integer), 'null', O.none],
  [C.nullable(integer), '0', O.some(0)],
  [C.nullable(C.untaggedEither(integer, string)), '"a"', O.some(E.right('a'))],
  [patch, '{}', { a: O.none }],
  [patch, '{"a":null}', { a: O.some(null) }],
  [C.result(unknown, string), '{"_tag":"Ok"}', R.ok()],
  [C.number, '-0', -0],
  [unknown, '{"a":[-0,"-0",null,true],"b":{}}', { a: [-0, '-0', null, true], b: {} }],
  [C.number, '9007199254740992', 2 ** 53],
  [C.number, '100000000000000020000', 100000000000000020000],
  [C.boolean, 'true', true],
])('case %#: the text and the value are each other’s', (codec, text, value) => {
  expect(parsed(codec, text)).toStrictEqual(value)
  expect(written(codec, value)).toBe(text)
})

test.each([
  ['a failure wins over a success', jackson, '{"success":1,"failure":2}', R.err(2)],
  ['Jackson may leave a null out, and add keys', jackson, '{"success":"","other":2}', R.ok('')],
  ['our shapes ignore other keys', C.option(integer), '{"_tag":"None","value":1}', O.none],
  ['a struct drops other keys', C.struct({ a: integer }), '{"a":1,"b":2}', { a: 1 }],
  ['a dropped key may hold any integer', C.struct({}), '{"b":[12345678901234567891]}', {}],
  ['ok() is read after JSON.stringify', C.result(C.unit, string), JSON.stringify(R.ok()), R.ok()],
  ['the left is tried first', C.untaggedEither(unknown, unknown), '1', E.left(1)],
  ['a large integer that a number holds', C.number, '1180591620717411303424', 2 ** 70],
  ['a decimal rounds to the nearest number', C.number, '0.10000000000000000001', 0.1],
  ['an exponent is part of its number', C.number, '12345678901234567891E+2', 1.2345678901234568e21],
  ['digits in a string are text', string, '"\\"12345678901234567891"', '"12345678901234567891'],
  ['one key may stand in many objects', unknown, '[{"a":{"a":"a"}},"a","a"]', [{ a: { a: 'a' } }, 'a', 'a']],
])('%s', (_name, codec, text, value) => {
  expect(parsed(codec, text)).toStrictEqual(value)
})

test('a struct writes the named fields of any object, and no others', () => {
  class User {
    id = 7
    password = 'secret'
  }
  expect(written(C.struct({ id: integer }), new User())).toBe('{"id":7}')
})

test('__proto__ and constructor are ordinary keys', () => {
  const text = '{"__proto__":{"polluted":1},"constructor":{"prototype":2}}'
  for (const codec of [
    unknown,
    C.record(unknown),
    C.struct({ ['__proto__']: unknown, constructor: unknown }),
  ]) {
    const value = parsed(codec, text)
    expect(Object.getPrototypeOf(value)).toBe(Object.prototype)
    expect(Object.keys(value)).toEqual(['__proto__', 'constructor'])
    expect(written(codec, value)).toBe(text)
  }
  expect(why(C.parse(C.struct({ constructor: string }))('{}'))).toBe(
    'constructor: expected a string, found nothing',
  )
})

const café = '\uFEFF"café 😀"'

test.each([
  ['text with a mark', café],
  ['UTF-8', Buffer.from(café.slice(1))],
  ['UTF-8 with a mark', Buffer.from(café)],
  ['UTF-16, little-endian', Buffer.from(café, 'utf16le')],
  ['UTF-16, big-endian', Buffer.from(café, 'utf16le').swap16()],
  ['an ArrayBuffer', new TextEncoder().encode(café).buffer],
  ['a view of part of a buffer', new DataView(new TextEncoder().encode(`xx${café}x`).buffer, 2, 15)],
])('parse reads %s', (_name, input) => {
  expect(parsed(string, input)).toBe('café 😀')
})

test('encode gives no key for a field that is absent', () => {
  expect(C.encode(C.struct({ a: C.optionalField(C.string) }))({ a: O.none })).toStrictEqual(R.ok({}))
})
