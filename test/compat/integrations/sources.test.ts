// Real files, cursors and responses, through every way in which a pipe can end. The rows must be those that a
// plain `for await` loop reads, and the file or connection must be free afterwards.
import { EventEmitter, on, once } from 'node:events'
import { createReadStream, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { pipeline } from 'node:stream'
import { setTimeout as sleep } from 'node:timers/promises'
import { parse } from 'csv-parse'
import pg from 'pg'
import QueryStream from 'pg-query-stream'
import postgres from 'postgres'
import { pipe } from 'upshot'
import * as AR from 'upshot/async-result'
import * as AT from 'upshot/async-these'
import * as R from 'upshot/result'
import * as S from 'upshot/stream'
import * as T from 'upshot/these'
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest'
import { collect } from '../../support/async.js'
import { startPostgres } from './postgres.js'

// The file is larger than two chunks of a file stream, and has more lines than `readline` buffers.
const count = 3000
const lineOf = (id) => `${id},`.padEnd(63, 'x') + '\n'
const text = Array.from({ length: count }, (_, id) => lineOf(id)).join('')
const folder = mkdtempSync(join(tmpdir(), 'upshot-'))
const [file, missing] = [join(folder, 'rows.csv'), join(folder, 'missing.csv')]
writeFileSync(file, text)

const database = await startPostgres()
const select = (isBroken) =>
  `select id ${isBroken ? `/ (id - 1200)` : ''} as id from generate_series(0, ${count - 1}) id`

/** By path, the response that is being sent. It is sent in parts, so that a reader can stop in the middle. */
const responses = new Map()
const server = createServer(async (request, response) => {
  responses.set(request.url, response)
  for (let at = 0; at < text.length && !response.destroyed; at += 6400) {
    response.write(text.slice(at, at + 6400))
    await sleep(2)
    if (request.url.includes('broken')) response.destroy()
  }
  response.end()
})
await once(server.listen(0, '127.0.0.1'), 'listening')

afterAll(() => {
  server.close().closeAllConnections()
  database.stop()
  rmSync(folder, { recursive: true })
})

const eventually = (isTrue) =>
  vi.waitFor(async () => expect(await isTrue()).toBe(true), { timeout: 20_000, interval: 5 })
const answers = (query) => {
  let hasAnswered = false
  void query.then(() => (hasAnswered = true))
  return eventually(() => hasAnswered)
}

function fileSource(wrap) {
  return () => (isBroken) => {
    const input = createReadStream(isBroken ? missing : file)
    return { source: wrap(input), freed: () => eventually(() => input.closed) }
  }
}

/**
 * By name, a function that prepares what one test needs, and returns the way to open the source. Opening
 * returns the source and a check that resolves when its file or connection is free. A broken source fails.
 */
const sources = {
  readline: fileSource((input) => createInterface({ input })),
  'an fs stream': fileSource((input) => input),
  'csv-parse': fileSource((input) => pipeline(input, parse(), () => {})),
  async 'a fetch body'(isBroken) {
    const path = `/${isBroken ? 'broken' : 'rows'}/${responses.size}`
    const { body } = await fetch(`http://127.0.0.1:${server.address().port}${path}`)
    return () => ({ source: body, freed: () => eventually(() => !body.locked && responses.get(path).closed) })
  },
  'events.on': () => (isBroken) => {
    const emitter = new EventEmitter()
    const source = on(emitter, 'row', { close: ['end'] })
    void (async () => {
      for (let id = 0; id < count && emitter.listenerCount('row') > 0; id++) {
        if (id % 500 === 0) await sleep(1)
        if (isBroken && id === 1200 && emitter.listenerCount('row') > 0)
          emitter.emit('error', new Error('broken'))
        emitter.emit('row', id)
      }
      emitter.emit('end')
    })()
    return { source, freed: () => expect(emitter.eventNames()).toEqual([]) }
  },
  'a cursor of postgres.js': () => (isBroken) => ({
    source: sql.unsafe(select(isBroken)).cursor(100),
    freed: () => answers(sql`select 1`),
  }),
  async 'pg-query-stream'() {
    const client = await pool.connect()
    return (isBroken) => ({
      source: client.query(new QueryStream(select(isBroken))),
      freed: () => (client.release(), answers(pool.query('select 1'))),
    })
  },
}
const sql = postgres(database.url, { max: 1 })
const pool = new pg.Pool({ connectionString: database.url, max: 1 })
afterAll(() => Promise.all([sql.end({ timeout: 0 }), pool.end()]))

/** The items as text. Chunks of bytes are joined, since their boundaries differ from one run to the next. */
const textOf = (items) =>
  items
    .map((item) => (item instanceof Uint8Array ? Buffer.from(item).toString() : JSON.stringify(item)))
    .join('')

async function* slowPartner() {
  await sleep(50)
  yield 'partner'
}

/** Work that ends the pipe at the first item. It takes a moment, so a read is pending if the pipe reads ahead. */
const failing = (see, fail) => async (item, index) => (index === 0 && see(item), await null, fail())
const reject = () => Promise.reject('thrown')
const ahead = { concurrency: 4 }
const aborted = { signal: AbortSignal.abort('reason') }
const sideOf = (key, see) => S.tap((these) => key in these && see(these[key]))

/** By name: how much of the source it must have seen, and a pipe that checks its own outcome. */
const endings = {
  'to the end': ['all', (source, see) => pipe(source, S.tap(see), S.batch(7), S.toArray)],
  'to the end, side by side': [
    'all',
    (source, see) => pipe(source, AR.stream(AR.ok, ahead), S.divert({}), S.tap(see), S.toArray),
  ],
  'to the end, inside flatten': ['all', (source, see) => pipe([source], S.flatten, S.tap(see), S.toArray)],
  'to the end, by an untilErr that starts late': [
    'all',
    (source, see) =>
      pipe(
        source,
        S.map(R.ok),
        S.untilErr((items) => sleep(50).then(() => AR.traverse((item) => R.ok(see(item)))(items))),
      ),
  ],
  'as the left side of a join with a slow partner': [
    'all',
    (source, see) => pipe(source, S.zipAll(slowPartner()), sideOf('left', see), S.toArray),
  ],
  'as the right side of a join with a slow partner': [
    'all',
    (source, see) =>
      pipe(
        slowPartner(),
        S.mergeJoin(S.map((item) => item)(source), () => 0),
        sideOf('right', see),
        S.toArray,
      ),
  ],
  'an Err of a fold': [
    'some',
    (source, see) =>
      expect(
        pipe(
          source,
          AR.reduce(0, (_, item) => R.err(void see(item))),
        ),
      ).resolves.toEqual(R.err(undefined)),
  ],
  'an Err while a read is pending': [
    'some',
    (source, see) =>
      expect(
        pipe(
          source,
          AR.traverse(
            failing(see, () => R.err('no')),
            ahead,
          ),
        ),
      ).resolves.toEqual(R.err('no')),
  ],
  'a Left behind other steps': [
    'some',
    (source, see) =>
      expect(
        pipe(
          [source],
          S.flatten,
          S.take(1e6),
          AT.traverse(
            failing(see, () => T.fail('no')),
            ahead,
          ),
        ),
      ).resolves.toEqual(T.fail('no')),
  ],
  'an Err of untilErr': [
    'some',
    (source, see) =>
      expect(
        pipe(source, S.map(failing(see, () => R.err('no'))), S.untilErr(AR.traverse(R.ok))),
      ).resolves.toEqual(R.err('no')),
  ],
  'a throw': [
    'some',
    (source, see) => expect(pipe(source, S.map(failing(see, reject)), S.toArray)).rejects.toBe('thrown'),
  ],
  'a throw while a read is pending': [
    'some',
    (source, see) =>
      expect(pipe(source, AR.stream(failing(see, reject), ahead), S.toArray)).rejects.toBe('thrown'),
  ],
  take: ['some', (source, see) => pipe(source, S.take(2), S.tap(see), S.toArray)],
  'take after a join': [
    'some',
    (source, see) => pipe(slowPartner(), S.zipAll(source), S.take(1), sideOf('right', see), S.toArray),
  ],
  'an abort': [
    'some',
    (source, see) => {
      const caller = new AbortController()
      const work = failing(see, () => R.ok(caller.abort('reason')))
      return expect(pipe(source, AR.validateEach(work, { ...ahead, signal: caller.signal }))).rejects.toBe(
        'reason',
      )
    },
  ],
  'a close during the first read': [
    'none',
    (source, see) => pipe(source, S.tap(see), (stream) => Promise.all([stream.next(), stream.return()])),
  ],
  'a throw of the partner in a join': [
    'none',
    (source, see) =>
      expect(pipe([1], S.map(reject), S.zipAll(source), S.tap(see), S.toArray)).rejects.toBe('thrown'),
  ],
  'a close before the first read': ['none', (source, see) => pipe(source, S.tap(see), S.batch(7)).return()],
  'take(0)': ['none', (source, see) => pipe(source, S.tap(see), S.take(0), S.toArray)],
  'a signal that has aborted, in traverse': [
    'none',
    (source, see) => expect(pipe(source, AR.traverse(see, aborted))).rejects.toBe('reason'),
  ],
  'a signal that has aborted, in stream': [
    'none',
    (source, see) => expect(pipe(source, AT.stream(see, aborted), S.toArray)).rejects.toBe('reason'),
  ],
}
const endingsThatSee = (amount) =>
  Object.entries(endings).flatMap(([name, [sees, run]]) => (sees === amount ? [[name, run]] : []))

describe.each(Object.entries(sources))('%s', (_name, prepare) => {
  /** Runs a pipe over a new source, waits until the source is free, and returns what the pipe saw and threw. */
  async function play(run, isBroken = false) {
    const open = await prepare(isBroken)
    const { source, freed } = open(isBroken)
    const seen = []
    const [{ reason }] = await Promise.allSettled([run(source, (item) => void seen.push(item))])
    await freed()
    return { seen: textOf(seen), thrown: reason?.message ?? reason }
  }

  async function loop(source, see) {
    for await (const item of source) see(item)
  }

  let [whole, broken] = []
  beforeAll(async () => {
    whole = await play(loop)
    broken = await play(loop, true)
    expect([whole.seen, whole.thrown, broken.thrown]).toEqual([
      expect.stringContaining('2999'),
      undefined,
      expect.any(String),
    ])
  })

  test.each(endingsThatSee('all'))('is read %s, as by a loop', async (_how, run) => {
    expect(await play(run)).toEqual(whole)
  })

  test.each(endingsThatSee('all'))('rejects as a loop does if it fails on the way %s', async (_how, run) => {
    expect((await play(run, true)).thrown).toBe(broken.thrown)
  })

  test.each(endingsThatSee('some'))('is free after %s', async (_how, run) => {
    const { seen, thrown } = await play(run)
    expect([thrown, seen.length > 0, whole.seen.startsWith(seen)]).toEqual([undefined, true, true])
  })

  test.each(endingsThatSee('none'))('is free after %s, even if it would have failed', async (_how, run) => {
    for (const isBroken of [false, true])
      expect(await play(run, isBroken)).toEqual({ seen: '', thrown: undefined })
  })
})

test('100,000 rows of a slow query pair with the lines of a file', async () => {
  const ids = join(folder, 'ids')
  writeFileSync(ids, Array.from({ length: 100_000 }, (_, id) => id).join('\n'))
  const cursor = sql`select id from pg_sleep(0.1), generate_series(0, 99999) id order by id`.cursor(5000)
  const lines = createInterface({ input: createReadStream(ids) })
  const parts = await pipe(
    S.flatten(cursor),
    S.mergeJoin(lines, (row, line) => row.id - Number(line)),
    AT.partition,
  )
  expect(parts.map(({ length }) => length)).toEqual([0, 0, 100_000])
})

test('a query stream that is closed while it waits behind another query frees its connection', async () => {
  const client = await pool.connect()
  void client.query('select pg_sleep(0.1)')
  const rows = S.batch(7)(client.query(new QueryStream(select(false))))
  await Promise.all([rows.next(), rows.return()])
  client.release()
  await answers(pool.query('select 1'))
})

test('the body of a response that arrives after the pipe has ended is cancelled', async () => {
  const bodies = []
  const download = async (path) => {
    const { body } = await fetch(`http://127.0.0.1:${server.address().port}${path}`)
    return (bodies.push(body), body)
  }
  const chunks = pipe(['/late'], S.map(download), S.flatten)
  const reading = S.toArray(chunks)
  await chunks.return()
  expect(await reading).toEqual([])
  await eventually(() => responses.get('/late').closed)
  expect(await collect(bodies[0])).toEqual([])
})
