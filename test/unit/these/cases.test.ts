import * as O from 'upshot/option'
import * as R from 'upshot/result'
import * as T from 'upshot/these'
import { expect, test } from 'vitest'
import { checkCases, f, g, never, observe, same, thrownBy } from '../../support/cases.js'

const inputs = (x) => {
  const [left, right, both] = [T.left(x), T.right(x), T.both('l', x)]
  return { x, left, right, both, each: [left, right, both] }
}
const is = (x) => (value) => Object.is(value, x)

checkCases(inputs, {
  'the constructors make literals': ({ x, both }) => [
    [both, { _tag: 'Both', left: 'l', right: x }],
    [T.fail(x), T.left([x])],
    [T.warn(x, x), T.both([x], x)],
  ],
  'other types convert with the value on the right': ({ x, left, right, both }) => [
    [[O.some(x), O.none].map(T.fromOption(f)), [right, T.left(f())]],
    [[R.ok(x), R.err(x)].map(T.fromResult), [right, left]],
    [T.fromOptions(O.some(x), O.none), O.some(left)],
    [T.fromOptions(O.none, O.some(x)), O.some(right)],
    [T.fromOptions(O.some('l'), O.some(x)), O.some(both)],
    [T.fromOptions(O.none, O.none), O.none],
  ],
  'is… is exact, and has… includes Both': ({ each }) => [
    [each.map(T.isLeft), [true, false, false]],
    [each.map(T.isRight), [false, true, false]],
    [each.map(T.isBoth), [false, false, true]],
    [each.map(T.hasLeft), [true, false, true]],
    [each.map(T.hasRight), [false, true, true]],
    [[...each, R.ok(), null].map(T.isThese), [true, true, true, false, false]],
  ],
  'exists, every and contains look at the right value': ({ x, each }) => [
    [each.map(T.exists(is(x))), [false, true, true]],
    [each.map(T.exists(() => false)), [false, false, false]],
    [each.map(T.every(is(x))), [true, true, true]],
    [each.map(T.every(() => false)), [true, false, false]],
    [each.map(T.contains(x)), [false, true, true]],
    [each.map(T.contains('l')), [false, false, false]],
  ],
  'equals compares like cases, side by side': ({ x, left, right, both, each }) => {
    const distinct = [
      ...each,
      T.left('other'),
      T.right('other'),
      T.both('other', x),
      T.both('l', 'other'),
      T.both(x, x),
      T.both(undefined, 7),
    ]
    return [
      ...distinct.map((one) => [distinct.filter((other) => T.equals()(one, { ...other })), [one]]),
      [T.equals(f, never)(left, T.left(2)), f(x, 2)],
      [T.equals(never, f)(right, T.right(2)), f(x, 2)],
      [T.equals(is('l'), f)(both, T.both(1, 2)), f(x, 2)],
    ]
  },
  'compare goes Left, Right, Both, and then by payload': ({ x, left, right, both, each }) => [
    ...each.flatMap((one, i) =>
      each.map((other, j) => [
        T.compare(
          () => 0,
          () => 0,
        )(one, other),
        Math.sign(i - j),
      ]),
    ),
    [T.compare(f, never)(left, T.left(2)), f(x, 2)],
    [T.compare(never, f)(right, T.right(2)), f(x, 2)],
    [T.compare(f, never)(both, T.both(1, 2)), f('l', 1)],
    [T.compare(() => 0, f)(both, T.both(1, 2)), f(x, 2)],
  ],
  'the maps change the sides that are there': ({ x, left, right, each }) => [
    [each.map(T.map(f)), [left, T.right(f(x)), T.both('l', f(x))]],
    [each.map(T.mapLeft(f)), [T.left(f(x)), right, T.both(f('l'), x)]],
    [each.map(T.bimap(f, g)), [T.left(f(x)), T.right(g(x)), T.both(f('l'), g(x))]],
    [each.map(T.swap), [right, left, T.both(x, 'l')]],
    [T.map(never)(left), same(left)],
    [T.mapLeft(never)(right), same(right)],
  ],
  'tap and tapLeft see their side of a Both too': ({ x, each }) => [
    [
      each.map((these) => observe(T.tap, these)),
      [[], [[x]], [[x]]].map((calls) => ({ calls, unchanged: true })),
    ],
    [
      each.map((these) => observe(T.tapLeft, these)),
      [[[x]], [], [['l']]].map((calls) => ({ calls, unchanged: true })),
    ],
  ],
  'set… replaces or adds a side, and ensure… only adds': ({ x, left, right, both, each }) => [
    [each.map(T.setLeft(2)), [T.left(2), T.both(2, x), T.both(2, x)]],
    [each.map(T.setRight(2)), [T.both(x, 2), T.right(2), T.both('l', 2)]],
    [T.ensureLeft(f)(right), T.both(f(x), x)],
    [T.ensureLeft(never)(left), same(left)],
    [T.ensureLeft(never)(both), same(both)],
    [T.ensureRight(f)(left), T.both(x, f(x))],
    [T.ensureRight(never)(right), same(right)],
    [T.ensureRight(never)(both), same(both)],
  ],
  'append joins side with side': ({ x, each }) => [
    [each.map(T.append(T.left(1), f, g)), [T.left(f(x, 1)), T.both(1, x), T.both(f('l', 1), x)]],
    [each.map(T.append(T.right(2), f, g)), [T.both(x, 2), T.right(g(x, 2)), T.both('l', g(x, 2))]],
    [
      each.map(T.append(T.both(1, 2), f, g)),
      [T.both(f(x, 1), 2), T.both(1, g(x, 2)), T.both(f('l', 1), g(x, 2))],
    ],
  ],
  'match calls the handler of the case, and throws if there is none': ({ x, both, each }) => [
    [each.map(T.match({ Left: f, Right: g, Both: Array.of })), [f(x), g(x), ['l', x]]],
    [thrownBy(() => T.match({ Left: f, Right: g })(both)).name, 'TypeError'],
  ],
  'the getters fill in a missing side': ({ x, each }) => [
    [each.map(T.getOrElse(f)), [f(x), x, x]],
    [each.map(T.getLeftOrElse(f)), [x, f(x), 'l']],
    [each.map(T.mergeWith(f)), [x, x, f('l', x)]],
    [
      each.map(T.toPair(f, g)),
      [
        [x, g(x)],
        [f(x), x],
        ['l', x],
      ],
    ],
  ],
  'the Options include Both, except the only… ones': ({ x, each }) => [
    [each.map(T.toOption), [O.none, O.some(x), O.some(x)]],
    [each.map(T.leftToOption), [O.some(x), O.none, O.some('l')]],
    [
      each.map(T.toOptions),
      [
        [O.some(x), O.none],
        [O.none, O.some(x)],
        [O.some('l'), O.some(x)],
      ],
    ],
    [each.map(T.onlyLeft), [O.some(x), O.none, O.none]],
    [each.map(T.onlyRight), [O.none, O.some(x), O.none]],
    [each.map(T.onlyBoth), [O.none, O.none, O.some(['l', x])]],
  ],
  'a Both converts to a success, unless strictly': ({ x, left, right, both, each }) => [
    [T.toEither(left), same(left)],
    [T.toEither(right), same(right)],
    [T.toEither(both), right],
    [each.map(T.toResult), [R.err(x), R.ok(x), R.ok(x)]],
    [each.map(T.toResultStrict), [R.err(x), R.ok(x), R.err('l')]],
  ],
  'traverseOption and traverseResult put the wrapper outside': ({ x, left, each }) => {
    const mapped = each.map(T.map(f))
    return [
      [each.map(T.traverseOption((value) => O.some(f(value)))), mapped.map(O.some)],
      [each.map(T.traverseOption(() => O.none)), [O.some(left), O.none, O.none]],
      [each.map(T.traverseResult((value) => R.ok(f(value)))), mapped.map(R.ok)],
      [each.map(T.traverseResult(R.err)), [R.ok(left), R.err(x), R.err(x)]],
    ]
  },
  'all stops at a Left, and validate goes on': ({ x, left, right }) => {
    const values = [T.warn('a', x), right, T.fail('b'), T.warn('c', x), T.fail('d')]
    return [
      [T.all(values), T.left(['a', 'b'])],
      [T.validate(values), T.left(['a', 'b', 'c', 'd'])],
      [T.all([right, left], never), same(left)],
      [T.all({ a: T.warn('a', x), b: right, c: T.warn([x], 3) }), T.both(['a', [x]], { a: x, b: x, c: 3 })],
      [T.all([T.both(1, x), T.both(2, x), T.left(3)], f), T.left(f(f(1, 2), 3))],
      [T.traverse(T.left, f)([1, 2]), T.left(1)],
      [T.validateEach(T.left, f)([1, 2]), T.left(f(1, 2))],
      [T.validate([left, T.both(2, x)], f), T.left(f(x, 2))],
      [T.traverse(T.both, f)([1, 2]), T.both(f(1, 2), [0, 1])],
    ]
  },
  'partition goes by case, and partitionSides by side': ({ x, each }) => [
    [T.partition(each), [[x], [x], [['l', x]]]],
    [
      T.partitionSides(each),
      [
        [x, 'l'],
        [x, x],
      ],
    ],
  ],
})

test('traversePromise puts the promise outside, and turns a throw into a rejection', async () => {
  const { each } = inputs(0)
  expect(await Promise.all(each.map(T.traversePromise(async (value) => f(value))))).toStrictEqual(
    each.map(T.map(f)),
  )
  await expect(T.traversePromise(never)(T.right(1))).rejects.toThrow('must not run')
})
