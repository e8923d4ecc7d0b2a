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
 * Turns a collection of Eithers into a Right of all their right values, or returns the first Left.
 *
 * `all(collection: Iterable<Either<L, R>>): Either<L, R[]>`
 *
 * A tuple or a record keeps its shape, and any other iterable becomes an array. For an empty collection, you
 * get a Right. Nothing after the first Left is read. To collect every left value, use {@link validate}.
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
 * Calls `f` on each item, and returns a Right of all the right values or the first Left that `f` returns.
 *
 * `traverse(f: (A, number) => Either<L, R>): Iterable<A> => Either<L, R[]>`
 *
 * `f` receives the item and its index. After the first Left, `f` is not called again. To process every item
 * and collect every left value, use {@link validateEach}.
 *
 * A tuple or a record keeps its shape, and any other iterable becomes an array.
 *
 * @example
 * const invert = (n: number) => (n === 0 ? E.left('zero') : E.right(1 / n))
 * pipe([1, 2], E.traverse(invert)) // => E.right([1, 0.5])
 * pipe([1, 0], E.traverse(invert)) // => E.left('zero')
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
 * Turns a collection of Eithers into a Right of all the right values, or a Left of an array of all the left
 * values.
 *
 * `validate(collection: Iterable<Either<L, R>>): Either<NonEmptyArray<L>, R[]>`
 *
 * One Left is enough to make the outcome a Left, and the left values keep their order. To stop at the first
 * Left, use {@link all}.
 *
 * In the Right, a tuple or a record keeps its shape, and any other iterable becomes an array.
 *
 * @example
 * E.validate([E.right(1), E.right(2)]) // => E.right([1, 2])
 * E.validate([E.left('a'), E.right(1), E.left('b')]) // => E.left(['a', 'b'])
 */
export function validate<C extends [] | Collection<AnyEither, C>>(
  collection: C,
): Either<NonEmptyArray<LeftOf<ItemOf<C>>>, Unwrapped<C, 'right'>>
export function validate(collection: Collection<AnyEither>): AnyEither {
  return validateEach(identity<AnyEither>)(collection)
}

/**
 * Calls `f` on every item, and returns a Right of all the right values or a Left of all the left values.
 *
 * `validateEach(f: (A, number) => Either<L, R>): Iterable<A> => Either<NonEmptyArray<L>, R[]>`
 *
 * `f` receives the item and its index, and is called for every item. If any call returns a Left, you get a
 * Left of an array of the left values, in order. To stop at the first Left, use {@link traverse}.
 *
 * In the Right, a tuple or a record keeps its shape, and any other iterable becomes an array.
 *
 * @example
 * const positive = (n: number) => (n > 0 ? E.right(n) : E.left(n))
 * pipe([1, 2], E.validateEach(positive)) // => E.right([1, 2])
 * pipe([0, 1, -1], E.validateEach(positive)) // => E.left([0, -1])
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
 * Turns a record of Eithers into a Right of a record of the right values, or a Left of a record of the left
 * values.
 *
 * `validateFields(record: { [K]: Either<L, R> }): Either<{ [K]?: L }, { [K]: R }>`
 *
 * You get a Right only if every field is a Right. Otherwise you get a Left, whose record has only the keys of
 * the fields that are a Left.
 *
 * @example
 * E.validateFields({ name: E.right('Al'), age: E.right(30) }) // => E.right({ name: 'Al', age: 30 })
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
 * Returns a Right of all the right values in a collection, or a Left of all the left values if there is no
 * Right.
 *
 * `preferRights(eithers: Iterable<Either<L, R>>): Either<L[], NonEmptyArray<R>>`
 *
 * Use it when one Right is enough: the left values are then discarded. For an empty collection, you get a
 * Left of an empty array.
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
 * Splits a collection of Eithers into two arrays: the values of the Lefts, then the values of the Rights.
 *
 * `partition(eithers: Iterable<Either<L, R>>): [L[], R[]]`
 *
 * Both arrays keep the order of the input. It also accepts a record, and then reads the record's values.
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
 * Returns a lazy iterable of the values of the Lefts in a collection, and skips the Rights.
 *
 * `lefts(eithers: Iterable<Either<L, R>>): Iterable<L>`
 *
 * The input is read only as you iterate, and you can iterate again if the input allows it. Use `Array.from`
 * to get an array.
 *
 * @example
 * Array.from(E.lefts([E.right(1), E.left('a')])) // => ['a']
 */
export function lefts<C extends Collection<AnyEither, C>>(eithers: C): Iterable<LeftOf<ItemOf<C>>>
export function lefts(eithers: Collection<AnyEither>): Iterable<unknown> {
  return payloads(eithers, 'Left', 'left')
}

/**
 * Returns a lazy iterable of the values of the Rights in a collection, and skips the Lefts.
 *
 * `rights(eithers: Iterable<Either<L, R>>): Iterable<R>`
 *
 * The input is read only as you iterate, and you can iterate again if the input allows it. Use `Array.from`
 * to get an array.
 *
 * @example
 * Array.from(E.rights([E.right(1), E.left('a')])) // => [1]
 */
export function rights<C extends Collection<AnyEither, C>>(eithers: C): Iterable<RightOf<ItemOf<C>>>
export function rights(eithers: Collection<AnyEither>): Iterable<unknown> {
  return payloads(eithers, 'Right', 'right')
}
