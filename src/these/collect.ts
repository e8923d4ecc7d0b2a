import type { Combine } from '../core/accumulate.js'
import { both, left, right, type Result, type These } from '../core/cases.js'
import {
  itemsOf,
  reshape,
  type Collection,
  type GivenItems,
  type ItemIn,
  type ItemOf,
  type Reshaped,
  type Unwrapped,
} from '../core/collection.js'
import { identity } from '../core/function.js'
import type {
  AnyResult,
  AnyThese,
  ErrOf,
  Flat,
  Hint,
  LeftOf,
  RightOf,
  TheseOfArrays,
} from '../core/inference.js'
import { findProblems, type Located, type Problems } from '../core/paths.js'
import { hasTag } from '../core/tags.js'
import { joinLefts, type CombineFor, type Joinable } from './join.js'
import { asThese } from './warnings.js'

/**
 * Collects the left and the right values that `f` returns. The left values are joined once, at the end,
 * because concatenating arrays two at a time would take quadratic time.
 */
function gatherSides<A>(
  collection: Collection<A>,
  f: (item: A, index: number) => AnyThese,
  combine: Combine | undefined,
  stopAtLeft: boolean,
): AnyThese {
  const lefts: unknown[] = []
  const rights: unknown[] = []
  let failure: AnyThese | undefined
  let index = 0
  for (const item of itemsOf(collection)) {
    const these = f(item, index++)
    if (these._tag !== 'Right') lefts.push(these.left)
    if (these._tag !== 'Left') rights.push(these.right)
    else {
      failure = these
      if (stopAtLeft) break
    }
  }
  if (failure) return lefts.length === 1 ? failure : left(joinLefts(lefts, combine))
  const values = reshape(collection, rights)
  return lefts.length === 0 ? right(values) : both(joinLefts(lefts, combine), values)
}

/**
 * Turns a collection of These into one These of all the right values, and stops at the first Left.
 *
 * `all(collection: Iterable<These<L, R>>, combine?: (L, L) => L): These<L, R[]>`
 *
 * - If every item is a Right, you get a Right of the values.
 * - If some are a Both and none is a Left, you get a Both of the joined left values and the right values.
 * - At the first Left, you get a Left of the left values so far, including its own. Later items are not read.
 *   To read them too, use {@link validate}.
 *
 * Left values are joined in order with `combine`. Without `combine`, they must be arrays, and are
 * concatenated. On the right side, a tuple or a record keeps its shape, and any other iterable becomes an
 * array.
 *
 * @example
 * T.all([T.right(1), T.right('a')]) // => T.right([1, 'a'])
 * T.all([T.warn('old', 1), T.warn('slow', 'a')]) // => T.both(['old', 'slow'], [1, 'a'])
 * T.all([T.warn('old', 1), T.fail('gone'), T.fail('unread')]) // => T.left(['old', 'gone'])
 * T.all([T.both('a', 1), T.left('b')], (first, second) => first + second) // => T.left('ab')
 */
export function all<
  C extends [] | Collection<These<L | Readonly<L>, unknown>, C>,
  L = Joinable<LeftOf<ItemOf<C>>>,
>(collection: C, ...combine: CombineFor<LeftOf<ItemOf<C>>, L>): These<L, Unwrapped<C, 'right'>>
export function all(collection: Collection<AnyThese>, combine?: Combine): AnyThese {
  return gatherSides(collection, identity, combine, true)
}

/**
 * Calls `f` on each item, collects the right values in one These, and stops at the first Left.
 *
 * `traverse(f: (A, number) => These<L, R>, combine?: (L, L) => L): Iterable<A> => These<L, R[]>`
 *
 * `f` receives the item and its index.
 *
 * - If `f` always returns a Right, you get a Right of the values.
 * - If it returns some Boths and no Left, you get a Both of the joined left values and the right values.
 * - When it returns a Left, you get a Left of the left values so far, including that one. `f` is not called
 *   again. To process every item, use {@link validateEach}.
 *
 * Left values are joined in order with `combine`. Without `combine`, they must be arrays, and are
 * concatenated. On the right side, a tuple or a record keeps its shape, and any other iterable becomes an
 * array.
 *
 * @example
 * const check = (n: number) => (n < 0 ? T.fail('negative') : n === 0 ? T.warn('zero', n) : T.right(n))
 * pipe([1, 2], T.traverse(check)) // => T.right([1, 2])
 * pipe([0, 2], T.traverse(check)) // => T.both(['zero'], [0, 2])
 * pipe([0, -1, -2], T.traverse(check)) // => T.left(['zero', 'negative'])
 */
