// The laws of `equals`, `hash` and `compare`. Each law is checked on every pair or triple in a group of
// related values, because three independent values would almost never satisfy a premise such as `equals(x,
// y)`.
import { isPlainObject } from '../../core/objects.js'
import { asOrder } from '../../core/order.js'
import { groupSize, type Draw } from './draws.js'
import { observed, same, shown, watchStructure, type Work } from './judge.js'
import { isMisuse } from './misuse.js'
import { untyped } from './operations.js'
import { describe, picture } from './picture.js'
import { lawOf, type Reporter } from './property.js'
import type { AsyncLaw, Instance, Law, Observed, Subject, Unary, Untyped } from './subject.js'

/** A type with an `equals` function, and optionally a `hash` function. */
export interface Equality<F> extends Subject<F> {
  readonly equals: (first: F, second: F) => boolean
  /** If you pass a hash function, equal values must have the same hash. */
  readonly hash?: (value: NoInfer<F>) => unknown
}

/** A type with a comparator, in the form that an array's `sort` accepts. */
export interface Order<F> extends Subject<F> {
  readonly compare: (first: F, second: F) => number
}

/** The results of the operations for the values of a run. A value is named by its index. */
interface Relations {
  readonly equals: (x: number, y: number) => boolean
  readonly compare: (x: number, y: number) => number
  readonly hash: (x: number) => unknown
}

type Claim = (relations: Relations, x: number, y: number, z: number) => boolean

/** Remembers each result, so that the many triples need no more calls than the pairs. */
function tabled<A>(size: number, relation: (x: number, y: number) => A): (x: number, y: number) => A {
  const answers = Array<A | undefined>(size * size)
  return (x, y) => (answers[x * size + y] ??= relation(x, y))
}

/** The values of a run, and the lists of indexes whose values are compared with each other. */
interface Circles {
  readonly values: readonly unknown[]
  readonly circles: readonly (readonly number[])[]
}

/**
 * Each circle has one group of near copies and some ordinary values. The first value of each group also has
 * its twin.
 */
function circlesOf({ members, groups }: Draw): Circles {
  const values: unknown[] = []
  const byGroup = Array.from({ length: groups + 1 }, (): number[] => [])
  for (const { place, value, twin } of members)
    for (const one of twin && place % groupSize === 0 ? [value, twin()] : [value]) {
      const known = values.findIndex((other) => Object.is(other, one))
      byGroup[Math.floor(place / groupSize)]?.push(known < 0 ? values.push(one) - 1 : known)
    }
  const [ordinary, ...copies] = byGroup as [number[], ...number[][]]
  return {
    values,
    circles: copies.map((group, index) =>
      Array.from(new Set([...ordinary.slice(0, index === 0 ? undefined : 3), ...group])),
    ),
  }
}

function claim(
  instance: Instance,
  name: string,
  equation: string,
  arity: 1 | 2 | 3,
  holds: Claim,
): Law | AsyncLaw {
  const { compare, hash } = instance as Instance & Order<unknown> & { readonly hash: Unary }
  const labels = ['x', 'y', 'z'].slice(0, arity)

  function* attempt({ values, circles }: Circles, { report, stopShrinking }: Reporter): Work<void> {
    const seen: unknown[] = []
    for (const value of values) seen.push(yield* observed(instance, value))
    // An object of a class may cache a result, such as its hash. Plain data must not change at all.
    // A few values are enough to notice a change.
    const watches = values
      .slice(0, 24)
      .map((value) => (Array.isArray(value) || isPlainObject(value) ? watchStructure(value) : undefined))
    const hashes: unknown[] = []
    const relations: Relations = {
      equals: tabled(values.length, (x, y) => same(instance, seen[x], seen[y])),
      compare: tabled(values.length, (x, y) => asOrder(compare(values[x], values[y]))),
      hash: (x) => (hashes[x] ??= hash(values[x])),
    }
    function* checkIntact(): Work<void> {
      for (const watch of watches) {
        if (!watch || (yield* watch.isIntact())) continue
        stopShrinking()
        report(`x = ${watch.before()}`)
        throw new Error(`${name}: an operation changed its input`)
      }
    }
    let [x, y, z] = [0, 0, 0]
    try {
      for (const circle of circles) {
        const [ys, zs] = [arity > 1 ? circle : [0], arity > 2 ? circle : [0]]
        for (x of circle)
          for (y of ys)
            for (z of zs) if (!holds(relations, x, y, z)) throw new Error(`${name}: it does not hold`)
      }
    } catch (thrown) {
      if (isMisuse(thrown)) throw thrown
      yield* checkIntact()
      const at = (label: string): number => ({ x, y, z })[label as 'x']
      for (const label of labels) report(`${label} = ${yield* shown(instance, values[at(label)])}`)
      // The report has a line for each call in the equation.
      for (const [call, relation, args] of equation.matchAll(/(equals|compare|hash)\(([\w, ]+)\)/g)) {
        const indexes = (args as string).split(', ').map(at) as [number, number]
        report(`${call} = ${describe(relations[relation as keyof Relations](...indexes))}`)
      }
      throw thrown
    }
    yield* checkIntact()
  }

  return lawOf(instance, {
    name,
    equation,
    inputs: Object.fromEntries(labels.map((label) => [label, instance.arbitrary])),
    // A fault that needs more values is harder to find. Observing them may be slow.
    groups: (instance.observe ? { 1: 1, 2: 5, 3: 9 } : { 1: 1, 2: 9, 3: 16 })[arity],
    arity,
    onRun: (run) => attempt(circlesOf(run.drawOf(instance.arbitrary)), run),
    onExample: (values, reporter) => attempt({ values, circles: [Array.from(values.keys())] }, reporter),
  })
}

