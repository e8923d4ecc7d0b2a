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

/** Lefts are kept apart until the end, since joining arrays pair by pair would take quadratic time. */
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
 * Turns a tuple, record or iterable of These into a These of their right values, with the lefts joined.
 *
 * `all(collection: Iterable<These<L, R>>, combine?: (L, L) => L): These<L, R[]>`
 *
 * It stops at the first Left; to go on, see {@link validate}.
 *
 * @example
 * T.all([T.warn('old', 1), T.warn('slow', 'a')]) // => T.both(['old', 'slow'], [1, 'a'])
 * T.all([T.both('a', 1), T.left('b'), T.left('c')], (first, second) => first + second) // => T.left('ab')
 */
export function all<
  C extends [] | Collection<These<L | Readonly<L>, unknown>, C>,
  L = Joinable<LeftOf<ItemOf<C>>>,
>(collection: C, ...combine: CombineFor<LeftOf<ItemOf<C>>, L>): These<L, Unwrapped<C, 'right'>>
export function all(collection: Collection<AnyThese>, combine?: Combine): AnyThese {
  return gatherSides(collection, identity, combine, true)
}

/**
 * Runs `f` on each item and gathers the outcomes as {@link all} does.
 *
 * `traverse(f: (A, number) => These<L, R>, combine?: (L, L) => L): Iterable<A> => These<L, R[]>`
 *
 * @example
 * pipe([80, 8080], T.traverse((port) => (port < 1024 ? T.warn(port, port) : T.right(port)))) // => T.both([80], [80, 8080])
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
 * Like {@link all}, but goes on past a Left, and so joins every left value.
 *
 * `validate(collection: Iterable<These<L, R>>, combine?: (L, L) => L): These<L, R[]>`
 *
 * @example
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
 * Runs `f` on every item and gathers the outcomes as {@link validate} does.
 *
 * `validateEach(f: (A, number) => These<L, R>, combine?: (L, L) => L): Iterable<A> => These<L, R[]>`
 *
 * @example
 * pipe([0, 1, -1], T.validateEach((n) => (n > 0 ? T.right(n) : T.fail(n)))) // => T.left([0, -1])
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
 * Like {@link validate}, for nested data: each problem comes out as a copy whose `path` starts with its key or index.
 *
 * `validatePaths(collection: { [K]: These<L[], R> }): These<Located<L>[], { [K]: R }>`
 *
 * It takes Results too. A left or an error is one problem or an array of them, so calls nest.
 *
 * @example
 * T.validatePaths({ id: R.ok(7), unit: T.warn({ _tag: 'Guessed' }, 'kg') }) // => T.both([{ _tag: 'Guessed', path: ['unit'] }], { id: 7, unit: 'kg' })
 * T.validatePaths({ items: T.validatePaths([R.err({ _tag: 'Empty' })]) }) // => T.left([{ _tag: 'Empty', path: ['items', 0] }])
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
 * Splits These by case.
 *
 * `partition(values: Iterable<These<L, R>>): [L[], R[], [L, R][]]`
 *
 * To split them by side, see {@link partitionSides}.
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
 * Gives every left value and every right value.
 *
 * `partitionSides(values: Iterable<These<L, R>>): [L[], R[]]`
 *
 * A Both adds to each.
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
