import { throwIfAborted } from '../concurrency/abort.js'
import { abortable } from '../concurrency/abortable.js'
import type { Awaitable } from '../concurrency/inference.js'
import { startTimer } from '../concurrency/timer.js'
import type { Piped } from '../core/inference.js'
import { checkAtLeast, checkCount, checkOption, checkOptions, checkTime } from '../core/options.js'
import type { AsyncErrOf, AsyncOkOf, Eventual, Task, TaskErrIn } from './inference.js'

/** How {@link retry} goes about it. */
export interface RetryOptions<E> {
  /** How many attempts to make in all, the first included. */
  readonly attempts: number
  /** The pause in milliseconds after a failed attempt, counted from 1. By default, or for a computed time below 0, there is none. */
  readonly delay?: number | ((attempt: number, error: E) => Awaitable<number>) | undefined
  /** Whether an error is worth another attempt. By default every one is. */
  readonly when?: ((error: E) => Awaitable<boolean>) | undefined
}

/** The pauses that {@link backoff} gives. */
export interface BackoffOptions {
  /** The first pause, in milliseconds. The default is 100. */
  readonly initial?: number | undefined
  /** What each pause is multiplied by for the next. The default is 2. */
  readonly factor?: number | undefined
  /** The longest pause. By default there is no limit. */
  readonly max?: number | undefined
  /** The largest share of a pause to take off at random, from 0 to 1. `true` is 1, and the default is 0. */
  readonly jitter?: number | boolean | undefined
}

/**
 * Runs a task again while it gives an Err, and gives the last Result.
 *
 * `retry(options: RetryOptions<E>): Task<A, E> => Task<A, E>`
 *
 * A rejection is not retried. An abort ends it at once, in a pause too.
 *
 * @example
 * let calls = 0
 * const flaky = async () => (++calls < 3 ? R.err('busy') : R.ok(calls))
 * await pipe(flaky, AR.retry({ attempts: 5, delay: 1, when: (why) => why === 'busy' }))() // => R.ok(3)
 */
export function retry<In, E>(
  options: RetryOptions<TaskErrIn<In, E>>,
): <R extends Eventual<unknown, E>>(
  task: Piped<In, (signal: AbortSignal) => R>,
) => Task<AsyncOkOf<R>, AsyncErrOf<R>>
export function retry(
  options: RetryOptions<unknown>,
): (task: (signal: AbortSignal) => Eventual) => Task<unknown, unknown> {
  const { attempts, delay = 0, when = (): boolean => true } = options
  checkCount('attempts', attempts)
  if (typeof delay !== 'function') checkAtLeast(0, 'delay', delay)
  checkOption(typeof when === 'function', 'when', 'a function', when)
  return (task) => (callerSignal) =>
    abortable(callerSignal, async (signal) => {
      // Nothing of the caller's is called after an abort.
      const call = <A>(thunk: () => A): A => (throwIfAborted(signal), thunk())
      for (let attempt = 1; ; attempt++) {
        const result = await call(() => task(signal))
        if (result._tag === 'Ok' || attempt === attempts) return result
        if (!(await call(() => when(result.error)))) return result
        const ms = typeof delay === 'function' ? await call(() => delay(attempt, result.error)) : delay
        checkTime('delay', ms, { cause: result.error })
        // With no end and no pause, the loop would keep out the very timer that is to abort it.
        if (ms > 0 || attempts === Infinity) await startTimer(Math.max(ms, 0), signal).elapsed
      }
    })
}

/**
 * Makes a `delay` for {@link retry} that grows with each attempt.
 *
 * `backoff(options?: BackoffOptions): number => number`
 *
 * @example
 * [1, 2, 3, 4].map(AR.backoff({ initial: 100, factor: 3, max: 1000 })) // => [100, 300, 900, 1000]
 */
export function backoff(options: BackoffOptions = {}): (attempt: number) => number {
  checkOptions(options)
  const { initial = 100, factor = 2, max = Infinity, jitter = 0 } = options
  const share = typeof jitter === 'boolean' ? Number(jitter) : jitter
  checkAtLeast(0, 'initial', initial)
  checkAtLeast(1, 'factor', factor)
  checkAtLeast(0, 'max', max)
  checkAtLeast(0, 'jitter', share)
  checkOption(share <= 1, 'jitter', 'at most 1', share)
  // Zero times a power that has overflowed would be NaN.
  return (attempt) =>
    initial === 0 ? 0 : Math.min(max, initial * factor ** (attempt - 1)) * (1 - share * Math.random())
}
