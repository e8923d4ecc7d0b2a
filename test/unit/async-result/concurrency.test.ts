import * as AR from 'upshot/async-result'
import * as R from 'upshot/result'
import { describe, expect, test, vi } from 'vitest'
import { collect, deferred, drain, listenersOf, stuck, track } from '../../support/async.js'
import { never, throwing, watched } from '../../support/cases.js'

/** An endless async source of numbers, with the given `return`. */
const closingWith = (close) => ({
  [Symbol.asyncIterator]: () => ({ next: async () => ({ done: false, value: 1 }), return: close }),
})

describe.each([
  ['traverse', AR.traverse],
  ['validateEach', AR.validateEach],
  [
    'stream',
    (f, options) =>
      (
        (step) => (source) =>
          collect(step(source)).then(R.all)
      )(AR.stream(f, options)),
  ],
])('%s', (_name, each) => {
  test.each([0, -1, 1.5, NaN, '2', null])('refuses a concurrency of %j at once', (concurrency) => {
    expect(() => each(never, { concurrency })).toThrow(RangeError)
    expect(() => each(never, { concurrency })).toThrow(
      /^concurrency must be a positive integer or Infinity. Found/,
    )
  })

  test('refuses options that are no object', () => {
    expect(() => each(never, 4)).toThrow('options must be an object. Found 4')
  })

  test('runs one at a time by default', async () => {
    const work = vi.fn(stuck)
    void each(work)([1, 2])
    await drain()
    expect(work.mock.calls).toEqual([[1, 0, expect.any(AbortSignal)]])
  })

  test('does not open the source if the signal has aborted', async () => {
    const signal = AbortSignal.abort('reason')
    await expect(each(never, { signal })({ [Symbol.iterator]: never })).rejects.toBe('reason')
  })

  test('an abort reaches the work in flight with its reason, and not the work that has ended', async () => {
    const caller = new AbortController()
    const signals = []
    const work = (item, _index, signal) => (signals.push(signal), item)
    const pending = each(work, { concurrency: 2, signal: caller.signal })([R.ok(1), stuck()])
    await drain()
    caller.abort('reason')
    await expect(pending).rejects.toBe('reason')
    expect(signals.map((signal) => signal.reason)).toEqual([undefined, 'reason'])
  })

  test('a throw aborts the others, and not the work that threw', async () => {
    const signals = []
    const work = (item, _index, signal) => (signals.push(signal), item())
    await expect(each(work, { concurrency: 2 })([() => Promise.reject('first'), stuck])).rejects.toBe('first')
    expect(signals.map((signal) => signal.aborted)).toEqual([false, true])
  })

  test('an abort does not wait for a source that is stuck, giving or closing', async () => {
    for (const source of [
      { [Symbol.asyncIterator]: () => ({ next: stuck, return: stuck }) },
      closingWith(stuck),
    ]) {
      const caller = new AbortController()
      const pending = each(throwing('thrown'), { signal: caller.signal })(source)
      await drain()
      caller.abort('reason')
      await expect(pending).rejects.toBeOneOf(['reason', 'thrown'])
      expect(listenersOf(caller.signal)).toBe(0)
    }
  })

  test('a generator that aborts the caller is closed, and its item is not started', async () => {
    const caller = new AbortController()
    const closed = vi.fn()
    function* source() {
      try {
        yield caller.abort('reason')
      } finally {
        closed()
      }
    }
    await expect(each(never, { signal: caller.signal })(source())).rejects.toBe('reason')
    expect(closed).toHaveBeenCalledOnce()
  })

  test('the first throw stands if closing throws too', async () => {
    await expect(each(throwing('first'))(closingWith(throwing('closing')))).rejects.toBe('first')
  })

  test('says so if the work gives no Result', async () => {
    await expect(each(() => 7)([1])).rejects.toStrictEqual(new TypeError('Expected a Result. Found 7'))
  })

  test('1,000 items that listen, and 1,000 calls on one signal, cause no listener warning', async () => {
    const warned = vi.fn()
    process.on('warning', warned)
    const { signal } = new AbortController()
    const gate = deferred()
    const work = (item, _index, own) => (
      own.addEventListener('abort', never),
      gate.promise.then(() => R.ok(item))
    )
    const numbers = Array.from({ length: 1000 }, (_, index) => index)
    const wide = each(work, { concurrency: 1000, signal })(numbers)
    const many = numbers.map((n) => each(work, { signal })([n]))
    await drain()
    expect(listenersOf(signal)).toBe(1)
    gate.resolve()
    expect(await wide).toStrictEqual(R.ok(numbers))
    await Promise.all(many)
    await drain()
    process.off('warning', warned)
    expect([warned.mock.calls, listenersOf(signal)]).toEqual([[], 0])
  })

  test('one call that ends leaves the others on its signal abortable', async () => {
    const caller = new AbortController()
    const pending = track(each(stuck, { signal: caller.signal })([1]))
    await each(R.ok, { signal: caller.signal })([1])
    caller.abort('reason')
    await drain()
    expect(pending).toEqual({ reason: 'reason' })
  })

  test('sync work needs no stack', async () => {
    expect((await each(R.ok)(Array(50_000).fill(1))).value.length).toBe(50_000)
  })
})

describe('traverse', () => {
  test('refills a slot as soon as it frees, while an earlier item is still running', async () => {
    const work = vi.fn((item) => item)
    void AR.traverse(work, { concurrency: 2 })([stuck(), ...Array(5).fill(Promise.resolve(R.ok()))])
    await drain()
    expect(work).toHaveBeenCalledTimes(6)
  })

  test('resolves on an Err beside work that never settles, and pulls no more', async () => {
    const source = watched([stuck(), Promise.resolve(R.err('no')), R.ok()])
    expect(await AR.traverse((item) => item, { concurrency: 2 })(source)).toStrictEqual(R.err('no'))
    expect(source.state).toEqual({ pulled: 2, closed: 1 })
  })

  test('waits for the source to close, and rejects if that throws', async () => {
    const closing = deferred()
    const pending = track(AR.traverse(R.err)(closingWith(() => closing.promise)))
    await drain()
    expect(pending).toEqual({})
    closing.reject('closing')
    await drain()
    expect(pending).toEqual({ reason: 'closing' })
  })

  test('does not wait for an async generator that owes an item', async () => {
    async function* source() {
      yield 1
      await stuck()
    }
    const work = () => drain().then(() => R.err('no'))
    expect(await AR.traverse(work, { concurrency: 2 })(source())).toStrictEqual(R.err('no'))
  })
})

describe('stream', () => {
  test('starts at the first read, and then stays concurrency items ahead', async () => {
    const source = watched([1, 2, 3, 4, 5])
    const results = AR.stream(R.ok, { concurrency: 3 })(source)
    await drain()
    expect(source.state.pulled).toBe(0)
    await results.next()
    await drain()
    expect(source.state.pulled).toBe(3)
    await results.next()
    expect(source.state.pulled).toBe(4)
  })

  test('leaving the loop reports a source that fails to close', async () => {
    const results = AR.stream(R.ok)(closingWith(throwing('closing')))
    await results.next()
    await expect(results.return()).rejects.toBe('closing')
  })
})

test('a sync source that throws as it closes makes traverse reject', async () => {
  const source = { [Symbol.iterator]: () => ({ next: () => ({ value: 1 }), return: throwing('stuck') }) }
  await expect(AR.traverse(R.err)(source)).rejects.toBe('stuck')
})
