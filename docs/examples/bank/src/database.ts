import { PGlite, type Transaction } from '@electric-sql/pglite'
import type { AsyncResult } from 'upshot'
import * as AR from 'upshot/async-result'
import type { Database } from './errors.js'

/** Something that can run a query: the database itself, or a transaction. */
export type Connection = Pick<Transaction, 'query'>

/** Creates a PostgreSQL database in memory. Amounts are in cents. */
export async function openDatabase(): Promise<PGlite> {
  const db = await PGlite.create()
  await db.exec(`
    create table accounts (id serial primary key, owner text not null, balance integer not null);
    create table transfers (
      id serial primary key, payer integer not null, payee integer not null, amount integer not null
    );
  `)
  return db
}

export const asDatabaseFailure = (cause: unknown): Database => ({ _tag: 'Database', cause })

/** Runs a statement and returns its rows. If the driver throws, this returns an Err. */
export function query<Row>(
  connection: Connection,
  sql: string,
  ...values: unknown[]
): AsyncResult<Row[], Database> {
  return AR.tryCatch(async () => (await connection.query<Row>(sql, values)).rows, asDatabaseFailure)
}
