// The error type flows through each real driver's `transaction`.
import type { PGlite } from '@electric-sql/pglite'
import type { Database } from 'better-sqlite3'
import type { PgliteDatabase } from 'drizzle-orm/pglite'
import type { AsyncResult, Result } from 'upshot'
import * as AR from 'upshot/async-result'
import * as R from 'upshot/result'
import { is } from '../types/support/assert.js'

declare const pglite: PGlite
declare const drizzle: PgliteDatabase
declare const sqlite: Database
declare const work: (tx?: object) => Result<number, 'overdrawn'>

type Later = AsyncResult<number, 'overdrawn'>
is<Later>()(AR.transact((orRollBack) => pglite.transaction((tx) => orRollBack(work(tx)))))
is<Later>()(AR.transact((orRollBack) => drizzle.transaction((tx) => orRollBack(Promise.resolve(work(tx))))))
is<Result<number, 'overdrawn'>>()(R.transact((orRollBack) => sqlite.transaction(() => orRollBack(work()))()))
// @ts-expect-error -- the driver is async
R.transact((orRollBack) => pglite.transaction(async (tx) => orRollBack(work(tx))))
