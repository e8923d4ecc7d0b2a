// The engine of `traverse`, `validateEach` and `stream`: it reads a source, and starts work as far as it is allowed.
import { checkCount, checkFlag, checkOption, checkOptions } from '../core/options.js'
import { ignore, isThenable } from '../core/promises.js'
import { throwIfAborted, watch } from './abort.js'
import { deferred, type Deferred } from './promises.js'
import type { Reader } from './reader.js'

/** How much runs at once, and what ends it. */
export interface ConcurrencyOptions {
  /** How many items may be in flight: a positive integer or Infinity. The default is 1. */
  readonly concurrency?: number | undefined
  /** An abort rejects with its reason at once, aborts the work in flight and closes the source. */
  readonly signal?: AbortSignal | undefined
  /**
   * Whether an early end, by a failure, a throw or leaving a stream, waits for the work in flight that it has aborted.
   * The source is closed after that. An abort of `signal` never waits.
   */
  readonly drain?: boolean | undefined
}

/** The work for one item. */
export type Work = (item: unknown, index: number, signal: AbortSignal) => unknown

export type Threw = { readonly _tag: 'Threw'; readonly thrown: unknown }
export type End = { readonly _tag: 'End' }

/** What a pool asks and tells its owner. After `stop`, it tells only of an abort. */
interface Owner<Outcome> {
  /** Gives back what some work gave, or throws if that is of the wrong type. */
  readonly check: (outcome: unknown) => Outcome
  /** The work at `index` has ended. After a throw, nothing more starts. */
  readonly onItem: (index: number, outcome: Outcome | Threw) => void
  /** The source has ended or thrown, after `count` items. */
  readonly onEnd: (count: number, how: End | Threw) => void
  /** The pool has stopped itself. */
  readonly onAbort: (reason: unknown) => void
}

export interface Pool {
  /** Lets `count` more items start. */
  readonly allow: (count: number) => void
  /** Aborts the work in flight and closes the source. Its promise rejects if closing throws. */
  readonly stop: (reason?: unknown) => Promise<void>
}

type Phase =
  | { readonly _tag: 'Open' }
  // Some work threw. What is in flight goes on until the owner stops the pool.
  | { readonly _tag: 'Halted' }
  | { readonly _tag: 'Draining'; readonly stopped: Deferred }
  | { readonly _tag: 'Closed'; readonly stopped: Deferred }

/** Checks the options at once, and copies them, with the default for `concurrency`. */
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

export function openPool<Outcome>(
  reader: Reader,
  work: Work,
  { signal, drain }: ConcurrencyOptions,
  owner: Owner<Outcome>,
): Pool {
  throwIfAborted(signal)
  // Each item has a signal of its own: a shared one would gather listeners, and abort work that has ended.
  // They sit in seats that are used again, since a Set would take a third of the time.
  const seats: (AbortController | undefined)[] = []
  const freeSeats: number[] = []
  const isIdle = (): boolean => freeSeats.length === seats.length
  let allowed = 0
  let started = 0
  let phase: Phase = { _tag: 'Open' }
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

  function end(how: End | Threw): void {
    if (!('stopped' in phase)) owner.onEnd(started, how)
  }

  /** Starts an item, and holds the source back until another may start. */
  function take(item: unknown): Promise<void> | undefined {
    if (isOpen()) start(item)
    return mayStart() ? undefined : new Promise((resolve) => (resume = resolve))
  }

  /** Starts the reading, and from then on lets it go on. */
  let resume = (): void => {
    resume = ignore
    reader.pump(take).then(
      () => end({ _tag: 'End' }),
      (thrown: unknown) => end({ _tag: 'Threw', thrown }),
    )
  }

  function close(stopped: Deferred): void {
    if (phase._tag === 'Closed') return
    phase = { _tag: 'Closed', stopped }
    reader.close().then(stopped.resolve, stopped.reject)
  }

  function stop(reason?: unknown): Deferred {
    if ('stopped' in phase) return phase.stopped
    const stopped = deferred(unwatch)
    phase = { _tag: 'Draining', stopped }
    for (const controller of seats) controller?.abort(reason)
    if (!drain || isIdle()) close(stopped)
    return stopped
  }

  const unwatch = watch(signal, (reason) => {
    const stopped = stop(reason)
    close(stopped)
    stopped.resolve()
    owner.onAbort(reason)
  })

  return {
    stop: (reason) => stop(reason).promise,
    allow(count) {
      allowed += count
      if (mayStart()) resume()
    },
  }
}
