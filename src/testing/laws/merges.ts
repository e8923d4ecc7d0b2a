// The laws of an operation that combines two values into one, such as a merge or a sum.
import { lawsOf } from './law.js'
import { untyped } from './operations.js'
import type { AsyncLaw, Instance, Law, Observed, Subject, Untyped } from './subject.js'

/** A type whose values can be combined, with the curried `append`. For a function of two values, see {@link Combining}. */
export interface Semigroup<F> extends Subject<F> {
  /** Combines two values. It is curried, and accepts the second value first, as a step of a `pipe` does. */
  readonly append: (second: F) => (first: F) => unknown
}

/** A type whose values can be combined, with an ordinary function of two values. */
export interface Combining<F> extends Subject<F> {
  /** Combines two values into a new one. It must not change either of them. */
  readonly combine: (first: F, second: F) => unknown
}

/** A type whose values can be combined with `append`, and that has an `empty` value. */
export interface Monoid<F> extends Semigroup<F> {
  /** The value that changes nothing when it is combined with another, such as 0 for a sum. */
  readonly empty: NoInfer<F>
}

/** The operation of an instance, in whichever form the user wrote it. */
interface Merge {
  readonly instance: Instance
  readonly combine: (first: unknown, second: unknown) => unknown
  /** Writes a call for an equation. */
  readonly call: (first: string, second: string) => string
}

function mergeOf(given: { readonly append?: unknown; readonly combine?: unknown }): Merge {
  if (given.append === undefined && given.combine !== undefined) {
    const instance = untyped(given, 'combine')
    return { instance, combine: instance.combine, call: (first, second) => `combine(${first}, ${second})` }
  }
  const instance = untyped(given, 'append')
  return {
    instance,
    combine: (first, second) => instance.append(second)(first),
    call: (first, second) => `append(${second})(${first})`,
  }
}

function associativity(set: string, { instance, combine, call }: Merge): Law | AsyncLaw {
  const x = instance.arbitrary
  return lawsOf(instance)(
    `${set}: associativity`,
    `${call(call('x', 'y'), 'z')} = ${call('x', call('y', 'z'))}`,
    { x, y: x, z: x },
    ({ x, y, z }) => combine(combine(x, y), z),
    ({ x, y, z }) => combine(x, combine(y, z)),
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
export function semigroup<F, Seen = unknown>(instance: Untyped<[F, Seen]>): (Law & AsyncLaw)[]
export function semigroup<F, Seen = unknown>(
  instance: Observed<Semigroup<F>, F, Seen> | Observed<Combining<F>, F, Seen>,
): AsyncLaw[]
export function semigroup<F>(instance: Semigroup<F> | Combining<F>): Law[]
export function semigroup(given: object): (Law | AsyncLaw)[] {
  return [associativity('semigroup', mergeOf(given))]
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
export function monoid<F, Seen = unknown>(instance: Untyped<[F, Seen]>): (Law & AsyncLaw)[]
export function monoid<F, Seen = unknown>(
  instance: Observed<Monoid<F>, F, Seen> | Observed<Combining<F> & Pick<Monoid<F>, 'empty'>, F, Seen>,
): AsyncLaw[]
export function monoid<F>(instance: Monoid<F> | (Combining<F> & Pick<Monoid<F>, 'empty'>)): Law[]
export function monoid(given: object): (Law | AsyncLaw)[] {
  const merge = mergeOf(given)
  if (!('empty' in given)) throw new TypeError('These laws need a value named empty')
  const { instance, combine, call } = merge
  const { arbitrary: x, empty } = instance
  const law = lawsOf(instance, { empty })
  return [
    associativity('monoid', merge),
    law(
      'monoid: left identity',
      `${call('empty', 'x')} = x`,
      { x },
      ({ x }) => combine(empty, x),
      ({ x }) => x,
    ),
    law(
      'monoid: right identity',
      `${call('x', 'empty')} = x`,
      { x },
      ({ x }) => combine(x, empty),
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
export function commutative<F, Seen = unknown>(instance: Untyped<[F, Seen]>): (Law & AsyncLaw)[]
export function commutative<F, Seen = unknown>(
  instance: Observed<Semigroup<F>, F, Seen> | Observed<Combining<F>, F, Seen>,
): AsyncLaw[]
export function commutative<F>(instance: Semigroup<F> | Combining<F>): Law[]
export function commutative(given: object): (Law | AsyncLaw)[] {
  const { instance, combine, call } = mergeOf(given)
  const x = instance.arbitrary
  const law = lawsOf(instance)
  return [
    law(
      'commutative: commutativity',
      `${call('x', 'y')} = ${call('y', 'x')}`,
      { x, y: x },
      ({ x, y }) => combine(x, y),
      ({ x, y }) => combine(y, x),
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
export function idempotent<F, Seen = unknown>(instance: Untyped<[F, Seen]>): (Law & AsyncLaw)[]
export function idempotent<F, Seen = unknown>(
  instance: Observed<Semigroup<F>, F, Seen> | Observed<Combining<F>, F, Seen>,
): AsyncLaw[]
export function idempotent<F>(instance: Semigroup<F> | Combining<F>): Law[]
export function idempotent(given: object): (Law | AsyncLaw)[] {
  const { instance, combine, call } = mergeOf(given)
  const x = instance.arbitrary
  return [
    lawsOf(instance)(
      'idempotent: idempotence',
      `${call('x', 'x')} = x`,
      { x },
      ({ x }) => combine(x, x),
      ({ x }) => x,
    ),
  ]
}
