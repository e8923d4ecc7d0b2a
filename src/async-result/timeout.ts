import { abortReason } from '../concurrency/abort.js'
import { abortable } from '../concurrency/abortable.js'
import type { Awaitable } from '../concurrency/inference.js'
import { startTimer } from '../concurrency/timer.js'
import { err } from '../core/cases.js'
import type { Literal } from '../core/inference.js'
import { checkTime } from '../core/options.js'
import { ignore } from '../core/promises.js'
import type { AsyncErrOf, AsyncOkOf, Eventual, Task } from './inference.js'

/**
 * Gives a task `ms` milliseconds.
 *
 * `timeout(ms: number, onTimeout: () => F): Task<A, E> => Task<A, E | F>`
 *
 * After that its signal aborts, and the outcome is `err(onTimeout())`, whether or not the task stops. Each run of the
 * new task has the whole time. The time ends when the task returns, so read the body of a Response inside it. A
 * negative time has passed, and counts as 0.
 *
 * @example
 * const stuck: AR.Task<number, never> = () => new Promise(() => {})
 * await pipe(stuck, AR.timeout(5, () => 'too slow'))() // => R.err('too slow')
 * await pipe(async () => R.ok(1), AR.timeout(5000, () => 'too slow'))() // => R.ok(1)
 */
export function timeout<const F extends Literal>(
  ms: number,
  onTimeout: () => Awaitable<F>,
): <R extends Eventual>(task: (signal: AbortSignal) => R) => Task<AsyncOkOf<R>, AsyncErrOf<R> | F>
export function timeout(
  ms: number,
  onTimeout: () => unknown,
): (task: (signal: AbortSignal) => Eventual) => Task<unknown, unknown> {
  checkTime('timeout', ms)
  return (task) => (caller) =>
    abortable(caller, async (signal, abort) => {
      const timer = startTimer(Math.max(ms, 0), signal)
      const expiry = timer.elapsed.then(() => timer)
      // A task that aborts its caller and then throws never gets to the race.
      expiry.catch(ignore)
      try {
        const first = await Promise.race([task(signal), expiry])
        if (first !== timer) return first as Awaited<Eventual>
      } finally {
        timer.cancel()
      }
      abort(abortReason('TimeoutError', `Timed out after ${ms} ms`))
      return err(await onTimeout())
    })
}
