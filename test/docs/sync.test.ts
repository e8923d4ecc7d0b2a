import { execFile } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { promisify } from 'node:util'
import * as R from 'upshot/result'
import { expect, onTestFinished, test } from 'vitest'
import { retryAfterMs } from '../../docs/examples/sync/src/api.js'
import { pageSize, sampleRows, startServer, type Fault } from '../../docs/examples/sync/src/server.js'
import { limits, openStore, type Store } from '../../docs/examples/sync/src/store.js'
import { sync } from '../../docs/examples/sync/src/pipeline.js'

const rows = sampleRows(90)

/** Starts a server and an empty store. Each run opens the store again, as a new process would. */
async function setUp(faults: Record<number, Fault[]> = {}, served = rows) {
  const folder = mkdtempSync(join(tmpdir(), 'upshot-'))
  const server = await startServer(served, faults)
  onTestFinished(() => server.stop().then(() => rmSync(folder, { recursive: true })))
  /** The ids in each batch that was loaded, over all runs. */
  const batches: number[][] = []

  function run(change: (store: Store) => Partial<Store> = () => ({})) {
    const store = openStore(folder)
    const upsert: Store['upsert'] = async (batch) => {
      await store.upsert(batch)
      batches.push(batch.map(({ id }) => id))
    }
    return sync({ url: server.url, token: 'secret' }, { ...store, upsert, ...change({ ...store, upsert }) })
  }

  const pages = () => server.requests.map(({ page }) => page)
  return { server, store: openStore(folder), batches, run, pages }
}

const batchSizes = [20, 20, 6, 6, 6, 20, 12]

test('loads every row, in batches that are limited by count and by bytes', async () => {
  const { run, store, batches } = await setUp()
  expect(await run()).toEqual(R.ok(90))
  expect(await store.rows()).toEqual(rows)
  expect(batches.map((batch) => batch.length)).toEqual(batchSizes)
})

test('retries a 503 and a broken connection', async () => {
  const { run, pages } = await setUp({ 2: [{ status: 503 }, 'broken'] })
  expect(await run()).toEqual(R.ok(90))
  expect(pages()).toEqual([1, 2, 2, 2, 3, 4])
})

test('does not retry a 429 before the time in Retry-After', async () => {
  const { run, server } = await setUp({ 1: [{ status: 429, retryAfter: '1' }] })
  expect(await run()).toEqual(R.ok(90))
  const [first, second] = server.requests
  // Timers and the clock round differently, so allow a little less than the full second.
  expect(second.at - first.at).toBeGreaterThan(990)
})

test('reads Retry-After as seconds or as a date', () => {
  expect(['120', null, '', 'soon'].map(retryAfterMs)).toEqual([120_000, 0, 0, 0])
  const inTenDays = new Date(Date.now() + 10 * 86_400_000).toUTCString()
  expect(retryAfterMs(inTenDays) / 86_400_000).toBeCloseTo(10, 1)
})

test.each([
  [401, 1, { _tag: 'Unauthorized' }],
  [404, 1, { _tag: 'Http', status: 404 }],
  [200, 1, { _tag: 'BadPage', cause: expect.any(SyntaxError) }],
  [503, 5, { _tag: 'Busy', status: 503, waitMs: 0 }],
])('stops at a bad %i after %i attempts, and the next run continues', async (status, attempts, error) => {
  const { run, store, batches, pages } = await setUp({ 3: Array(attempts).fill({ status }) })
  expect(await run()).toEqual(R.err(error))
  expect(await store.rows()).toEqual(rows.slice(0, 50))
  expect(await store.readCheckpoint()).toBe('page-3')

  expect(await run()).toEqual(R.ok(40))
  expect(pages()).toEqual([1, 2, ...Array(attempts).fill(3), 3, 4])
  expect(batches.flat()).toEqual(rows.map(({ id }) => id))
  expect(await store.rows()).toEqual(rows)
})

// Only the last batch ends where a page does, so the other stops are in the middle of a page.
const stops = batchSizes.flatMap((_size, index) => [
  { method: 'upsert', batch: index + 1, when: 'before the load' },
  { method: 'saveCheckpoint', batch: index + 1, when: 'between the load and the checkpoint' },
])

test.each(stops)('killed $when of batch $batch, the next run stores every row once', async (stop) => {
  const { run, store, batches } = await setUp()
  let calls = 0
  // The call never returns, so the first run gets no chance to clean up.
  await new Promise((killed) => {
    void run((real) => ({
      [stop.method]: (argument) =>
        ++calls === stop.batch ? new Promise(killed) : real[stop.method](argument),
    }))
  })
  const loadedBatches = stop.method === 'upsert' ? stop.batch - 1 : stop.batch
  const loaded = batchSizes.slice(0, loadedBatches).reduce((sum, size) => sum + size, 0)
  expect(await store.rows()).toEqual(rows.slice(0, loaded))

  expect(R.isOk(await run())).toBe(true)
  expect(await store.rows()).toEqual(rows)
  // It did not start from the beginning: it repeated at most one batch and the start of one page.
  expect(batches.flat().length - rows.length).toBeLessThan(limits.rows + pageSize)
})

test('a load that fails is returned as an error, and saves no checkpoint for its rows', async () => {
  const tooLarge = { id: 51, text: 'x'.repeat(limits.bytes) }
  const { run, store } = await setUp({}, [...rows.slice(0, 50), tooLarge, ...rows.slice(51)])
  expect(await run()).toEqual(R.err({ _tag: 'Store', cause: expect.any(Error) }))
  expect(await store.rows()).toEqual(rows.slice(0, 50))
  expect(await store.readCheckpoint()).toBe('page-3')
})

test('a run after a complete one finds the rows that were added', async () => {
  const served = rows.slice(0, 50)
  const { run, store, pages } = await setUp({}, served)
  await run()
  served.push(...rows.slice(50))
  await run()
  expect(await store.rows()).toEqual(rows)
  expect(pages()).toEqual([1, 2, 2, 3, 4])
})

test('the command stops at the 401, and then finishes', async () => {
  const args = ['--import', 'tsx', 'docs/examples/sync.ts']
  const { stdout, stderr } = await promisify(execFile)(process.execPath, args)
  expect(stderr).toBe('')
  expect(stdout.split('\n')).toEqual([
    'Run 1 stopped: Unauthorized',
    '  100 rows are stored, checkpoint page-5',
    'Run 2 loaded 90 rows',
    '  190 rows are stored, checkpoint page-8',
    'Pages requested: 1 2 2 2 3 3 4 5 5 6 7 7 8',
    '',
  ])
})
