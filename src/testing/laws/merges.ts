// The laws of an `append`: a merge, a reducer, a sum.
import * as fc from 'fast-check'
import { lawsOf } from './law.js'
import { untyped, type AsyncLaw, type Law, type Observed, type Subject } from './subject.js'

/** A type whose values join. */
export interface Semigroup<F> extends Subject<F> {
  readonly append: (second: F) => (first: F) => unknown
}

/** A type whose values join, and that has one which adds nothing. */
export interface Monoid<F> extends Semigroup<F> {
  readonly empty: NoInfer<F>
}

function associativity(set: string, given: object): Law | AsyncLaw {
  const instance = untyped(given, 'append')
  const { append, arbitrary: x } = instance
  return lawsOf(instance)(
    `${set}: associativity`,
    'append(z)(append(y)(x)) = append(append(z)(y))(x)',
    { x, y: x, z: x },
    ({ x, y, z }) => append(z)(append(y)(x)),
    ({ x, y, z }) => append(append(z)(y))(x),
  )
}

/**
 * The semigroup law: associativity.
 *
 * `semigroup(instance: Semigroup<F>): Law[]`
 *
 * @example
 * const laws = Laws.semigroup({ append: (second) => (first) => first + second, arbitrary: fc.string() })
 * for (const { property } of laws) await fc.assert(property)
 */
export function semigroup<F, Seen = unknown>(instance: Observed<Semigroup<F>, F, Seen>): AsyncLaw[]
export function semigroup<F>(instance: Semigroup<F>): Law[]
export function semigroup(given: object): (Law | AsyncLaw)[] {
  return [associativity('semigroup', given)]
}

/**
 * The monoid laws: associativity, and that `empty` adds nothing on either side.
 *
 * `monoid(instance: Monoid<F>): Law[]`
 *
 * With them a fold may be split into parts.
 *
 * @example
 * await Laws.check(Laws.monoid({ append: (b) => (a) => Math.max(a, b), empty: 0, arbitrary: fc.nat() }))
 * await Laws.check(Laws.monoid({ append: (b) => (a) => Math.max(a, b), empty: 0, arbitrary: fc.integer() })) // throws monoid: left identity
 */
export function monoid<F, Seen = unknown>(instance: Observed<Monoid<F>, F, Seen>): AsyncLaw[]
export function monoid<F>(instance: Monoid<F>): Law[]
export function monoid(given: object): (Law | AsyncLaw)[] {
  const instance = untyped(given, 'append')
  if (!('empty' in given)) throw new TypeError('These laws need a value named empty')
  const { append, arbitrary: x } = instance
  const [law, empty] = [lawsOf(instance), fc.constant(instance.empty)]
  return [
    associativity('monoid', given),
    law(
      'monoid: left identity',
      'append(x)(empty) = x',
      { x, empty },
      ({ x, empty }) => append(x)(empty),
      ({ x }) => x,
    ),
    law(
      'monoid: right identity',
      'append(empty)(x) = x',
      { x, empty },
      ({ x, empty }) => append(empty)(x),
      ({ x }) => x,
    ),
  ]
}

/**
 * The law that the order of two values does not count, so that updates may arrive in any order.
 *
 * `commutative(instance: Semigroup<F>): Law[]`
 *
 * @example
 * await Laws.check(Laws.commutative({ append: (b) => (a) => a + b, arbitrary: fc.integer() }))
 */
export function commutative<F, Seen = unknown>(instance: Observed<Semigroup<F>, F, Seen>): AsyncLaw[]
export function commutative<F>(instance: Semigroup<F>): Law[]
export function commutative(given: object): (Law | AsyncLaw)[] {
  const instance = untyped(given, 'append')
  const { append, arbitrary: x } = instance
  const law = lawsOf(instance)
  return [
    law(
      'commutative: commutativity',
      'append(y)(x) = append(x)(y)',
      { x, y: x },
      ({ x, y }) => append(y)(x),
      ({ x, y }) => append(x)(y),
    ),
  ]
}

/**
 * The law that a value joined with itself is that value, so that an update may arrive twice.
 *
 * `idempotent(instance: Semigroup<F>): Law[]`
 *
 * @example
 * await Laws.check(Laws.idempotent({ append: (b) => (a) => Math.min(a, b), arbitrary: fc.integer() }))
 */
export function idempotent<F, Seen = unknown>(instance: Observed<Semigroup<F>, F, Seen>): AsyncLaw[]
export function idempotent<F>(instance: Semigroup<F>): Law[]
export function idempotent(given: object): (Law | AsyncLaw)[] {
  const instance = untyped(given, 'append')
  const { append, arbitrary: x } = instance
  return [
    lawsOf(instance)(
      'idempotent: idempotence',
      'append(x)(x) = x',
      { x },
      ({ x }) => append(x)(x),
      ({ x }) => x,
    ),
  ]
}
