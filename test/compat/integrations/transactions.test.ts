import { PGlite } from '@electric-sql/pglite'
import Sqlite from 'better-sqlite3'
import { sql } from 'drizzle-orm'
import { drizzle } from 'drizzle-orm/pglite'
import * as AR from 'upshot/async-result'
import * as R from 'upshot/result'
import * as Tagged from 'upshot/tagged'
import { afterAll, beforeEach, describe, expect, test } from 'vitest'
import { thrownBy } from '../../support/cases.js'

// A row whose parent is missing is refused only at the commit.
const schema = `create table rows (id integer primary key, parent integer references rows deferrable initially deferred)`
const failure = R.err({ _tag: 'Overdrawn' })

const pglite = await PGlite.create()
const orm = drizzle(pglite)
afterAll(() => pglite.close())

describe.each([
  ['PGlite', pglite, (tx, text) => tx.query(text)],
  ['Drizzle', orm, (tx, text) => tx.execute(sql.raw(text))],
])('%s', (name, db, execute) => {
  const ids = async () => (await pglite.query('select id from rows order by id')).rows.map(({ id }) => id)
  const inserting = (tx, values, result) =>
    execute(tx, `insert into rows values (${values})`).then(() => result)
  const transact = (on, work) => AR.transact((orRollBack) => on.transaction((tx) => orRollBack(work(tx))))
  beforeEach(() => pglite.exec(`drop table if exists rows; ${schema}`))

  test('commits an Ok', async () => {
    expect(await transact(db, (tx) => inserting(tx, 1, R.ok(7)))).toStrictEqual(R.ok(7))
    expect(await ids()).toEqual([1])
  })

  test('rolls an Err back, and gives that very Err', async () => {
    expect(await transact(db, (tx) => inserting(tx, 1, failure))).toBe(failure)
    expect(await ids()).toEqual([])
  })

  test('would commit that Err without transact', async () => {
    await db.transaction((tx) => inserting(tx, 1, failure))
    expect(await ids()).toEqual([1])
  })

  test('lets a failed commit through', async () => {
    const thrown = await transact(db, (tx) => inserting(tx, '1, 99', R.ok())).catch(Tagged.show)
    expect(thrown).toMatch('violates foreign key constraint')
    expect(await ids()).toEqual([])
  })

  test('lets a failed rollback through', async () => {
    const doomed = await PGlite.create()
    // The connection is lost once the work has failed.
    const lose = (method) => void (doomed[method] = () => Promise.reject(new Error('connection lost')))
    const work = () => (['execProtocol', 'execProtocolRaw', 'execProtocolStream'].forEach(lose), failure)
    await expect(transact(name === 'PGlite' ? doomed : drizzle(doomed), work)).rejects.toThrow(
      'connection lost',
    )
  })

  // PGlite itself has no nested transactions.
  test.runIf(name === 'Drizzle')(
    'an inner Err undoes only its savepoint, unless the outer work passes it on',
    async () => {
      const nested = (finish) =>
        transact(db, async (tx) => {
          await inserting(tx, 1, null)
          return finish(await transact(tx, (inner) => inserting(inner, 2, failure)))
        })
      expect([await nested((inner) => inner), await ids()]).toEqual([failure, []])
      expect([await nested(R.ok), await ids()]).toEqual([R.ok(failure), [1]])
    },
  )

  test.runIf(name === 'Drizzle')('the outer orRollBack goes past an inner transact', async () => {
    const outcome = await AR.transact((undoAll) =>
      db.transaction(async (tx) => {
        await inserting(tx, 1, null)
        return R.ok(await transact(tx, () => undoAll(failure)))
      }),
    )
    expect([outcome, await ids()]).toEqual([failure, []])
  })
})

describe('better-sqlite3', () => {
  let db
  const ids = () => db.prepare('select id from rows order by id').pluck().all()
  const inserting = (values, result) => (db.exec(`insert into rows values (${values})`), result)
  const transact = (work) => R.transact((orRollBack) => db.transaction(() => orRollBack(work()))())
  beforeEach(() => void (db = new Sqlite(':memory:').exec(schema)))

  test('commits an Ok, and rolls an Err back', () => {
    expect(transact(() => inserting('1, null', R.ok(7)))).toStrictEqual(R.ok(7))
    expect(transact(() => inserting('2, null', failure))).toBe(failure)
    expect(ids()).toEqual([1])
  })

  test('an inner Err undoes only its savepoint, unless the outer work passes it on', () => {
    const nested = (finish) =>
      transact(() => (inserting('1, null'), finish(transact(() => inserting('2, null', failure)))))
    expect([nested((inner) => inner), ids()]).toEqual([failure, []])
    expect([nested(R.ok), ids()]).toEqual([R.ok(failure), [1]])
  })

  test('lets a failed commit through', () => {
    expect(thrownBy(() => transact(() => inserting('1, 99', R.ok()))).code).toBe(
      'SQLITE_CONSTRAINT_FOREIGNKEY',
    )
    expect(ids()).toEqual([])
  })

  test('lets a failed rollback through', () => {
    // The connection runs nothing else while a query is being read.
    const busy = () => (db.prepare('select 1').iterate(), failure)
    expect(() => transact(busy)).toThrow('busy')
  })

  test('refuses async work, and rolls back what it began', () => {
    expect(() => transact(async () => inserting('1, null', failure))).toThrow('Expected a Result')
    expect(ids()).toEqual([])
  })
})
