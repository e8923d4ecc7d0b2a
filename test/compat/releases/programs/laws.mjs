// Programs that check laws. They compare which laws hold, and not which inputs a seed happens to generate.
import * as fc from 'fast-check'

const parameters = { seed: 1, numRuns: 30 }

/** Runs each law as a test runner would, and returns the names of those that fail. */
async function broken(laws) {
  const names = []
  for (const { name, property } of laws)
    try {
      await fc.assert(property, parameters)
    } catch {
      names.push(name)
    }
  return { checked: laws.length, broken: names }
}

class Box {
  constructor(value) {
    this.value = value
  }
  map(f) {
    return new Box(f(this.value))
  }
}

class Money {
  constructor(cents) {
    this.cents = cents
  }
  #checked() {
    return this.cents
  }
  plus(other) {
    return new Money(this.#checked() + other.cents)
  }
}

class Secret {
  #value
  constructor(value) {
    this.#value = value
  }
  reveal() {
    return this.#value
  }
}

const secrets = {
  map: (f) => (secret) => new Secret(f(secret.reveal())),
  arbitrary: fc.nat().map((n) => new Secret(n)),
}
const lists = {
  of: (item) => [item],
  map: (f) => (list) => list.map((item) => f(item)),
  chain: (f) => (list) => list.flatMap((item) => f(item)),
  arbitrary: fc.array(fc.nat(), { maxLength: 3 }),
}
const sums = { append: (b) => (a) => a + b, arbitrary: fc.nat() }
const namesOf = (laws) => laws.map(({ name }) => name)

