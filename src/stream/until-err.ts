import type { AsyncErrOf, AsyncOkOf, Eventual } from '../async-result/inference.js'
import type { SourceItemIn } from '../concurrency/inference.js'
import { readerOf, throwAfter } from '../concurrency/reader.js'
import { streamOf } from '../concurrency/stream.js'
import type { AsyncResult, Result } from '../core/cases.js'
import type { AnyResult, ErrOf, Guided, OkOf, Piped } from '../core/inference.js'
import { preview } from '../core/show.js'
import { asResult } from '../core/tags.js'
import type { Sequence } from './step.js'

/**
 * Passes the values of a stream of Results to `consume`, and stops at the first Err.
 *
 * `untilErr(consume: AsyncIterableIterator<A> => AsyncResult<B, F>): Sequence<Result<A, E>> => AsyncResult<B, E | F>`
 *
 * Use it when one Err must end the whole job, such as a 401 from a paged API. To set each Err aside and go
 * on, use {@link divert}.
 *
 * `consume` receives a stream of the Ok values, and returns a Result or a promise of one. At the first Err
 * that stream ends normally, so the values before the Err are still processed, even a batch that is not full.
 *
 * If `consume` returns an Err, that is the outcome. Otherwise the outcome is the Err that ended the values,
 * or the Ok of `consume` if there was none. The source is closed by then, even if `consume` did not read it.
 * The promise rejects with a TypeError if an item, or what `consume` returns, is not a Result.
 *
 * @example
 * const saved: number[] = []
 * const save = async (count: number, batch: number[]) => {
 *   saved.push(...batch)
 *   return R.ok(count + batch.length)
 * }
 * const load = (rows: AsyncIterable<number>) => pipe(rows, S.batch(10), AR.reduce(0, save))
 *
 * await pipe([R.ok(1), R.ok(2)], S.untilErr(load)) // => R.ok(2)
 * await pipe([R.ok(3), R.err('unauthorized'), R.ok(4)], S.untilErr(load)) // => R.err('unauthorized')
 * saved // => [1, 2, 3]
 */
export function untilErr<Next extends Eventual, In, A>(
  consume: (values: AsyncIterableIterator<unknown extends In ? A : OkOf<SourceItemIn<In, never>>>) => Next,
): <C extends Sequence<Result<A, unknown>>>(
  source: Piped<In, C>,
) => Guided<Next, AsyncResult<AsyncOkOf<Next>, ErrOf<SourceItemIn<C, never>> | AsyncErrOf<Next>>>
export function untilErr(
  consume: (values: AsyncIterableIterator<unknown>) => unknown,
): (source: Sequence<unknown>) => Promise<AnyResult> {
  if (typeof consume !== 'function')
    throw new TypeError(`untilErr expects a function that reads the values. Found ${preview(consume)}`)
  return async (source) => {
    const reader = readerOf(source)
    let failure: AnyResult | undefined
    const values = streamOf({
      ...reader,
      pump: (sink) =>
        reader.pump((item) => {
          const result = asResult(item)
          if (result._tag === 'Ok') return sink(result.value)
          failure = result
          return reader.stop()
        }),
    })
    const { close } = readerOf(values)
    let outcome: AnyResult
    try {
      // `consume` may wait for something before it reads, and `readline` would drop lines in that time.
      reader.open()
      outcome = asResult(await consume(values))
    } catch (thrown) {
      return throwAfter(close(), thrown)
    }
    await close()
    return outcome._tag === 'Err' ? outcome : (failure ?? outcome)
  }
}
