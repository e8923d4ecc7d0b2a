import { isDeepStrictEqual } from 'node:util'
import fc from 'fast-check'
import * as Arb from 'upshot/arbitrary'
import * as E from 'upshot/either'
import * as Laws from 'upshot/laws'
import * as Lazy from 'upshot/lazy'
import * as O from 'upshot/option'
import * as R from 'upshot/result'
import * as T from 'upshot/these'
import * as Tree from 'upshot/tree'
import { describe, test } from 'vitest'

const value = fc.oneof(fc.integer(), fc.constantFrom(null, undefined, '', NaN))
const text = fc.string({ maxLength: 3 })
// Strings and arrays, so that a swapped order shows.
const concat = (first, second) => first + second
const texts = fc.array(text, { maxLength: 2 })

const result = { ...R, equals: undefined, of: R.ok, arbitrary: Arb.result(value, text) }
const either = { ...E, equals: undefined, of: E.right, arbitrary: Arb.either(text, value) }
const these = { ...T, equals: undefined, of: T.right, arbitrary: Arb.these(texts, value) }
const theseOfText = {
  ...these,
  arbitrary: Arb.these(text, value),
  chain: (f) => T.chain(f, concat),
  ap: (argument) => T.ap(argument, concat),
}
const lazy = {
  map: Lazy.map,
  chain: Lazy.chain,
  of: (item) => Lazy.make(() => item),
  arbitrary: value.map((item) => Lazy.make(() => item)),
  equals: (first, second) => isDeepStrictEqual(Lazy.get(first), Lazy.get(second)),
}
const monadic = (instance) => [
  ...Laws.functor(instance),
  ...Laws.applicative(instance),
  ...Laws.monad(instance),
]

// zipPar nests its pairs by the order of the calls, which flattening takes out.
const zipPar = (module, arbitrary, combine?) =>
  Laws.semigroup({
    arbitrary,
    append: (second) => (first) => module.map((pair) => pair.flat())(module.zipPar(second, combine)(first)),
  })

const keyed = fc.uniqueArray(fc.tuple(fc.constantFrom('a', 'b', 'c', '__proto__'), value), {
  selector: ([key]) => key,
})
const mapEntries = (f) => (entries) => Array.from(entries, ([key, item]) => [key, f(item)])
const byKey = ([a], [b]) => a.localeCompare(b)
const keyOutside = T.match({
  Left: ([key, l]) => [key, T.left(l)],
  Right: ([key, r]) => [key, T.right(r)],
  Both: ([key, l], [, r]) => [key, T.both(l, r)],
})

describe.each(
  Object.entries({
    Result: [...monadic(result), ...Laws.bifunctor(result)],
    Option: monadic({ ...O, equals: undefined, of: O.some, arbitrary: Arb.option(value) }),
    Either: [...monadic(either), ...Laws.bifunctor(either)],
    These: [...monadic(these), ...Laws.bifunctor(these)],
    'These with a combine': monadic(theseOfText),
    Lazy: [...Laws.functor(lazy), ...Laws.monad(lazy)],
    Tree: Laws.functor({ map: Tree.map, arbitrary: Arb.tree(value) }),
    'R.zipPar': [...zipPar(R, Arb.result(text, text)), ...zipPar(R, Arb.result(text, text), concat)],
    'E.zipPar': [...zipPar(E, Arb.either(text, text)), ...zipPar(E, Arb.either(text, text), concat)],
    'T.zipPar': [...zipPar(T, Arb.these(texts, text)), ...zipPar(T, Arb.these(text, text), concat)],
    'T.append': Laws.semigroup({
      arbitrary: Arb.these(text, text),
      append: (that) => T.append(that, concat, concat),
    }),
    'T.zipAll': Laws.align({
      arbitrary: fc.array(value),
      empty: [],
      map: (f) => (list) => list.map((item) => f(item)),
      align: (rights) => (lefts) => [...T.zipAll(rights)(lefts)],
    }),
    'T.mergeJoin': Laws.align({
      arbitrary: keyed.map((entries) => entries.toSorted(byKey)),
      empty: [],
      map: mapEntries,
      align: (rights) => (lefts) => Array.from(T.mergeJoin(rights, byKey)(lefts), keyOutside),
    }),
    'T.alignMaps': Laws.align({
      arbitrary: keyed.map((entries) => new Map(entries)),
      empty: new Map(),
      map: (f) => (map) => new Map(mapEntries(f)(map)),
      align: T.alignMaps,
    }),
    'T.alignRecords': Laws.align({
      arbitrary: keyed.map(Object.fromEntries),
      empty: {},
      map: (f) => (record) => Object.fromEntries(mapEntries(f)(Object.entries(record))),
      align: T.alignRecords,
    }),
  }),
)('%s', (_name, laws) => {
  test.each(laws)('$name', ({ property }) => fc.assert(property, { numRuns: 20 }))
})