export function traverse<Next extends TheseOfArrays, In, A>(
  f: (item: ItemIn<In, A>, index: number) => Next,
): <C extends [] | Collection<A, C>>(
  collection: GivenItems<In, C>,
) => These<Flat<LeftOf<Next>>[], Reshaped<GivenItems<In, C>, RightOf<Next>>>
export function traverse<Next extends These<L | Readonly<L>, unknown>, In, A, L = Joinable<LeftOf<Next>>>(
  f: (item: ItemIn<In, A>, index: number) => Next,
  combine: (first: L, second: L) => L,
): <C extends [] | Collection<A, C>>(
  collection: GivenItems<In, C>,
) => These<L, Reshaped<GivenItems<In, C>, RightOf<Next>>>
export function traverse<A>(
  f: (item: A, index: number) => AnyThese,
  combine?: Combine,
): (collection: Collection<A>) => AnyThese {
  return (collection) => gatherSides(collection, f, combine, true)
}

/**
 * Turns a collection of These into one These of all the right values, and collects every left value, even
 * after a Left.
 *
 * `validate(collection: Iterable<These<L, R>>, combine?: (L, L) => L): These<L, R[]>`
 *
 * Use it to report every error and warning at once. To stop at the first Left, use {@link all}.
 *
 * - If every item is a Right, you get a Right of the values.
 * - If some are a Both and none is a Left, you get a Both of the joined left values and the right values.
 * - If any is a Left, you get a Left of the joined left values of every Left and every Both.
 *
 * Left values are joined in order with `combine`. Without `combine`, they must be arrays, and are
 * concatenated. On the right side, a tuple or a record keeps its shape, and any other iterable becomes an
 * array.
 *
 * @example
 * T.validate([T.right(1), T.right(2)]) // => T.right([1, 2])
 * T.validate([T.warn('a', 1), T.right(2)]) // => T.both(['a'], [1, 2])
 * T.validate([T.fail('a'), T.warn('b', 1), T.fail('c')]) // => T.left(['a', 'b', 'c'])
 */
export function validate<
  C extends [] | Collection<These<L | Readonly<L>, unknown>, C>,
  L = Joinable<LeftOf<ItemOf<C>>>,
>(collection: C, ...combine: CombineFor<LeftOf<ItemOf<C>>, L>): These<L, Unwrapped<C, 'right'>>
export function validate(collection: Collection<AnyThese>, combine?: Combine): AnyThese {
  return gatherSides(collection, identity, combine, false)
}

/**
 * Calls `f` on every item, even after a Left, and collects the left and the right values in one These.
 *
 * `validateEach(f: (A, number) => These<L, R>, combine?: (L, L) => L): Iterable<A> => These<L, R[]>`
 *
 * Use it to report every error and warning at once. `f` receives the item and its index. To stop at the first
 * Left, use {@link traverse}.
 *
 * - If `f` always returns a Right, you get a Right of the values.
 * - If it returns some Boths and no Left, you get a Both of the joined left values and the right values.
 * - If it returns any Left, you get a Left of the joined left values of every Left and every Both.
 *
 * Left values are joined in order with `combine`. Without `combine`, they must be arrays, and are
 * concatenated. On the right side, a tuple or a record keeps its shape, and any other iterable becomes an
 * array.
 *
 * @example
 * const check = (n: number) => (n < 0 ? T.fail('negative') : n === 0 ? T.warn('zero', n) : T.right(n))
 * pipe([1, 2], T.validateEach(check)) // => T.right([1, 2])
 * pipe([0, 2], T.validateEach(check)) // => T.both(['zero'], [0, 2])
 * pipe([-1, 0, -2], T.validateEach(check)) // => T.left(['negative', 'zero', 'negative'])
 */
export function validateEach<Next extends TheseOfArrays, In, A>(
  f: (item: ItemIn<In, A>, index: number) => Next,
): <C extends [] | Collection<A, C>>(
  collection: GivenItems<In, C>,
) => These<Flat<LeftOf<Next>>[], Reshaped<GivenItems<In, C>, RightOf<Next>>>
export function validateEach<Next extends These<L | Readonly<L>, unknown>, In, A, L = Joinable<LeftOf<Next>>>(
  f: (item: ItemIn<In, A>, index: number) => Next,
  combine: (first: L, second: L) => L,
): <C extends [] | Collection<A, C>>(
  collection: GivenItems<In, C>,
) => These<L, Reshaped<GivenItems<In, C>, RightOf<Next>>>
export function validateEach<A>(
  f: (item: A, index: number) => AnyThese,
  combine?: Combine,
): (collection: Collection<A>) => AnyThese {
  return (collection) => gatherSides(collection, f, combine, false)
}

