import { reshape, snapshot, type Collection } from '../core/collection.js'
import type { AnyResult, AnyThese } from '../core/inference.js'
import type { Source } from './inference.js'
import { checkConcurrency, openPool, type ConcurrencyOptions, type Threw, type Work } from './pool.js'
import { asyncOpenerOf } from './source.js'

/** How the outcomes of one type are gathered. */
export interface Gathering<Outcome> {
  readonly check: (outcome: unknown) => Outcome
  /** Makes one outcome of all, which come in the shape of the source. */
  readonly join: (outcomes: Collection<Outcome>) => Outcome
  /** The outcome of the whole if `outcome`, at `index`, ends it early. `finished` has a gap for each item in flight. */
  readonly decide?: (outcome: Outcome, index: number, finished: readonly Outcome[]) => Outcome | undefined
}

/** Runs `work` on each item of a source, and gathers the outcomes. */
export function runEach<Outcome extends AnyResult | AnyThese>(
  work: Work,
  options: ConcurrencyOptions,
  { check, join, decide }: Gathering<Outcome>,
): (source: Source<unknown>) => Promise<Outcome> {
  const checked = checkConcurrency(options)
  return (source) =>
    new Promise((resolve, reject) => {
      const given = asyncOpenerOf(source) ? undefined : snapshot(source as Collection<unknown>)
      const finished: Outcome[] = []
      let settled = 0
      let total: number | undefined
      const finish = (outcome: Outcome): void => void pool.stop().then(() => resolve(outcome), reject)
      const finishIfDone = (): void => {
        if (settled === total) finish(join(reshape(given ?? [], finished) as Collection<Outcome>))
      }
      const fail = ({ thrown }: Threw): void => {
        // As in `for…of`, the first throw stands if closing the source throws too.
        const rejectWithFirst = (): void => reject(thrown)
        pool.stop().then(rejectWithFirst, rejectWithFirst)
      }
      const pool = openPool(given ?? source, work, checked, {
        check,
        onItem(index, outcome) {
          if (outcome._tag === 'Threw') return fail(outcome)
          const decided = decide?.(outcome, index, finished)
          if (decided) return finish(decided)
          finished[index] = outcome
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
      pool.allow(checked.concurrency)
    })
}
