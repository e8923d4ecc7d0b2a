import fc from 'fast-check'
import * as C from 'upshot/codec'
import * as E from 'upshot/either'
import * as R from 'upshot/result'
import { expect, test } from 'vitest'
import { z } from 'zod'
import { parsed, why, written } from './support.js'

test('bigint keeps every digit, wherever it stands', () => {
  const Row = C.struct({ ['__proto__']: C.bigint, 'a"b': C.array(C.serdeResult(C.bigint, C.number)) })
  const edges = [
    2n ** 53n - 1n,
    2n ** 53n,
    2n ** 63n,
    2n ** 64n - 1n,
    1152921504606847000n,
    10n ** 21n,
    10n ** 1000n - 1n,
  ]
  const integer = fc.oneof(fc.bigInt(), fc.constantFrom(0n, ...edges, ...edges.map((edge) => -edge)))
  fc.assert(
    fc.property(integer, integer, (first, second) => {
      const text = `{"__proto__":${first},"a\\"b":[{"Err":-0},{"Ok":${second}}]}`
      const value = { ['__proto__']: first, 'a"b': [R.err(-0), R.ok(second)] }
      expect([parsed(Row, text), written(Row, value), parsed(C.bigint, ` ${first} `)]).toStrictEqual([
        value,
        text,
        first,
      ])
    }),
  )
})

const tooLong = 'expected an integer of at most 1000 digits, found a longer one'
const lossy = (number) =>
  `expected every digit of an integer, found the number ${number}, which may have lost some`

test.each([
  [C.parse, '1e2', R.ok(100n)],
  [C.parse, '-0', R.ok(0n)],
  [C.parse, '1.5', 'expected an integer, found 1.5'],
  [C.parse, '"1"', 'expected an integer, found "1"'],
  [C.parse, '1e30', lossy('1e+30')],
  [C.parse, '9007199254740993.0', lossy(2 ** 53)],
  [C.parse, '9'.repeat(1001), tooLong],
  [C.decode, 2n ** 64n, R.ok(2n ** 64n)],
  [C.decode, 2 ** 53, lossy(2 ** 53)],
  [C.decode, 10n ** 1000n, tooLong],
  [C.encode, 7n, R.ok(7)],
  [C.encode, 2n ** 53n, 'only text can hold 9007199254740992: use stringify'],
  [C.stringify, 7, 'expected a bigint, found 7'],
  [C.stringify, -(10n ** 1000n), tooLong],
])('bigint (%#)', (run, input, expected) => {
  expect(why(run(C.bigint)(input))).toStrictEqual(expected)
})

test.each([
  ['9007199254740992', 2 ** 53],
  ['1152921504606847000', 2 ** 60],
  ['-9223372036854775808', -(2 ** 63)],
  ['0.12345678901234567891', 0.12345678901234568],
  ['1e-00000000000000000001', 0.1],
  ['1E+00000000000000000001', 10],
  ['12345678901234567891e-19', 1.2345678901234567],
])('number, unknown and a schema read %s as a number', (text, number) => {
  for (const item of [C.number, C.unknown, z.number()])
    expect(parsed(C.array(item), `[${text}]`)).toEqual([number])
})

test('a large integer is no object, and one beyond every number is refused by number', () => {
  expect(why(C.parse(C.struct({}))('9007199254740992'))).toBe('expected an object, found 9007199254740992')
  expect(why(C.parse(C.number)('9'.repeat(400)))).toBe('expected a finite number, found Infinity')
})

test('a choice knows how a large number will be read back', () => {
  const [first, second] = [C.untaggedEither(C.bigint, C.number), C.untaggedEither(C.number, C.bigint)]
  for (const result of [
    C.stringify(first)(E.right(2 ** 60)),
    C.encode(first)(E.right(2 ** 60)),
    C.stringify(second)(E.right(2n ** 60n)),
  ])
    expect(why(result)).toMatch('read back as a Left')
  expect([written(first, E.right(1e21)), written(second, E.right(2n ** 60n + 1n))]).toEqual([
    '1e+21',
    '1152921504606846977',
  ])
})
