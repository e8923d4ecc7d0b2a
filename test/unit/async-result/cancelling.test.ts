import { createServer } from 'node:http'
import { once } from 'node:events'
import { pipe } from 'upshot'
import * as AR from 'upshot/async-result'
import * as R from 'upshot/result'
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { collect, deferred, drain, listenersOf, stuck, track } from '../../support/async.js'
import { never, throwing, watched } from '../../support/cases.js'

afterEach(() => void vi.unstubAllGlobals())

describe('closing a stream', () => {
  test('a second time waits for the first', async () => {
    const gate = deferred()
    const source = {
      [Symbol.asyncIterator]: () => ({ next: async () => ({ value: 1 }), return: () => gate.promise }),
    }
    const stream = AR.stream(R.ok)(source)
    await stream.next()
    const closings = [track(stream.return()), track(stream.return())]
    await drain()
    expect(closings).toEqual([{}, {}])
    gate.resolve({ done: true })
    await drain()
    expect(closings.map(({ value }) => value.done)).toEqual([true, true])
  })

  test('aborts every stage and closes the source before the loop is left', async () => {
    const source = watched([1, 2, 3, 4])
    const signals = []
    const stage = AR.stream(
      (item, index, signal) => (index === 0 ? R.ok(item) : (signals.push(signal), stuck())),
      { concurrency: 2 },
    )
    for await (const first of pipe(source, stage, stage, stage)) {
      expect(first).toStrictEqual(R.ok(R.ok(R.ok(1))))
      break
    }
    expect(signals.map(({ aborted }) => aborted)).toEqual([true, true])
    expect(source.state.closed).toBe(1)
  })

  test.each([
    ['return', (results) => results.return(7), { value: { done: true, value: 7 } }],
    ['throw', (results) => results.throw('thrown'), { reason: 'thrown' }],
    ['await using', (results) => results[Symbol.asyncDispose](), { value: undefined }],
  ])('by %s ends the reads that are pending', async (_name, close, expected) => {
    const [source, work] = [watched([1, 2]), vi.fn(stuck)]
    const results = AR.stream(work)(source)
    const reads = [results.next(), results.next()]
    const closed = track(close(results))
    await drain()
    expect([closed, source.state, work.mock.calls[0][2].aborted]).toStrictEqual([
      expected,
      { pulled: 1, closed: 1 },
      true,
    ])
    expect(await Promise.all([...reads, results.next()])).toEqual(Array(3).fill({ done: true }))
  })

  test('before the first read runs no work, and is quiet about a source that cannot be opened', async () => {
    const results = AR.stream(never)({ [Symbol.iterator]: never })
    expect([await results.return(), await results.return(), await results.next()]).toEqual(
      Array(3).fill({ done: true }),
    )
  })

  test('reads that are made at once get the Results in turn', async () => {
    const results = AR.stream((n) => (n % 2 ? AR.ok(n) : R.ok(n)))(Array(50_000).keys())
    const reads = await Promise.all(Array.from({ length: 50_001 }, () => results.next()))
    expect(reads.findIndex(({ value }, index) => value?.value !== index)).toBe(50_000)
  })
})

test('with ordered: false, a slow item holds up no other', async () => {
  const slow = deferred()
  const seen = []
  for await (const { value } of AR.stream((n) => (n ? AR.ok(n) : slow.promise), {
    concurrency: 2,
    ordered: false,
  })([0, 1, 2, 3]))
    if (seen.push(value) === 3) slow.resolve(R.ok(0))
  expect(seen).toEqual([1, 2, 3, 0])
})

describe.each([
  ['an Err', (options) => AR.traverse((item) => item(), options), () => R.err('no'), { value: R.err('no') }],
  [
    'a throw',
    (options) => AR.validateEach((item) => item(), options),
    throwing('thrown'),
    { reason: 'thrown' },
  ],
  [
    'leaving a stream',
    (options) => async (source) => {
      for await (const result of AR.stream((item) => item(), { ...options, ordered: false })(source))
        return result
    },
    () => AR.ok(1),
    { value: R.ok(1) },
  ],
])('drain, after %s', (_name, each, ending, expected) => {
  test('waits for the work in flight, and only then closes the source', async () => {
    const write = deferred()
    const source = watched([() => write.promise, ending, never])
    const outcome = track(each({ concurrency: 2, drain: true })(source))
    await drain()
    expect([outcome, source.state.closed]).toEqual([{}, 0])
    write.reject('aborted')
    await drain()
    expect([outcome, source.state]).toEqual([expected, { pulled: 2, closed: 1 }])
  })

  test('does not outlast an abort', async () => {
    const caller = new AbortController()
    const source = watched([stuck, ending, never])
    const outcome = track(each({ concurrency: 2, drain: true, signal: caller.signal })(source))
    await drain()
    caller.abort('reason')
    await drain()
    expect([Object.keys(outcome).length, source.state.closed, listenersOf(caller.signal)]).toEqual([1, 1, 0])
  })
})

