// Runs work on each item in a pool, and streams the outcomes. This is `AR.stream` and `AT.stream`.
import { checkFlag } from '../core/options.js'
import { ignore, isThenable } from '../core/promises.js'
import type { Source } from './inference.js'
import {
  checkConcurrency,
  createPool,
  type ConcurrencyOptions,
  type End,
  type Threw,
  type Work,
} from './pool.js'
import { readerOf, type Reader, type Sink } from './reader.js'
import { withRecords } from './source.js'
import { streamOf } from './stream.js'

/** The options of `AR.stream` and `AT.stream`. */
export interface StreamOptions extends ConcurrencyOptions {
  /**
   * By default, outcomes come in input order. With `false`, they come in the order in which they finish, so
   * that a slow item does not delay the others.
   */
  readonly ordered?: boolean | undefined
}

type Outcome = { readonly _tag: 'Ok' | 'Err' | 'Left' | 'Right' | 'Both' }

function outcomesOf(
  source: Reader,
  work: Work,
  options: StreamOptions & { readonly concurrency: number },
  check: (outcome: unknown) => Outcome,
): Reader {
  /** What is waiting to be read, by its position in the output. */
  const ready = new Map<number, Outcome | Threw | End>()
  let position = 0
  let arrivals = 0
  let wake = ignore
  let firstThrow: Threw | undefined
  let closing: Promise<void> | undefined

  function put(place: number, slot: Outcome | Threw | End): void {
    ready.set(place, slot)
    wake()
  }

  const pool = createPool(source, work, options, {
    check,
    onItem(index, outcome) {
      if (outcome._tag === 'Threw') firstThrow ??= outcome
      put(options.ordered === false ? arrivals++ : index, outcome)
    },
    onEnd: put,
    onAbort: (thrown) => put(position, { _tag: 'Threw', thrown }),
  })

  async function pump(sink: Sink): Promise<void> {
    const reading = pool.run()
    while (!closing) {
      const slot = ready.get(position)
      if (!slot) {
        await new Promise<void>((resolve) => (wake = resolve))
        continue
      }
      ready.delete(position++)
      if (slot._tag === 'Threw') throw slot.thrown
      if (slot._tag === 'End') return
      // An item counts towards `concurrency` until the reader is done with it.
      const held = sink(slot)
      if (isThenable(held)) await held
      pool.allow(1)
    }
    // The stream was closed. That drops the outcomes that were waiting, and whatever the aborted work does
    // from now on. It does not drop a throw that was waiting, or one from the steps before this one.
    if (options.drain) await closing.catch(ignore)
    if (firstThrow) throw firstThrow.thrown
    await reading
  }

  return {
    open: source.open,
    pump,
    close() {
      ready.clear()
      wake()
      return (closing = pool.stop())
    },
  }
}

/** Creates the step. `check` returns the outcome of some work, or throws if it has the wrong type. */
export function streamEach(
  work: Work,
  options: StreamOptions,
  check: (outcome: unknown) => Outcome,
): (source: Source<unknown>) => AsyncIterableIterator<unknown> {
  const checked = checkConcurrency(options)
  checkFlag('ordered', checked.ordered)
  return (source) => streamOf(outcomesOf(readerOf(withRecords(source)), work, checked, check))
}
