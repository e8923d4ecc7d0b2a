import { setImmediate, setTimeout } from 'node:timers/promises'
import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import { pipe } from 'upshot'
import * as Lazy from 'upshot/lazy'
import * as O from 'upshot/option'
import { expect, test, vi } from 'vitest'
import { never, payloads, throwing } from '../../support/cases.js'

const counter = () => {
  let count = 0
  return () => ++count
}

test.each([Lazy.make, Lazy.weak])('%o computes any payload once', (make) => {
  for (const payload of payloads) {
    const compute = vi.fn(() => payload)
    const lazy = make(compute)
    expect([Lazy.peek(lazy), Lazy.get(lazy), Lazy.get(lazy)]).toEqual([O.none, payload, payload])
    expect([lazy._tag, Lazy.peek(lazy), compute.mock.calls]).toEqual(['Lazy', O.some(payload), [[]]])
  }
})

test('a value that needs itself throws, and can be computed once it does not', () => {
  let loops = true
  const first = Lazy.make(() => (loops ? Lazy.get(second) : 1))
  const second = Lazy.map((n) => n + 1)(first)
  expect(() => Lazy.get(first)).toThrow('A lazy value needs itself to be computed')
  loops = false
  expect(Lazy.get(second)).toBe(2)
})

test('promise shares the pending promise, and forgets a rejection or a throw', async () => {
  const compute = vi
    .fn()
    .mockRejectedValueOnce('down')
    .mockImplementationOnce(throwing('sync'))
    .mockResolvedValue(1)
  const lazy = Lazy.promise(compute)
  const pending = Lazy.get(lazy)
  expect(Lazy.get(lazy)).toBe(pending)
  await expect(pending).rejects.toBe('down')
  expect(Lazy.isEvaluated(lazy)).toBe(false)
  await expect(Lazy.get(lazy)).rejects.toBe('sync')
  expect([await Lazy.get(lazy), await Lazy.get(lazy), compute.mock.calls.length]).toEqual([1, 1, 3])
})

test('a promise that needs itself rejects', async () => {
  const lazy = Lazy.promise(async () => await Lazy.get(lazy))
  await expect(Lazy.get(lazy)).rejects.toThrow('needs itself')
})

test('refreshing runs on the monotonic clock, whatever the date does', () => {
  vi.useFakeTimers({ toFake: ['performance', 'Date'] })
  const lazy = Lazy.refreshing(counter(), 1000)
  const seen = [Lazy.get(lazy)]
  vi.setSystemTime(Date.now() + 1e9)
  vi.advanceTimersByTime(999)
  seen.push(Lazy.get(lazy))
  vi.advanceTimersByTime(1)
  seen.push(Lazy.get(lazy))
  vi.useRealTimers()
  expect(seen).toEqual([1, 1, 2])
})

test.each([-1, NaN, undefined])('a time to live of %s is refused', (ttlMs) => {
  expect(() => Lazy.refreshing(never, ttlMs)).toThrow(/ttlMs/)
})

test('weak computes again after a real collection, and not while the value is in use', async () => {
  setFlagsFromString('--expose-gc')
  const gc = runInNewContext('gc')
  const collect = async () => {
    await setImmediate()
    gc()
    await setTimeout()
  }
  const next = counter()
  const lazy = Lazy.weak(() => ({ run: next() }))
  const mapped = Lazy.map(({ run }) => run)(lazy)
  const inUse = [Lazy.get(lazy)]
  await collect()
  expect(Lazy.get(mapped)).toBe(1)
  inUse.pop()
  await collect()
  expect([Lazy.isEvaluated(lazy), Lazy.isEvaluated(mapped), Lazy.get(mapped)]).toEqual([false, false, 2])
})

test('a step follows its source, even if someone else made that compute again', () => {
  let least = 1
  const source = Lazy.validWhile(counter(), (n) => n >= least)
  const even = Lazy.filter((n) => n % 2 === 0)(source)
  expect(Lazy.get(even)).toEqual(O.none)
  least = 2
  Lazy.get(source)
  expect([Lazy.peek(even), Lazy.get(even)]).toEqual([O.none, O.some(2)])
})

test('chain follows the inner value too, and keeps the same inner one', () => {
  let least = 1
  const inner = vi.fn(() => Lazy.validWhile(counter(), (n) => n >= least))
  const lazy = pipe(Lazy.make(counter()), Lazy.chain(inner))
  expect([inner.mock.calls.length, Lazy.get(lazy)]).toEqual([0, 1])
  least = 2
  expect([Lazy.get(lazy), inner.mock.calls]).toEqual([2, [[1]]])
})