export const programs = {
  'Result is a monad': ({ Laws, Arb, R }) => {
    const arbitrary = Arb.result(fc.nat(), fc.string())
    return broken(Laws.monad({ of: R.ok, map: R.map, ap: R.ap, chain: R.chain, arbitrary }))
  },
  'Option is an applicative': ({ Laws, Arb, O }) =>
    broken(Laws.applicative({ of: O.some, map: O.map, ap: O.ap, arbitrary: Arb.option(fc.nat()) })),
  'These is a bifunctor': ({ Laws, Arb, T }) =>
    broken(Laws.bifunctor({ bimap: T.bimap, arbitrary: Arb.these(fc.string(), fc.nat()) })),
  'arrays are a monad': ({ Laws }) => broken(Laws.monad(lists)),
  'a map that reverses is not a functor': ({ Laws }) =>
    broken(Laws.functor({ ...lists, map: (f) => (list) => lists.map(f)(list).reverse() })),
  'subtraction is not a semigroup': ({ Laws }) =>
    broken(Laws.semigroup({ ...sums, append: (b) => (a) => a - b })),
  'an append that is written with a rest parameter': ({ Laws }) => {
    const curry =
      (f) =>
      (...first) =>
      (...second) =>
        f(...second, ...first)
    return broken(Laws.semigroup({ ...sums, append: curry(Math.max) }))
  },
  'an append that has an optional second parameter': ({ Laws }) =>
    broken(Laws.semigroup({ ...sums, append: (b, limit) => (a) => Math.min(a + b, limit ?? Infinity) })),
  'a semigroup of functions, with equals': ({ Laws }) =>
    broken(
      Laws.semigroup({
        append: (g) => (f) => (n) => g(f(n)),
        equals: (f, g) => f(1) === g(1),
        arbitrary: fc.nat().map((k) => (n) => n + k),
      }),
    ),
  'a class with public fields': ({ Laws }) =>
    broken(
      Laws.functor({
        map: (f) => (box) => box.map(f),
        arbitrary: fc.nat().map((n) => new Box(n)),
      }),
    ),
  'a class with a private method': ({ Laws }) =>
    broken(Laws.semigroup({ append: (b) => (a) => a.plus(b), arbitrary: fc.nat().map((n) => new Money(n)) })),
  'a class with a private field': ({ Laws }) => broken(Laws.functor(secrets)),
  'a class with a private field, and observe': ({ Laws }) =>
    broken(Laws.all({ ...secrets, value: fc.nat(), observe: (secret) => secret.reveal() })),
  'promises, with observe': ({ Laws }) =>
    broken(
      Laws.all({
        map: (f) => async (promise) => f(await promise),
        observe: (promise) => promise,
        value: fc.nat(),
        arbitrary: fc.nat().map(async (n) => n),
      }),
    ),
  "fast-check's examples parameter": ({ Laws }) => {
    const [{ property }] = Laws.semigroup(sums)
    return fc.assert(property, { ...parameters, examples: [[[1, 2, 3]]] })
  },
  'monoid, commutative and idempotent': ({ Laws }) =>
    broken([Laws.monoid, Laws.commutative, Laws.idempotent].flatMap((set) => set({ ...sums, empty: 0 }))),
  'a lawful order': ({ Laws }) => broken(Laws.order({ compare: (a, b) => a - b, arbitrary: fc.nat() })),
  'a lawful equality': ({ Laws }) => broken(Laws.equality({ equals: Object.is, arbitrary: fc.string() })),
  'a round trip of numbers through text': ({ Laws }) =>
    broken(Laws.roundTrip({ encode: String, decode: Number, arbitrary: fc.nat() })),
  'a round trip that holds only for what the arbitrary generates': ({ Laws }) =>
    broken(
      Laws.roundTrip({
        encode: (text) => text.toUpperCase(),
        decode: (text) => text.toLowerCase(),
        arbitrary: fc.string().map((text) => text.toLowerCase()),
      }),
    ),
  'an equality beside a hash that is not a function': ({ Laws }) =>
    broken(Laws.equality({ equals: Object.is, hash: 'sha256', arbitrary: fc.nat() })),
  'operations that are methods of a class': ({ Laws }) => {
    class Sums {
      arbitrary = fc.nat()
      empty = 0
      append(b) {
        return (a) => a + b
      }
    }
    return broken(Laws.all(new Sums()))
  },
  'a semigroup of records, dates and maps': ({ Laws }) => {
    const tags = fc.array(fc.tuple(fc.string(), fc.nat())).map((entries) => new Map(entries))
    const arbitrary = fc.record({ at: fc.date({ noInvalidDate: true }), tags })
    const append = (b) => (a) => ({ at: b.at > a.at ? b.at : a.at, tags: new Map([...a.tags, ...b.tags]) })
    return broken(Laws.semigroup({ append, arbitrary }))
  },
  'an order that holds only for what the arbitrary generates': ({ Laws }) => {
    const arbitrary = fc.nat(99).map((n) => ({ n, double: 2 * n }))
    return broken(Laws.order({ compare: (a, b) => 2 * a.n - b.double, arbitrary }))
  },
  'a round trip through a codec': ({ Laws, Arb, C, R, flow }) => {
    const codec = C.option(C.string)
    const [encode, decode] = [C.stringify, C.parse].map((run) => flow(run(codec), R.getOrThrow))
    return broken(Laws.roundTrip({ encode, decode, arbitrary: Arb.option(fc.string()) }))
  },
  'an async round trip, with observe': ({ Laws }) => {
    const [encode, decode] = [async (n) => String(n), async (text) => Number(await text)]
    return broken(Laws.roundTrip({ encode, decode, observe: async (n) => n, arbitrary: fc.nat() }))
  },
  'all, for a monad': ({ Laws }) => namesOf(Laws.all(lists)),
  'all, for a chain with no of': ({ Laws }) => namesOf(Laws.all({ ...lists, of: undefined })),
  'all, for a module whose hash is not a function': ({ Laws }) =>
    broken(Laws.all({ ...lists, hash: 'sha256' })),
  'all, for a module whose combine is not a function': ({ Laws }) =>
    broken(Laws.all({ ...lists, combine: true })),
  'all, for a module whose combine accepts a list': ({ Laws }) =>
    broken(Laws.all({ ...lists, combine: (many) => many.flatMap((list) => list) })),
  'all, for a module whose combine is curried': ({ Laws }) =>
    broken(Laws.all({ ...lists, combine: (second) => (first) => first.concat(second) })),
  'all, for an append beside an unrelated combine': ({ Laws }) =>
    broken(Laws.all({ ...sums, combine: (list) => list.join() })),
  'check resolves when the laws hold': ({ Laws }) => Laws.check(Laws.semigroup(sums), parameters),
  'the arbitraries generate the same values from a seed': ({ Arb }) =>
    [Arb.result, Arb.either, Arb.these].map((make) => fc.sample(make(fc.nat(9), fc.boolean()), parameters)),
}
