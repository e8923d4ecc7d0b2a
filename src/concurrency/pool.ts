// The engine of `traverse`, `validateEach` and `stream`. It reads a source, and starts the work for each item
// as soon as its owner allows that.
import { checkCount, checkFlag, checkOption, checkOptions } from '../core/options.js'
import { ignore, isThenable } from '../core/promises.js'
import { reasonOf, watch } from './abort.js'
import { deferred, type Deferred } from './promises.js'
import type { Reader } from './reader.js'

/** The options of `traverse` and `validateEach`: how much work runs at once, and how it is stopped. */
export interface ConcurrencyOptions {
  /** How many items may be in progress at once. It is a positive integer or Infinity, and 1 by default. */
  readonly concurrency?: number | undefined
  /**
   * When this signal aborts, the work in progress is aborted, the source is closed, and the promise or stream
   * rejects at once with the signal's reason. If it has already aborted, no work is started.
   */
  readonly signal?: AbortSignal | undefined
  /**
   * A failure, a throw or closing a stream aborts the work in progress. With `true`, that work is then
   * awaited before the source is closed and the outcome is returned. An abort of `signal` never waits.
   */
  readonly drain?: boolean | undefined
}

/** The work for one item. */
export type Work = (item: unknown, index: number, signal: AbortSignal) => unknown

export type Threw = { readonly _tag: 'Threw'; readonly thrown: unknown }
export type End = { readonly _tag: 'End' }

/** The callbacks of a pool's owner. After `stop`, the pool reports nothing but an abort. */
interface Owner<Outcome> {
  /** Returns the outcome of some work, or throws if it has the wrong type. */
  readonly check: (outcome: unknown) => Outcome
  /** The work at `index` has finished. After a throw, no more work starts. */
  readonly onItem: (index: number, outcome: Outcome | Threw) => void
  /** The source has ended or thrown, after `count` items. */
  readonly onEnd: (count: number, how: End | Threw) => void
  /** The signal has aborted, and the pool has stopped itself. */
  readonly onAbort: (reason: unknown) => void
}

export interface Pool {
  /** Starts the first `concurrency` items. It returns the pump of the source, which may be ignored. */
  readonly run: () => Promise<void>
  /** Allows `count` more items to start. */
  readonly allow: (count: number) => void
  /** Aborts the work in progress and closes the source. The promise rejects if closing throws. */
  readonly stop: () => Promise<void>
}

type Phase =
  | { readonly _tag: 'Open' }
  // Some work threw. The other work goes on until the owner stops the pool, but no more starts.
  | { readonly _tag: 'Halted' }
  // The work was aborted. The source is closed when all of it has finished.
  | { readonly _tag: 'Draining'; readonly stopped: Deferred }
  | { readonly _tag: 'Closed'; readonly stopped: Deferred }

/** Throws if an option is invalid. Otherwise it returns a copy, with the default for `concurrency`. */
export function checkConcurrency<Options extends ConcurrencyOptions>(
  options: Options,
): Options & { readonly concurrency: number } {
  checkOptions(options)
  const { concurrency = 1, signal, drain } = options
  checkCount('concurrency', concurrency)
  checkFlag('drain', drain)
  checkOption(!signal || 'aborted' in Object(signal), 'signal', 'an AbortSignal', signal)
  return { ...options, concurrency, signal, drain }
}

export function createPool<Outcome>(
  reader: Reader,
  work: Work,
  { concurrency, signal, drain }: ConcurrencyOptions & { readonly concurrency: number },
  owner: Owner<Outcome>,
): Pool {
  // Each item has its own signal. A shared one would collect listeners, and abort work that has finished.
  // The controllers sit in an array whose seats are reused, because a Set would take a third of the time.
  const seats: (AbortController | undefined)[] = []
  const freeSeats: number[] = []
  let phase: Phase = { _tag: 'Open' }
  let allowed = concurrency
  let started = 0
  let resumeReading = ignore
  let unwatch = ignore

  const isIdle = (): boolean => freeSeats.length === seats.length
  const isOpen = (): boolean => phase._tag === 'Open'
  const mayStart = (): boolean => isOpen() && started < allowed

  function settle(seat: number, index: number, outcome: Outcome | Threw): void {
    seats[seat] = undefined
    freeSeats.push(seat)
    if (!('stopped' in phase)) owner.onItem(index, outcome)
    else if (isIdle()) close(phase.stopped)
  }

  function start(item: unknown): void {
    const index = started++
    const seat = freeSeats.pop() ?? seats.length
    const { signal } = (seats[seat] = new AbortController())
    const onThrow = (thrown: unknown): void => {
      if (isOpen()) phase = { _tag: 'Halted' }
      settle(seat, index, { _tag: 'Threw', thrown })
    }
    const onOutcome = (outcome: unknown): void => {
      let checked: Outcome
      try {
        checked = owner.check(outcome)
      } catch (thrown) {
        return onThrow(thrown)
      }
      settle(seat, index, checked)
    }
    let outcome: unknown
    try {
      outcome = work(item, index, signal)
      if (isThenable(outcome)) return void Promise.resolve(outcome).then(onOutcome, onThrow)
    } catch (thrown) {
      return onThrow(thrown)
    }
    onOutcome(outcome)
  }

  /** Starts an item, and pauses the source until another item may start or the source is closed. */
  function take(item: unknown): Promise<void> | undefined {
    if (isOpen()) start(item)
    if (mayStart() || phase._tag === 'Closed') return undefined
    return new Promise((resolve) => (resumeReading = resolve))
  }

  function end(how: End | Threw): void {
    if (!('stopped' in phase)) owner.onEnd(started, how)
  }

  function close(stopped: Deferred): void {
    if (phase._tag === 'Closed') return
    phase = { _tag: 'Closed', stopped }
    reader.close().then(stopped.resolve, stopped.reject)
    resumeReading()
  }

  function stop(reason?: unknown): Deferred {
    if ('stopped' in phase) return phase.stopped
    const stopped = deferred(unwatch)
    phase = { _tag: 'Draining', stopped }
    for (const controller of seats) controller?.abort(reason)
    if (!drain || isIdle()) close(stopped)
    return stopped
  }

  function abort(reason: unknown): void {
    const stopped = stop(reason)
    close(stopped)
    stopped.resolve()
    owner.onAbort(reason)
  }

  return {
    run() {
      if (signal?.aborted) return Promise.resolve(abort(reasonOf(signal)))
      unwatch = watch(signal, abort)
      const reading = reader.pump(take)
      reading.then(
        () => end({ _tag: 'End' }),
        (thrown: unknown) => end({ _tag: 'Threw', thrown }),
      )
      return reading
    },
    allow(count) {
      allowed += count
      if (mayStart()) resumeReading()
    },
    stop: () => stop().promise,
  }
}
