import { type } from 'arktype'
import { pipe } from 'upshot'
import * as R from 'upshot/result'
import * as T from 'upshot/these'
import * as v from 'valibot'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { deepFreeze } from '../../support/cases.js'

const bad = (tag, path) => ({ _tag: tag, ...(path && { path }) })

describe.each([
  ['R', R.validatePaths, R.ok, R.err],
  ['T', T.validatePaths, T.right, T.left],
])('%s.validatePaths', (_name, validatePaths, pass, fail) => {
  test('keeps the shape of a tuple, a record and an iterable', () => {
    expect(validatePaths([R.ok(1), pass(undefined)])).toEqual(pass([1, undefined]))
    expect(validatePaths(new Set([pass(1)]))).toEqual(pass([1]))
    const odd = validatePaths({ ['__proto__']: pass(1) })
    expect(JSON.stringify(odd)).toContain('{"__proto__":1}')
  })

  test('nests into one flat array, in order, and changes no input', () => {
    const items = validatePaths([pass(1), deepFreeze(fail([bad('A'), bad('B', ['unit'])]))])
    expect(validatePaths({ items, '': R.err(bad('C')), 0: fail(bad('D')) })).toEqual(
      fail([bad('D', ['0']), bad('A', ['items', 1]), bad('B', ['items', 1, 'unit']), bad('C', [''])]),
    )
  })

  test('fails for an error with no problems in it', () => {
    expect(validatePaths({ a: fail([]) })).toEqual(fail([]))
  })

  test("keeps an Error's class, stack and file name", () => {
    const error = Object.assign(new RangeError('gone'), { path: 'a.csv' })
    const [, [copy]] = Object.values(validatePaths({ file: fail(error) }))
    expect(copy).toBeInstanceOf(RangeError)
    expect([copy.path, copy.stack, error.path]).toEqual([['file', 'a.csv'], error.stack, 'a.csv'])
  })

  const problemsOf = (outcome) => outcome.error ?? outcome.left
  const pathsOf = (outcome) => problemsOf(outcome).map(({ path }) => path)

  test.each([
    ['zod', z.object({ mail: z.array(z.object({ to: z.string() })) })],
    ['valibot', v.object({ mail: v.array(v.object({ to: v.string() })) })],
    ['arktype', type({ mail: type({ to: 'string' }).array() })],
  ])('gives the issues of %s a path of keys alone, at any depth', (_vendor, schema) => {
    const user = pipe({ mail: [{ to: 'al' }, { to: 7 }], password: 'hunter2' }, R.fromSchema(schema))
    const outcome = validatePaths({ users: validatePaths([validatePaths({ user })]) })
    expect(pathsOf(outcome)).toStrictEqual([['users', 0, 'user', 'mail', 1, 'to']])
    expect(JSON.stringify(outcome)).not.toContain('hunter2')
  })

  test('reads each kind of key, with or without a wrapper', () => {
    const symbol = Symbol()
    const path = deepFreeze([{ key: '' }, 'a', { key: 0 }, symbol, { key: symbol }])
    expect(pathsOf(validatePaths([fail({ message: 'no', path })]))).toStrictEqual([
      [0, '', 'a', 0, symbol, symbol],
    ])
  })

  test('ends a path at a Set, and at a Map whose key is an object', () => {
    const item = v.object({ n: v.number() })
    const schema = v.object({ set: v.set(item), map: v.map(v.unknown(), item) })
    const map = new Map([
      ['a', {}],
      [{ password: 'hunter2' }, {}],
    ])
    expect(pathsOf(validatePaths([R.fromSchema(schema)({ set: new Set([{}]), map })]))).toStrictEqual([
      [0, 'set'],
      [0, 'map', 'a', 'n'],
      [0, 'map'],
    ])
  })

  test('keeps a file name that is a URL', () => {
    const path = new URL('file:///a.csv')
    expect(pathsOf(validatePaths([fail({ path })]))).toStrictEqual([[0, path]])
  })

  test.each(['text', null, [1]])('refuses %j as a problem', (problem) => {
    expect(() => validatePaths([fail(problem)])).toThrow(/^Each problem must be an object/)
  })

  test('refuses what is no outcome', () => {
    expect(() => validatePaths({ a: Promise.resolve(pass(1)) })).toThrow(TypeError)
  })
})

test('T.validatePaths keeps warnings beside a value, and beside a failure', () => {
  const warned = T.warn(bad('Old'), 1)
  expect(T.validatePaths({ a: warned })).toEqual(T.both([bad('Old', ['a'])], { a: 1 }))
  expect(T.validatePaths([warned, R.err(bad('Gone'))])).toEqual(T.left([bad('Old', [0]), bad('Gone', [1])]))
  expect(T.validatePaths([T.both([], 1)])).toEqual(T.both([], [1]))
})

test('T.fromValidation always gives one flat array', () => {
  expect([R.ok([1]), R.err('a'), R.err(['a', 'b']), R.err(undefined)].map(T.fromValidation)).toEqual([
    T.right([1]),
    T.left(['a']),
    T.left(['a', 'b']),
    T.left([undefined]),
  ])
})
