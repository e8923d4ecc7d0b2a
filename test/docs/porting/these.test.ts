import { flow } from 'upshot'
import * as E from 'upshot/either'
import * as O from 'upshot/option'
import * as R from 'upshot/result'
import * as T from 'upshot/these'
import { checkSection } from './page.js'

const { left, right, both } = T
const { some, none } = O
const each = (step) => [left('a'), right(1), both('a', 1)].map((these) => step(these))
const shout = (text) => text.toUpperCase()
const add = (first, second) => first + second
const next = both('b', 2)

checkSection('these', {
  'This, That, Both; fold, collapse_these; flip, swap_these': () => [
    [each(T.match({ Left: shout, Right: String, Both: add })), ['A', '1', 'a1']],
    [each(T.swap), [right('a'), left(1), both(1, 'a')]],
  ],
  'is_here, has_left; is_there, has_right': () => [
    [each(T.hasLeft), [true, false, true]],
    [each(T.hasRight), [false, true, true]],
  ],
  'here, left; there, right; left_and_right': () => [
    [each(T.leftToOption), [some('a'), none, some('a')]],
    [each(T.toOption), [none, some(1), some(1)]],
    [
      each(T.toOptions),
      [
        [some('a'), none],
        [none, some(1)],
        [some('a'), some(1)],
      ],
    ],
  ],
  'this, just_left; that, just_right; these, both': () => [
    [each(T.onlyLeft), [some('a'), none, none]],
    [each(T.onlyRight), [none, some(1), none]],
    [each(T.onlyBoth), [none, none, some(['a', 1])]],
  ],
  'map_first; map_second; map_both, map_any': () => [
    [each(T.mapLeft(shout)), [left('A'), right(1), both('A', 1)]],
    [each(T.map(String)), [left('a'), right('1'), both('a', '1')]],
    [each(T.bimap(shout, String)), [left('A'), right('1'), both('A', '1')]],
  ],
  'or, or_else, or_default, from_these; into_left, into_right': () => [
    [
      each(
        T.toPair(
          () => '',
          () => 0,
        ),
      ),
      [
        ['a', 0],
        ['', 1],
        ['a', 1],
      ],
    ],
    [each(T.getLeftOrElse(String)), ['a', '1', 'a']],
    [each(T.getOrElse(shout)), ['A', 1, 1]],
  ],
  'reduce; reduceMap; fold_these': () => [
    [each(T.mergeWith(add)), ['a', 1, 'a1']],
    [each(flow(T.bimap(shout, String), T.mergeWith(add))), ['A', '1', 'A1']],
    [
      each(
        flow(
          T.map((n) => add(n, 10)),
          T.getOrElse(() => 10),
        ),
      ),
      [10, 11, 11],
    ],
  ],
  'insert_left, insert_right, insert_both': () => [
    [each(T.setLeft('b')), [left('b'), both('b', 1), both('b', 1)]],
    [each(T.setRight(2)), [both('a', 2), right(2), both('a', 2)]],
    [next, { _tag: 'Both', left: 'b', right: 2 }],
  ],
  'left_or_insert_with and its kin': () => [
    [each(T.ensureLeft(() => 'b')), [left('a'), both('b', 1), both('a', 1)]],
    [each(T.ensureRight(() => 2)), [both('a', 2), right(1), both('a', 1)]],
  ],
  'flatMap, flatten, orElse, orElseEither': () => [
    [each(T.chain(() => next, add)), [left('a'), next, both('ab', 2)]],
    [T.flatten(T.warn('a', T.warn('b', 1))), both(['a', 'b'], 1)],
    [each(T.orElse(() => next, add)), [both('ab', 2), right(1), both('a', 1)]],
    [each(T.orElseEither(() => next, add)), [both('ab', E.right(2)), right(E.left(1)), both('a', E.left(1))]],
  ],
  'zip, zipPar and their kin': () => [
    [each(T.zip(next, add)), [left('a'), both('b', [1, 2]), both('ab', [1, 2])]],
    [each(T.zipPar(next, add)), [left('ab'), both('b', [1, 2]), both('ab', [1, 2])]],
    [
      [T.zipLeft, T.zipRight, T.zipParLeft, T.zipParRight].map((zip) => zip(next, add)(both('a', 1))),
      [1, 2, 1, 2].map((n) => both('ab', n)),
    ],
    [[T.zipWith, T.zipWithPar].map((zip) => zip(next, add, add)(left('a'))), [left('a'), left('ab')]],
  ],
  'right_and_then, left_and_then': () => [
    [each(T.match({ Left: left, Right: () => next, Both: () => next })), [left('a'), next, next]],
    [each(T.match({ Left: () => next, Right: right, Both: () => next })), [next, right(1), next]],
  ],
  forEach: async () => [
    [each(T.traverseOption(() => none)), [some(left('a')), none, none]],
    [each(T.traverseResult(() => R.ok(2))), [left('a'), right(2), both('a', 2)].map(R.ok)],
    [await T.traversePromise(async () => 2)(both('a', 1)), both('a', 2)],
  ],
  'toEither; toValidation': () => [
    [each(T.toEither), [left('a'), right(1), right(1)]],
    [each(T.toResult), [R.err('a'), R.ok(1), R.ok(1)]],
  ],
  'combine; partition_these; partition_here_there': () => [
    [each(T.append(right(2), add, add)), [both('a', 2), right(3), both('a', 3)]],
    [T.partition([left('a'), right(1), next]), [['a'], [1], [['b', 2]]]],
    [
      T.partitionSides([left('a'), right(1), next]),
      [
        ['a', 'b'],
        [1, 2],
      ],
    ],
  ],
  'from_option, From for Result': () => [
    [
      [some(1), none].map(
        flow(
          T.fromOption(() => 'a'),
          T.swap,
        ),
      ),
      [left(1), right('a')],
    ],
    [[R.ok(1), R.err('a')].map(flow(T.fromResult, T.swap)), [left(1), right('a')]],
  ],
  'zip_longest, merge_join_by': () => [
    [[...T.zipAll([1])(['a', 'b'])], [both('a', 1), left('b')]],
    [[...T.mergeJoin([2, 3], (a, b) => a - b)([1, 2])], [left(1), both(2, 2), right(3)]],
  ],
})
