// The ways in which real sources differ from a well-behaved iterator, one case at a time.
import { once } from 'node:events'
import { createReadStream, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { PassThrough, Stream } from 'node:stream'
import { pipe } from 'upshot'
import * as AR from 'upshot/async-result'
import * as AT from 'upshot/async-these'
import * as R from 'upshot/result'
import * as S from 'upshot/stream'
import * as T from 'upshot/these'
import { afterAll, describe, expect, test, vi } from 'vitest'
import { collect, deferred, drain, stuck, track } from '../../support/async.js'
import { never, throwing } from '../../support/cases.js'

const folder = mkdtempSync(join(tmpdir(), 'upshot-'))
afterAll(() => rmSync(folder, { recursive: true }))

const [file, missing] = [join(folder, 'rows'), join(folder, 'missing')]
const rows = Array.from({ length: 3000 }, (_, index) => String(index).padStart(9, '0'))
writeFileSync(file, rows.join('\n'))

// Unlike `events.once`, this adds no listener for `error`.
const closeOf = (stream) =>
  new Promise((resolve) => (stream.closed ? resolve() : stream.on('close', resolve)))
const linesOf = (input) => createInterface({ input })
const aborted = { signal: AbortSignal.abort('reason') }

/** By name, a function that starts work on each item, and reads to the end. */
const pools = {
  'AR.traverse': (options) => AR.traverse(R.ok, options),
  'AR.validateEach': (options) => AR.validateEach(R.ok, options),
  'AR.stream': (options) => (source) => collect(AR.stream(R.ok, options)(source)),
  'AT.traverse': (options) => AT.traverse(T.right, options),
  'AT.validateEach': (options) => AT.validateEach(T.right, options),
  'AT.stream': (options) => (source) => collect(AT.stream(T.right, options)(source)),
}

describe('a join', () => {
  test.each([
    ['right', (lines, slow) => S.zipAll(lines)(slow)],
    ['left', (lines, slow) => S.zipAll(slow)(lines)],
  ])('loses no line of its %s side while the other side is slow to start', async (_side, zip) => {
    const input = createReadStream(file)
    const hasData = once(input, 'data')
    const slow = S.tap(() => hasData)(rows)
    const pairs = await S.toArray(zip(S.map((line) => line)(linesOf(input)), slow))
    expect(pairs).toEqual(rows.map((row) => T.both(row, row)))
  })

  test('accepts a comparison that returns a bigint', async () => {
    const joined = S.mergeJoin([2n, 3n], (a, b) => a - b)([1n, 2n])
    expect(await S.toArray(joined)).toEqual([T.left(1n), T.both(2n, 2n), T.right(3n)])
  })
})

test('untilErr loses no line while consume waits before it reads', async () => {
  const input = createReadStream(file)
  const consume = (values) => once(input, 'data').then(async () => R.ok(await S.toArray(values)))
  expect(await pipe(linesOf(input), S.map(R.ok), S.untilErr(consume))).toEqual(R.ok(rows))
})

describe.each([
  ['a stream', (input) => input],
  ['readline', linesOf],
])('%s of a file', (_name, wrap) => {
  // Vitest fails the run on an `error` event that has no listener.
  test.each([
    ['the left side', (source) => S.map((item) => item)(source), (stream) => stream],
    ['the right side', (source) => S.zipAll(source), (step) => step([1])],
  ])('that is missing rejects as %s, however late it is read', async (_side, build, finish) => {
    const input = createReadStream(missing)
    const built = build(wrap(input))
    await closeOf(input)
    await expect(S.toArray(finish(built))).rejects.toMatchObject({ code: 'ENOENT' })
  })

  test.each([
    ['take(0)', (source) => S.toArray(S.take(0)(source))],
    ['return before the first read', (source) => S.batch(2)(source).return()],
    ['return during the first read', (source) => pipe(S.batch(2)(source), (s) => (s.next(), s.return()))],
    ['an untilErr that reads nothing', S.untilErr(() => R.ok())],
    ...Object.entries(pools).map(([name, each]) => [
      `${name} with a signal that has aborted`,
      (source) => expect(each(aborted)(source)).rejects.toBe('reason'),
    ]),
  ])('is closed by %s, and does no harm if it is missing', async (_how, end) => {
    for (const path of [file, missing]) {
      const input = createReadStream(path)
      await end(wrap(input))
      expect(input.destroyed).toBe(true)
      await closeOf(input)
    }
  })
})

describe('when we stop reading readline', () => {
  const first = (lines) => S.toArray(S.take(1)(lines))

  test('it is closed once, and so is its file', async () => {
    for (const isClosedEarlier of [false, true]) {
      const input = createReadStream(file)
      const onClose = vi.fn()
      const lines = linesOf(input).on('close', onClose)
      await first(S.tap(() => isClosedEarlier && lines.close())(lines))
      expect([input.destroyed, onClose.mock.calls.length]).toEqual([true, 1])
    }
  })

  test('an input that is not a file stays usable', async () => {
    const input = new PassThrough()
    const lines = linesOf(input)
    await Promise.all([first(lines), input.write('first\n')])
    const [line] = await Promise.all([once(lines, 'line'), input.write('second\n')])
    expect(line).toEqual(['second'])
  })

  test.each([
    ['its lines', (lines) => lines.on('line', () => {})],
    ['its file', (lines) => lines.input.on('data', () => {})],
  ])('the file stays open if something else listens to %s', async (_what, listen) => {
    const lines = linesOf(createReadStream(file))
    listen(lines)
    await first(lines)
    expect(lines.input.destroyed).toBe(false)
    lines.input.destroy()
  })
})

describe('a read that is pending when the source is closed', () => {
  function pending(close) {
    const read = deferred()
    const iterator = { next: () => read.promise, return: vi.fn(close) }
    const stream = S.map(never)({ [Symbol.asyncIterator]: () => iterator })
    return { read, iterator, stream, reading: S.toArray(stream) }
  }

  test.each([
    ['an item', (read) => read.resolve({ value: 1 }), 2],
    ['the end', (read) => read.resolve({ done: true }), 1],
    ['a throw', (read) => read.reject('cancelled'), 1],
  ])('delays nobody, and only an item leads to a second return: %s', async (_how, end, calls) => {
    const { read, iterator, stream, reading } = pending(stuck)
    await stream.return()
    expect([await reading, iterator.return.mock.calls.length]).toEqual([[], 1])
    end(read)
    await drain()
    expect(iterator.return).toHaveBeenCalledTimes(calls)
  })

  test('a throw from the second return is ignored', async () => {
    const { read, iterator, stream } = pending(() => ({ done: true }))
    await stream.return()
    iterator.return.mockImplementation(throwing('closed twice'))
    read.resolve({ value: 1 })
    await drain()
    expect(iterator.return).toHaveBeenCalledTimes(2)
  })

  test('a query that is waiting for its connection is destroyed only when it has answered', async () => {
    const query = Object.assign(new PassThrough(), { cursor: { state: 'initialized' } })
    const stream = S.map(never)(query)
    void stream.next()
    await stream.return()
    expect(query.destroyed).toBe(false)
    query.write('row')
    await drain()
    expect(query.destroyed).toBe(true)
  })

  test('if it returns a source to flatten, that source is closed', async () => {
    const [late, gate] = [new PassThrough(), deferred()]
    const stream = S.flatten(
      (async function* () {
        yield gate.promise
      })(),
    )
    void stream.next()
    await stream.return()
    gate.resolve(late)
    await drain()
    expect(late.destroyed).toBe(true)
  })
})

test.each(Object.entries(pools))(
  '%s with an aborted signal does not wait for the source to close',
  (_name, each) =>
    expect(each(aborted)({ [Symbol.asyncIterator]: () => ({ next: never, return: stuck }) })).rejects.toBe(
      'reason',
    ),
)

describe.each([
  ['AR.reduce', AR.reduce(0, () => R.ok(0))],
  ['AR.traverse', AR.traverse(R.ok)],
  ['AT.partition', AT.partition],
  ['S.untilErr', S.untilErr(AR.traverse(R.ok))],
  ['for await', collect],
])('%s of a stream that is cancelled', (_name, read) => {
  test.each([
    ['tap', (fail) => S.tap(fail)([1])],
    ['divert', (fail) => S.divert({ Err: fail })([R.err(1)])],
    ['weigh', (fail) => S.batch(2, { maxWeight: 1, weigh: fail })([1])],
    ['compare', (fail) => S.mergeJoin([1], fail)([1])],
    ['a step before AR.stream', (fail) => pipe([1], S.map(fail), AR.stream(never), S.batch(2))],
    ['an inner source', (fail) => S.flatten([S.filter(fail)([1])])],
    ['the right side of a join', (fail) => S.zipAll(S.tap(fail)([1]))(new PassThrough())],
  ])('rejects with a later throw of %s', async (_where, build) => {
    const work = deferred()
    const stream = build(() => work.promise)
    const outcome = track(read(stream))
    await drain()
    await stream.return()
    await drain()
    work.reject('late')
    await drain()
    expect(outcome).toEqual({ reason: 'late' })
  })

  test('rejects with a throw that was waiting for its turn in AR.stream', async () => {
    const stream = AR.stream((work) => work(), { concurrency: 2 })([stuck, throwing('second')])
    const outcome = track(read(stream))
    await drain()
    await stream.return()
    await drain()
    expect(outcome).toEqual({ reason: 'second' })
  })
})

test.each([
  ['take', (stream) => S.toArray(S.take(1)(stream)), [[R.ok(0)]]],
  ['an Err', AR.reduce(0, () => R.err('no')), R.err('no')],
  [
    'an Err of untilErr',
    (stream) =>
      pipe(
        stream,
        S.map(() => R.err('no')),
        S.untilErr(AR.traverse(never)),
      ),
    R.err('no'),
  ],
])('ending by %s does not wait for a callback that runs ahead', async (_how, read, expected) => {
  const stream = pipe(
    [0, 1],
    S.tap((n) => n && stuck()),
    AR.stream(R.ok, { concurrency: 2 }),
    S.batch(1),
  )
  expect(await read(stream)).toEqual(expected)
})

describe('a web stream', () => {
  const bare = (stream) => Object.create({ getReader: () => stream.getReader() })

  test.each([S.toArray, AR.partition, AR.reduce(0, never), ...Object.values(pools).map((each) => each())])(
    'that errors is unlocked (%#)',
    async (read) => {
      const source = new ReadableStream({ pull: (controller) => controller.error('broken') })
      await expect(read(source)).rejects.toBe('broken')
      expect(source.locked).toBe(false)
    },
  )

  test('with no iterator, as in Safari, is read by partition', async () => {
    expect(await AR.partition(bare(ReadableStream.from([R.ok(1), R.err('a')])))).toEqual([[1], ['a']])
  })

  test('is not confused with an iterable that has a getReader of its own', async () => {
    expect(await S.toArray(Object.assign([1], { getReader: never }))).toEqual([1])
  })

  test.each([7, never])('is not confused with a record whose key getReader holds %s', async (getReader) => {
    const record = { getReader, locked: false }
    expect(await AR.traverse(R.ok)(record)).toEqual(R.ok(record))
    expect(await AT.validateEach(T.right)(record)).toEqual(T.right(record))
    expect(await collect(AR.stream(R.ok)(record))).toEqual([R.ok(getReader), R.ok(false)])
    expect(await AR.reduce(0, (count) => R.ok(count + 1))(record)).toEqual(R.ok(2))
    expect(await AR.partition({ getReader: R.ok(getReader) })).toEqual([[getReader], []])
  })
})

describe('a source that only looks like a file or a Node stream', () => {
  test('stays open under readline although it has a path, as a request of Express does', async () => {
    const request = Object.assign(new PassThrough(), { path: '/import' })
    request.write('header\nrow\n')
    expect(await pipe(linesOf(request), S.take(1), S.toArray)).toEqual(['header'])
    expect(request.destroyed).toBe(false)
  })

  test('can be read again after an error, if it reconnects', async () => {
    let connections = 0
    const feed = Object.assign(new Stream(), {
      async *[Symbol.asyncIterator]() {
        if (connections++ > 0) return yield 'item'
        feed.emit('error', 'dropped')
        throw 'dropped'
      },
    })
    await expect(S.toArray(feed)).rejects.toBe('dropped')
    expect(await S.toArray(feed)).toEqual(['item'])
  })
})

describe('an error that a Node stream emits before its first read', () => {
  const handled = () => new PassThrough({ objectMode: true }).on('error', () => {})

  test('is ignored if a listener handled it and the stream goes on, as under for await', async () => {
    const source = handled()
    const stream = S.map(String)(source)
    source.emit('error', new Error('retrying'))
    source.end('row')
    expect(await S.toArray(stream)).toEqual(['row'])
  })

  test('rejects the read if it ended the stream, although a listener handled it', async () => {
    const source = handled()
    const stream = S.map(String)(source)
    await new Promise((resolve) => source.destroy(new Error('gone')).on('close', resolve))
    await expect(S.toArray(stream)).rejects.toThrow('gone')
  })

  test('rejects the read if nothing else handled it', async () => {
    const source = new PassThrough({ objectMode: true })
    const stream = S.map(String)(source)
    source.emit('error', new Error('unhandled'))
    source.end('row')
    await expect(S.toArray(stream)).rejects.toThrow('unhandled')
  })
})

test('a stream and a step do not use the `~pump` of version 0.3, which ends at another time', async () => {
  expect('~pump' in S.take(1)([1])).toBe(false)
  const released = Object.assign([1, 2].values(), { '~stream': true, '~pump': vi.fn() })
  expect(await S.toArray(released)).toEqual([1, 2])
  expect(released['~pump']).not.toHaveBeenCalled()
})
