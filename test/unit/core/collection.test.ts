import * as E from 'upshot/either'
import * as O from 'upshot/option'
import * as R from 'upshot/result'
import * as T from 'upshot/these'
import { describe, expect, test } from 'vitest'
import { deepFreeze, watched } from '../../support/cases.js'

const gatherers = [
  ['R.all', R.all, R.traverse, R.ok, R.err('stop')],
  ['O.all', O.all, O.traverse, O.some, O.none],
  ['E.all', E.all, E.traverse, E.right, E.left('stop')],
  ['T.all', T.all, T.traverse, T.right, T.fail('stop')],
]
const validators = [
  ['R.validate', R.validate, R.validateEach, R.ok],
  ['E.validate', E.validate, E.validateEach, E.right],
  ['T.validate', T.validate, T.validateEach, T.right],
]

describe.each([...gatherers, ...validators])('%s and its callback twin', (_name, all, traverse, of) => {
  test('keep the shape of tuples and records, and give an array for other iterables', () => {
    expect(all([])).toStrictEqual(of([]))
    expect(all({})).toStrictEqual(of({}))
    expect(all(deepFreeze([of(1), of(undefined)]))).toStrictEqual(of([1, undefined]))
    expect(all(deepFreeze({ b: of(1), a: of(2) }))).toStrictEqual(of({ b: 1, a: 2 }))
    expect(all(new Set([of(1), of(2)]))).toStrictEqual(of([1, 2]))
    expect(all(Object.assign(Object.create(null), { a: of(1) }))).toStrictEqual(of({ a: 1 }))
  })

  test('call back with the item and its index', () => {
    const withArguments = traverse((...args) => of(args))
    expect(withArguments(['a', 'b'])).toStrictEqual(
      of([
        ['a', 0],
        ['b', 1],
      ]),
    )
    expect(withArguments({ x: 'a', y: 'b' })).toStrictEqual(of({ x: ['a', 0], y: ['b', 1] }))
    expect(withArguments(new Map([['k', 'v']]))).toStrictEqual(of([[['k', 'v'], 0]]))
  })

  test('treat __proto__ and length as ordinary keys', () => {
    const text = '{"__proto__":{"polluted":true},"length":2}'
    const [, record] = Object.values(traverse(of)(JSON.parse(text)))
    expect(JSON.stringify(record)).toBe(text)
    expect(Object.getPrototypeOf(record)).toBe(Object.prototype)
  })

  test.each([[1], [null], [undefined], [Promise.resolve([])], [(async function* () {})()], [() => []]])(
    'throw on %s, which is no collection',
    (bad) => {
      expect(() => all(bad)).toThrow(TypeError)
    },
  )

  test('close the source when the callback throws', () => {
    const source = watched([1, 2])
    expect(() => traverse(() => JSON.parse('{'))(source)).toThrow(SyntaxError)
    expect(source.state).toEqual({ pulled: 1, closed: 1 })
  })
})

test.each([
  ...gatherers.map(([name, all, , of, stop]) => [name, all, [of(1), stop, of(2)], stop]),
  ['R.reduce', R.reduce(0, (_sum, item) => item), [R.ok(1), R.err('stop'), R.ok(2)], R.err('stop')],
  ['R.firstOk', R.firstOk, [R.err(1), R.ok(2), R.ok(3)], R.ok(2)],
  ['O.firstSome', O.firstSome, [O.none, O.some(2), O.some(3)], O.some(2)],
  ['R.oks', (source) => O.first(R.oks(source)), [R.err(1), R.ok(2), R.ok(3)], O.some(2)],
  ['R.errs', (source) => O.first(R.errs(source)), [R.ok(1), R.err(2), R.err(3)], O.some(2)],
  ['O.somes', (source) => O.first(O.somes(source)), [O.none, O.some(2), O.some(3)], O.some(2)],
  ['E.lefts', (source) => O.first(E.lefts(source)), [E.right(1), E.left(2), E.left(3)], O.some(2)],
  ['E.rights', (source) => O.first(E.rights(source)), [E.left(1), E.right(2), E.right(3)], O.some(2)],
])('%s pulls nothing after it has its answer, and closes the source', (_name, run, items, expected) => {
  const source = watched(items)
  expect(run(source)).toStrictEqual(expected)
  expect(source.state).toEqual({ pulled: 2, closed: 1 })
})

test('a lazy iterable reads nothing until asked, and can be read again if its source can', () => {
  const source = watched([R.ok(1)])
  R.oks(source)
  E.factorIterable(E.left(source))
  T.zipAll(source)(source)
  expect(source.state.pulled).toBe(0)
  const values = R.oks([R.ok(1)])
  expect([...values, ...values]).toEqual([1, 1])
})
