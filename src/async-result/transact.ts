import { stage } from '../concurrency/promises.js'
import type { AsyncResult } from '../core/cases.js'
import type { AnyResult } from '../core/inference.js'
import { rollbacks } from '../core/rollback.js'
import { asResult } from '../core/tags.js'
import type { AsyncErrOf, AsyncOkOf, Eventual } from './inference.js'

/**
 * Runs a database transaction so that an Err rolls it back, and resolves to the transaction's Result.
 *
 * `transact(run: (AsyncResult<A, E> => AsyncResult<A, E>) => AsyncResult<B, F>): AsyncResult<B, F>`
 *
 * Most drivers roll back only when their callback throws, so they would commit after a returned Err.
 * `transact` calls `run` with a function `orRollBack` that solves this. Start the transaction in `run`.
 * Inside the driver's callback, pass your Result to `orRollBack`, and return the promise that it returns.
 *
 * For an Ok, `orRollBack` resolves to that Ok, so the driver commits. For an Err, it rejects, so the driver
 * rolls back. `transact` then turns that rejection back into the same Err, even if the driver has wrapped it
 * as the `cause` of another error. Any other failure, such as a failed commit, makes the promise reject.
 *
 * Some drivers retry a transaction after certain errors of their own. They still do when such an error is the
 * error of your Err, or is in its chain of `cause`s.
 *
 * @example
 * const log: string[] = []
 * // This stands for a driver's method, such as `db.transaction`.
 * const transaction = async <A>(work: () => Promise<A>) => {
 *   try {
 *     return await work()
 *   } catch (thrown) {
 *     log.push('rollback')
 *     throw thrown
 *   }
 * }
 * await AR.transact((orRollBack) => transaction(() => orRollBack(AR.ok('paid')))) // => R.ok('paid')
 * log // => []
 * await AR.transact((orRollBack) => transaction(() => orRollBack(AR.err('denied')))) // => R.err('denied')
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
