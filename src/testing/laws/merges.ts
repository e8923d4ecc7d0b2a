// The laws of an operation that combines two values into one, such as a merge or a sum.
import { lawsOf } from './law.js'
import { untyped } from './operations.js'
import type { AsyncLaw, Instance, Law, Observed, Subject, Untyped } from './subject.js'

/**
 * A type whose values can be combined with the curried `append`. For a function of two values, see {@link
 * Combining}.
 */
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
 * Returns the law of associativity, which says that the grouping does not matter when you combine three
 * values.
 *
 * `semigroup(instance: Semigroup<F>): Law[]`
 *
 * `combine(combine(x, y), z)` must equal `combine(x, combine(y, z))`. Pass the operation as `combine(first,
 * second)`, or curried as `append(second)(first)`. Pass the result to {@link check} to run the laws.
 *
 * @example
 * const arbitrary = fc.integer()
 * await Laws.check(Laws.semigroup({ arbitrary, combine: (a, b) => a + b }))
 * await Laws.check(Laws.semigroup({ arbitrary, append: (b) => (a) => a + b }))
 * await Laws.check(Laws.semigroup({ arbitrary, combine: (a, b) => a - b })) // throws associativity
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
 * Returns the laws of an operation that has an `empty` value, which are associativity and both identities.
 *
 * `monoid(instance: Monoid<F>): Law[]`
 *
 * The grouping of three values must not matter, and combining a value with `empty`, on either side, must
 * return an equal value. Then you can split a `reduce` into parts and combine their results. Pass the
 * operation as `combine(first, second)`, or curried as `append(second)(first)`. Pass the result to {@link
 * check} to run the laws.
 *
 * @example
 * const maximum = { combine: (a: number, b: number) => Math.max(a, b), empty: 0 }
 * await Laws.check(Laws.monoid({ ...maximum, arbitrary: fc.nat() }))
 * await Laws.check(Laws.monoid({ ...maximum, arbitrary: fc.integer() })) // throws monoid: left identity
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
 * Returns the law that the order of two values does not matter when you combine them.
 *
 * `commutative(instance: Semigroup<F>): Law[]`
 *
 * `combine(x, y)` must equal `combine(y, x)`. A merge needs this if updates can arrive in any order. Pass the
 * operation as `combine(first, second)`, or curried as `append(second)(first)`. Pass the result to {@link
 * check} to run the laws.
 *
 * @example
 * await Laws.check(Laws.commutative({ arbitrary: fc.integer(), combine: (a, b) => a + b }))
 * await Laws.check(Laws.commutative({ arbitrary: fc.string(), combine: (a, b) => a + b })) // throws 1 of 1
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
 * Returns the law that combining a value with itself returns an equal value.
 *
 * `idempotent(instance: Semigroup<F>): Law[]`
 *
 * A merge needs this if the same update can arrive twice. If values are compared by structure, the second
 * argument is an equal copy of the first. Pass the operation as `combine(first, second)`, or curried as
 * `append(second)(first)`. Pass the result to {@link check} to run the laws.
 *
 * @example
 * const arbitrary = fc.integer()
 * await Laws.check(Laws.idempotent({ arbitrary, combine: (a, b) => Math.min(a, b) }))
 * await Laws.check(Laws.idempotent({ arbitrary, combine: (a, b) => a + b })) // throws combine(x, x) = x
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
      // An update that arrives twice is usually two objects, so a merge must not rely on identity.
      ({ x }, copyOf) => combine(x, copyOf('x')),
      ({ x }) => x,
    ),
  ]
}
