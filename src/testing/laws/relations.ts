// The laws of `equals` and `compare`. Each is tried on every pair or triple of a run's related values, since three
// independent ones would almost never meet a premise.
import { isPlainObject } from '../../core/objects.js'
import { asOrder } from '../../core/order.js'
import { draws } from './draws.js'
import { observed, same, watchStructure } from './judge.js'
import { picture } from './picture.js'
import { lawOf } from './property.js'
import { untyped, type AsyncLaw, type Instance, type Law, type Observed, type Subject } from './subject.js'

/** A type with `equals`. */
export interface Equality<F> extends Subject<F> {
  readonly equals: (first: F, second: F) => boolean
}

/** A type with a comparator, as `sort` takes it. */
export interface Order<F> extends Subject<F> {
  readonly compare: (first: F, second: F) => number
}

/** The relations between the values of a run, which go by their places. */
interface Relations {
  readonly equals: (x: number, y: number) => boolean
  readonly compare: (x: number, y: number) => number
}

type Claim = (relations: Relations, x: number, y: number, z: number) => boolean

/** Remembers each answer, so that the many triples cost no more calls than the pairs. */
function tabled<A>(size: number, relation: (x: number, y: number) => A): (x: number, y: number) => A {
  const answers = Array<A | undefined>(size * size)
  return (x, y) => (answers[x * size + y] ??= relation(x, y))
}

function claim(instance: Instance, name: string, text: string, arity: number, holds: Claim): Law | AsyncLaw {
  const { compare } = instance as Instance & Order<unknown>
  return lawOf(
    instance,
    name,
    text,
    draws(instance.arbitrary),
    function* ({ independent, twins, relatives, spoil }, report) {
      const values = [...independent, ...twins.slice(0, 2), ...relatives.flat()]
      const seen: unknown[] = []
      for (const value of values) seen.push(yield* observed(instance, value))
      // An instance of a class may cache, as with a hash. Plain data has no such excuse.
      const isIntact = watchStructure(values.filter((value) => Array.isArray(value) || isPlainObject(value)))
      const relations: Relations = {
        equals: tabled(values.length, (x, y) => same(instance, seen[x], seen[y])),
        compare: tabled(values.length, (x, y) => asOrder(compare(values[x], values[y]))),
      }
      const [xs, ys, zs] = [1, 2, 3].map((place) => (place <= arity ? values.length : 1)) as [
        number,
        number,
        number,
      ]
      let [x, y, z] = [0, 0, 0]
      try {
        for (x = 0; x < xs; x++)
          for (y = 0; y < ys; y++)
            for (z = 0; z < zs; z++)
              if (!holds(relations, x, y, z)) throw new Error(`${name}: it does not hold`)
      } catch (thrown) {
        if (!isIntact()) spoil()
        const places = Object.entries({ x, y, z }).slice(0, arity)
        for (const [label, place] of places) report(`${label} = ${picture(seen[place])}`)
        // The equation names each call that it needs.
        for (const [call, relation, first, second] of text.matchAll(/(equals|compare)\((\w), (\w)\)/g)) {
          const at = { x, y, z } as Record<string, number>
          report(
            `${call} = ${relations[relation as keyof Relations](at[first as string] as number, at[second as string] as number)}`,
          )
        }
        throw thrown
      }
      if (isIntact()) return
      spoil()
      throw new Error(`${name}: an operation changed its input`)
    },
  )
}

/**
 * The laws of an `equals`: reflexivity, symmetry and transitivity.
 *
 * `equality(instance: Equality<F>): Law[]`
 *
 * @example
 * await Laws.check(Laws.equality({ equals: (a, b) => a.toLowerCase() === b.toLowerCase(), arbitrary: fc.string() }))
 * await Laws.check(Laws.equality({ equals: (a, b) => Math.abs(a - b) < 3, arbitrary: fc.integer() })) // throws transitivity
 */
export function equality<F, Seen = unknown>(
  instance: Observed<Equality<F>, F, Seen> & { readonly equals: unknown },
): AsyncLaw[]
export function equality<F>(instance: Equality<F>): Law[]
export function equality(given: object): (Law | AsyncLaw)[] {
  const instance = untyped(given, 'equals')
  return [
    claim(instance, 'equality: reflexivity', 'equals(x, x)', 1, ({ equals }, x) => equals(x, x)),
    claim(
      instance,
      'equality: symmetry',
      'equals(x, y) = equals(y, x)',
      2,
      ({ equals }, x, y) => equals(x, y) === equals(y, x),
    ),
    claim(
      instance,
      'equality: transitivity',
      'if equals(x, y) and equals(y, z), then equals(x, z)',
      3,
      ({ equals }, x, y, z) => !equals(x, y) || !equals(y, z) || equals(x, z),
    ),
  ]
}

/**
 * The laws that `sort` needs of a comparator: reflexivity, antisymmetry and transitivity.
 *
 * `order(instance: Order<F>): Law[]`
 *
 * With an `equals`, the two must agree.
 *
 * @example
 * await Laws.check(Laws.order({ compare: (a, b) => a - b, arbitrary: fc.integer() }))
 * await Laws.check(Laws.order({ compare: (a, b) => (a < b ? -1 : 1), arbitrary: fc.integer() })) // throws compare(x, x) = 0
 */
export function order<F, Seen = unknown>(instance: Observed<Order<F>, F, Seen>): AsyncLaw[]
export function order<F>(instance: Order<F>): Law[]
export function order(given: object): (Law | AsyncLaw)[] {
  const instance = untyped(given, 'compare')
  const laws = [
    claim(instance, 'order: reflexivity', 'compare(x, x) = 0', 1, ({ compare }, x) => compare(x, x) === 0),
    claim(
      instance,
      'order: antisymmetry',
      'sign(compare(x, y)) = -sign(compare(y, x))',
      2,
      ({ compare }, x, y) => Math.sign(compare(x, y)) === -Math.sign(compare(y, x)),
    ),
    claim(
      instance,
      'order: transitivity',
      'if compare(x, y) <= 0 and compare(y, z) <= 0, then compare(x, z) <= 0',
      3,
      ({ compare }, x, y, z) => compare(x, y) > 0 || compare(y, z) > 0 || compare(x, z) <= 0,
    ),
  ]
  if (!instance.equals) return laws
  return [
    ...laws,
    claim(
      instance,
      'order: agrees with equals',
      '(compare(x, y) = 0) = equals(x, y)',
      2,
      ({ compare, equals }, x, y) => (compare(x, y) === 0) === equals(x, y),
    ),
  ]
}
