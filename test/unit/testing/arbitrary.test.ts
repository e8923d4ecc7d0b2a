import fc from 'fast-check'
import * as Arb from 'upshot/arbitrary'
import { describe, expect, test } from 'vitest'

// Shrinking is under test here, in a mutation run too.
fc.configureGlobal({ ...fc.readConfigureGlobal(), endOnFailure: false })

const [n, word] = [fc.nat(), fc.constant('word')]

describe.each([
  [
    'result',
    Arb.result(n, word),
    [
      { _tag: 'Ok', value: 0 },
      { _tag: 'Err', error: 'word' },
    ],
  ],
  ['option', Arb.option(n), [{ _tag: 'Some', value: 0 }, { _tag: 'None' }]],
  [
    'either',
    Arb.either(word, n),
    [
      { _tag: 'Left', left: 'word' },
      { _tag: 'Right', right: 0 },
    ],
  ],
  [
    'these',
    Arb.these(word, n),
    [
      { _tag: 'Left', left: 'word' },
      { _tag: 'Right', right: 0 },
      { _tag: 'Both', left: 'word', right: 0 },
    ],
  ],
])('%s', (_name, arbitrary, smallest) => {
  test('draws its cases evenly', () => {
    const sample = fc.sample(arbitrary, 3000)
    for (const { _tag } of smallest)
      expect(sample.filter((value) => value._tag === _tag).length / 3000).toBeCloseTo(1 / smallest.length, 1)
  })

  test.each(smallest)('shrinks a $_tag to the smallest one', (expected) => {
    expect(fc.check(fc.property(arbitrary, (value) => value._tag !== expected._tag)).counterexample).toEqual([
      expected,
    ])
  })

  test('gives values that survive JSON and structuredClone', () => {
    fc.assert(
      fc.property(arbitrary, (value) => {
        expect([JSON.parse(JSON.stringify(value)), structuredClone(value)]).toStrictEqual([value, value])
      }),
    )
  })
})

test('a Some shrinks to None', () => {
  for (const seed of [1, 2, 3, 4, 5, 6])
    expect(
      fc.check(
        fc.property(Arb.option(n), () => false),
        { seed },
      ).counterexample,
    ).toEqual([{ _tag: 'None' }])
})

test('trees come in many shapes, with and without items, and shrink', () => {
  const sample = fc.sample(Arb.tree(n), 500)
  const depth = (tree) => 1 + Math.max(0, ...tree.children.map(depth))
  expect(sample.filter(({ item }) => item._tag === 'Some').length / 500).toBeCloseTo(0.5, 0.7)
  expect(sample.map(depth)).toEqual(expect.arrayContaining([1, 2, 3, 4]))
  expect(JSON.parse(JSON.stringify(sample))).toStrictEqual(sample)
  const empty = { _tag: 'Tree', item: { _tag: 'None' }, children: [] }
  expect(fc.check(fc.property(Arb.tree(n), (tree) => tree.children.length === 0)).counterexample).toEqual([
    { ...empty, children: [empty] },
  ])
})
