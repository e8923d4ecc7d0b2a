import * as O from 'upshot/option'
import * as T from 'upshot/these'
import { expect, test } from 'vitest'
import { deepFreeze, never, watched } from '../../support/cases.js'
import itertools from '../../support/vectors/itertools.json'

const subtract = (a, b) => a - b

test.each(deepFreeze(itertools.cases))(
  'zipAll and mergeJoin give what Rust’s itertools gives (%#)',
  ({ lefts, rights, zip_longest, merge_join_by }) => {
    expect([...T.zipAll(rights)(lefts)]).toStrictEqual(zip_longest)
    expect([...T.mergeJoin(rights, ([a], [b]) => a - b)(lefts)]).toStrictEqual(merge_join_by)
  },
)

test('undefined is an item like any other', () => {
  expect([...T.zipAll([undefined])([undefined, undefined])]).toStrictEqual([
    T.both(undefined, undefined),
    T.left(undefined),
  ])
  expect(T.alignMaps(new Map([[NaN, undefined]]))(new Map([[NaN, undefined]]))).toStrictEqual(
    new Map([[NaN, T.both(undefined, undefined)]]),
  )
})

test.each([
  ['a Both', [1, 2], [1, 2], { pulled: 1, closed: 1 }, { pulled: 1, closed: 1 }],
  ['a Left', [0, 2], [1, 2], { pulled: 1, closed: 1 }, { pulled: 1, closed: 1 }],
  ['a Right', [1, 2], [0, 2], { pulled: 1, closed: 1 }, { pulled: 1, closed: 1 }],
  ['the end of the lefts', [], [1, 2], { pulled: 0, closed: 0 }, { pulled: 1, closed: 1 }],
  ['the end of the rights', [1, 2], [], { pulled: 1, closed: 1 }, { pulled: 0, closed: 0 }],
])(
  'leaving after %s closes whichever inputs are open',
  (_name, leftItems, rightItems, leftState, rightState) => {
    const [lefts, rights] = [watched(leftItems), watched(rightItems)]
    O.first(T.mergeJoin(rights, subtract)(lefts))
    expect([lefts.state, rights.state]).toEqual([leftState, rightState])
  },
)

test('a throw closes the inputs that did not throw', () => {
  const broken = { [Symbol.iterator]: () => ({ next: () => JSON.parse('{'), return: never }) }
  const [first, second, third, fourth] = [1, 2, 3, 4].map(() => watched([1]))
  expect(() => [...T.zipAll(broken)(first)]).toThrow(SyntaxError)
  expect(() => [...T.zipAll(second)(broken)]).toThrow(SyntaxError)
  expect(() => [...T.mergeJoin(third, () => JSON.parse('{'))(fourth)]).toThrow(SyntaxError)
  expect([first, second, third, fourth].map(({ state }) => state.closed)).toEqual([1, 1, 1, 1])
})

test('endless inputs, and iterators with no return, work', () => {
  const endless = { [Symbol.iterator]: () => ({ next: () => ({ value: 1 }) }) }
  expect(O.first(T.zipAll(endless)(endless))).toStrictEqual(O.some(T.both(1, 1)))
})

test('alignMaps and alignRecords put the keys of the left first', () => {
  const [lefts, rights] = deepFreeze([
    { b: 1, a: 2 },
    { c: 3, a: 4 },
  ])
  const expected = [
    ['b', T.left(1)],
    ['a', T.both(2, 4)],
    ['c', T.right(3)],
  ]
  expect(Object.entries(T.alignRecords(rights)(lefts))).toStrictEqual(expected)
  expect([...T.alignMaps(new Map(Object.entries(rights)))(new Map(Object.entries(lefts)))]).toStrictEqual(
    expected,
  )
})

test('alignRecords treats __proto__ and constructor as ordinary keys', () => {
  expect(Object.entries(T.alignRecords({ constructor: 2 })({ ['__proto__']: 1 }))).toStrictEqual([
    ['__proto__', T.left(1)],
    ['constructor', T.right(2)],
  ])
})
