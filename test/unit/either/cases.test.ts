import * as E from 'upshot/either'
import * as O from 'upshot/option'
import * as R from 'upshot/result'
import { expect, test } from 'vitest'
import { checkCases, f, never, observe, same, thrownBy } from '../../support/cases.js'

const inputs = (x) => ({
  x,
  left: E.left(x),
  right: E.right(x),
  left2: E.left('second'),
  right2: E.right('second'),
})
const is = (x) => (value) => Object.is(value, x)

checkCases(inputs, {
  'left and right are literals with exactly two fields': ({ x, left, right }) => [
    [left, { _tag: 'Left', left: x }],
    [right, { _tag: 'Right', right: x }],
  ],
  'the constructors put what passes on the right': ({ x, left, right }) => [
    [E.fromBoolean(never, () => x)(true), right],
    [E.fromBoolean(() => x, never)(false), left],
    [E.fromNullable(f)(x), x === null || x === undefined ? E.left(f()) : right],
    [[x, 'other'].map(E.fromPredicate(is(x), f)), [right, E.left(f('other'))]],
    [[O.some(x), O.none].map(E.fromOption(f)), [right, E.left(f())]],
    [[R.ok(x), R.err(x)].map(E.fromResult), [right, left]],
  ],
  'the guards go by the tag': ({ left, right }) => [
    [
      [E.isLeft(left), E.isLeft(right), E.isRight(left), E.isRight(right)],
      [true, false, false, true],
    ],
    [[left, right, { _tag: 'Both' }, null].map(E.isEither), [true, true, false, false]],
  ],
  'exists, every and contains look at a Right only': ({ x, left, right, left2, right2 }) => [
    [[right, right2, left].map(E.exists(is(x))), [true, false, false]],
    [[right, right2, left2].map(E.every(is(x))), [true, false, true]],
    [[right, right2, left].map(E.contains(x)), [true, false, false]],
  ],
  'equals compares like cases': ({ x, left, right, left2, right2 }) => [
    [[E.left(x), left2, right].map((other) => E.equals()(left, other)), [true, false, false]],
    [[E.right(x), right2, left].map((other) => E.equals()(right, other)), [true, false, false]],
    [E.equals(f, never)(left, left2), f(x, 'second')],
    [E.equals(never, f)(right, right2), f(x, 'second')],
  ],
  'compare puts a Left first': ({ x, left, right, left2, right2 }) => [
    [E.compare(f, never)(left, left2), f(x, 'second')],
    [E.compare(never, f)(right, right2), f(x, 'second')],
    [E.compare(never, never)(left, right), -1],
    [E.compare(never, never)(right, left), 1],
  ],
  'map and mapLeft change one side and leave the other': ({ x, left, right }) => [
    [E.map(f)(right), E.right(f(x))],
    [E.map(never)(left), same(left)],
    [E.mapLeft(f)(left), E.left(f(x))],
    [E.mapLeft(never)(right), same(right)],
  ],
  'bimap and swap change either side': ({ x, left, right }) => [
    [E.bimap(f, never)(left), E.left(f(x))],
    [E.bimap(never, f)(right), E.right(f(x))],
    [[left, right].map(E.swap), [right, left]],
  ],
  'chain continues a Right, and orElse a Left': ({ left, right }) => [
    [E.chain(E.left)(right), left],
    [E.chain(never)(left), same(left)],
    [E.orElse(E.right)(left), right],
    [E.orElse(never)(right), same(right)],
  ],
  'flatten opens the right, and flattenLeft the left': ({ left, right }) => [
    [E.flatten(E.right(left)), same(left)],
    [E.flatten(left), same(left)],
    [E.flattenLeft(E.left(right)), same(right)],
    [E.flattenLeft(right), same(right)],
  ],
  'chainFirst keeps the first value unless the step gives a Left': ({ left, right, right2 }) => [
    [E.chainFirst(() => right2)(right), same(right)],
    [E.chainFirst(E.left)(right), left],
    [E.chainFirst(never)(left), same(left)],
  ],
  'bind adds any key to a copy': ({ x, left, right }) => [
    [E.bind('b', E.right)(E.right(Object.freeze({ a: x }))), E.right({ a: x, b: { a: x } })],
    [E.bind('b', () => left)(E.right({})), same(left)],
    [E.bind('b', never)(left), same(left)],
    [Object.entries(E.bind('__proto__', () => right)(E.right({})).right), [['__proto__', x]]],
  ],
  'filterOrElse moves a value that does not pass to the left': ({ x, left, right }) => [
    [E.filterOrElse(is(x), never)(right), same(right)],
    [E.filterOrElse(() => false, f)(right), E.left(f(x))],
    [E.filterOrElse(never, never)(left), same(left)],
  ],
  'tap and tapLeft see one side and change nothing': ({ x, left, right }) => [
    [observe(E.tap, right), { calls: [[x]], unchanged: true }],
    [E.tap(never)(left), same(left)],
    [observe(E.tapLeft, left), { calls: [[x]], unchanged: true }],
    [E.tapLeft(never)(right), same(right)],
  ],
  'match calls the handler of the case, and throws if there is none': ({ x, left, right }) => [
    [E.match({ Left: f, Right: never })(left), f(x)],
    [E.match({ Left: never, Right: f })(right), f(x)],
    [thrownBy(() => E.match({ Left: f })(right)).name, 'TypeError'],
  ],
  'the getters give the payload or their fallback': ({ x, left, right }) => [
    [[left, right].map(E.getOrElse(f)), [f(x), x]],
    [[left, right].map(E.getLeftOrElse(f)), [x, f(x)]],
    [[left, right].map(E.getOrNull), [null, x]],
    [[left, right].map(E.getOrUndefined), [undefined, x]],
    [[left, right].map(E.merge), [x, x]],
    [E.getOrThrow(right), same(x)],
    [E.getLeftOrThrow(left), same(x)],
    [E.getOrThrowWith(never)(right), same(x)],
    [thrownBy(() => E.getOrThrowWith(f)(left)), f(x)],
  ],
  'conversions treat Right as the value': ({ x, left, right }) => [
    [[left, right].map(E.toOption), [O.none, O.some(x)]],
    [[left, right].map(E.leftToOption), [O.some(x), O.none]],
    [[left, right].map(E.toResult), [R.err(x), R.ok(x)]],
    [[left, right].map(E.toArray), [[], [x]]],
  ],
  'the factor functions pull the wrapper of either side outward': ({ x }) =>
    [E.left, E.right].flatMap((side) => [
      [E.factorFirst(side([x, 2])), [x, side(2)]],
      [E.factorSecond(side([2, x])), [side(2), x]],
      [[side(O.some(x)), side(O.none)].map(E.factorNone), [O.some(side(x)), O.none]],
      [[side(R.ok(x)), side(R.err(x))].map(E.factorErr), [R.ok(side(x)), R.err(x)]],
      [[side(R.ok(x)), side(R.err(x))].map(E.factorOk), [R.ok(x), R.err(side(x))]],
      [[...E.factorIterable(side([x, 2]))], [side(x), side(2)]],
    ]),
  'in the zips the first Left wins': ({ x, left, right, left2, right2 }) => [
    [E.zip(right2)(right), E.right([x, 'second'])],
    [E.zipWith(right2, f)(right), E.right(f(x, 'second'))],
    [E.zipLeft(right2)(right), same(right)],
    [E.zipRight(right2)(right), same(right2)],
    [E.ap(right)(E.right(f)), E.right(f(x))],
    ...[E.zip, (that) => E.zipWith(that, never), E.zipLeft, E.zipRight, E.ap].flatMap((zip) => [
      [zip(left2)(left), same(left)],
      [zip(right2)(left), same(left)],
      [zip(left2)(right), same(left2)],
    ]),
  ],
  'zipPar keeps both lefts, flat or combined': ({ x, left, right, left2, right2 }) => [
    [E.zipPar(right2)(right), E.right([x, 'second'])],
    [E.zipWithPar(right2, f, never)(right), E.right(f(x, 'second'))],
    ...[E.zipPar, (that, combine) => E.zipWithPar(that, never, combine)].flatMap((zip) => [
      [zip(left2)(left), E.left([x, 'second'])],
      [zip(right2)(left), E.left([x])],
      [zip(left)(right2), E.left([x])],
      [zip(E.left([2, [3]]))(E.left([x])), E.left([x, 2, [3]])],
      [zip(left2, f)(left), E.left(f(x, 'second'))],
      [zip(right2, never)(left), same(left)],
      [zip(left2, never)(right), same(left2)],
    ]),
  ],
  'collections keep the first Left, every left, or every right': ({ x, left, right, left2, right2 }) => [
    [E.all([right, left, left2]), same(left)],
    [E.validate([left, right, left2]), E.left([x, 'second'])],
    [E.preferRights([left, right, right2]), E.right([x, 'second'])],
    [E.preferRights([left, left2]), E.left([x, 'second'])],
    [E.preferRights([]), E.left([])],
    [
      E.partition([left, right2, left2, right]),
      [
        [x, 'second'],
        ['second', x],
      ],
    ],
    [[...E.lefts([left, right2])], [x]],
    [[...E.rights([left2, right])], [x]],
  ],
})

test.each([E.left, E.right])('factorPromise keeps the side, and lets a rejection through', async (side) => {
  expect(await E.factorPromise(side(Promise.resolve(0)))).toStrictEqual(side(0))
  await expect(E.factorPromise(side(Promise.reject('boom')))).rejects.toBe('boom')
})

checkCases((x) => ({ x }), {
  'validateFields keeps each left under its key': ({ x }) => [
    [E.validateFields({ a: E.right(x) }), E.right({ a: x })],
    [E.validateFields({ a: E.right(1), ['__proto__']: E.left(x) }), E.left({ ['__proto__']: x })],
  ],
})
