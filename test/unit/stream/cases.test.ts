import { Readable } from 'node:stream'
import { pipe } from 'upshot'
import * as AR from 'upshot/async-result'
import * as AT from 'upshot/async-these'
import * as O from 'upshot/option'
import * as R from 'upshot/result'
import * as S from 'upshot/stream'
import * as T from 'upshot/these'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { collect, deferred, drain, stuck, track } from '../../support/async.js'
import { never, throwing } from '../../support/cases.js'

afterEach(() => void vi.useRealTimers())

const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms))

/** An endless source that counts. */
function counter(onClose = () => {}) {
  const source = { read: 0, closed: 0 }
  source[Symbol.asyncIterator] = () => ({
    next: async () => ({ done: false, value: source.read++ }),
    return: async () => (source.closed++, await onClose(), { done: true }),
  })
  return source
}

const everyStep = {
  map: S.map((n) => n),
  tap: S.tap(() => {}),
  filter: S.filter(() => true),
  divert: (source) => pipe(source, S.map(R.ok), S.divert({})),
  batch: S.batch(1),
  timedBatch: S.batch(1, { withinMs: 1000 }),
  flatten: (source) => pipe(source, S.batch(1), S.flatten),
  take: S.take(100),
  zipAll: S.zipAll([]),
  'zipAll, as the rights': (source) => S.zipAll(source)([]),
  mergeJoin: S.mergeJoin([], never),
  'AR.stream': AR.stream((n) => R.ok(n)),
  'AT.stream': AT.stream((n) => T.right(n)),
}

describe.each(Object.entries(everyStep))('%s', (_name, step) => {
  test('reads only as far as it is read', async () => {
    const source = counter()
    const stream = step(source)
    await drain()
    expect(source.read).toBe(0)
    await stream.next()
    await stream.next()
    await drain()
    expect(source.read).toBe(2)
  })

  test('closed before its first read, closes the source once', async () => {
    const source = counter()
    const stream = step(source)
    await Promise.all([stream.return(), stream.return()])
    expect([source.read, source.closed, await stream.next()]).toEqual([0, 1, { done: true }])
  })

  test('tells its closer of a source that cannot be closed', async () => {
    const stream = step(counter(throwing('stuck')))
    await stream.next()
    await expect(stream.return()).rejects.toBe('stuck')
  })

  test.each([7, null, undefined, Promise.resolve([])])('refuses %s as a source', async (source) => {
    await expect(S.toArray(step(source))).rejects.toThrow(/^Expected an iterable/)
  })
})

test('a record is no source of a step', async () => {
  await expect(S.toArray({ a: 1 })).rejects.toThrow('Expected an iterable or an async iterable')
  await expect(S.toArray(S.flatten([1]))).rejects.toThrow('Found [object Number]')
})

test.each([
  [() => S.batch(0), 'size must be a positive integer'],
  [() => S.batch(1.5), 'size must be'],
  [() => S.batch(2, 50), 'options must be an object'],
  [() => S.batch(2, { withinMs: NaN }), 'withinMs must be a number'],
  [() => S.batch(2, { withinMs: '5' }), 'withinMs must be a number'],
  [() => S.take(-1), 'count must be an integer, 0 or more'],
  [() => S.take(0.5), 'count must be'],
  [() => AT.stream(never, { concurrency: 0 }), 'concurrency must be'],
])('%s is refused at once', (make, message) => expect(make).toThrow(message))

test.each([
  [S.filter(() => R.err('no')), [1], 'must give a boolean. Found {"_tag":"Err"'],
  [S.divert({ Left: never }), [R.err('lost')], 'that divert has a handler for. Found Err'],
  [S.divert({}), [T.both('a', 1)], 'Found Both'],
  [S.divert({}), [O.none], 'Found None'],
  [S.divert({}), [T.left(1)], 'Found Left'],
  [S.divert({}), [7], 'Found number'],
  [S.divert({ Gone: never }), [{ _tag: 'Gone' }], 'Found Gone'],
  [S.mergeJoin([{}], (a, b) => a.id - b.id), [{ id: 1 }], 'A comparison must give a number. Found NaN'],
  [S.mergeJoin([1], (a, b) => a > b), [2], 'Found true'],
  [AT.stream(R.ok), [1], 'Expected a These'],
])('misuse %# is a TypeError', async (step, items, message) => {
  const thrown = await S.toArray(step(items)).catch((error) => error)
  expect([thrown.name, thrown.message]).toEqual(['TypeError', expect.stringContaining(message)])
})

