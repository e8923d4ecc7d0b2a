// Runs work on each item in a pool, and collects one outcome. This is `traverse` and `validateEach`.
import { asyncOpenerOf } from '../core/async-iterable.js'
import { reshape, snapshot, type Collection } from '../core/collection.js'
import type { AnyResult, AnyThese } from '../core/inference.js'
import type { Source } from './inference.js'
import { checkConcurrency, createPool, type ConcurrencyOptions, type Threw, type Work } from './pool.js'
import { readerOf } from './reader.js'
import { withRecords } from './source.js'

/** How the outcomes of one type, Result or These, are collected. */
export interface Gathering<Outcome, Kept> {
  /** Returns the outcome of some work, or throws if it has the wrong type. */
  readonly check: (outcome: unknown) => Outcome
  /** Returns the part of an outcome that is stored until the end. */
  readonly keep: (outcome: Outcome) => Kept
  /** Combines all that was stored into one outcome. `kept` is a record if the source was one. */
  readonly join: (kept: Collection<Kept>) => Outcome
  /** The case that ends the run early, and the outcome then. `earlier` has a gap for each unfinished item. */
  readonly stop?: {
    readonly at: 'Err' | 'Left'
    readonly outcome: (failure: Outcome, earlier: Kept[]) => Outcome
  }
}

/** Runs `work` on each item of a source, and collects the outcomes. */
export function runEach<Outcome extends AnyResult | AnyThese, Kept = Outcome>(
  work: Work,
  options: ConcurrencyOptions,
  { check, keep, join, stop }: Gathering<Outcome, Kept>,
): (source: Source<unknown>) => Promise<Outcome> {
  const checked = checkConcurrency(options)
  return (source) =>
    new Promise((resolve, reject) => {
      const given = asyncOpenerOf(source) ? undefined : snapshot(source as Collection<unknown>)
      const finished: Kept[] = []
      let settled = 0
      let total: number | undefined
      // Joining the lefts may throw, so the outcome is computed inside the promise chain.
      const finish = (outcome: () => Outcome): void => void pool.stop().then(outcome).then(resolve, reject)
      const finishIfDone = (): void => {
        if (settled === total) finish(() => join(reshape(given ?? [], finished) as Collection<Kept>))
      }
      const fail = ({ thrown }: Threw): void => {
        // As in `for…of`, the first throw wins over a throw from closing the source.
        const rejectWithFirst = (): void => reject(thrown)
        pool.stop().then(rejectWithFirst, rejectWithFirst)
      }
      const pool = createPool(readerOf(withRecords(given ?? source)), work, checked, {
        check,
        onItem(index, outcome) {
          if (outcome._tag === 'Threw') return fail(outcome)
          if (outcome._tag === stop?.at) return finish(() => stop.outcome(outcome, finished.slice(0, index)))
          finished[index] = keep(outcome)
          settled++
          finishIfDone()
          pool.allow(1)
        },
        onEnd(count, how) {
          if (how._tag === 'Threw') return fail(how)
          total = count
          finishIfDone()
        },
        onAbort: reject,
      })
      void pool.run()
    })
}
