import { runEach } from '../concurrency/run-each.js'
import type { Gathered, GivenSource, Source, SourceItemIn } from '../concurrency/inference.js'
import type { ConcurrencyOptions, Work } from '../concurrency/pool.js'
import { whenReady } from '../concurrency/promises.js'
import { readAll, readerOf } from '../concurrency/reader.js'
import { withRecords } from '../concurrency/source.js'
import { ok, type AsyncResult, type NonEmptyArray, type Ok } from '../core/cases.js'
import { identity } from '../core/function.js'
import type { AnyResult } from '../core/inference.js'
import { asResult } from '../core/tags.js'
import * as Result from '../result/collect.js'
import type { AsyncErrOf, AsyncOkOf, Eventual } from './inference.js'

/**
 * Runs `f` on each item, and returns an Ok of all the values or the first Err to arrive.
 *
 * `traverse(f: (A, number, AbortSignal) => AsyncResult<B, E>, options?: ConcurrencyOptions): Sequence<A> => AsyncResult<B[], E>`
 *
 * The source is an iterable, an async iterable or a record. `f` receives the item, its index and an
 * AbortSignal. The option `concurrency` sets how many items run at once, and is 1 by default. The values are
 * in input order, and a record keeps its keys.
 *
 * At the first Err, `traverse` aborts the signals of the other items in progress, and closes the source by
 * calling `return()` on its iterator. The promise then resolves without waiting for those items, unless you
 * pass `drain: true`. If `f` throws, `traverse` stops in the same way and the promise rejects.
 *
 * The signal of an item is never aborted after `f` has finished with that item. So if you pass the signal to
 * `fetch`, read the response body inside `f`, while the download can still be aborted.
 *
 * @example
 * const invert = async (n: number) => (n === 0 ? R.err('zero') : R.ok(1 / n))
 * await pipe([1, 2, 4], AR.traverse(invert, { concurrency: 2 })) // => R.ok([1, 0.5, 0.25])
 * await pipe({ a: 1, b: 0 }, AR.traverse(invert)) // => R.err('zero')
 */
export function traverse<Next extends Eventual, In, A>(
  f: (item: SourceItemIn<In, A>, index: number, signal: AbortSignal) => Next,
  options?: ConcurrencyOptions,
): <C extends [] | Source<A, C>>(
  source: GivenSource<In, C>,
) => AsyncResult<Gathered<GivenSource<In, C>, AsyncOkOf<Next>>, AsyncErrOf<Next>>
export function traverse(
  f: Work,
  options: ConcurrencyOptions = {},
): (source: Source<unknown>) => Promise<AnyResult> {
  return runEach<AnyResult, unknown>(f, options, {
    check: asResult,
    keep: (result) => (result as Ok<unknown>).value,
    join: ok,
    stop: { at: 'Err', outcome: identity },
  })
}

/**
 * Runs `f` on every item, and returns an Ok of all the values or an Err of all the errors.
 *
 * `validateEach(f: (A, number, AbortSignal) => AsyncResult<B, E>, options?: ConcurrencyOptions): Sequence<A> => AsyncResult<B[], NonEmptyArray<E>>`
 *
 * The source is an iterable, an async iterable or a record. `f` receives the item, its index and an
 * AbortSignal. The option `concurrency` sets how many items run at once, and is 1 by default. The values are
 * in input order, and a record keeps its keys.
 *
 * An Err does not stop the other items, and the errors are an array in input order. To stop at the first Err,
 * use {@link traverse}. If `f` throws, the other items are aborted and the promise rejects.
 *
 * @example
 * const check = async (text: string, index: number) => (text ? R.ok(text) : R.err(index))
 * await pipe(['a', 'b'], AR.validateEach(check)) // => R.ok(['a', 'b'])
 * await pipe(['', 'b', ''], AR.validateEach(check, { concurrency: 3 })) // => R.err([0, 2])
 */
export function validateEach<Next extends Eventual, In, A>(
  f: (item: SourceItemIn<In, A>, index: number, signal: AbortSignal) => Next,
  options?: ConcurrencyOptions,
): <C extends [] | Source<A, C>>(
  source: GivenSource<In, C>,
) => AsyncResult<Gathered<GivenSource<In, C>, AsyncOkOf<Next>>, NonEmptyArray<AsyncErrOf<Next>>>
export function validateEach(
  f: Work,
  options: ConcurrencyOptions = {},
): (source: Source<unknown>) => Promise<AnyResult> {
  return runEach<AnyResult>(f, options, { check: asResult, keep: identity, join: Result.validate })
}

/**
 * Combines the items of a source into one value, with a function that may be async and may fail.
 *
 * `reduce(initial: B, f: (B, A, number) => AsyncResult<B, E>): Sequence<A> => AsyncResult<B, E>`
 *
 * The source is an iterable, an async iterable or a record, and is read one item at a time. `f` receives the
 * value so far, the item and its index, and returns a Result of the next value. At the first Err, the source
 * is closed and that Err is the outcome. For an empty source, the outcome is an Ok of `initial`.
 *
 * @example
 * const pay = async (rest: number, cost: number) => (cost > rest ? R.err('over budget') : R.ok(rest - cost))
 * await pipe([3, 4], AR.reduce(10, pay)) // => R.ok(3)
 * await pipe([8, 4], AR.reduce(10, pay)) // => R.err('over budget')
 */
export function reduce<Sum, Next extends Eventual<Sum>, In, A>(
  initial: Sum,
  f: (sum: Sum, item: SourceItemIn<In, A>, index: number) => Next,
): <C extends Source<A, C>>(source: GivenSource<In, C>) => AsyncResult<Sum, AsyncErrOf<Next>>
// This overload is for a function that is declared elsewhere, as in `reduce(0, add)`. For such a call, the
// overload above infers the literal type `0` for the sum, and fails.
export function reduce<Sum, Next extends Eventual<Sum>, In, A>(
  initial: Sum,
  f: (sum: NoInfer<Sum>, item: SourceItemIn<In, A>, index: number) => Next,
): <C extends Source<A, C>>(source: GivenSource<In, C>) => AsyncResult<Sum, AsyncErrOf<Next>>
export function reduce(
  initial: unknown,
  f: (sum: unknown, item: unknown, index: number) => Eventual,
): (source: Source<unknown>) => Promise<AnyResult> {
  return async (source) => {
    let last: AnyResult = ok(initial)
    let index = 0
    const reader = readerOf(withRecords(source))
    const keep = (outcome: unknown): unknown => (last = asResult(outcome))._tag === 'Err' && reader.stop()
    await readAll(reader, (item) => whenReady(f((last as Ok<unknown>).value, item, index++), keep))
    return last
  }
}
