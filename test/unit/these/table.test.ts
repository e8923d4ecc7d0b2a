import * as E from 'upshot/either'
import * as T from 'upshot/these'
import { describe, expect, test } from 'vitest'
import { deepFreeze, never } from '../../support/cases.js'

// The first value is x and the second is y. z is whatever the operation makes of them.
const table = [
  // first, second, chain and zip, zipPar, orElse
  ['Left a', 'Left b', 'Left a', 'Left ab', 'Left ab'],
  ['Left a', 'Right y', 'Left a', 'Left a', 'Both a y'],
  ['Left a', 'Both b y', 'Left a', 'Left ab', 'Both ab y'],
  ['Right x', 'Left b', 'Left b', 'Left b', 'Right x'],
  ['Right x', 'Right y', 'Right z', 'Right z', 'Right x'],
  ['Right x', 'Both b y', 'Both b z', 'Both b z', 'Right x'],
  ['Both a x', 'Left b', 'Left ab', 'Left ab', 'Both a x'],
  ['Both a x', 'Right y', 'Both a z', 'Both a z', 'Both a x'],
  ['Both a x', 'Both b y', 'Both ab z', 'Both ab z', 'Both a x'],
]

describe.each([
  ['arrays', (letters) => [...letters], undefined],
  ['strings with a combine', String, (first, second) => first + second],
])('with lefts that are %s', (_name, toLeft, combine) => {
  const read = (cell, values = {}) => {
    const [tag, ...words] = cell.split(' ')
    const value = values[words.at(-1)] ?? words.at(-1)
    return deepFreeze(
      tag === 'Right'
        ? T.right(value)
        : tag === 'Left'
          ? T.left(toLeft(words[0]))
          : T.both(toLeft(words[0]), value),
    )
  }
  const join = (x, y) => `${x}${y}`

  test.each(table)('%s then %s', (firstCell, secondCell, inTurn, par, orElse) => {
    const [first, second] = [read(firstCell), read(secondCell)]
    const expectCell = (actual, cell, z) => expect(actual).toStrictEqual(read(cell, { z }))
    expectCell(T.chain((x) => T.map((y) => join(x, y))(second), combine)(first), inTurn, 'xy')
    expectCell(
      T.bind('y', ({ x }) => T.map((y) => join(x, y))(second), combine)(T.map((x) => ({ x }))(first)),
      inTurn,
      { x: 'x', y: 'xy' },
    )
    expectCell(T.zip(second, combine)(first), inTurn, ['x', 'y'])
    expectCell(T.zipWith(second, join, combine)(first), inTurn, 'xy')
    expectCell(T.zipLeft(second, combine)(first), inTurn, 'x')
    expectCell(T.zipRight(second, combine)(first), inTurn, 'y')
    expectCell(T.ap(second, combine)(T.map((x) => (y) => join(x, y))(first)), inTurn, 'xy')
    expectCell(T.all([first, second], combine), inTurn, ['x', 'y'])
    if (!combine) expectCell(T.flatten(T.map(() => second)(first)), inTurn, 'y')

    expectCell(T.zipPar(second, combine)(first), par, ['x', 'y'])
    expectCell(T.zipWithPar(second, join, combine)(first), par, 'xy')
    expectCell(T.zipParLeft(second, combine)(first), par, 'x')
    expectCell(T.zipParRight(second, combine)(first), par, 'y')
    expectCell(T.validate([first, second], combine), par, ['x', 'y'])

    expectCell(T.orElse(() => second, combine)(first), orElse)
    expect(T.orElseEither(() => second, combine)(first)).toStrictEqual(
      read(orElse, { x: E.left('x'), y: E.right('y') }),
    )
  })
})

test('a case that is left alone comes back as the same object, and no callback runs', () => {
  const [left, right, both] = [T.fail('a'), T.right(1), T.warn('b', 2)]
  for (const step of [
    T.chain(never),
    T.bind('k', never),
    T.flatten,
    T.zip(both),
    T.zipWith(both, never),
    T.zipRight(both),
    T.zipPar(right),
  ])
    expect(step(left)).toBe(left)
  for (const step of [T.orElse(never), T.zipLeft(right), T.zipParLeft(right)])
    for (const these of [right, both]) expect(step(these)).toBe(these)
  for (const zip of [T.zipRight, T.zipParRight]) expect(zip(both)(right)).toBe(both)
})

test('the fallback gets the left value', () => {
  expect(T.orElse(T.right)(T.fail('a'))).toStrictEqual(T.warn('a', ['a']))
  expect(T.orElseEither(T.right)(T.fail('a'))).toStrictEqual(T.warn('a', E.right(['a'])))
})

test('joining lefts that are not arrays, with no combine, throws', () => {
  const expected = new TypeError('With no combine function, a left must be an array. Found "a"')
  expect(() => T.zip(T.fail('b'))(T.both('a', 1))).toThrow(expected)
  expect(() => T.validate([T.fail('b'), T.left('a')])).toThrow(expected)
})
