// Collections of work that is already running. To start the work bit by bit, see `traverse.ts`.
import type { AsyncResult, NonEmptyArray } from '../core/cases.js'
import { itemsOf, reshape, snapshot, type Collection, type ItemOf } from '../core/collection.js'
import type { AnyResult } from '../core/inference.js'
import { asResult } from '../core/tags.js'
import * as Result from '../result/collect.js'
import type { AsyncErrOf, AsyncOkOf, AsyncValues, Eventual } from './inference.js'
import { asyncOpenerOf } from './source.js'

/** Gives the first Result in time that is the case `decisive`, or else `join` of them all, in their own shape. */
function settle(
  collection: Collection<Eventual>,
  join: (results: Collection<AnyResult>) => AnyResult,
  decisive?: AnyResult['_tag'],
): Promise<AnyResult> {
  // `Promise.all` cannot end early with a value, and refuses more than about two million items.
  return new Promise((resolve, reject) => {
    // To `itemsOf`, an async iterable that is a plain object would be an empty record.
    if (asyncOpenerOf(collection))
      throw new TypeError('Expected an iterable or a record. For an async iterable, use traverse')
    const given = snapshot(collection)
    const results: unknown[] = []
    let pending = 0
    const finish = (): void => resolve(join(reshape(given, results) as Collection<AnyResult>))
    for (const item of itemsOf(given)) {
      const index = pending++
      results.push(undefined)
      Promise.resolve(item)
        .then((result) => {
          results[index] = asResult(result)
          if (result._tag === decisive) resolve(result)
          else if (--pending === 0) finish()
        })
        .catch(reject)
    }
    if (pending === 0) finish()
  })
}

/**
 * Turns a tuple, record or iterable of running work into a Result of its values. It resolves on the first Err in
 * time, and leaves the rest running. To start work only as needed, and to abort it, see {@link traverse}.
 *
 * @example
 * await AR.all([Promise.resolve(R.ok(1)), R.ok('a')]) // => R.ok([1, 'a'])
 * await AR.all({ slow: new Promise<R.Ok<number>>(() => {}), fast: R.err('no') }) // => R.err('no')
 */
export function all<C extends [] | Collection<Eventual, C>>(
  collection: C,
): AsyncResult<AsyncValues<C>, AsyncErrOf<ItemOf<C>>>
export function all(collection: Collection<Eventual>): Promise<AnyResult> {
  return settle(collection, Result.all, 'Err')
}

/**
 * Like {@link all}, but waits for everything and keeps every error, in input order.
 *
 * @example
 * await AR.validate([Promise.resolve(R.err('a')), R.ok(1), R.err('b')]) // => R.err(['a', 'b'])
 */
export function validate<C extends [] | Collection<Eventual, C>>(
  collection: C,
): AsyncResult<AsyncValues<C>, NonEmptyArray<AsyncErrOf<ItemOf<C>>>>
export function validate(collection: Collection<Eventual>): Promise<AnyResult> {
  return settle(collection, Result.validate)
}

/**
 * Waits for a record of running work, and gives a record of its values, or of its errors by key.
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
  return settle(record, (results) => Result.validateFields(results as Record<string, AnyResult>))
}

/**
 * Gives the first Ok in time, and leaves the rest running. If there is none, it gives every error in input order.
 *
 * @example
 * await AR.firstOk([new Promise<R.Ok<number>>(() => {}), R.err('a'), R.ok(1)]) // => R.ok(1)
 * await AR.firstOk([Promise.resolve(R.err('a')), R.err('b')]) // => R.err(['a', 'b'])
 */
export function firstOk<C extends Collection<Eventual, C>>(
  results: C,
): AsyncResult<AsyncOkOf<ItemOf<C>>, AsyncErrOf<ItemOf<C>>[]>
export function firstOk(results: Collection<Eventual>): Promise<AnyResult> {
  return settle(results, Result.firstOk, 'Ok')
}
