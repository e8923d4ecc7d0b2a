import { once } from 'node:events'
import { createServer, request } from 'node:http'
import { PassThrough, Readable, Writable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import { pipe } from 'upshot'
import * as AR from 'upshot/async-result'
import * as R from 'upshot/result'
import * as S from 'upshot/stream'
import { describe, expect, test } from 'vitest'
import { drain } from '../../support/async.js'
import { throwing } from '../../support/cases.js'

const sink = (write) => new Writable({ objectMode: true, write: (item, _, done) => done(write(item)) })

test("steps are stages of Node's pipeline", async () => {
  const seen = []
  await pipeline(
    Readable.from([1, 2, 3]),
    S.map((n) => n * 2),
    S.batch(2),
    sink((item) => void seen.push(item)),
  )
  expect(seen).toEqual([[2, 4], [6]])
})

test("a failure anywhere in Node's pipeline destroys the source", async () => {
  for (const [step, write] of [
    [S.map(throwing(new Error('failed'))), () => {}],
    [S.batch(2), () => new Error('failed')],
  ]) {
    const source = Readable.from(Array(1e6).keys())
    await expect(pipeline(source, step, sink(write))).rejects.toThrow('failed')
    expect(source.destroyed).toBe(true)
  }
})

describe.each([
  ['S.map', S.map((item) => item)],
  ['AR.stream', AR.stream(R.ok)],
])('%s closes a silent source', (_name, step) => {
  const moments = { 'before the first read': () => {}, 'while a read is pending': (stream) => stream.next() }

  test.each(Object.entries(moments))("of Node's, %s", async (_when, begin) => {
    const source = new PassThrough()
    const stream = step(source)
    begin(stream)
    await drain()
    await stream.return()
    expect(source.destroyed).toBe(true)
  })

  test.each(Object.entries(moments))("of the web's, %s", async (_when, begin) => {
    let cancelled = 0
    const source = new ReadableStream({ cancel: () => void cancelled++ })
    const stream = step(source)
    begin(stream)
    await drain()
    await stream.return()
    expect([cancelled, source.locked]).toEqual([1, false])
  })
})

test('a web stream with no iterator is read to its end and unlocked, and a step makes one', async () => {
  const source = ReadableStream.from(S.map((n) => n + 1)([1, 2]))
  const bare = { getReader: () => source.getReader() }
  expect([await AR.traverse(R.ok)(S.take(9)(bare)), source.locked]).toEqual([R.ok([2, 3]), false])
})

test('a server can still answer a request whose body it has stopped reading', async () => {
  const server = createServer(async (incoming, response) => {
    const refuse = () => new Promise((resolve) => setTimeout(resolve, 5, R.err('bad row')))
    response.end(R.merge(await pipe(incoming, AR.traverse(refuse, { concurrency: 2 }))))
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const sent = request({ host: '127.0.0.1', port: server.address().port, method: 'POST' })
  sent.write('row')
  const [response] = await once(sent, 'response')
  expect(String(await S.toArray(response))).toBe('bad row')
  sent.destroy()
  server.close()
})
