import type { PGlite, Transaction } from '@electric-sql/pglite'
import * as AR from 'upshot/async-result'
import type { Report } from './report.js'

export async function createTable(db: PGlite): Promise<void> {
  await db.exec(`create table strikes (
    line integer primary key, airport text, aircraft text, damage text, date date, operator text,
    state text, phase text, size text, species text, time text,
    cost_other integer, cost_repair integer, cost_total integer, speed integer
  )`)
}

function valuesOf(report: Report): unknown[] {
  const { line, airport, aircraft, damage, date, operator, state, phase, wildlife, time, cost, speed } =
    report
  const flight = [line, airport, aircraft, damage, date, operator, state, phase]
  return [...flight, wildlife.size, wildlife.species, time, cost.other, cost.repair, cost.total, speed]
}

/** Inserts one batch with one statement. Returns `loaded` plus the number of rows that were inserted. */
export function insert(tx: Transaction, loaded: number, reports: Report[]): AR.AsyncResult<number, string> {
  const parameters: unknown[] = []
  const rows = reports.map(
    (report) =>
      `(${valuesOf(report)
        .map((value) => `$${parameters.push(value)}`)
        .join()})`,
  )
  return AR.tryCatch(
    async () =>
      loaded + ((await tx.query(`insert into strikes values ${rows.join()}`, parameters)).affectedRows ?? 0),
    (cause) => `the database refused the batch from line ${reports[0]?.line ?? 0}: ${String(cause)}`,
  )
}
