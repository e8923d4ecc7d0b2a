import { pipe } from 'upshot'
import * as AR from 'upshot/async-result'
import * as R from 'upshot/result'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { deferred, deliveries, listenersOf, stuck, track } from '../../support/async.js'
import { never, throwing } from '../../support/cases.js'

let caller
const pass = (ms) => vi.advanceTimersByTimeAsync(ms)
const longest = 2 ** 31 - 1

beforeEach(() => {
  vi.useFakeTimers({ now: 0 })
  caller = new AbortController()
})

afterEach(() => {
  const left = { timers: vi.getTimerCount(), listeners: listenersOf(caller.signal) }
  vi.useRealTimers()
  vi.restoreAllMocks()
  expect(left).toEqual({ timers: 0, listeners: 0 })
})

describe.each([
  ['timeout', AR.timeout(100, never)],
  ['retry', AR.retry({ attempts: 3, delay: 100 })],
])('%s', (_name, wrap) => {
  test.each(Object.values(deliveries))(
    'gives the Ok of a task, and leaves its signal alone',
    async (deliver) => {
      const result = R.ok(1)
      const task = vi.fn(() => deliver(result))
      expect(await wrap(task)(caller.signal)).toBe(result)
      expect(await wrap(task)()).toBe(result)
      expect(task.mock.calls.map(([signal]) => [signal.aborted, listenersOf(signal)])).toEqual([
        [false, 0],
        [false, 0],
      ])
    },
  )

  test('lets a throw or a rejection through', async () => {
    await expect(wrap(throwing('thrown'))(caller.signal)).rejects.toBe('thrown')
    await expect(wrap(() => Promise.reject('reason'))(caller.signal)).rejects.toBe('reason')
  })

  test('starts nothing if the signal has aborted', async () => {
    await expect(wrap(never)(AbortSignal.abort('reason'))).rejects.toBe('reason')
  })

  test('rejects at once on an abort, which it passes on', async () => {
    const task = vi.fn(stuck)
    const pending = wrap(task)(caller.signal)
    caller.abort('reason')
    await expect(pending).rejects.toBe('reason')
    expect(task.mock.calls[0][0].reason).toBe('reason')
  })

  test('copes with a task that aborts its caller and throws', async () => {
    const task = () => (caller.abort('reason'), throwing('thrown')())
    await expect(wrap(task)(caller.signal)).rejects.toBe('reason')
  })
})

describe('timeout', () => {
  test.each([1, 100, longest, longest + 1, 3 * longest + 5])(
    'fires after %d ms, and not before',
    async (ms) => {
      const task = vi.fn(stuck)
      const outcome = track(AR.timeout(ms, async () => 'slow')(task)(caller.signal))
      await pass(ms - 1)
      expect(outcome).toEqual({})
      await pass(1)
      expect(outcome).toEqual({ value: R.err('slow') })
      const [signal] = task.mock.calls[0]
      expect(signal.reason).toMatchObject({ name: 'TimeoutError', message: `Timed out after ${ms} ms` })
      expect(signal.reason).toBeInstanceOf(DOMException)
      expect(listenersOf(signal)).toBe(0)
    },
  )

  test('never fires for Infinity', async () => {
    const work = deferred()
    const pending = AR.timeout(Infinity, never)(() => work.promise)()
    await pass(5 * longest)
    work.resolve(R.err('own'))
    expect(await pending).toStrictEqual(R.err('own'))
  })

  test('gives its Err, whatever the task makes of the abort', async () => {
    const task = (signal) => new Promise((_, reject) => (signal.onabort = () => reject(signal.reason)))
    const outcome = track(AR.timeout(0, () => 'slow')(task)())
    await pass(1)
    expect(outcome).toEqual({ value: R.err('slow') })
  })
})