test.each([
  [
    'retry, where AbortSignal.any is sound,',
    (task) => (vi.stubGlobal('navigator', { userAgent: 'Browser' }), AR.retry({ attempts: 2 })(task)),
  ],
  ['retry', AR.retry({ attempts: 2 })],
  ['timeout', AR.timeout(60_000, never)],
  ['both', (task) => pipe(task, AR.timeout(60_000, never), AR.retry({ attempts: 2 }))],
])('an abort reaches the body of a Response that %s has returned', async (_name, wrap) => {
  const server = createServer((_request, response) => response.write('the start')).listen(0, '127.0.0.1')
  onTestFinished(() => server.close().closeAllConnections())
  await once(server, 'listening')
  const caller = new AbortController()
  const task = (signal) => AR.fromPromise(fetch(`http://127.0.0.1:${server.address().port}`, { signal }))
  const text = (await AR.getOrThrow(wrap(task)(caller.signal))).text()
  expect(listenersOf(caller.signal)).toBe(0)
  caller.abort()
  await expect(text).rejects.toMatchObject({ name: 'AbortError' })
})

test('with no DOMException, and a signal that has no reason, the errors keep their names', async () => {
  vi.stubGlobal('DOMException', undefined)
  const signal = Object.assign(new EventTarget(), { aborted: false })
  const pending = AR.retry({ attempts: 2 })(stuck)(signal)
  Object.assign(signal, { aborted: true }).dispatchEvent(new Event('abort'))
  await expect(pending).rejects.toMatchObject({ name: 'AbortError', message: 'This operation was aborted' })
  const task = vi.fn(stuck)
  await AR.timeout(0, () => 'slow')(task)()
  expect(task.mock.calls[0][0].reason).toMatchObject({ name: 'TimeoutError' })
})

test.each(['@@asyncIterator', Symbol.for('Symbol.asyncIterator')])(
  'with no Symbol.asyncIterator, a compiled async generator is read by %s',
  async (key) => {
    const results = AR.stream(R.ok)([1])
    vi.stubGlobal('Symbol', Object.create(Symbol, { asyncIterator: {} }))
    const outcome = AR.traverse(R.ok)({ [key]: () => results })
    vi.unstubAllGlobals()
    expect(await outcome).toStrictEqual(R.ok([R.ok(1)]))
  },
)

test.each([123, null, undefined, Promise.resolve([]), String])('%s is no source', async (source) => {
  for (const step of [
    AR.traverse(never),
    AR.reduce(0, never),
    AR.all,
    (given) => collect(AR.stream(never)(given)),
  ])
    await expect(step(source)).rejects.toStrictEqual(new TypeError('Expected an iterable or a record'))
})

test('an async iterable is no record of running work', async () => {
  for (const source of [AR.stream(R.ok)([1]), { [Symbol.asyncIterator]: never }])
    await expect(AR.all(source)).rejects.toThrow('Expected an iterable or a record')
})

test('reduce takes an async iterable, closes it at an Err, and holds an item that is a promise', async () => {
  const source = watched([1, 2, 3])
  const add = (sum, { value }) => (value === 2 ? R.err(sum) : R.ok(sum + value))
  expect([await AR.reduce(10, add)(AR.stream(R.ok)(source)), source.state.closed]).toEqual([R.err(11), 1])
  const held = stuck()
  expect((await AR.reduce(0, (_sum, item) => AR.ok(item))([held])).value).toBe(held)
})

test.each([
  [{ drain: 1 }, 'drain must be true or false. Found 1'],
  [{ ordered: 'no' }, 'ordered must be true or false. Found "no"'],
  [{ signal: new AbortController() }, 'signal must be an AbortSignal. Found {}'],
])('a bad option throws at once (%#)', (options, message) => {
  expect(() => AR.stream(never, options)).toThrow(new RangeError(message))
})
