// Covers Laws.* of upshot/laws
import fc from 'fast-check'
import { pipe } from 'upshot'
import * as Arb from 'upshot/arbitrary'
import * as AR from 'upshot/async-result'
import * as Laws from 'upshot/laws'
import * as O from 'upshot/option'
import * as R from 'upshot/result'
import * as T from 'upshot/these'
import { is } from '../support/assert.js'
import { a, e, result, warned } from '../support/inputs.js'

const arbitrary = fc.constant(result)

is<Laws.Law[]>()(Laws.functor({ map: R.map, arbitrary }))
is<Laws.Law[]>()(Laws.functor({ map: (f: (n: number) => number) => (list: number[]) => list.map(f), arbitrary: fc.array(fc.nat()), value: fc.nat() }))
// @ts-expect-error
Laws.functor({ map: O.map, arbitrary })
is<Laws.Law[]>()(Laws.bifunctor({ bimap: R.bimap, arbitrary, equals: (x, y) => x._tag === y._tag }))
// @ts-expect-error
Laws.bifunctor({ arbitrary })
is<Laws.Law[]>()(Laws.applicative({ of: R.ok, map: R.map, ap: R.ap, arbitrary }))
// @ts-expect-error
Laws.applicative({ of: R.ok, map: R.map, arbitrary })
is<Laws.Law[]>()(Laws.monad({ of: R.ok, map: R.map, ap: R.ap, chain: R.chain, arbitrary }))
is<Laws.Law[]>()(Laws.monad({ of: T.right, map: T.map, ap: T.ap, chain: T.chain, arbitrary: fc.constant(warned) }))
// @ts-expect-error
Laws.monad({ of: R.ok, map: R.map, ap: R.ap, chain: O.chain, arbitrary })
is<Laws.Law[]>()(Laws.semigroup({ append: (that) => T.append(that, (x) => x, (x) => x), arbitrary: Arb.these(fc.constant(e), fc.constant(a)) }))
// @ts-expect-error
Laws.semigroup({ append: (x: string) => (y: string) => x + y, arbitrary })
is<Laws.Law[]>()(Laws.align({ align: T.alignMaps, map: (f) => (map) => new Map([...map].map(([key, item]) => [key, f(item)])), arbitrary: fc.constant(new Map([['k', a]])) }))
// @ts-expect-error
Laws.align({ map: R.map, arbitrary })
const thunks = fc.constant(() => a)
const numbers = { arbitrary: fc.nat(), append: (y: number) => (x: number) => x + y }

is<Laws.AsyncLaw[]>()(Laws.functor({ map: AR.map, arbitrary: fc.constant(Promise.resolve(result)), observe: (later) => later, equals: (x, y) => x._tag === y._tag }))
is<Laws.AsyncLaw[]>()(Laws.semigroup({ append: () => (first) => first, arbitrary: thunks, observe: (thunk) => [thunk()] }))
// @ts-expect-error
Laws.semigroup({ ...numbers, observe: (text: string) => text })
is<Laws.Law[]>()(Laws.monadError({ of: R.ok, fail: R.err, chain: R.chain, orElse: R.orElse, arbitrary }))
// @ts-expect-error
Laws.monadError({ of: R.ok, chain: R.chain, orElse: R.orElse, arbitrary })
is<Laws.Law[]>()(Laws.monoid({ append: (second) => (first) => [...first, ...second], empty: [], arbitrary: fc.array(fc.constant(a)) }))
// @ts-expect-error
Laws.monoid({ ...numbers, empty: '' })
is<Laws.Law[]>()(Laws.commutative(numbers))
// @ts-expect-error
Laws.commutative({ arbitrary })
is<Laws.Law[]>()(Laws.idempotent(numbers))
// @ts-expect-error
Laws.idempotent({ ...numbers, append: Math.max })
is<Laws.Law[]>()(Laws.equality({ equals: (x, y) => x._tag === y._tag, arbitrary }))
// @ts-expect-error
Laws.equality({ arbitrary })
is<Laws.Law[]>()(Laws.order({ compare: (x, y) => x._tag.localeCompare(y._tag), arbitrary }))
// @ts-expect-error
Laws.order({ compare: (x, y) => x > y, arbitrary: fc.nat() })
is<Laws.Law[]>()(Laws.roundTrip({ encode: (x) => [x], decode: ([x]) => x, arbitrary }))
is<Laws.AsyncLaw[]>()(Laws.roundTrip({ encode: async (x) => x._tag, decode: async (tag) => tag.length, arbitrary, observe: (x) => x }))
// @ts-expect-error
Laws.roundTrip({ encode: String, decode: (n: number) => n, arbitrary })
is<Laws.Law[]>()(Laws.all({ of: R.ok, map: R.map, chain: R.chain, arbitrary }))
is<Laws.AsyncLaw[]>()(Laws.all({ ...numbers, observe: String }))
// @ts-expect-error
Laws.all({ mapp: R.map, arbitrary })
is<Promise<void>>()(Laws.check(Laws.all(numbers), { numRuns: 10 }))
// @ts-expect-error
Laws.check(numbers)