test('divert gives each handler its payloads and the index, and waits for it', async () => {
  const log = []
  const note =
    (tag) =>
    async (...args) =>
      log.push([await sleep(1).then(() => tag), ...args])
  const handlers = Object.fromEntries(['Err', 'None', 'Left', 'Both'].map((tag) => [tag, note(tag)]))
  const items = [R.err('a'), O.none, T.left('b'), T.both('c', 1), R.ok(2), O.some(3), T.right(4)]
  await pipe(
    items,
    S.divert(handlers),
    S.tap((value) => log.push(value)),
    S.toArray,
  )
  expect(log).toEqual([['Err', 'a', 0], ['None', 1], ['Left', 'b', 2], ['Both', 'c', 1, 3], 1, 2, 3, 4])
})

test('an item that is a promise is held, and not awaited', async () => {
  const promise = stuck()
  const steps = [S.divert({}), S.tap(() => {}), S.filter(() => true), S.batch(1), S.flatten, S.take(1)]
  expect((await pipe([R.ok(promise)], ...steps, S.toArray))[0]).toBe(promise)
})

test('synchronous steps pass an item on in one turn', async () => {
  const log = []
  const mark = (n) => (queueMicrotask(() => log.push('turn')), n)
  await pipe(
    [1],
    S.map(mark),
    S.filter(() => true),
    S.take(1),
    S.tap(() => log.push('end')),
    S.toArray,
  )
  expect(log).toEqual(['end', 'turn'])
})

test('take reads no item beyond the last', async () => {
  const sources = [counter(), counter()]
  expect(await Promise.all([S.toArray(S.take(0)(sources[0])), collect(S.take(2)(sources[1]))])).toEqual([
    [],
    [0, 1],
  ])
  expect(sources).toMatchObject([
    { read: 0, closed: 1 },
    { read: 2, closed: 1 },
  ])
})

test('a header can be read by hand, and the rest by a step', async () => {
  const rows = S.map((n) => n * 2)([1, 2, 3])
  expect([(await rows.next()).value, await S.toArray(rows), await S.toArray(rows)]).toEqual([2, [4, 6], []])
})

test('two readers of one stream share its items', async () => {
  const shared = S.tap(() => sleep(1))([1, 2, 3, 4, 5])
  expect((await Promise.all([S.toArray(shared), S.toArray(shared)])).flat().sort()).toEqual([1, 2, 3, 4, 5])
})

describe('a stream that is closed from outside', () => {
  test('does not hide the failure of the batch that is being loaded', async () => {
    const [rows, load] = [S.batch(2)(counter()), deferred()]
    const loaded = track(AR.reduce(0, () => load.promise)(rows))
    await drain()
    await rows.return()
    load.resolve(R.err('full'))
    await drain()
    expect(loaded).toEqual({ value: R.err('full') })
  })

  test('does not hide the throw of the callback that closed it', async () => {
    const rows = S.take(5)(counter())
    const step = S.tap(() => (rows.return(), throwing('late')()))
    await expect(S.toArray(step(rows))).rejects.toBe('late')
  })

  test('calls nothing more after a callback that was in flight', async () => {
    const work = deferred()
    const stream = pipe(
      counter(),
      S.map(() => work.promise),
      S.tap(never),
    )
    const read = stream.next()
    await drain()
    await stream.return()
    work.resolve(1)
    await drain()
    expect(await read).toEqual({ done: true })
  })
})

test('flatten closes the inner source before the outer one, and the first throw stands', async () => {
  const log = []
  const closing = (name) =>
    counter(() => sleep(name === 'inner' ? 5 : 0).then(() => (log.push(name), throwing(name)())))
  const stream = pipe(
    closing('outer'),
    S.map(() => closing('inner')),
    S.flatten,
  )
  await stream.next()
  await expect(stream.return()).rejects.toBe('inner')
  expect(log).toEqual(['inner', 'outer'])
})

