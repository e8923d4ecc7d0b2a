import { stage } from '../concurrency/promises.js'
import type { AsyncResult } from '../core/cases.js'
import type { AnyResult } from '../core/inference.js'
import { rollbacks } from '../core/rollback.js'
import { asResult } from '../core/tags.js'
import type { AsyncErrOf, AsyncOkOf, Eventual } from './inference.js'

/**
 * Runs a transaction, and rolls it back on an Err.
 *
 * `transact(run: (AsyncResult<A, E> => AsyncResult<A, E>) => AsyncResult<B, F>): AsyncResult<B, F>`
 *
 * `orRollBack` resolves for an Ok and rejects for an Err, and `transact` turns that rejection into the same Err, also
 * when a driver has wrapped it as a `cause`. Any other, such as a failed commit, passes through. Call `orRollBack`
 * inside the driver's callback, and return what it gives. A driver that retries on an error of its own still does, when
 * that error is the Err's payload or a `cause` below it.
 *
 * @example
 * const log: string[] = []
 * const transaction = <A>(work: () => Promise<A>) => work().catch((thrown) => { log.push('rollback'); throw thrown })
 * await AR.transact((orRollBack) => transaction(() => orRollBack(R.err('overdrawn')))) // => R.err('overdrawn')
 * log // => ['rollback']
 */
export function transact<Out extends Eventual>(
  run: (orRollBack: <R extends Eventual>(result: R) => AsyncResult<AsyncOkOf<R>, AsyncErrOf<R>>) => Out,
): AsyncResult<AsyncOkOf<Out>, AsyncErrOf<Out>>
export async function transact(
  run: (orRollBack: (result: Eventual) => never) => Eventual,
): Promise<AnyResult> {
  const { orRollBack, recover } = rollbacks()
  try {
    return asResult(await run(stage(orRollBack) as () => never))
  } catch (thrown) {
    return recover(thrown)
  }
}
