import { err, ok, type NonEmptyArray, type Result } from '../core/cases.js'
import {
  gather,
  itemsOf,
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
import type { AnyResult, ErrOf, Flat, Hint, OkOf } from '../core/inference.js'
import { findProblems, type Located, type Problems } from '../core/paths.js'
import { asResult } from '../core/tags.js'

/**
 * Turns a tuple, record or iterable of Results into a Result of their values.
 *
 * `all(collection: Iterable<Result<A, E>>): Result<A[], E>`
 *
 * It stops at the first Err; to keep them all, see {@link validate}.
 *
 * @example
 * R.all([R.ok(1), R.ok('a')]) // => R.ok([1, 'a'])
 * R.all({ id: R.ok(1), name: R.err('no name') }) // => R.err('no name')
 */
export function all<C extends [] | Collection<AnyResult, C>>(
  collection: C,
): Result<Unwrapped<C, 'value'>, ErrOf<ItemOf<C>>>
export function all(collection: Collection<AnyResult>): AnyResult {
  return gather(collection, identity, 'Ok', 'value', ok)
}

/**
 * Runs `f` on each item and gathers the values.
 *
 * `traverse(f: (A, number) => Result<B, E>): Iterable<A> => Result<B[], E>`
 *
 * It stops at the first Err; to go on, see {@link validateEach}.
 *
 * @example
 * const invert = (n: number) => (n === 0 ? R.err('zero') : R.ok(1 / n))
 * pipe([1, 2], R.traverse(invert)) // => R.ok([1, 0.5])
 * pipe({ a: 1, b: 0 }, R.traverse(invert)) // => R.err('zero')
 */
export function traverse<Next extends AnyResult, In, A>(
  f: (item: ItemIn<In, A>, index: number) => Next,
): <C extends [] | Collection<A, C>>(
  collection: GivenItems<In, C>,
) => Result<Reshaped<GivenItems<In, C>, OkOf<Next>>, ErrOf<Next>>
export function traverse<A>(
  f: (item: A, index: number) => AnyResult,
): (collection: Collection<A>) => AnyResult {
  return (collection) => gather(collection, f, 'Ok', 'value', ok)
}

/**
 * Folds a collection with a step that may fail, and stops at the first Err.
 *
 * `reduce(initial: B, f: (B, A, number) => Result<B, E>): Iterable<A> => Result<B, E>`
 *
 * @example
 * const spend = R.reduce(10, (rest, cost: number) => (cost > rest ? R.err('over budget') : R.ok(rest - cost)))
 * spend([3, 4]) // => R.ok(3)
 * spend([8, 4]) // => R.err('over budget')
 */
export function reduce<Sum, Next extends Result<Sum, unknown>, In, A>(
  initial: Sum,
  f: (sum: Sum, item: ItemIn<In, A>, index: number) => Next,
): <C extends Collection<A, C>>(collection: GivenItems<In, C>) => Result<Sum, ErrOf<Next>>
// For a function that is declared elsewhere. With it, the overload above takes the sum of `reduce(0, add)` for `0`.
export function reduce<Sum, Next extends Result<Sum, unknown>, In, A>(
  initial: Sum,
  f: (sum: NoInfer<Sum>, item: ItemIn<In, A>, index: number) => Next,
): <C extends Collection<A, C>>(collection: GivenItems<In, C>) => Result<Sum, ErrOf<Next>>
export function reduce<Sum, A, E>(
  initial: Sum,
  f: (sum: Sum, item: A, index: number) => Result<Sum, E>,
): (collection: Collection<A>) => Result<Sum, E> {
  return (collection) => {
    let result: Result<Sum, E> = ok(initial)
    let index = 0
    for (const item of itemsOf(collection)) {
      result = f(result.value, item, index++)
      if (result._tag !== 'Ok') break
    }
    return result
  }
}

/**
 * Like {@link all}, but keeps every error, in order.
 *
 * `validate(collection: Iterable<Result<A, E>>): Result<A[], NonEmptyArray<E>>`
 *
 * For errors by key, see {@link validateFields}.
 *
 * @example
 * R.validate([R.ok(1), R.ok('a')]) // => R.ok([1, 'a'])
 * R.validate([R.err('a'), R.ok(1), R.err('b')]) // => R.err(['a', 'b'])
 */
export function validate<C extends [] | Collection<AnyResult, C>>(
  collection: C,
): Result<Unwrapped<C, 'value'>, NonEmptyArray<ErrOf<ItemOf<C>>>>
export function validate(collection: Collection<AnyResult>): AnyResult {
  return validateEach(identity<AnyResult>)(collection)
}

/**
 * Like {@link traverse}, but runs `f` on every item and keeps every error, in order.
 *
 * `validateEach(f: (A, number) => Result<B, E>): Iterable<A> => Result<B[], NonEmptyArray<E>>`
 *
 * @example
 * pipe(['', 'b', ''], R.validateEach((text, index) => (text ? R.ok(text) : R.err(index)))) // => R.err([0, 2])
 */
export function validateEach<Next extends AnyResult, In, A>(
  f: (item: ItemIn<In, A>, index: number) => Next,
): <C extends [] | Collection<A, C>>(
  collection: GivenItems<In, C>,
) => Result<Reshaped<GivenItems<In, C>, OkOf<Next>>, NonEmptyArray<ErrOf<Next>>>
export function validateEach<A>(
  f: (item: A, index: number) => AnyResult,
): (collection: Collection<A>) => AnyResult {
  return (collection) => {
    const { passed, failed } = separate(collection, f)
    return failed.length > 0 ? err(failed) : ok(reshape(collection, passed))
  }
}

/**
 * Turns a record of Results into a record of values, or a record of the errors by key.
 *
 * `validateFields(record: { [K]: Result<A, E> }): Result<{ [K]: A }, { [K]?: E }>`
 *
 * @example
 * R.validateFields({ name: R.ok('Al'), age: R.ok(30) }) // => R.ok({ name: 'Al', age: 30 })
 * R.validateFields({ name: R.ok('Al'), age: R.err('missing') }) // => R.err({ age: 'missing' })
 */
export function validateFields<
  Fields extends object & { readonly [K in keyof Fields]: AnyResult } & {
    readonly [Symbol.iterator]?: never
  },
>(
  record: Fields,
): Result<
  { -readonly [K in keyof Fields]: OkOf<Fields[K]> },
  { -readonly [K in keyof Fields]?: ErrOf<Fields[K]> }
>
export function validateFields(record: Record<string, AnyResult>): AnyResult {
  const errors = payloadsByKey(record, 'Err', 'error')
  return errors ? err(errors) : all(record)
}

/**
 * Like {@link validate}, for nested data: each problem comes out as a copy whose `path` starts with its key or index.
 *
 * `validatePaths(collection: { [K]: Result<A, E | E[]> }): Result<{ [K]: A }, Located<E>[]>`
 *
 * An error is one problem or an array of them, so calls nest, and the issues of {@link fromSchema} fit inside.
 *
 * @example
 * const count = (n: number) => (n > 0 ? R.ok(n) : R.err({ _tag: 'NotPositive' }))
 * R.validatePaths({ id: count(7) }) // => R.ok({ id: 7 })
 * R.validatePaths({ items: R.validatePaths([1, 0].map(count)) }) // => R.err([{ _tag: 'NotPositive', path: ['items', 1] }])
 */
export function validatePaths<
  C extends [] | Collection<Result<unknown, Problems | Hint<'Each problem must be an object'>>, C>,
>(collection: C): Result<Unwrapped<C, 'value'>, Located<Flat<ErrOf<ItemOf<C>>>>[]>
export function validatePaths(collection: Collection<AnyResult>): AnyResult {
  const { values, problems, hasFailed } = findProblems(collection, asResult)
  return hasFailed ? err(problems) : ok(values)
}

/**
 * Splits Results into their values and their errors.
 *
 * `partition(results: Iterable<Result<A, E>>): [A[], E[]]`
 *
 * @example
 * R.partition([R.ok(1), R.err('a'), R.ok(2)]) // => [[1, 2], ['a']]
 */
export function partition<C extends Collection<AnyResult, C>>(
  results: C,
): [values: OkOf<ItemOf<C>>[], errors: ErrOf<ItemOf<C>>[]]
export function partition(results: Collection<AnyResult>): [unknown[], unknown[]] {
  const { passed, failed } = separate(results, identity)
  return [passed, failed]
}

/**
 * Lazily gives the value of each Ok.
 *
 * `oks(results: Iterable<Result<A, E>>): Iterable<A>`
 *
 * @example
 * Array.from(R.oks([R.ok(1), R.err('a'), R.ok(2)])) // => [1, 2]
 */
export function oks<C extends Collection<AnyResult, C>>(results: C): Iterable<OkOf<ItemOf<C>>>
export function oks(results: Collection<AnyResult>): Iterable<unknown> {
  return payloads(results, 'Ok', 'value')
}

/**
 * Lazily gives the error of each Err.
 *
 * `errs(results: Iterable<Result<A, E>>): Iterable<E>`
 *
 * @example
 * Array.from(R.errs([R.ok(1), R.err('a'), R.ok(2)])) // => ['a']
 */
export function errs<C extends Collection<AnyResult, C>>(results: C): Iterable<ErrOf<ItemOf<C>>>
export function errs(results: Collection<AnyResult>): Iterable<unknown> {
  return payloads(results, 'Err', 'error')
}

/**
 * Gives the first Ok and reads no further.
 *
 * `firstOk(results: Iterable<Result<A, E>>): Result<A, E[]>`
 *
 * If there is none, it gives every error.
 *
 * @example
 * R.firstOk([R.err('a'), R.ok(1), R.ok(2)]) // => R.ok(1)
 * R.firstOk([R.err('a'), R.err('b')]) // => R.err(['a', 'b'])
 */
export function firstOk<C extends Collection<AnyResult, C>>(
  results: C,
): Result<OkOf<ItemOf<C>>, ErrOf<ItemOf<C>>[]>
export function firstOk(results: Collection<AnyResult>): AnyResult {
  return gather(itemsOf(results), identity, 'Err', 'error', err)
}
