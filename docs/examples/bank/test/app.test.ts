import assert from 'node:assert/strict'
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { after, beforeEach, test } from 'node:test'
import { testClient } from 'hono/testing'
import { pino } from 'pino'
import { createApp } from '../src/app.js'
import { Bank } from '../src/bank.js'
import { openDatabase } from '../src/database.js'

const db = await openDatabase()
const logged: string[] = []
const app = createApp(new Bank(db), pino({}, { write: (line) => void logged.push(line) }))

const post = (path: string, body: unknown) =>
  app.request(path, { method: 'POST', body: typeof body === 'string' ? body : JSON.stringify(body) })
const books = async () => ({
  balances: (await db.query<{ balance: number }>('select * from accounts order by id')).rows.map(
    (row) => row.balance,
  ),
  transfers: (await db.query('select * from transfers')).rows.length,
})
const untouched = { balances: [100, 100], transfers: 0 }

beforeEach(async () => {
  await db.exec('truncate accounts, transfers restart identity')
  for (const owner of ['shop', 'supplier'])
    assert.equal((await post('/accounts', { owner, balance: 100 })).status, 201)
  logged.length = 0
})
after(() => db.close())

test('a transfer moves the money, and leaves a row', async () => {
  const response = await post('/transfers', { payer: 1, payee: 2, amount: 100 })
  assert.deepEqual([response.status, await response.json()], [201, { id: 1, owner: 'shop', balance: 0 }])
  assert.deepEqual(await books(), { balances: [0, 200], transfers: 1 })
})

test('an overdrawn transfer answers 409, and leaves no row', async () => {
  const order = { payer: 1, payee: 2, amount: 130 }
  const response = await post('/transfers', order)
  assert.equal(response.status, 409)
  assert.deepEqual(await response.json(), { error: { _tag: 'Overdrawn', id: 1, missing: 30, order } })
  assert.deepEqual(await books(), untouched)
})

test('of two transfers at once that the balance covers only one of, one is refused', async () => {
  const responses = await Promise.all(
    [1, 2].map(async () => post('/transfers', { payer: 1, payee: 2, amount: 70 })),
  )
  assert.deepEqual(responses.map(({ status }) => status).sort(), [201, 409])
  assert.deepEqual(await books(), { balances: [30, 170], transfers: 1 })
})

for (const [status, body] of [
  [404, { payer: 9, payee: 2, amount: 1 }],
  [404, { payer: 1, payee: 9, amount: 1 }],
  [400, { payer: 1, payee: 1, amount: 1 }],
  [400, { payer: 1, payee: 2, amount: -1 }],
  [400, '{"payer":'],
] as const)
  test(`${JSON.stringify(body)} answers ${status}, and changes nothing`, async () => {
    assert.equal((await post('/transfers', body)).status, status)
    assert.deepEqual(await books(), untouched)
  })

test('a commit that fails answers 503, and its cause is in the log alone', async (context) => {
  await db.exec(
    'alter table transfers add constraint no_commit foreign key (amount) references accounts initially deferred',
  )
  context.after(() => db.exec('alter table transfers drop constraint no_commit'))
  const response = await post('/transfers', { payer: 1, payee: 2, amount: 50 })
  assert.deepEqual([response.status, await response.json()], [503, { error: { _tag: 'Database' } }])
  assert.deepEqual(await books(), untouched)
  const { failure, msg } = JSON.parse(logged.join())
  assert.deepEqual([failure.cause.code, failure.order.amount], ['23503', 50])
  assert.match(msg, /^Database .*\ncaused by .*no_commit/)
})

test('a client knows the statuses, and the body of each', async () => {
  const response = await testClient(app).accounts[':id'].$get({ param: { id: '9' } })
  const status: 200 | 400 | 404 | 409 | 503 = response.status
  assert.deepEqual(
    [status, response.status !== 200 && (await response.json()).error._tag],
    [404, 'NoAccount'],
  )
})

test('it starts, and answers the request that it suggests', async (context) => {
  const server = spawn(process.execPath, ['--import', 'tsx', 'src/main.ts'], {
    env: { ...process.env, PORT: '0' },
  })
  context.after(() => server.kill())
  const [, url = '', body] = /(http\S+) -d '(.*)'/.exec(String(await once(server.stdout, 'data'))) ?? []
  assert.equal((await fetch(url, { method: 'POST', body })).status, 409)
})
