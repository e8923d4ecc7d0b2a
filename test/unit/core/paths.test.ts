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

  test("takes zod's and valibot's issues", () => {
    const [, problems] = Object.values(
      validatePaths({
        zod: pipe({ n: 'x' }, R.fromSchema(z.object({ n: z.number() }))),
        valibot: pipe({ n: 'x' }, R.fromSchema(v.object({ n: v.number() }))),
      }),
    )
    expect(problems).toMatchObject([{ path: ['zod', 'n'] }, { path: ['valibot', { key: 'n' }] }])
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