/** Returns the law of `hash`. If the instance has no `equals`, its values are compared by structure. */
export function hashLaws(given: object): (Law | AsyncLaw)[] {
  return [
    claim(
      untyped(given, 'hash'),
      'equality: agrees with hash',
      'if equals(x, y), then hash(x) = hash(y)',
      2,
      ({ equals, hash }, x, y) =>
        !equals(x, y) || hash(x) === hash(y) || picture(hash(x)) === picture(hash(y)),
    ),
  ]
}

/**
 * Returns the laws of an `equals` function, which are reflexivity, symmetry and transitivity.
 *
 * `equality(instance: Equality<F>): Law[]`
 *
 * Every value must equal itself, and the order of the arguments must not matter. If `x` equals `y` and `y`
 * equals `z`, then `x` must equal `z`. If you pass a `hash`, equal values must also have the same hash. Pass
 * the result to {@link check} to run the laws.
 *
 * @example
 * const arbitrary = fc.string()
 * const equals = (a: string, b: string) => a.toLowerCase() === b.toLowerCase()
 * await Laws.check(Laws.equality({ arbitrary, equals }))
 * await Laws.check(Laws.equality({ arbitrary, equals, hash: (text) => text })) // throws hash(x) = hash(y)
 *
 * const isClose = (a: number, b: number) => Math.abs(a - b) < 3
 * await Laws.check(Laws.equality({ arbitrary: fc.integer(), equals: isClose })) // throws transitivity
 */
export function equality<F, Seen = unknown>(instance: Untyped<[F, Seen]>): (Law & AsyncLaw)[]
// The `Omit` accepts a module that is spread into the instance, with a `hash` of another type.
export function equality<F, Seen = unknown>(
  instance: (Observed<Equality<F>, F, Seen> | Observed<Omit<Equality<F>, 'hash'>, F, Seen>) & {
    readonly equals: unknown
  },
): AsyncLaw[]
export function equality<F>(instance: Equality<F> | Omit<Equality<F>, 'hash'>): Law[]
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
    ...(typeof Reflect.get(given, 'hash') === 'function' ? hashLaws(given) : []),
  ]
}

/**
 * Returns the laws that `sort` needs from a comparator, which are reflexivity, antisymmetry and transitivity.
 *
 * `order(instance: Order<F>): Law[]`
 *
 * The instance is an object with these fields:
 *
 * - `arbitrary` is the fast-check arbitrary that generates the values.
 * - `compare(first, second)` returns a negative number if `first` comes first, a positive number if `second`
 *   comes first, and 0 for a tie.
 * - `equals(first, second)` is optional, and returns whether two values are equal.
 * - `observe(value)` is optional. If you pass it, `equals` receives its results in place of the values.
 *
 * `compare(x, x)` must be 0, and swapping the arguments must flip the sign. If `x` is at most `y` and `y` is
 * at most `z`, then `x` must be at most `z`. Pass the result to {@link check} to run the laws.
 *
 * If you pass `equals`, there is a fourth law, "agrees with equals". It says that `compare(x, y)` is 0 when
 * `equals(x, y)` is true, and at no other time. Leave `equals` out if different values may tie, as two people
 * of the same age do when you sort by age.
 *
 * @example
 * const arbitrary = fc.integer()
 * await Laws.check(Laws.order({ arbitrary, compare: (a, b) => a - b }))
 * await Laws.check(Laws.order({ arbitrary, compare: (a, b) => (a < b ? -1 : 1) })) // throws reflexivity
 *
 * const byLength = { arbitrary: fc.string(), compare: (a: string, b: string) => a.length - b.length }
 * await Laws.check(Laws.order(byLength))
 * await Laws.check(Laws.order({ ...byLength, equals: (a, b) => a === b })) // throws agrees with equals
 */
export function order<F, Seen = unknown>(instance: Untyped<[F, Seen]>): (Law & AsyncLaw)[]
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
