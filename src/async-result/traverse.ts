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
 * Runs `f` on each item of a collection or an async iterable, `concurrency` at a time, and gathers the values in input
 * order.
 *
 * `traverse(f: (A, number, AbortSignal) => AsyncResult<B, E>, options?: ConcurrencyOptions): Sequence<A> => AsyncResult<B[], E>`
 *
 * On the first Err in time it aborts the signal of the others, closes the source and resolves. It waits for them only
 * with `drain: true`. An item's signal is let go when `f` has finished, so read a body inside `f`.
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
 * Like {@link traverse}, but runs `f` on every item and keeps every error, in input order.
 *
 * `validateEach(f: (A, number, AbortSignal) => AsyncResult<B, E>, options?: ConcurrencyOptions): Sequence<A> => AsyncResult<B[], NonEmptyArray<E>>`
 *
 * @example
 * const check = async (text: string, index: number) => (text ? R.ok(text) : R.err(index))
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
 * Folds a collection or an async iterable, one item at a time, with a step that may fail.
 *
 * `reduce(initial: B, f: (B, A, number) => AsyncResult<B, E>): Sequence<A> => AsyncResult<B, E>`
 *
 * It stops at the first Err.
 *
 * @example
 * const spend = AR.reduce(10, async (rest, cost: number) => (cost > rest ? R.err('over budget') : R.ok(rest - cost)))
 * await spend([3, 4]) // => R.ok(3)
 * await spend([8, 4]) // => R.err('over budget')
 */
export function reduce<Sum, Next extends Eventual<Sum>, In, A>(
  initial: Sum,
  f: (sum: Sum, item: SourceItemIn<In, A>, index: number) => Next,
): <C extends Source<A, C>>(source: GivenSource<In, C>) => AsyncResult<Sum, AsyncErrOf<Next>>
// For a function that is declared elsewhere. With it, the overload above takes the sum of `reduce(0, add)` for `0`.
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
