import { asyncOpenerOf } from '../core/async-iterable.js'
import { reshape, snapshot, type Collection } from '../core/collection.js'
import type { AnyResult, AnyThese } from '../core/inference.js'
import type { Source } from './inference.js'
import { checkConcurrency, createPool, type ConcurrencyOptions, type Threw, type Work } from './pool.js'
import { readerOf } from './reader.js'
import { withRecords } from './source.js'

/** How the outcomes of one type are gathered. */
export interface Gathering<Outcome, Kept> {
  readonly check: (outcome: unknown) => Outcome
  /** What is held of each outcome until the end. */
  readonly keep: (outcome: Outcome) => Kept
  /** Makes one outcome of all that was kept, which comes in the shape of the source. */
  readonly join: (kept: Collection<Kept>) => Outcome
  /** The case that ends it early, and the outcome then. `earlier` has a gap for each item that was in flight. */
  readonly stop?: {
    readonly at: 'Err' | 'Left'
    readonly outcome: (failure: Outcome, earlier: Kept[]) => Outcome
  }
}

/** Runs `work` on each item of a source, and gathers the outcomes. */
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
      // To join lefts may throw, so the outcome is made where that is a rejection.
      const finish = (outcome: () => Outcome): void => void pool.stop().then(outcome).then(resolve, reject)
      const finishIfDone = (): void => {
        if (settled === total) finish(() => join(reshape(given ?? [], finished) as Collection<Kept>))
      }
      const fail = ({ thrown }: Threw): void => {
        // As in `for…of`, the first throw stands if closing the source throws too.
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
