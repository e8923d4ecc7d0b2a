// Functions for collections of work that is already running. Those in `traverse.ts` start the work
// themselves.
import type { Source, SourceItemIn } from '../concurrency/inference.js'
import { settle, settleSource } from '../concurrency/settle.js'
import type { AsyncResult, NonEmptyArray } from '../core/cases.js'
import type { Collection, ItemOf } from '../core/collection.js'
import type { AnyResult } from '../core/inference.js'
import { asResult } from '../core/tags.js'
import * as Result from '../result/collect.js'
import type { AsyncErrOf, AsyncOkOf, AsyncValues, Eventual } from './inference.js'

/**
 * Waits for many async Results, and returns an Ok of all their values or the first Err to arrive.
 *
 * `all(collection: Iterable<AsyncResult<A, E>>): AsyncResult<A[], E>`
 *
 * The collection is an array, any other iterable or a record, and holds Results or promises of them. The
 * values keep their order, and a record keeps its keys.
 *
 * It resolves as soon as any Err arrives, and the other work keeps running. To limit how much work runs at
 * once, or to abort the rest after an Err, use {@link traverse}.
 *
 * @example
 * await AR.all([AR.ok(1), R.ok('a')]) // => R.ok([1, 'a'])
 *
 * const slow = new Promise<R.Ok<number>>(() => {})
 * await AR.all({ slow, fast: AR.err('no') }) // => R.err('no')
 */
export function all<C extends [] | Collection<Eventual, C>>(
  collection: C,
): AsyncResult<AsyncValues<C>, AsyncErrOf<ItemOf<C>>>
export function all(collection: Collection<Eventual>): Promise<AnyResult> {
  return settle(collection, asResult, Result.all, 'Err')
}

/**
 * Waits for many async Results, and returns an Ok of all their values or an Err of all their errors.
 *
 * `validate(collection: Iterable<AsyncResult<A, E>>): AsyncResult<A[], NonEmptyArray<E>>`
 *
 * The collection is an array, any other iterable or a record, and holds Results or promises of them. The
 * values keep their order, and a record keeps its keys. The errors are an array in input order. To stop
 * waiting at the first Err, use {@link all}.
 *
 * @example
 * await AR.validate([AR.ok(1), R.ok(2)]) // => R.ok([1, 2])
 * await AR.validate([AR.err('a'), R.ok(1), R.err('b')]) // => R.err(['a', 'b'])
 */
export function validate<C extends [] | Collection<Eventual, C>>(
  collection: C,
): AsyncResult<AsyncValues<C>, NonEmptyArray<AsyncErrOf<ItemOf<C>>>>
export function validate(collection: Collection<Eventual>): Promise<AnyResult> {
  return settle(collection, asResult, Result.validate)
}

/**
 * Waits for a record of async Results, and returns a record of their values or a record of their errors.
 *
 * `validateFields(record: { [K]: AsyncResult<A, E> }): AsyncResult<{ [K]: A }, { [K]?: E }>`
 *
 * Use it for a form, where each error is shown beside its field. If any field is an Err, the outcome is an
 * Err whose record has only the keys that failed.
 *
 * @example
 * await AR.validateFields({ name: AR.ok('Al'), age: AR.ok(7) }) // => R.ok({ name: 'Al', age: 7 })
 * await AR.validateFields({ name: AR.ok('Al'), age: AR.err('missing') }) // => R.err({ age: 'missing' })
 */
export function validateFields<
  Fields extends object & { readonly [K in keyof Fields]: Eventual } & { readonly [Symbol.iterator]?: never },
>(
  record: Fields,
): AsyncResult<
  { -readonly [K in keyof Fields]: AsyncOkOf<Fields[K]> },
  { -readonly [K in keyof Fields]?: AsyncErrOf<Fields[K]> }
>
export function validateFields(record: Record<string, Eventual>): Promise<AnyResult> {
  return settle(record, asResult, (results) => Result.validateFields(results as Record<string, AnyResult>))
}

/**
 * Returns the first Ok to arrive from many async Results, or an Err of all their errors.
 *
 * `firstOk(results: Iterable<AsyncResult<A, E>>): AsyncResult<A, E[]>`
 *
 * It resolves as soon as any Ok arrives, and the other work keeps running. If there is no Ok, the errors are
 * an array in input order. For an empty collection, that array is empty.
 *
 * @example
 * const slow = new Promise<R.Ok<number>>(() => {})
 * await AR.firstOk([slow, AR.err('a'), AR.ok(1)]) // => R.ok(1)
 * await AR.firstOk([AR.err('a'), R.err('b')]) // => R.err(['a', 'b'])
 */
export function firstOk<C extends Collection<Eventual, C>>(
  results: C,
): AsyncResult<AsyncOkOf<ItemOf<C>>, AsyncErrOf<ItemOf<C>>[]>
export function firstOk(results: Collection<Eventual>): Promise<AnyResult> {
  return settle(results, asResult, Result.firstOk, 'Ok')
}

/**
 * Waits for many Results, and splits them into an array of values and an array of errors.
 *
 * `partition(source: Sequence<Result<A, E>>): Promise<[A[], E[]]>`
 *
 * The source is an iterable, an async iterable or a record, and holds Results or promises of them. Both
 * arrays are in input order.
 *
 * @example
 * await AR.partition([AR.ok(1), R.err('a'), R.ok(2)]) // => [[1, 2], ['a']]
 */
export function partition<C extends Source<Eventual, C>>(
  source: C,
): Promise<[values: AsyncOkOf<SourceItemIn<C, never>>[], errors: AsyncErrOf<SourceItemIn<C, never>>[]]>
export function partition(source: Source<Eventual>): Promise<unknown> {
  return settleSource(source, asResult, Result.partition)
}
