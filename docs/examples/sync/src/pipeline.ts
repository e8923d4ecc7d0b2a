// Copies the rows of a paged API to a store. It can be stopped at any point, and the next run continues.
import { pipe, type AsyncResult } from 'upshot'
import * as AR from 'upshot/async-result'
import * as S from 'upshot/stream'
import { fetchPages, type Api, type ApiError, type FetchedPage, type Row } from './api.js'
import { bytesOf, limits, type Store } from './store.js'

export type StoreError = { readonly _tag: 'Store'; readonly cause: unknown }

interface Entry {
  readonly row: Row
  /** The cursor at which the next run can start, once this row has been loaded. */
  readonly checkpoint: string
}

const storeError = (cause: unknown): StoreError => ({ _tag: 'Store', cause })

/**
 * A batch can end in the middle of a page, so only the last row of a page moves the checkpoint to the next
 * page. The last page has no next one, so the checkpoint stays there and a later run finds any new rows.
 */
const entriesOf = ({ rows, cursor, next }: FetchedPage): Entry[] =>
  rows.map((row, index) => ({ row, checkpoint: index === rows.length - 1 ? (next ?? cursor) : cursor }))

/** The rows are loaded first. If the process dies before the checkpoint is saved, they are loaded again. */
async function load(store: Store, batch: Entry[]): Promise<number> {
  await store.upsert(batch.map(({ row }) => row))
  const last = batch.at(-1)
  if (last) await store.saveCheckpoint(last.checkpoint)
  return batch.length
}

function loadPages(store: Store, pages: AsyncIterable<FetchedPage>): AsyncResult<number, StoreError> {
  return pipe(
    pages,
    S.map(entriesOf),
    S.flatten,
    S.batch(limits.rows, { maxWeight: limits.bytes, weigh: ({ row }) => bytesOf(row) }),
    AR.reduce(0, (count, batch) => AR.tryCatch(async () => count + (await load(store, batch)), storeError)),
  )
}

/** Returns the number of rows that this run loaded, or the error that stopped it. */
export function sync(api: Api, store: Store): AsyncResult<number, ApiError | StoreError> {
  return pipe(
    AR.tryCatch(store.readCheckpoint, storeError),
    AR.map((checkpoint) => fetchPages(api, checkpoint)),
    // An Err ends the pages, but the rows that came before it are still loaded.
    AR.chain(S.untilErr((pages) => loadPages(store, pages))),
  )
}
