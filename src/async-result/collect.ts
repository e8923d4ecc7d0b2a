// Collections of work that is already running. To start the work bit by bit, see `traverse.ts`.
import type { Source, SourceItemIn } from '../concurrency/inference.js'
import { settle, settleSource } from '../concurrency/settle.js'
import type { AsyncResult, NonEmptyArray } from '../core/cases.js'
import type { Collection, ItemOf } from '../core/collection.js'
import type { AnyResult } from '../core/inference.js'
import { asResult } from '../core/tags.js'
import * as Result from '../result/collect.js'
import type { AsyncErrOf, AsyncOkOf, AsyncValues, Eventual } from './inference.js'

/**
 * Turns a tuple, record or iterable of running work into a Result of its values.
 *
 * `all(collection: Iterable<AsyncResult<A, E>>): AsyncResult<A[], E>`
 *
 * It resolves on the first Err in time, and leaves the rest running. To start work only as needed, and to abort it, see
 * {@link traverse}.
 *
 * @example
 * await AR.all([Promise.resolve(R.ok(1)), R.ok('a')]) // => R.ok([1, 'a'])
 * await AR.all({ slow: new Promise<R.Ok<number>>(() => {}), fast: R.err('no') }) // => R.err('no')
 */
export function all<C extends [] | Collection<Eventual, C>>(
  collection: C,
): AsyncResult<AsyncValues<C>, AsyncErrOf<ItemOf<C>>>
export function all(collection: Collection<Eventual>): Promise<AnyResult> {
  return settle(collection, asResult, Result.all, 'Err')
}

/**
 * Like {@link all}, but waits for everything and keeps every error, in input order.
 *
 * `validate(collection: Iterable<AsyncResult<A, E>>): AsyncResult<A[], NonEmptyArray<E>>`
 *
 * @example
 * await AR.validate([Promise.resolve(R.err('a')), R.ok(1), R.err('b')]) // => R.err(['a', 'b'])
 */
export function validate<C extends [] | Collection<Eventual, C>>(
  collection: C,
): AsyncResult<AsyncValues<C>, NonEmptyArray<AsyncErrOf<ItemOf<C>>>>
export function validate(collection: Collection<Eventual>): Promise<AnyResult> {
  return settle(collection, asResult, Result.validate)
}

/**
 * Waits for a record of running work, and gives a record of its values, or of its errors by key.
 *
 * `validateFields(record: { [K]: AsyncResult<A, E> }): AsyncResult<{ [K]: A }, { [K]?: E }>`
 *
 * @example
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
 * Gives the first Ok in time, and leaves the rest running.
 *
 * `firstOk(results: Iterable<AsyncResult<A, E>>): AsyncResult<A, E[]>`
 *
 * If there is none, it gives every error in input order.
 *
 * @example
 * await AR.firstOk([new Promise<R.Ok<number>>(() => {}), R.err('a'), R.ok(1)]) // => R.ok(1)
 * await AR.firstOk([Promise.resolve(R.err('a')), R.err('b')]) // => R.err(['a', 'b'])
 */
export function firstOk<C extends Collection<Eventual, C>>(
  results: C,
): AsyncResult<AsyncOkOf<ItemOf<C>>, AsyncErrOf<ItemOf<C>>[]>
export function firstOk(results: Collection<Eventual>): Promise<AnyResult> {
  return settle(results, asResult, Result.firstOk, 'Ok')
}

/**
 * Waits for every Result of an async iterable or of a collection of running work, and splits them into their values and
 * their errors, in input order.
 *
 * `partition(source: Sequence<Result<A, E>>): Promise<[A[], E[]]>`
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