/**
 * Validates nested data, and collects every error and warning with the path to where it was found.
 *
 * `validatePaths(collection: { [K]: These<L[], R> }): These<Located<L>[], { [K]: R }>`
 *
 * It accepts a record or an array of These and Results. An Ok counts as a Right, and an Err as a Left.
 *
 * - If every item is a Right, you get a Right of the values, in the same shape as the input.
 * - If some are a Both and none is a Left, you get a Both of the problems and the values.
 * - If any is a Left, you get a Left of all the problems, including the warnings.
 *
 * The problems are in one flat array. Each is a copy of the original problem, with its key or index added to
 * the front of its `path`. Each left value or error must be one problem or an array of problems, so you can
 * use the outcome of another `validatePaths` as a field. A problem must be an object. Anything else throws a
 * TypeError.
 *
 * @example
 * T.validatePaths({ id: R.ok(7), unit: T.right('kg') }) // => T.right({ id: 7, unit: 'kg' })
 * const unit = T.warn({ _tag: 'Guessed' }, 'kg')
 * T.validatePaths({ unit }) // => T.both([{ _tag: 'Guessed', path: ['unit'] }], { unit: 'kg' })
 * const items = T.validatePaths([R.err({ _tag: 'Empty' })])
 * T.validatePaths({ items }) // => T.left([{ _tag: 'Empty', path: ['items', 0] }])
 */
export function validatePaths<
  C extends
    | []
    | Collection<
        These<Problems | Hint<'Each problem must be an object'>, unknown> | Result<unknown, Problems>,
        C
      >,
>(
  collection: C,
): These<Located<Flat<LeftOf<ItemOf<C>>> | Flat<ErrOf<ItemOf<C>>>>[], Unwrapped<C, 'value' | 'right'>>
export function validatePaths(collection: Collection<AnyThese | AnyResult>): AnyThese {
  const { values, problems, hasFailed, hasWarned } = findProblems(collection, (outcome) =>
    hasTag(outcome, 'Ok') || hasTag(outcome, 'Err') ? (outcome as AnyResult) : asThese(outcome),
  )
  return hasFailed ? left(problems) : hasWarned ? both(problems, values) : right(values)
}

/**
 * Splits a collection of These into three arrays: the values of the Lefts, those of the Rights, and the pairs
 * of the Boths.
 *
 * `partition(values: Iterable<These<L, R>>): [L[], R[], [L, R][]]`
 *
 * A Both appears only in the third array, as `[left, right]`. Each array keeps the order of the input. To put
 * a Both's values with the other left and right values, use {@link partitionSides}.
 *
 * @example
 * T.partition([T.left('a'), T.right(1), T.both('b', 2)]) // => [['a'], [1], [['b', 2]]]
 */
export function partition<C extends Collection<AnyThese, C>>(
  values: C,
): [
  lefts: LeftOf<ItemOf<C>>[],
  rights: RightOf<ItemOf<C>>[],
  pairs: [LeftOf<ItemOf<C>>, RightOf<ItemOf<C>>][],
]
export function partition(values: Collection<AnyThese>): [unknown[], unknown[], [unknown, unknown][]] {
  const lefts: unknown[] = []
  const rights: unknown[] = []
  const pairs: [unknown, unknown][] = []
  for (const these of itemsOf(values)) {
    if (these._tag === 'Left') lefts.push(these.left)
    else if (these._tag === 'Right') rights.push(these.right)
    else pairs.push([these.left, these.right])
  }
  return [lefts, rights, pairs]
}

/**
 * Splits a collection of These into two arrays: all the left values, then all the right values.
 *
 * `partitionSides(values: Iterable<These<L, R>>): [L[], R[]]`
 *
 * A Left adds to the first array, a Right to the second, and a Both adds one value to each. Both arrays keep
 * the order of the input. To keep the Boths separate, use {@link partition}.
 *
 * @example
 * T.partitionSides([T.left('a'), T.right(1), T.both('b', 2)]) // => [['a', 'b'], [1, 2]]
 */
export function partitionSides<C extends Collection<AnyThese, C>>(
  values: C,
): [lefts: LeftOf<ItemOf<C>>[], rights: RightOf<ItemOf<C>>[]]
export function partitionSides(values: Collection<AnyThese>): [unknown[], unknown[]] {
  const lefts: unknown[] = []
  const rights: unknown[] = []
  for (const these of itemsOf(values)) {
    if (these._tag !== 'Right') lefts.push(these.left)
    if (these._tag !== 'Left') rights.push(these.right)
  }
  return [lefts, rights]
}
