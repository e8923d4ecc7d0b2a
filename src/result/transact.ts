import type { Result } from '../core/cases.js'
import type { AnyResult, ErrOf, OkOf } from '../core/inference.js'
import { rollbacks } from '../core/rollback.js'
import { asResult } from '../core/tags.js'

/**
 * Runs a transaction of a synchronous driver, and rolls it back on an Err.
 *
 * `transact(run: (Result<A, E> => Result<A, E>) => Result<B, F>): Result<B, F>`
 *
 * `orRollBack` gives an Ok back and throws for an Err, and `transact` turns that throw, and only that one, into the
 * same Err. Return what `orRollBack` gives, so that its error type gets here. For promises, use `transact` of
 * `upshot/async-result`.
 *
 * @example
 * const log: string[] = []
 * const transaction = <A>(work: () => A): A => {
 *   try { return work() } catch (thrown) { log.push('rollback'); throw thrown }
 * }
 * R.transact((orRollBack) => transaction(() => orRollBack(R.err('overdrawn')))) // => R.err('overdrawn')
 * log // => ['rollback']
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
