// The stream whose items the pool works on: `stream` of async-result and of async-these.
import { checkFlag } from '../core/options.js'
import { ignore, isThenable } from '../core/promises.js'
import type { Source } from './inference.js'
import {
  checkConcurrency,
  openPool,
  type ConcurrencyOptions,
  type End,
  type Pool,
  type Threw,
  type Work,
} from './pool.js'
import { readerOf, type Reader } from './reader.js'
import { withRecords } from './source.js'
import { streamOf } from './stream.js'

/** How a `stream` runs. */
export interface StreamOptions extends ConcurrencyOptions {
  /** With `false`, outcomes come in the order in which they finish, so that a slow item does not hold up the rest. */
  readonly ordered?: boolean | undefined
}

type Outcome = { readonly _tag: 'Ok' | 'Err' | 'Left' | 'Right' | 'Both' }

function pooledReader(
  source: Reader,
  work: Work,
  options: StreamOptions & { readonly concurrency: number },
  check: (outcome: unknown) => Outcome,
): Reader {
  const ready = new Map<number, Outcome | Threw | End>()
  let pool: Pool | undefined
  let wake = ignore
  let position = 0
  let arrivals = 0

  function put(place: number, slot: Outcome | Threw | End): void {
    ready.set(place, slot)
    wake()
  }

  return {
    async pump(sink) {
      pool = openPool(source, work, options, {
        check,
        onItem: (index, outcome) => put(options.ordered === false ? arrivals++ : index, outcome),
        onEnd: put,
        onAbort: (thrown) => put(position, { _tag: 'Threw', thrown }),
      })
      pool.allow(options.concurrency)
      for (;;) {
        let slot
        while (!(slot = ready.get(position))) await new Promise<void>((resolve) => (wake = resolve))
        ready.delete(position++)
        if (slot._tag === 'Threw') throw slot.thrown
        if (slot._tag === 'End') return
        // While the reader holds an item, its slot is not free.
        const held = sink(slot)
        if (isThenable(held)) await held
        pool.allow(1)
      }
    },
    close() {
      ready.clear()
      return pool?.stop() ?? source.close()
    },
  }
}

/** Makes the step. `check` gives back what some work gave, or throws if that is of the wrong type. */
export function streamEach(
  work: Work,
  options: StreamOptions,
  check: (outcome: unknown) => Outcome,
): (source: Source<unknown>) => AsyncIterableIterator<unknown> {
  const checked = checkConcurrency(options)
  checkFlag('ordered', checked.ordered)
  return (source) => streamOf(pooledReader(readerOf(withRecords(source)), work, checked, check))
}
