/**
 * fast-check arbitraries of these types. Cases are drawn evenly, and shrink. It needs the peer `fast-check`.
 *
 * @module upshot/arbitrary
 */
import * as fc from 'fast-check'
import {
  both,
  err,
  left,
  none,
  ok,
  right,
  some,
  type Either,
  type Option,
  type Result,
  type These,
  type Tree,
} from '../core/cases.js'

export type {
  Both,
  Either,
  Err,
  Left,
  None,
  Ok,
  Option,
  Result,
  Right,
  Some,
  These,
  Tree,
} from '../core/cases.js'

/**
 * Results, from the arbitraries of their values and their errors.
 *
 * `result(value: Arbitrary<A>, error: Arbitrary<E>): Arbitrary<Result<A, E>>`
 *
 * @example
 * await fc.assert(fc.property(Arb.result(fc.integer(), fc.string()), (result) => R.isOk(result) !== R.isErr(result)))
 */
export function result<A, E>(value: fc.Arbitrary<A>, error: fc.Arbitrary<E>): fc.Arbitrary<Result<A, E>> {
  return fc.oneof(value.map<Result<A, E>>(ok), error.map<Result<A, E>>(err))
}

/**
 * Options, from the arbitrary of their values.
 *
 * `option(value: Arbitrary<A>): Arbitrary<Option<A>>`
 *
 * A Some shrinks to None.
 *
 * @example
 * await fc.assert(fc.property(Arb.option(fc.integer()), (option) => O.toArray(option).length <= 1))
 */
export function option<A>(value: fc.Arbitrary<A>): fc.Arbitrary<Option<A>> {
  return fc.oneof({ withCrossShrink: true }, fc.constant(none), value.map(some))
}

/**
 * Eithers, from the arbitraries of their sides.
 *
 * `either(leftValue: Arbitrary<L>, rightValue: Arbitrary<R>): Arbitrary<Either<L, R>>`
 *
 * @example
 * await fc.assert(fc.property(Arb.either(fc.string(), fc.integer()), (either) => E.isLeft(either) === E.isRight(E.swap(either))))
 */
export function either<L, R>(
  leftValue: fc.Arbitrary<L>,
  rightValue: fc.Arbitrary<R>,
): fc.Arbitrary<Either<L, R>> {
  return fc.oneof(leftValue.map(left), rightValue.map(right))
}

/**
 * These, from the arbitraries of their sides.
 *
 * `these(leftValue: Arbitrary<L>, rightValue: Arbitrary<R>): Arbitrary<These<L, R>>`
 *
 * @example
 * await fc.assert(fc.property(Arb.these(fc.string(), fc.integer()), (these) => T.hasLeft(these) || T.hasRight(these)))
 */
export function these<L, R>(
  leftValue: fc.Arbitrary<L>,
  rightValue: fc.Arbitrary<R>,
): fc.Arbitrary<These<L, R>> {
  const pairs = fc.tuple(leftValue, rightValue).map(([first, second]) => both(first, second))
  return fc.oneof(leftValue.map(left), rightValue.map(right), pairs)
}

/**
 * Trees, from the arbitrary of their items: up to four levels, with up to three children to a node.
 *
 * `tree(item: Arbitrary<A>): Arbitrary<Tree<A>>`
 *
 * Half of the nodes have an item, and a tree shrinks to the empty one.
 *
 * @example
 * await fc.assert(fc.property(Arb.tree(fc.integer()), (tree) => Tree.count(tree) <= 40))
 */
export function tree<A>(item: fc.Arbitrary<A>): fc.Arbitrary<Tree<A>> {
  const ofLevels = (levels: number): fc.Arbitrary<Tree<A>> =>
    fc
      .tuple(option(item), levels > 1 ? fc.array(ofLevels(levels - 1), { maxLength: 3 }) : fc.tuple())
      .map(([held, children]) => ({ _tag: 'Tree', item: held, children }))
  return ofLevels(4)
}
