// Slonik's own loop, which retries a serialization failure, on a real PostgreSQL.
import { createPool, sql } from 'slonik'
import * as AR from 'upshot/async-result'
import * as R from 'upshot/result'
import * as Tagged from 'upshot/tagged'
import { afterAll, beforeEach, expect, test } from 'vitest'
import { deferred } from '../../support/async.js'
import { startPostgres } from './postgres.js'

const server = await startPostgres()
const pool = await createPool(server.url, { dangerouslyAllowForeignConnections: true })
afterAll(() => pool.end().finally(server.stop))

beforeEach(async () => {
  await pool.query(sql.unsafe`drop table if exists tills`)
  await pool.query(
    sql.unsafe`create table tills (id integer primary key, total integer, parent integer references tills deferrable initially deferred)`,
  )
  await pool.query(sql.unsafe`insert into tills values (1, 0)`)
})

const total = (on = pool) => on.oneFirst(sql.unsafe`select total from tills where id = 1`)

/** Reads the total, waits for `between`, and writes one more. */
const add = (tx, between, onThrow) =>
  AR.tryCatch(async () => {
    await tx.query(sql.unsafe`set transaction isolation level serializable`)
    const before = await total(tx)
    await between()
    await tx.query(sql.unsafe`update tills set total = ${before + 1}`)
  }, onThrow)

const transact = (work) => AR.transact((orRollBack) => pool.transaction((tx) => orRollBack(work(tx))))
const interfere = () => pool.query(sql.unsafe`update tills set total = total + 10`)

test.each([
  ['the payload', (cause) => cause],
  ['a cause', (cause) => ({ _tag: 'Database', cause })],
  ['the cause of an Error with a code', (cause) => Tagged.error('Database', 'failed', { code: 'DB', cause })],
])('three writers that collide all succeed, with the conflict as %s', async (_where, onThrow) => {
  let reads = 0
  const allHaveRead = deferred()
  const between = () => (++reads === 3 && allHaveRead.resolve(), allHaveRead.promise)
  const outcomes = await Promise.all([1, 2, 3].map(() => transact((tx) => add(tx, between, onThrow))))
  expect([outcomes, await total()]).toEqual([Array(3).fill(R.ok()), 3])
  expect(reads).toBeGreaterThan(3)
})

test('when the retries run out, the last Err comes back', async () => {
  const outcome = await transact((tx) => add(tx, interfere, (cause) => ({ _tag: 'Database', cause })))
  expect(outcome).toMatchObject(R.err({ _tag: 'Database', cause: { code: '40001' } }))
  expect(await total()).toBe(60)
})

test('a commit that fails after a retry is no Err', async () => {
  let attempts = 0
  const work = (tx) =>
    ++attempts === 1
      ? add(tx, interfere)
      : AR.tryCatch(() => tx.query(sql.unsafe`insert into tills values (2, 0, 99)`))
  await expect(transact(work)).rejects.toThrow('foreign key')
  expect(attempts).toBe(2)
})
