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
 * Turns a collection of Results into an Ok of all their values, or returns the first Err.
 *
 * `all(collection: Iterable<Result<A, E>>): Result<A[], E>`
 *
 * A tuple or a record keeps its shape, and any other iterable becomes an array. For an empty collection, you
 * get an Ok. Nothing after the first Err is read. To collect every error, use {@link validate}.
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
 * Calls a function that may fail on each item, and returns an Ok of all the values or the first Err.
 *
 * `traverse(f: (A, number) => Result<B, E>): Iterable<A> => Result<B[], E>`
 *
 * `f` receives the item and its index. After the first Err, `f` is not called again. To process every item
 * and collect every error, use {@link validateEach}.
 *
 * A tuple or a record keeps its shape, and any other iterable becomes an array.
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
 * Reduces a collection to one value with a function that may fail, and stops at the first Err.
 *
 * `reduce(initial: B, f: (B, A, number) => Result<B, E>): Iterable<A> => Result<B, E>`
 *
 * `f` receives the value so far (at first `initial`), the item and its index, and returns a Result of the
 * next value. You get an Ok of the last value, or the first Err that `f` returns. For an empty collection,
 * you get an Ok of `initial`.
 *
 * @example
 * const pay = (rest: number, cost: number) => (cost > rest ? R.err('over budget') : R.ok(rest - cost))
 * pipe([3, 4], R.reduce(10, pay)) // => R.ok(3)
 * pipe([8, 4], R.reduce(10, pay)) // => R.err('over budget')
 */
export function reduce<Sum, Next extends Result<Sum, unknown>, In, A>(
  initial: Sum,
  f: (sum: Sum, item: ItemIn<In, A>, index: number) => Next,
): <C extends Collection<A, C>>(collection: GivenItems<In, C>) => Result<Sum, ErrOf<Next>>
// This overload is for an `f` that is declared elsewhere, as in `reduce(0, add)`. For such a call, the
// overload above infers the literal type `0` for `Sum`.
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
 * Turns a collection of Results into an Ok of all their values, or an Err of an array of all their errors.
 *
 * `validate(collection: Iterable<Result<A, E>>): Result<A[], NonEmptyArray<E>>`
 *
 * Use it to report every problem at once. One Err is enough to make the outcome an Err, and the errors keep
 * their order. To stop at the first Err, use {@link all}. To get the errors of a record by key, use
 * {@link validateFields}.
 *
 * In the Ok, a tuple or a record keeps its shape, and any other iterable becomes an array.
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
 * Calls a function that may fail on every item, and returns an Ok of all the values or an Err of all the
 * errors.
 *
 * `validateEach(f: (A, number) => Result<B, E>): Iterable<A> => Result<B[], NonEmptyArray<E>>`
 *
 * `f` receives the item and its index, and is called for every item, even after a failure. If any call
 * returns an Err, you get an Err of an array of the errors, in order. To stop at the first Err, use
 * {@link traverse}.
 *
 * In the Ok, a tuple or a record keeps its shape, and any other iterable becomes an array.
 *
 * @example
 * const required = (text: string, index: number) => (text ? R.ok(text) : R.err(`${index} is empty`))
 * pipe(['a', 'b'], R.validateEach(required)) // => R.ok(['a', 'b'])
 * pipe(['', 'b', ''], R.validateEach(required)) // => R.err(['0 is empty', '2 is empty'])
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
 * Turns a record of Results into an Ok of a record of the values, or an Err of a record of the errors.
 *
 * `validateFields(record: { [K]: Result<A, E> }): Result<{ [K]: A }, { [K]?: E }>`
 *
 * Use it for a form that shows each error beside its field. If any field is an Err, you get an Err whose
 * record has only the keys that failed.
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
 * Validates nested data, and returns an Ok of all the values or an Err of all the problems, each with its
 * path.
 *
 * `validatePaths(collection: { [K]: Result<A, E | E[]> }): Result<{ [K]: A }, Located<E>[]>`
 *
 * It accepts a record or an array of Results. If all are Ok, you get an Ok of their values in the same shape.
 * Otherwise you get an Err of one flat array of problems. Each is a copy of the original problem, with its
 * key or index added to the front of its `path`.
 *
 * Each error must be one problem or an array of problems, so you can use the outcome of another
 * `validatePaths`, or of {@link fromSchema}, as a field. A problem must be an object. Anything else throws a
 * TypeError.
 *
 * @example
 * const count = (n: number) => (n > 0 ? R.ok(n) : R.err({ _tag: 'NotPositive' }))
 * R.validatePaths({ id: count(7) }) // => R.ok({ id: 7 })
 * const items = R.validatePaths([count(1), count(0)])
 * R.validatePaths({ items }) // => R.err([{ _tag: 'NotPositive', path: ['items', 1] }])
 */
export function validatePaths<
  C extends [] | Collection<Result<unknown, Problems | Hint<'Each problem must be an object'>>, C>,
>(collection: C): Result<Unwrapped<C, 'value'>, Located<Flat<ErrOf<ItemOf<C>>>>[]>
export function validatePaths(collection: Collection<AnyResult>): AnyResult {
  const { values, problems, hasFailed } = findProblems(collection, asResult)
  return hasFailed ? err(problems) : ok(values)
}

/**
 * Splits a collection of Results into two arrays: the values of the Oks, then the errors of the Errs.
 *
 * `partition(results: Iterable<Result<A, E>>): [A[], E[]]`
 *
 * Use it to continue with the successes and report the failures. Both arrays keep the order of the input. It
 * also accepts a record, and then reads the record's values.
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
 * Returns a lazy iterable of the values of the Oks in a collection, and skips the Errs.
 *
 * `oks(results: Iterable<Result<A, E>>): Iterable<A>`
 *
 * The input is read only as you iterate, and you can iterate again if the input allows it. Use `Array.from`
 * to get an array.
 *
 * @example
 * Array.from(R.oks([R.ok(1), R.err('a'), R.ok(2)])) // => [1, 2]
 */
export function oks<C extends Collection<AnyResult, C>>(results: C): Iterable<OkOf<ItemOf<C>>>
export function oks(results: Collection<AnyResult>): Iterable<unknown> {
  return payloads(results, 'Ok', 'value')
}

/**
 * Returns a lazy iterable of the errors of the Errs in a collection, and skips the Oks.
 *
 * `errs(results: Iterable<Result<A, E>>): Iterable<E>`
 *
 * The input is read only as you iterate, and you can iterate again if the input allows it. Use `Array.from`
 * to get an array.
 *
 * @example
 * Array.from(R.errs([R.ok(1), R.err('a'), R.ok(2)])) // => ['a']
 */
export function errs<C extends Collection<AnyResult, C>>(results: C): Iterable<ErrOf<ItemOf<C>>>
export function errs(results: Collection<AnyResult>): Iterable<unknown> {
  return payloads(results, 'Err', 'error')
}

/**
 * Returns the first Ok in a collection, or an Err of an array of all the errors if there is no Ok.
 *
 * `firstOk(results: Iterable<Result<A, E>>): Result<A, E[]>`
 *
 * Nothing after the first Ok is read, so a generator can make its attempts one at a time. For an empty
 * collection, you get an Err of an empty array.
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
