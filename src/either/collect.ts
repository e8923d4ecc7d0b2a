import { left, right, type Either, type NonEmptyArray } from '../core/cases.js'
import {
  gather,
  payloads,
  payloadsByKey,
  reshape,
  separate,
  type Collection,
  type GivenItems,
  type ItemIn,
  type ItemOf,
  type Reshaped,
  type Unwrapped,
} from '../core/collection.js'
import { identity } from '../core/function.js'
import type { AnyEither, LeftOf, RightOf } from '../core/inference.js'

/**
 * Turns a tuple, record or iterable of Eithers into a Right of their values.
 *
 * `all(collection: Iterable<Either<L, R>>): Either<L, R[]>`
 *
 * It stops at the first Left; to keep them all, see {@link validate}.
 *
 * @example
 * E.all([E.right(1), E.right('a')]) // => E.right([1, 'a'])
 * E.all({ id: E.right(1), name: E.left('b') }) // => E.left('b')
 */
export function all<C extends [] | Collection<AnyEither, C>>(
  collection: C,
): Either<LeftOf<ItemOf<C>>, Unwrapped<C, 'right'>>
export function all(collection: Collection<AnyEither>): AnyEither {
  return gather(collection, identity, 'Right', 'right', right)
}

/**
 * Runs `f` on each item and gathers the right values.
 *
 * `traverse(f: (A, number) => Either<L, R>): Iterable<A> => Either<L, R[]>`
 *
 * It stops at the first Left.
 *
 * @example
 * pipe([1, 2], E.traverse((n) => (n > 0 ? E.right(-n) : E.left(n)))) // => E.right([-1, -2])
 */
export function traverse<Next extends AnyEither, In, A>(
  f: (item: ItemIn<In, A>, index: number) => Next,
): <C extends [] | Collection<A, C>>(
  collection: GivenItems<In, C>,
) => Either<LeftOf<Next>, Reshaped<GivenItems<In, C>, RightOf<Next>>>
export function traverse<A>(
  f: (item: A, index: number) => AnyEither,
): (collection: Collection<A>) => AnyEither {
  return (collection) => gather(collection, f, 'Right', 'right', right)
}

/**
 * Like {@link all}, but keeps every left value, in order.
 *
 * `validate(collection: Iterable<Either<L, R>>): Either<NonEmptyArray<L>, R[]>`
 *
 * @example
 * E.validate([E.left('a'), E.right(1), E.left('b')]) // => E.left(['a', 'b'])
 */
export function validate<C extends [] | Collection<AnyEither, C>>(
  collection: C,
): Either<NonEmptyArray<LeftOf<ItemOf<C>>>, Unwrapped<C, 'right'>>
export function validate(collection: Collection<AnyEither>): AnyEither {
  return validateEach(identity<AnyEither>)(collection)
}

/**
 * Like {@link traverse}, but runs `f` on every item and keeps every left value, in order.
 *
 * `validateEach(f: (A, number) => Either<L, R>): Iterable<A> => Either<NonEmptyArray<L>, R[]>`
 *
 * @example
 * pipe([0, 1, -1], E.validateEach((n) => (n > 0 ? E.right(n) : E.left(n)))) // => E.left([0, -1])
 */
export function validateEach<Next extends AnyEither, In, A>(
  f: (item: ItemIn<In, A>, index: number) => Next,
): <C extends [] | Collection<A, C>>(
  collection: GivenItems<In, C>,
) => Either<NonEmptyArray<LeftOf<Next>>, Reshaped<GivenItems<In, C>, RightOf<Next>>>
export function validateEach<A>(
  f: (item: A, index: number) => AnyEither,
): (collection: Collection<A>) => AnyEither {
  return (collection) => {
    const { passed, failed } = separate(collection, f)
    return failed.length > 0 ? left(failed) : right(reshape(collection, passed))
  }
}

/**
 * Turns a record of Eithers into a record of their right values, or a record of the left values by key.
 *
 * `validateFields(record: { [K]: Either<L, R> }): Either<{ [K]?: L }, { [K]: R }>`
 *
 * @example
 * E.validateFields({ name: E.right('Al'), age: E.left('missing') }) // => E.left({ age: 'missing' })
 */
export function validateFields<
  Fields extends object & { readonly [K in keyof Fields]: AnyEither } & {
    readonly [Symbol.iterator]?: never
  },
>(
  record: Fields,
): Either<
  { -readonly [K in keyof Fields]?: LeftOf<Fields[K]> },
  { -readonly [K in keyof Fields]: RightOf<Fields[K]> }
>
export function validateFields(record: Record<string, AnyEither>): AnyEither {
  const failed = payloadsByKey(record, 'Left', 'left')
  return failed ? left(failed) : all(record)
}

/**
 * Gives a Right of every right value if there is one, and otherwise a Left of every left value.
 *
 * `preferRights(eithers: Iterable<Either<L, R>>): Either<L[], NonEmptyArray<R>>`
 *
 * @example
 * E.preferRights([E.left('a'), E.right(1), E.right(2)]) // => E.right([1, 2])
 * E.preferRights([E.left('a'), E.left('b')]) // => E.left(['a', 'b'])
 */
export function preferRights<C extends Collection<AnyEither, C>>(
  eithers: C,
): Either<LeftOf<ItemOf<C>>[], NonEmptyArray<RightOf<ItemOf<C>>>>
export function preferRights(eithers: Collection<AnyEither>): AnyEither {
  const { passed, failed } = separate(eithers, identity)
  return passed.length > 0 ? right(passed) : left(failed)
}

/**
 * Splits Eithers into their left values and their right values.
 *
 * `partition(eithers: Iterable<Either<L, R>>): [L[], R[]]`
 *
 * @example
 * E.partition([E.right(1), E.left('a'), E.right(2)]) // => [['a'], [1, 2]]
 */
export function partition<C extends Collection<AnyEither, C>>(
  eithers: C,
): [lefts: LeftOf<ItemOf<C>>[], rights: RightOf<ItemOf<C>>[]]
export function partition(eithers: Collection<AnyEither>): [unknown[], unknown[]] {
  const { passed, failed } = separate(eithers, identity)
  return [failed, passed]
}

/**
 * Lazily gives the value of each Left.
 *
 * `lefts(eithers: Iterable<Either<L, R>>): Iterable<L>`
 *
 * @example
 * Array.from(E.lefts([E.right(1), E.left('a')])) // => ['a']
 */
export function lefts<C extends Collection<AnyEither, C>>(eithers: C): Iterable<LeftOf<ItemOf<C>>>
export function lefts(eithers: Collection<AnyEither>): Iterable<unknown> {
  return payloads(eithers, 'Left', 'left')
}

/**
 * Lazily gives the value of each Right.
 *
 * `rights(eithers: Iterable<Either<L, R>>): Iterable<R>`
 *
 * @example
 * Array.from(E.rights([E.right(1), E.left('a')])) // => [1]
 */
export function rights<C extends Collection<AnyEither, C>>(eithers: C): Iterable<RightOf<ItemOf<C>>>
export function rights(eithers: Collection<AnyEither>): Iterable<unknown> {
  return payloads(eithers, 'Right', 'right')
}
