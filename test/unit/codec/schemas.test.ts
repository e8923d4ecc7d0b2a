import { type } from 'arktype'
import * as C from 'upshot/codec'
import * as R from 'upshot/result'
import * as v from 'valibot'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { throwing, thrownBy } from '../../support/cases.js'
import { parsed, why, written } from './support.js'

describe.each([
  ['zod', z.object({ ids: z.array(z.number()) }), z.string().transform(Number)],
  ['valibot', v.object({ ids: v.array(v.number()) }), v.pipe(v.string(), v.transform(Number))],
  ['arktype', type({ ids: 'number[]' }), type('string').pipe((text) => Number(text))],
])('%s', (_name, ids, numeric) => {
  const codec = C.serdeResult(ids, C.string)

  test('checks a payload both ways, and its paths go on from ours', () => {
    expect(parsed(codec, '{"Ok":{"ids":[1]}}')).toStrictEqual(R.ok({ ids: [1] }))
    expect(written(codec, R.ok({ ids: [1] }))).toBe('{"Ok":{"ids":[1]}}')
    for (const { error } of [
      C.parse(codec)('{"Ok":{"ids":[1,"2"]}}'),
      C.encode(codec)(R.ok({ ids: [1, '2'] })),
    ])
      expect(error.issues).toStrictEqual([
        { message: expect.stringMatching(/number/), path: ['Ok', 'ids', 1] },
      ])
  })

  test('a schema that changes its input reads, and writes only with a way back', () => {
    expect(parsed(numeric, '"7"')).toBe(7)
    expect(why(C.stringify(numeric)(7))).toMatch(/^[^;]*needs transform to write\)$/)
    expect(written(C.transform(numeric, R.ok, String), 7)).toBe('"7"')
    expect(why(C.stringify(C.transform(numeric, R.ok, Number))(7))).toMatch(/string/)
  })
})

test('a schema that would change a value of its own type does not write it', () => {
  const doubled = z.number().transform((n) => n * 2)
  expect(why(C.stringify(doubled)(2))).toBe(
    'the schema would read this back as another value (a schema that changes its input needs transform to write)',
  )
  expect(why(C.stringify(C.transform(doubled, R.ok, Number))(2))).toMatch('another value')
  expect(why(C.stringify(z.date())(new Date(0)))).toBe('expected a JSON value, found an instance of Date')
})

test('an optional field of a schema may hold undefined', () => {
  const optional = z.object({ a: z.string().optional() })
  expect(written(optional, { a: undefined })).toBe('{}')
  expect(
    written(
      C.transform(optional, R.ok, (same) => same),
      { a: undefined },
    ),
  ).toBe('{}')
  expect(parsed(C.struct({ a: z.string().default('x') }), '{}')).toEqual({ a: 'x' })
})

test('a schema judges what is not JSON, and so can read a large integer whole', () => {
  expect(parsed(z.array(z.bigint()), '[12345678901234567891]')).toEqual([12345678901234567891n])
  expect(C.decode(z.array(z.string()))(/a/.exec('a'))).toEqual(R.ok(['a']))
})

test.each([
  z.string().refine(async () => true),
  v.pipeAsync(
    v.string(),
    v.checkAsync(async () => true),
  ),
])('an async schema throws a TypeError that says so', (schema) => {
  for (const run of [C.decode(schema), C.stringify(schema)])
    expect(thrownBy(() => run('a'))).toEqual(
      new TypeError('The schema is async: use fromSchema from upshot/async-result'),
    )
})

test.each([
  [[], 'refused by the schema'],
  [[{ message: 'two\n  lines', path: [{ key: Symbol('s') }, 0] }], '["Symbol(s)"][0]: two lines'],
  [[{ message: 'x'.repeat(999) }], `${'x'.repeat(199)}…`],
])('any issues of a schema make a message', (issues, message) => {
  expect(why(C.decode({ '~standard': { validate: () => ({ issues }) } })(1))).toBe(message)
})

test('every codec is a Standard Schema', () => {
  const standard = C.array(C.integer)['~standard']
  expect(standard).toMatchObject({ version: 1, vendor: 'upshot' })
  expect(standard.validate([1])).toStrictEqual({ value: [1] })
  expect(standard.validate([null])).toStrictEqual({
    issues: [{ message: 'expected an integer, found null', path: [0] }],
  })
})

test('what is no codec is refused where it is given', () => {
  expect(() => C.struct({ id: undefined })).toThrow(
    new TypeError('Expected a codec or a Standard Schema. Found nothing'),
  )
  expect(() => C.array(C.array)).toThrow('Found a function')
})

test('suspend asks for its codec once, on first use', () => {
  let asked = 0
  const codec = C.suspend(() => (asked++, C.string))
  expect(asked).toBe(0)
  expect([parsed(codec, '"a"'), written(codec, 'a'), asked]).toEqual(['a', '"a"', 1])
})

describe('transform', () => {
  const failing = (error) => C.array(C.transform(C.string, () => R.err(error), String))

  test.each([
    ['too short', 'too short'],
    [new Error('too short'), 'too short'],
    [{ _tag: 'Short' }, '{"_tag":"Short"}'],
    [null, 'null'],
  ])('the error of decode is the message', (error, message) => {
    expect(why(C.decode(failing(error))(['a']))).toBe(`[0]: ${message}`)
    expect(why(C.encode(failing(error))(['a']))).toBe(`[0]: ${message}`)
  })

  test('decode sees only what its codec accepts', () => {
    const codec = C.transform(C.integer, throwing('decode ran'), String)
    expect(why(C.decode(codec)('a'))).toBe('expected an integer, found "a"')
    expect(why(C.encode(codec)(1))).toBe('expected an integer, found "1"')
    expect(thrownBy(() => C.decode(codec)(1))).toBe('decode ran')
  })

  test('a value that would not come back is not written', () => {
    const seconds = C.transform(
      C.integer,
      (s) => R.ok(new Date(s * 1000)),
      (date) => Math.floor(date / 1000),
    )
    expect(written(seconds, new Date(2000))).toBe('2')
    expect(why(C.stringify(seconds)(new Date(2001)))).toBe(
      'this would be read back as another value: decode does not undo encode',
    )
  })

  test('objects that hide their state are compared by how they are written', () => {
    class Secret {
      #text
      constructor(text) {
        this.#text = text
      }
      toString() {
        return this.#text
      }
    }
    const secret = (suffix) => C.transform(C.string, (text) => R.ok(new Secret(text + suffix)), String)
    expect(written(secret(''), new Secret('a'))).toBe('"a"')
    const boxed = C.transform(
      secret(''),
      (inner) => R.ok(new Secret(`${inner}`)),
      (outer) => new Secret(`${outer}`),
    )
    expect(written(boxed, new Secret('a'))).toBe('"a"')
    expect(why(C.stringify(secret('!'))(new Secret('a')))).toMatch('another value')
  })
})

test('a value that encode cannot take is an Err, and its other throws pass', () => {
  const date = C.transform(
    C.string,
    (text) => R.ok(new Date(text)),
    (value) => value.toISOString(),
  )
  expect(C.stringify(date)(null).error.message).toMatch(/^encode cannot take null: Cannot read/)
  expect(C.stringify(date)(new Date(NaN)).error.message).toBe(
    'encode cannot take an instance of Date: Invalid time value',
  )
  for (const thrown of [new Error('bug'), { name: 'TypeError' }])
    expect(thrownBy(() => C.encode(C.transform(C.string, R.ok, throwing(thrown)))('a'))).toBe(thrown)
})
