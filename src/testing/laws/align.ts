import { both, left, right } from '../../core/cases.js'
import type { AnyThese } from '../../core/inference.js'
import { bimap, swap } from '../../these/transform.js'
import type { Functor } from './containers.js'
import { lawsOf } from './law.js'
import { payloadsOf, untyped } from './operations.js'
import type { AsyncLaw, Law, Observed, Untyped } from './subject.js'

/**
 * A type with `map` and `align`. `align` pairs the items of two containers, and keeps the items that have no
 * partner.
 */
export interface Align<F, A = unknown> extends Functor<F, A> {
  readonly align: (rights: F) => (lefts: F) => unknown
  /** The container with no items. If you pass it, aligning with it on either side is checked too. */
  readonly empty?: F
}

/** Turns `These<These<A, B>, C>` into `These<A, These<B, C>>`. */
function reassociate(outer: AnyThese): AnyThese {
  if (outer._tag === 'Right') return right<AnyThese>(outer)
  const inner = outer.left as AnyThese
  if (inner._tag === 'Left')
    return outer._tag === 'Left' ? inner : both<unknown, AnyThese>(inner.left, right(outer.right))
  const rest = outer._tag === 'Left' ? left(inner.right) : both(inner.right, outer.right)
  return inner._tag === 'Right' ? right<AnyThese>(rest) : both<unknown, AnyThese>(inner.left, rest)
}

/**
 * Returns the laws of `align`, which pairs the items of two containers as These values.
 *
 * `align(instance: Align<F, A>): Law[]`
 *
 * Aligning a container with itself must pair every item. The order and the grouping of the containers must
 * only change which side an item is on. Mapping before `align` must equal mapping after it. If you pass
 * `empty`, aligning with it must leave every item without a partner. Pass the result to {@link check} to run
 * the laws.
 *
 * @example
 * const laws = Laws.align<number[]>({
 *   arbitrary: fc.array(fc.integer()),
 *   align: (rights) => (lefts) => Array.from(T.zipAll(rights)(lefts)),
 *   map: (f) => (list) => list.map((item) => f(item)),
 *   empty: [],
 * })
 * await Laws.check(laws)
 */
export function align<F, A = unknown, Seen = unknown>(instance: Untyped<[F, A, Seen]>): (Law & AsyncLaw)[]
export function align<F, A = unknown, Seen = unknown>(instance: Observed<Align<F, A>, F, Seen>): AsyncLaw[]
export function align<F, A = unknown>(instance: Align<F, A>): Law[]
export function align(given: object): (Law | AsyncLaw)[] {
  const instance = untyped(given, 'map', 'align')
  const { map, align, arbitrary: x } = instance
  const [law, f] = [lawsOf(instance), { returns: payloadsOf(instance, 'value') }]
  const laws = [
    law(
      'align: idempotence',
      'align(x)(x) = map(a => both(a, a))(x)',
      { x },
      ({ x }) => align(x)(x),
      ({ x }) => map((a: unknown) => both(a, a))(x),
    ),
    law(
      'align: commutativity',
      'align(y)(x) = map(swap)(align(x)(y))',
      { x, y: x },
      ({ x, y }) => align(y)(x),
      ({ x, y }) => map(swap)(align(x)(y)),
    ),
    law(
      'align: associativity',
      'align(align(z)(y))(x) = map(reassociate)(align(z)(align(y)(x)))',
      { x, y: x, z: x },
      ({ x, y, z }) => align(align(z)(y))(x),
      ({ x, y, z }) => map(reassociate)(align(z)(align(y)(x))),
    ),
    law(
      'align: functoriality',
      'align(map(g)(y))(map(f)(x)) = map(bimap(f, g))(align(y)(x))',
      { x, y: x, f, g: f },
      ({ x, y, f, g }) => align(map(g)(y))(map(f)(x)),
      ({ x, y, f, g }) => map(bimap(f, g))(align(y)(x)),
    ),
  ]
  if (!('empty' in given)) return laws
  const { empty } = instance
  const withEmpty = lawsOf(instance, { empty })
  return [
    ...laws,
    withEmpty(
      'align: empty on the right',
      'align(empty)(x) = map(left)(x)',
      { x },
      ({ x }) => align(empty)(x),
      ({ x }) => map(left)(x),
    ),
    withEmpty(
      'align: empty on the left',
      'align(x)(empty) = map(right)(x)',
      { x },
      ({ x }) => align(x)(empty),
      ({ x }) => map(right)(x),
    ),
  ]
}
