// The error type flows through each real driver's `transaction`.
import type { PGlite } from '@electric-sql/pglite'
import { initTRPC } from '@trpc/server'
import type { Database } from 'better-sqlite3'
import type { PgliteDatabase } from 'drizzle-orm/pglite'
import type { AsyncResult, Result } from 'upshot'
import * as AR from 'upshot/async-result'
import * as C from 'upshot/codec'
import * as R from 'upshot/result'
import { is } from '../../types/support/assert.js'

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

// A tRPC client's input is checked once the codec says what it reads.
const { procedure, router, createCallerFactory } = initTRPC.create()
const input = C.struct({ id: C.bigint }) as C.Schema<{ id: number }, { id: bigint }>
const client = createCallerFactory(
  router({ find: procedure.input(input).query((request) => request.input.id) }),
)({})
is<Promise<bigint>>()(client.find({ id: 1 }))
// @ts-expect-error -- the id is no number
void client.find({ id: '1' })