describe('batch with withinMs', () => {
  /** Gives the time and the items of each batch, for items that arrive at these times. */
  async function timed(arrivals, size, sinkMs = 0) {
    vi.useFakeTimers({ now: 0 })
    const out = []
    const reading = pipe(
      arrivals,
      S.tap((at) => at > Date.now() && sleep(at - Date.now())),
      S.batch(size, { withinMs: 100 }),
      S.tap((batch) => (out.push([Date.now(), batch]), sinkMs && sleep(sinkMs))),
      S.toArray,
    )
    await vi.runAllTimersAsync()
    return reading.then(() => out)
  }

  test('counts from the first item of each batch', async () => {
    expect(await timed([10, 60, 300, 310, 320, 330, 900], 3)).toEqual([
      [110, [10, 60]],
      [320, [300, 310, 320]],
      [430, [330]],
      [900, [900]],
    ])
  })

  test('gives a slow sink fuller batches', async () => {
    expect(await timed([0, 150, 160, 400, 410, 420, 430], 4, 1000)).toEqual([
      [100, [0]],
      [1100, [150, 160, 400]],
      [2100, [410, 420, 430]],
    ])
  })

  test('keeps the time with a source that gives a timer no turn', async () => {
    let now = 0
    using clock = vi.spyOn(performance, 'now').mockImplementation(() => now)
    const batches = pipe(
      [1, 2, 3, 4],
      S.tap(() => (now += 60)),
      S.batch(9, { withinMs: 100 }),
      S.toArray,
    )
    expect(await batches).toEqual([[1, 2, 3], [4]])
    expect(clock).toHaveBeenCalled()
  })

  test('passes on the throw of its sink while the source is silent, and leaves no timer when closed', async () => {
    vi.useFakeTimers()
    const silent = () => S.batch(9, { withinMs: 100 })(S.tap((n) => n && stuck())([0, 1]))
    const [failing, closed] = [track(S.toArray(S.tap(throwing('sink'))(silent()))), silent()]
    void closed.next()
    await vi.advanceTimersByTimeAsync(50)
    await closed.return()
    expect(vi.getTimerCount()).toBe(1)
    await vi.advanceTimersByTimeAsync(50)
    expect(failing).toEqual({ reason: 'sink' })
  })
})

describe.each([
  ['AR', AR.partition, [R.ok(1), R.err('a')], [[1], ['a']]],
  ['AT', AT.partition, [T.right(1), T.both('b', 2), T.left('a')], [['a'], [1], [['b', 2]]]],
])('%s.partition', (_name, partition, outcomes, parts) => {
  test('takes a stream, and a record of running work', async () => {
    const running = outcomes.map((outcome, index) => sleep(5 - index).then(() => outcome))
    expect(await partition(S.take(9)(running))).toEqual(parts)
    expect(await partition({ ...running })).toEqual(parts)
  })

  test('refuses an item of another type, and closes the source', async () => {
    const source = counter()
    await expect(partition(source)).rejects.toThrow(TypeError)
    expect(source.closed).toBe(1)
  })

  test('leaves no rejection unhandled behind a slow item', async () => {
    await expect(partition([stuck(), Promise.reject('second')])).rejects.toBe('second')
  })
})

test('a batch with no time limit sets no timer', async () => {
  vi.useFakeTimers()
  const timers = []
  await pipe(
    [1, 2],
    S.tap(() => timers.push(vi.getTimerCount())),
    S.batch(3),
    S.toArray,
  )
  expect(timers).toEqual([0, 0])
})

test('a Left does not pass for a Both, and is the cause of the error', async () => {
  const left = T.left(['lost'])
  await expect(pipe([left], S.divert({ Both: never }), S.toArray)).rejects.toMatchObject({
    name: 'TypeError',
    cause: left,
  })
})

test('a source that cannot be opened is closed in silence', async () => {
  const source = { [Symbol.asyncIterator]: throwing(new Error('gone')) }
  expect(await pipe(source, S.take(1)).return()).toMatchObject({ done: true })
})

test('a source that is between two items closes by its own return, and is not destroyed', async () => {
  const destroy = vi.fn()
  const source = Object.assign(Readable.from([]), { destroy, [Symbol.asyncIterator]: () => [1, 2].values() })
  expect(await pipe(source, S.take(1), S.toArray)).toEqual([1])
  expect(destroy).not.toHaveBeenCalled()
})
