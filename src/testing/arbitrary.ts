/**
 * Generates random Results, Options, Eithers, These and Trees for property tests with fast-check.
 *
 * Each case of a type is equally likely, and the values shrink. You need to install `fast-check` as well.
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
 * Returns an arbitrary that generates an Ok or an Err, each half of the time.
 *
 * `result(value: Arbitrary<A>, error: Arbitrary<E>): Arbitrary<Result<A, E>>`
 *
 * An Ok holds a value from `value`, and an Err holds an error from `error`.
 *
 * @example
 * const results = Arb.result(fc.integer(), fc.string())
 * await fc.assert(fc.property(results, (result) => R.isOk(result) !== R.isErr(result)))
 */
export function result<A, E>(value: fc.Arbitrary<A>, error: fc.Arbitrary<E>): fc.Arbitrary<Result<A, E>> {
  return fc.oneof(value.map<Result<A, E>>(ok), error.map<Result<A, E>>(err))
}

/**
 * Returns an arbitrary that generates a Some or None, each half of the time.
 *
 * `option(value: Arbitrary<A>): Arbitrary<Option<A>>`
 *
 * A Some holds a value from `value`. When a test fails on a Some, fast-check also tries None as a smaller
 * input.
 *
 * @example
 * const options = Arb.option(fc.integer())
 * await fc.assert(fc.property(options, (option) => O.toArray(option).length <= 1))
 */
export function option<A>(value: fc.Arbitrary<A>): fc.Arbitrary<Option<A>> {
  return fc.oneof({ withCrossShrink: true }, fc.constant(none), value.map(some))
}

/**
 * Returns an arbitrary that generates a Left or a Right, each half of the time.
 *
 * `either(leftValue: Arbitrary<L>, rightValue: Arbitrary<R>): Arbitrary<Either<L, R>>`
 *
 * A Left holds a value from `leftValue`, and a Right holds a value from `rightValue`.
 *
 * @example
 * const eithers = Arb.either(fc.string(), fc.integer())
 * await fc.assert(fc.property(eithers, (either) => E.isLeft(either) === E.isRight(E.swap(either))))
 */
export function either<L, R>(
  leftValue: fc.Arbitrary<L>,
  rightValue: fc.Arbitrary<R>,
): fc.Arbitrary<Either<L, R>> {
  return fc.oneof(leftValue.map(left), rightValue.map(right))
}

/**
 * Returns an arbitrary that generates a Left, a Right or a Both, each a third of the time.
 *
 * `these(leftValue: Arbitrary<L>, rightValue: Arbitrary<R>): Arbitrary<These<L, R>>`
 *
 * Left values come from `leftValue`, and right values come from `rightValue`.
 *
 * @example
 * const values = Arb.these(fc.string(), fc.integer())
 * await fc.assert(fc.property(values, (these) => T.hasLeft(these) || T.hasRight(these)))
 */
export function these<L, R>(
  leftValue: fc.Arbitrary<L>,
  rightValue: fc.Arbitrary<R>,
): fc.Arbitrary<These<L, R>> {
  const pairs = fc.tuple(leftValue, rightValue).map(([first, second]) => both(first, second))
  return fc.oneof(leftValue.map(left), rightValue.map(right), pairs)
}

/**
 * Returns an arbitrary that generates Trees of up to four levels, with up to three children for each node.
 *
 * `tree(item: Arbitrary<A>): Arbitrary<Tree<A>>`
 *
 * About half of the nodes hold an item, which comes from `item`. A tree shrinks towards the empty tree.
 *
 * @example
 * const trees = Arb.tree(fc.integer())
 * await fc.assert(fc.property(trees, (tree) => Tree.count(tree) <= 40))
 */
export function tree<A>(item: fc.Arbitrary<A>): fc.Arbitrary<Tree<A>> {
  const ofLevels = (levels: number): fc.Arbitrary<Tree<A>> =>
    fc
      .tuple(option(item), levels > 1 ? fc.array(ofLevels(levels - 1), { maxLength: 3 }) : fc.tuple())
      .map(([held, children]) => ({ _tag: 'Tree', item: held, children }))
  return ofLevels(4)
}