// `combine` may replace `append`.
const sums = { arbitrary: fc.nat(), combine: (x: number, y: number) => x + y }
is<Laws.Law[]>()(Laws.semigroup({ arbitrary: fc.string(), combine: (x, y) => x.concat(y) }))
is<Laws.Law[]>()(Laws.monoid({ arbitrary: fc.array(fc.nat()), combine: (x, y) => [...x, ...y], empty: [] }))
is<Laws.Law[]>()(Laws.commutative({ arbitrary: fc.nat(), combine: Math.max }))
is<Laws.Law[]>()(Laws.idempotent({ arbitrary, combine: (x, y) => (x._tag === 'Ok' ? x : y) }))
is<Laws.Law[]>()(Laws.all({ arbitrary: fc.nat(), combine: (x, y) => x.toFixed(y), empty: 0 }))
is<Laws.Law[]>()(pipe(sums, Laws.semigroup<number>))
is<Laws.Law[]>()(pipe(numbers, (instance) => Laws.semigroup(instance)))
is<Laws.Law[]>()(Laws.semigroup(Math.random() < 0.5 ? sums : numbers))
is<Laws.AsyncLaw[]>()(Laws.semigroup({ arbitrary: fc.nat(), combine: async (x, y) => x.toFixed(y), observe: (x) => x }))
is<Laws.AsyncLaw[]>()(Laws.monoid({ arbitrary: thunks, combine: (x, y) => () => [x(), y()], empty: () => a, observe: (x) => x() }))
void (<F>(arbitrary: fc.Arbitrary<F>, combine: (x: F, y: F) => F): Laws.Law[] => Laws.commutative({ arbitrary, combine }))
void (<F>(instance: Laws.Semigroup<F> | Laws.Combining<F>): Laws.Law[] => Laws.semigroup(instance))
// @ts-expect-error
Laws.semigroup({ arbitrary: fc.nat(), combine: (x: string, y: string) => x + y })
// @ts-expect-error
Laws.monoid(sums)
// @ts-expect-error
Laws.monoid({ ...sums, empty: '' })

is<Laws.Law[]>()(Laws.equality({ equals: (x, y) => x._tag === y._tag, hash: (x) => x._tag, arbitrary }))
is<Laws.Law[]>()(Laws.all({ equals: (x, y) => x._tag === y._tag, hash: (x) => x._tag.length, arbitrary }))
is<Laws.AsyncLaw[]>()(Laws.equality({ equals: (x, y) => x === y, hash: (x) => String(x()), arbitrary: thunks, observe: (x) => x() }))
// @ts-expect-error
Laws.equality({ equals: Object.is, hash: (x: string) => x, arbitrary })
is<Laws.Law[]>()(Laws.all({ chain: R.chain, arbitrary }))

// A module may use the names `hash` and `combine` for something else.
const module = { equals: (x: number, y: number) => x === y, hash: 'sha256', combine: (list: string[]) => list.join() }
is<Laws.Law[]>()(Laws.all({ ...module, arbitrary: fc.nat() }))
is<Laws.Law[]>()(Laws.equality({ ...module, arbitrary: fc.nat() }))
is<Laws.AsyncLaw[]>()(Laws.all({ ...module, arbitrary: fc.nat(), observe: (x) => x + 1 }))
is<Laws.AsyncLaw[]>()(Laws.equality({ ...module, arbitrary: fc.nat(), observe: (x) => x + 1 }))
void (<F>(instance: Laws.Semigroup<F> & { combine: (list: F[]) => F }): Laws.Law[] => Laws.all(instance))
// @ts-expect-error
Laws.all({ arbitrary: fc.nat(), combine: (x: string, y: string) => x + y })

// The laws of an instance of type `any` may be declared as either kind.
const untyped = JSON.parse('{}')
const ofUntyped = [
  Laws.functor(untyped),
  Laws.bifunctor(untyped),
  Laws.applicative(untyped),
  Laws.monad(untyped),
  Laws.monadError(untyped),
  Laws.semigroup(untyped),
  Laws.semigroup<number>(untyped),
  Laws.functor<number[], number>({ ...untyped, arbitrary }),
  Laws.monoid(untyped),
  Laws.commutative(untyped),
  Laws.idempotent(untyped),
  Laws.align(untyped),
  Laws.equality(untyped),
  Laws.order(untyped),
  Laws.roundTrip(untyped),
  Laws.all(untyped),
]
void ((): Laws.Law[][] => ofUntyped)
void ((): Laws.AsyncLaw[][] => ofUntyped)
