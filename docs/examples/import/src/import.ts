import { join } from 'node:path'
import type { PGlite, Transaction } from '@electric-sql/pglite'
import { pipe } from 'upshot'
import * as AR from 'upshot/async-result'
import * as R from 'upshot/result'
import * as S from 'upshot/stream'
import { openCsv } from './csv.js'
import { insert } from './database.js'
import { openLog } from './findings.js'
import { columns, readReport, type Format } from './report.js'

export interface Summary {
  readonly read: number
  readonly loaded: number
  readonly warned: ReadonlyMap<string, number>
  readonly rejected: ReadonlyMap<string, number>
}

/** Loads every usable row in one transaction. If the file as a whole cannot be trusted, it loads nothing. */
export const importFile = AR.fn(async function* (
  file: string,
  db: PGlite,
  folder: string,
  onProgress: (read: number) => void,
  format: Format = {},
) {
  const rows = yield* R.step(await openCsv(file, columns))
  await using rejects = await openLog(join(folder, 'rejects.jsonl'))
  await using warnings = await openLog(join(folder, 'warnings.jsonl'))
  let read = 0

  const load = (tx: Transaction): AR.AsyncResult<number, string> =>
    pipe(
      rows,
      S.tap(() => onProgress(++read)),
      S.map((row) => readReport(row, format)),
      S.divert({ Left: rejects.write, Both: warnings.write }),
      S.batch(500),
      AR.reduce(0, (loaded, reports) => insert(tx, loaded, reports)),
    )

  const loaded = yield* R.step(
    await AR.transact((orRollBack) => db.transaction((tx) => orRollBack(load(tx)))),
  )
  await Promise.all([rejects.keep(), warnings.keep()])
  return R.ok<Summary>({ read, loaded, warned: warnings.counts, rejected: rejects.counts })
})
