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
 * Wraps a task so that it fails with an Err if it takes longer than `ms` milliseconds.
 *
 * `timeout(ms: number, onTimeout: () => F): Task<A, E> => Task<A, E | F>`
 *
 * A task is a function that accepts an AbortSignal and returns a Result or a promise of one. `timeout`
 * returns a new task, and nothing runs until you call that. Each call has the full time.
 *
 * If the task finishes in time, you get its Ok, its Err or its rejection. Otherwise its signal aborts, and
 * you get an Err with what `onTimeout` returns. That happens even if the task ignores its signal and keeps
 * running. If the signal that you pass aborts first, the promise rejects with the signal's reason.
 *
 * The timer stops when the task returns. So to limit the download of a response body too, read the body
 * inside the task. A negative `ms` is a deadline that has passed, and counts as 0.
 *
 * @example
 * const limit = AR.timeout(50, () => 'too slow')
 * const quick = async () => R.ok(1)
 * const stuck: AR.Task<number, never> = () => new Promise(() => {})
 * await pipe(quick, limit)() // => R.ok(1)
 * await pipe(stuck, limit)() // => R.err('too slow')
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
      // If the task aborts the caller's signal and then throws, `Promise.race` is never called. The rejection
      // of `expiry` would then be unhandled.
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