describe('retry', () => {
  const failing = (times) => vi.fn(() => R.err(times.push(Date.now())))

  test('makes the given attempts in all, with no pause by default, and gives the last Err', async () => {
    expect(await AR.retry({ attempts: 3 })(failing([]))()).toStrictEqual(R.err(3))
    expect(await AR.retry({ attempts: 1, when: never, delay: never })(failing([]))()).toStrictEqual(R.err(1))
  })

  test('stops at the first error that is not worth retrying', async () => {
    const when = async (error) => error < 2
    expect(await AR.retry({ attempts: 9, when })(failing([]))()).toStrictEqual(R.err(2))
  })

  test.each([
    [10, [0, 10, 20]],
    [async (attempt, error) => attempt * 100 + error, [0, 101, 303]],
    [AR.backoff(), [0, 100, 300]],
    [longest + 2, [0, longest + 2, 2 * longest + 4]],
  ])('pauses between attempts, and not after the last (%#)', async (delay, expected) => {
    const times = []
    const outcome = track(AR.retry({ attempts: 3, delay })(failing(times))(caller.signal))
    await pass(expected[2])
    expect([times, outcome]).toEqual([expected, { value: R.err(3) }])
  })

  test.each([100, Infinity])('an abort in a pause of %d ms ends it', async (delay) => {
    const times = []
    const outcome = track(AR.retry({ attempts: 3, delay })(failing(times))(caller.signal))
    await pass(50)
    caller.abort('reason')
    await pass(0)
    expect([times, outcome, vi.getTimerCount()]).toEqual([[0], { reason: 'reason' }, 0])
  })

  test.each([
    ['task', ['task']],
    ['when', ['task', 'when']],
    ['delay', ['task', 'when', 'delay']],
  ])('calls nothing more after an abort from within %s', async (culprit, expected) => {
    const calls = []
    const part = (name, output) => () => (
      calls.push(name),
      name === culprit && caller.abort('reason'),
      output
    )
    const options = { attempts: 3, when: part('when', true), delay: part('delay', 0) }
    await expect(AR.retry(options)(part('task', R.err(1)))(caller.signal)).rejects.toBe('reason')
    await pass(10)
    expect(calls).toEqual(expected)
  })

  test('endless attempts with no pause let a timeout fire', async () => {
    vi.useRealTimers()
    const task = pipe(
      () => R.err('busy'),
      AR.retry({ attempts: Infinity }),
      AR.timeout(5, () => 'gave up'),
    )
    expect(await task()).toStrictEqual(R.err('gave up'))
    vi.useFakeTimers()
  })

  test('a timeout inside it gives each attempt the whole time', async () => {
    const task = vi.fn(stuck)
    const patient = pipe(
      task,
      AR.timeout(10, () => 'slow'),
      AR.retry({ attempts: 3 }),
    )
    const outcome = track(patient(caller.signal))
    await pass(30)
    expect([task.mock.calls.length, outcome]).toEqual([3, { value: R.err('slow') }])
  })

  test('rejects if delay gives no duration', async () => {
    await expect(AR.retry({ attempts: 2, delay: () => NaN })(failing([]))()).rejects.toThrow(
      'delay must be a number, 0 or more. Found NaN',
    )
  })
})

describe('backoff', () => {
  test('grows up to its limit, and stays a number when the power overflows', () => {
    expect([1, 2, 3, 5000].map(AR.backoff({ initial: 10, factor: 3, max: 50 }))).toEqual([10, 30, 50, 50])
    expect([1, 5000].map(AR.backoff({ initial: 0 }))).toEqual([0, 0])
    expect([1, 5000].map(AR.backoff({ factor: 1, jitter: false }))).toEqual([100, 100])
  })

  test('jitter takes a random share off', () => {
    vi.spyOn(Math, 'random').mockReturnValue(0.5)
    expect([true, 1, 0.2, 0].map((jitter) => AR.backoff({ jitter })(1))).toEqual([50, 50, 90, 100])
  })
})

test.each([
  [() => AR.timeout(NaN, never), 'timeout must be a number, 0 or more. Found NaN'],
  [() => AR.timeout('5', never), 'timeout must be a number, 0 or more. Found "5"'],
  [() => AR.retry({}), 'attempts must be a positive integer or Infinity. Found undefined'],
  [() => AR.retry({ attempts: 0 }), 'attempts must be a positive integer or Infinity. Found 0'],
  [() => AR.retry({ attempts: 2, delay: -1 }), 'delay must be a number, 0 or more. Found -1'],
  [() => AR.retry({ attempts: 2, when: true }), 'when must be a function. Found true'],
  [() => AR.backoff(100), 'options must be an object. Found 100'],
  [() => AR.backoff({ initial: -1 }), 'initial must be a number, 0 or more. Found -1'],
  [() => AR.backoff({ factor: 0.5 }), 'factor must be a number, 1 or more. Found 0.5'],
  [() => AR.backoff({ max: NaN }), 'max must be a number, 0 or more. Found NaN'],
  [() => AR.backoff({ jitter: -1 }), 'jitter must be a number, 0 or more. Found -1'],
  [() => AR.backoff({ jitter: '1' }), 'jitter must be a number, 0 or more. Found "1"'],
  [() => AR.backoff({ jitter: 2 }), 'jitter must be at most 1. Found 2'],
])('a bad option throws at once (%#)', (make, message) => {
  expect(make).toThrow(new RangeError(message))
})

test('a backoff from zero stays zero, however many attempts', () => {
  expect(AR.backoff({ initial: 0 })(5000)).toBe(0)
})
