import * as O from 'upshot/option'
import { checkCases, f, never, observe, same, throwing, thrownBy } from '../../support/cases.js'

// None is a copy, as it is after any boundary.
const inputs = (x) => ({ x, some: O.some(x), some2: O.some('second'), none: structuredClone(O.none) })
const is = (x) => (value) => Object.is(value, x)

checkCases(inputs, {
  'some holds anything, and none is frozen': ({ x, some }) => [
    [some, { _tag: 'Some', value: x }],
    [O.none, { _tag: 'None' }],
    [Object.isFrozen(O.none), true],
  ],
  'fromNullable and mapNullable refuse only null and undefined': ({ x, some, none }) => {
    const expected = x === null || x === undefined ? none : some
    return [
      [O.fromNullable(x), expected],
      [O.mapNullable(([item]) => item)(O.some([x])), expected],
      [O.mapNullable(never)(none), same(none)],
    ]
  },
  'fromPredicate, tryCatch and first give None for nothing': ({ x, some, none }) => [
    [[x, 'other'].map(O.fromPredicate(is(x))), [some, none]],
    [[() => x, throwing(x)].map(O.tryCatch), [some, none]],
    [[[x, 2], { a: x }, []].map(O.first), [some, some, none]],
  ],
  'the guards go by the tag': ({ some, none }) => [
    [
      [O.isSome(some), O.isSome(none), O.isNone(some), O.isNone(none)],
      [true, false, false, true],
    ],
    [[some, none, { _tag: 'Ok' }, 'Some', null].map(O.isOption), [true, true, false, false, false]],
  ],
  'exists, every and contains look at a Some only': ({ x, some, some2, none }) => [
    [[some, some2, none].map(O.exists(is(x))), [true, false, false]],
    [[some, some2, none].map(O.every(is(x))), [true, false, true]],
    [[some, some2, none].map(O.contains(x)), [true, false, false]],
  ],
  'equals compares like cases': ({ x, some, some2, none }) => [
    [[O.some(x), some2, none].map((other) => O.equals()(some, other)), [true, false, false]],
    [[O.none, some].map((other) => O.equals(never)(none, other)), [true, false]],
    [O.equals(f)(some, some2), f(x, 'second')],
  ],
  'compare puts None first': ({ x, some, some2, none }) => [
    [O.compare(f)(some, some2), f(x, 'second')],
    [O.compare(never)(none, some), -1],
    [O.compare(never)(some, none), 1],
    [O.compare(never)(none, O.none), 0],
  ],
  'map never turns a Some into None': ({ x, some, some2, none }) => [
    [O.map(f)(some), O.some(f(x))],
    [O.map(() => x)(some2), some],
    [O.map(never)(none), same(none)],
  ],
  'chain, flatten and chainFirst continue a Some': ({ x, some, some2, none }) => [
    [O.chain((...args) => O.some(args))(some), O.some([x])],
    [O.chain(never)(none), same(none)],
    [O.flatten(O.some(some)), same(some)],
    [O.flatten(none), same(none)],
    [O.chainFirst(() => some2)(some), same(some)],
    [[some, some2].map(O.chainFirst(O.fromPredicate(is(x)))), [some, none]],
    [O.chainFirst(never)(none), same(none)],
  ],
  'bind adds any key to a copy': ({ x, some, none }) => [
    [O.bind('b', O.some)(O.some(Object.freeze({ a: x }))), O.some({ a: x, b: { a: x } })],
    [O.bind('b', () => none)(O.some({})), none],
    [O.bind('b', never)(none), same(none)],
    [Object.entries(O.bind('__proto__', () => some)(O.some({})).value), [['__proto__', x]]],
  ],
  'filter drops a value that does not pass': ({ x, some, some2, none }) => [
    [O.filter(is(x))(some), same(some)],
    [O.filter(is(x))(some2), none],
    [O.filter(never)(none), same(none)],
  ],
  'tap and tapNone see one case and change nothing': ({ x, some, none }) => [
    [observe(O.tap, some), { calls: [[x]], unchanged: true }],
    [O.tap(never)(none), same(none)],
    [observe(O.tapNone, none), { calls: [[]], unchanged: true }],
    [O.tapNone(never)(some), same(some)],
  ],
  'orElse replaces None': ({ some, none }) => [
    [O.orElse(() => some)(none), same(some)],
    [O.orElse(never)(some), same(some)],
  ],
  'match calls the handler of the case, and throws if there is none': ({ x, some, none }) => [
    [O.match({ Some: f, None: never })(some), f(x)],
    [O.match({ Some: never, None: f })(none), f()],
    [thrownBy(() => O.match({ Some: f })(none)).name, 'TypeError'],
  ],
  'the getters give the value or their fallback': ({ x, some, none }) => [
    [[some, none].map(O.getOrElse(f)), [x, f()]],
    [[some, none].map(O.getOrNull), [x, null]],
    [[some, none].map(O.getOrUndefined), [x, undefined]],
    [[some, none].map(O.toArray), [[x], []]],
    [O.getOrThrow(some), same(x)],
    [thrownBy(() => O.getOrThrow(none)), new Error('Unexpected None')],
    [O.getOrThrowWith(never)(some), same(x)],
    [thrownBy(() => O.getOrThrowWith(f)(none)), f()],
  ],
  'the zips need both values': ({ x, some, some2, none }) => [
    [O.zip(some2)(some), O.some([x, 'second'])],
    [O.zipWith(some2, f)(some), O.some(f(x, 'second'))],
    [O.zipLeft(some2)(some), same(some)],
    [O.zipRight(some2)(some), same(some2)],
    [O.ap(some)(O.some(f)), O.some(f(x))],
    ...[O.zip, (that) => O.zipWith(that, never), O.zipLeft, O.zipRight, O.ap].flatMap((zip) => [
      [zip(O.none)(none), same(none)],
      [zip(some)(none), same(none)],
      [zip(none)(some), same(none)],
    ]),
  ],
  'collections keep the values': ({ x, some, some2, none }) => [
    [O.all([some, none]), none],
    [[...O.somes([some, none, some2])], [x, 'second']],
    [O.firstSome([none, some, some2]), same(some)],
    [O.firstSome({ none }), none],
  ],
})
