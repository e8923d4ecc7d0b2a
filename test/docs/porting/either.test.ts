import { applyIf, pipe } from 'upshot'
import * as C from 'upshot/codec'
import * as E from 'upshot/either'
import * as O from 'upshot/option'
import * as R from 'upshot/result'
import { observe, thrownBy } from '../../support/cases.js'
import { checkSection } from './page.js'

const [name, id] = [E.left('al'), E.right(7)]
const each = (step) => [name, id].map((either) => step(either))
const shout = (text) => text.toUpperCase()
const twice = (n) => n * 2
const isOdd = (n) => n % 2 === 1

checkSection('either', {
  'fold, either, either_with, foldBoth': () => [[each(E.match({ Left: shout, Right: twice })), ['AL', 14]]],
  'map_right, letRight; map_left, leftMap': () => [
    [each(E.map(twice)), [name, E.right(14)]],
    [each(E.mapLeft(shout)), [E.left('AL'), id]],
  ],
  "bimap, letBoth; Rust's map of one type": () => [
    [each(E.bimap(shout, twice)), [E.left('AL'), E.right(14)]],
    [[E.left(1), id].map(E.bimap(twice, twice)), [E.left(2), E.right(14)]],
  ],
  'flatMap, right_and_then, tryRight; left_and_then, tryLeft, orElse': () => [
    [each(E.chain(E.left)), [name, E.left(7)]],
    [each(E.orElse(E.right)), [E.right('al'), id]],
  ],
  'flip, invert; the left projection': () => [
    [each(E.swap), [E.right('al'), E.left(7)]],
    [each((either) => pipe(either, E.swap, E.map(shout), E.swap)), [E.left('AL'), id]],
  ],
  'joinRight; joinLeft; merge, into_inner, either_into': () => [
    [[E.right(name), E.right(id), name].map(E.flatten), [name, id, name]],
    [[E.left(name), E.left(id), id].map(E.flattenLeft), [name, id, id]],
    [each(E.merge), ['al', 7]],
  ],
  'right_or, right_or_else, right_or_default, rightOr, valueOr; left_or and its kin': () => [
    [each(E.getOrElse((text) => text.length)), [2, 7]],
    [each(E.getLeftOrElse(String)), ['al', '7']],
  ],
  'unwrap_right, expect_right, getOrError; unwrap_left': () => [
    [
      [E.getOrThrow(id), thrownBy(() => E.getOrThrow(name)).cause],
      [7, 'al'],
    ],
    [thrownBy(() => E.getOrThrowWith(shout)(name)), 'AL'],
    [
      [E.getLeftOrThrow(name), thrownBy(() => E.getLeftOrThrow(id)).cause],
      ['al', 7],
    ],
  ],
  'exists, forall, contains, filterOrElse, foreach': () => [
    [each(E.exists(isOdd)), [false, true]],
    [each(E.every((n) => n > 7)), [true, false]],
    [each(E.contains(7)), [false, true]],
    [
      each(
        E.filterOrElse(
          (n) => n > 7,
          () => 'low',
        ),
      ),
      [name, E.left('low')],
    ],
    [each((either) => observe(E.tap, either).calls), [[], [[7]]]],
  ],
  "Fugue's filter; sequence; ap": () => [
    [[name, id, E.right(2)].map(O.fromPredicate(E.exists(isOdd))), [O.none, O.some(id), O.none]],
    [each(E.zipRight(E.right(8))), [name, E.right(8)]],
    [each((either) => E.ap(either)(E.right(twice))), [name, E.right(14)]],
  ],
  'right(), left(), toSeq, toTry': () => [
    [each(E.toOption), [O.none, O.some(7)]],
    [each(E.leftToOption), [O.some('al'), O.none]],
    [each(E.toArray), [[], [7]]],
    [each(E.toResult), [R.err('al'), R.ok(7)]],
  ],
  'factor_first, factor_second, factor_none': () => [
    [E.factorFirst(E.left([1, 'al'])), [1, name]],
    [E.factorSecond(E.right([7, 1])), [id, 1]],
    [[E.left(O.some('al')), E.right(O.none)].map(E.factorNone), [O.some(name), O.none]],
  ],
  'factor_err, factor_ok, factor_iter; Future': async () => [
    [[E.left(R.ok('al')), E.right(R.err(0))].map(E.factorErr), [R.ok(name), R.err(0)]],
    [[E.left(R.err('al')), E.right(R.ok(0))].map(E.factorOk), [R.err(name), R.ok(0)]],
    [[...E.factorIterable(E.right([7, 7]))], [id, id]],
    [await E.factorPromise(E.left(Promise.resolve('al'))), name],
  ],
  'into_iter, Iterator, Read, Display and the other forwarded traits': () => [
    [[E.left([1]), E.right(new Set([2]))].flatMap((either) => [...E.merge(either)]), [1, 2]],
    [each((either) => String(E.merge(either))), ['al', '7']],
  ],
  'Eq, Ord': () => [
    [each((either) => E.equals()(either, E.right(7))), [false, true]],
    [
      [id, E.right(1), E.left(9)].sort(
        E.compare(
          (a, b) => a - b,
          (a, b) => a - b,
        ),
      ),
      [E.left(9), E.right(1), id],
    ],
  ],
  'cond, a bool as an Either; apply_if': () => [
    [
      [false, true].map(
        E.fromBoolean(
          () => 'al',
          () => 7,
        ),
      ),
      [name, id],
    ],
    [[false, true].map((wanted) => pipe(7, applyIf(wanted, twice))), [7, 14]],
  ],
  'either(leftSupplier, rightSupplier)': () => [[[null, 7].map(E.fromNullable(() => 'al')), [name, id]]],
  'toLeftBiased; toRightBiased; partition_map': () => [
    [
      [
        [name, id, name],
        [id, id],
      ].map(E.validate),
      [E.left(['al', 'al']), E.right([7, 7])],
    ],
    [
      [
        [name, id],
        [name, name],
      ].map(E.preferRights),
      [E.right([7]), E.left(['al', 'al'])],
    ],
    [E.partition([id, name]), [['al'], [7]]],
  ],
  'for comprehensions, requireRight': () => [
    [
      each((either) =>
        E.gen(function* () {
          return 1 + (yield* E.step(either))
        }),
      ),
      [name, E.right(8)],
    ],
  ],
  'serde; serde_untagged; serde_untagged_optional': () => [
    [C.encode(C.serdeEither(C.string, C.integer))(id), R.ok({ Right: 7 })],
    [each(C.encode(C.untaggedEither(C.string, C.integer))), [R.ok('al'), R.ok(7)]],
    [
      [null, 7].map(C.decode(C.nullable(C.untaggedEither(C.string, C.integer)))),
      [R.ok(O.none), R.ok(O.some(id))],
    ],
  ],
  'kotlinx.serialization': () => [
    [each(C.encode(C.kotlinxEither(C.string, C.integer))), [R.ok({ left: 'al' }), R.ok({ right: 7 })]],
  ],
  'as_ref, as_mut, pinning': () => [[E.merge(E.left(name)) === name, true]],
})
