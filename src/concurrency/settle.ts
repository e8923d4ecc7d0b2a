// Waits for work that is already running. Work that must be started item by item goes through the pool.
import { asyncOpenerOf } from '../core/async-iterable.js'
import { itemsOf, reshape, snapshot, type Collection } from '../core/collection.js'
import type { Source } from './inference.js'
import { whenReady } from './promises.js'
import { readAll, readerOf } from './reader.js'
import { isAsyncSource } from './source.js'

/**
 * Resolves as soon as any outcome has the tag `decisive`, with that outcome. If none has, it combines them
 * all with `join`, which receives a record if `collection` is one.
 */
export function settle<Outcome extends { readonly _tag: string }, Joined>(
  collection: Collection<unknown>,
  check: (outcome: unknown) => Outcome,
  join: (outcomes: Collection<Outcome>) => Joined,
  decisive?: Outcome['_tag'],
): Promise<Joined> {
  // `Promise.all` cannot resolve early, and it fails on more than about two million items.
  return new Promise((resolve, reject) => {
    if (asyncOpenerOf(collection))
      throw new TypeError('Expected an iterable or a record. For an async iterable, use traverse')
    const given = snapshot(collection)
    const outcomes: unknown[] = []
    let pending = 0
    const finish = (): void => resolve(join(reshape(given, outcomes) as Collection<Outcome>))
    for (const item of itemsOf(given)) {
      const index = pending++
      outcomes.push(undefined)
      Promise.resolve(item)
        .then((outcome) => {
          if ((outcomes[index] = check(outcome))._tag === decisive) resolve(outcome as Joined)
          else if (--pending === 0) finish()
        })
        .catch(reject)
    }
    if (pending === 0) finish()
  })
}

/** Waits for all the outcomes of a collection or an async iterable, and combines them with `join`. */
export async function settleSource<Outcome extends { readonly _tag: string }, Joined>(
  source: Source<unknown>,
  check: (outcome: unknown) => Outcome,
  join: (outcomes: Collection<Outcome>) => Joined,
): Promise<Joined> {
  if (!isAsyncSource(source)) return settle(source as Collection<unknown>, check, join)
  const outcomes: Outcome[] = []
  await readAll(readerOf(source), (item) => whenReady(item, (outcome) => outcomes.push(check(outcome))))
  return join(outcomes)
}
