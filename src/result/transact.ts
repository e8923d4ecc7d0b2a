import type { Result } from '../core/cases.js'
import type { AnyResult, ErrOf, OkOf } from '../core/inference.js'
import { rollbacks } from '../core/rollback.js'
import { asResult } from '../core/tags.js'

/**
 * Runs a transaction of a synchronous database driver, and rolls it back if your work returns an Err.
 *
 * `transact(run: (Result<A, E> => Result<A, E>) => Result<B, F>): Result<B, F>`
 *
 * A driver rolls back only when its callback throws, so it would commit after an Err. To prevent that, start
 * the transaction inside `run`, and pass your Result to `orRollBack`, the function that `run` receives.
 * `orRollBack` returns an Ok unchanged, so the driver commits and `transact` returns that Ok. For an Err it
 * throws, so the driver rolls back. `transact` catches that exception and returns the original Err. Any other
 * exception is thrown again.
 *
 * Always return what `orRollBack` returns, so that its error type becomes part of the return type. For a
 * driver that uses promises, use `transact` from `upshot/async-result`.
 *
 * @example
 * const log: string[] = []
 * // This stands for the driver's transaction function.
 * function transaction<A>(work: () => A): A {
 *   try {
 *     const value = work()
 *     log.push('commit')
 *     return value
 *   } catch (thrown) {
 *     log.push('rollback')
 *     throw thrown
 *   }
 * }
 * R.transact((orRollBack) => transaction(() => orRollBack(R.ok('paid')))) // => R.ok('paid')
 * R.transact((orRollBack) => transaction(() => orRollBack(R.err('overdrawn')))) // => R.err('overdrawn')
 * log // => ['commit', 'rollback']
 */
export function transact<Out extends AnyResult>(
  run: (orRollBack: <R extends AnyResult>(result: R) => R) => Out,
): Result<OkOf<Out>, ErrOf<Out>>
export function transact(run: (orRollBack: (result: AnyResult) => never) => AnyResult): AnyResult {
  const { orRollBack, recover } = rollbacks()
  try {
    return asResult(run(orRollBack as () => never))
  } catch (thrown) {
    return recover(thrown)
  }
}
