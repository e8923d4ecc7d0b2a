import * as T from 'upshot/these'
import { checkCases, f, never, same, thrownBy } from '../../support/cases.js'

const join = (first, second) => ({ first, second })

checkCases((x) => ({ x, left: T.left(['a']), right: T.right(x), both: T.both(['a'], x) }), {
  'chainFirst keeps the first value, and joins the lefts': ({ x, left, right, both }) => [
    [T.chainFirst(never)(left), same(left)],
    [T.chainFirst(() => T.right(0))(both), same(both)],
    [T.chainFirst((value) => T.warn(value, 0))(right), T.both([x], x)],
    [T.chainFirst(() => T.fail('b'))(both), T.left(['a', 'b'])],
    [T.chainFirst(() => T.both('b', 0), join)(both), T.both(join(['a'], 'b'), x)],
  ],
  'filterOrElse keeps earlier lefts': ({ x, left, right, both }) => [
    [T.filterOrElse(never, never)(left), same(left)],
    [T.filterOrElse((value) => Object.is(value, x), never)(both), same(both)],
    [
      T.filterOrElse(
        () => false,
        (value) => [value],
      )(right),
      T.left([x]),
    ],
    [
      T.filterOrElse(
        () => false,
        () => ['b'],
      )(both),
      T.left(['a', 'b']),
    ],
    [
      T.filterOrElse(
        () => false,
        () => 'b',
        join,
      )(both),
      T.left(join(['a'], 'b')),
    ],
  ],
  'the getters give the right of a Both': ({ x, left, right, both }) => [
    ...[T.getOrNull, T.getOrUndefined, T.getOrThrow, T.getOrThrowWith(never)].map((get) => [
      [get(right), get(both)],
      [x, x],
    ]),
    [
      [T.getOrNull(left), T.getOrUndefined(left)],
      [null, undefined],
    ],
    [thrownBy(() => T.getOrThrowWith(f)(left)), f(['a'])],
  ],
})
