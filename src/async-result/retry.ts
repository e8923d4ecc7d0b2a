import { throwIfAborted } from '../concurrency/abort.js'
import { abortable } from '../concurrency/abortable.js'
import type { Awaitable } from '../concurrency/inference.js'
import { startTimer } from '../concurrency/timer.js'
import type { Piped } from '../core/inference.js'
import { checkAtLeast, checkCount, checkOption, checkOptions, checkTime } from '../core/options.js'
import type { AsyncErrOf, AsyncOkOf, Eventual, Task, TaskErrIn } from './inference.js'

/** The options of {@link retry}: how often to try, how long to wait in between, and which errors to retry. */
export interface RetryOptions<E> {
  /** The largest number of attempts, including the first. It must be a positive integer or Infinity. */
  readonly attempts: number
  /**
   * How many milliseconds to wait after a failed attempt. By default there is no wait.
   *
   * A function receives the number of the attempt that failed, starting at 1, and its error. If it returns a
   * negative time, there is no wait.
   */
  readonly delay?: number | ((attempt: number, error: E) => Awaitable<number>) | undefined
  /** Decides whether to try again after this error. By default, every error is retried. */
  readonly when?: ((error: E) => Awaitable<boolean>) | undefined
}

/** The options of {@link backoff}, which set how the wait between attempts grows. */
export interface BackoffOptions {
  /** The wait after the first attempt, in milliseconds. The default is 100. */
  readonly initial?: number | undefined
  /** Each wait is this many times as long as the one before. It must be at least 1, and the default is 2. */
  readonly factor?: number | undefined
  /** The longest wait, in milliseconds. By default there is no limit. */
  readonly max?: number | undefined
  /**
   * Shortens each wait by a random part, so that many clients do not all retry at the same moment.
   *
   * It is the largest part to remove, from 0 to 1: with 0.2, a wait of 100 becomes one between 80 and 100.
   * `true` means 1, and the default is 0.
   */
  readonly jitter?: number | boolean | undefined
}

/**
 * Wraps a task so that it runs again after an Err, up to a number of attempts.
 *
 * `retry(options: RetryOptions<E>): Task<A, E> => Task<A, E>`
 *
 * A task is a function that accepts an AbortSignal and returns a Result or a promise of one. `retry` returns
 * a new task, and nothing runs until you call that.
 *
 * The new task resolves to the first Ok. It resolves to the latest Err when the attempts are used up, or when
 * the `when` option returns false for the error.
 *
 * If the task throws or rejects, it is not retried, and the promise rejects. If the signal that you pass
 * aborts, the promise rejects at once with the signal's reason, even during a wait. An invalid option throws
 * a RangeError.
 *
 * @example
 * let calls = 0
 * const flaky = async () => (++calls < 3 ? R.err('busy') : R.ok(calls))
 * const patient = pipe(flaky, AR.retry({ attempts: 5, delay: 1, when: (why) => why === 'busy' }))
 * await patient() // => R.ok(3)
 *
 * const broken = pipe(async () => R.err('down'), AR.retry({ attempts: 2 }))
 * await broken() // => R.err('down')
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
      // After an abort, none of the caller's functions may be called.
      const call = <A>(thunk: () => A): A => (throwIfAborted(signal), thunk())
      for (let attempt = 1; ; attempt++) {
        const result = await call(() => task(signal))
        if (result._tag === 'Ok' || attempt === attempts) return result
        if (!(await call(() => when(result.error)))) return result
        const ms = typeof delay === 'function' ? await call(() => delay(attempt, result.error)) : delay
        checkTime('delay', ms, { cause: result.error })
        // With unlimited attempts, wait for a timer even if the delay is 0. Otherwise the loop would never
        // let other timers run, including one that is meant to abort it.
        if (ms > 0 || attempts === Infinity) await startTimer(Math.max(ms, 0), signal).elapsed
      }
    })
}

/**
 * Makes a `delay` function for {@link retry} that waits longer after each failed attempt (exponential
 * backoff).
 *
 * `backoff(options?: BackoffOptions): number => number`
 *
 * The function accepts the number of an attempt, starting at 1, and returns milliseconds. The first wait is
 * `initial`, and each later one is `factor` times as long, up to `max`. By default the waits are 100, 200,
 * 400 and so on, with no limit. `jitter` shortens each wait by a random part. An invalid option throws a
 * RangeError.
 *
 * @example
 * const delay = AR.backoff({ initial: 100, factor: 3, max: 1000 })
 * delay(1) // => 100
 * delay(2) // => 300
 * delay(4) // => 1000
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
  // After many attempts the power overflows to Infinity, and 0 times Infinity would be NaN.
  return (attempt) =>
    initial === 0 ? 0 : Math.min(max, initial * factor ** (attempt - 1)) * (1 - share * Math.random())
}
