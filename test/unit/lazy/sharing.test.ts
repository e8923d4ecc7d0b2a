import * as Lazy from 'upshot/lazy'
import { expect, test, vi } from 'vitest'
import { stuck } from '../../support/async.js'

test('a cached get asks a shared source once, and the next get asks again', () => {
  let [valid, runs] = [true, 0]
  const isValid = vi.fn(() => valid)
  const source = Lazy.validWhile(() => ++runs, isValid)
  const sum = Lazy.chain((a) => Lazy.map((b) => a + b)(source))(source)
  const checked = Lazy.validWhile(
    () => 0,
    () => Lazy.get(sum) > 0 && Lazy.get(sum) > 0,
  )
  Lazy.get(checked)
  isValid.mockClear()
  expect([Lazy.get(sum), Lazy.get(checked), isValid.mock.calls.length]).toEqual([2, 0, 2])
  valid = false
  expect(Lazy.isEvaluated(sum)).toBe(false)
  valid = true
  // The test of `checked` now computes, and must not go by what it found before that.
  expect([Lazy.get(checked), Lazy.get(sum), runs]).toEqual([0, 4, 2])
})

test.each([
  ['closeable', (compute) => Lazy.closeable(compute)],
  ['refreshing', (compute) => Lazy.refreshing(compute, Infinity)],
  ['weak', Lazy.weak],
  ['validWhile', (compute) => Lazy.validWhile(compute, () => true)],
  ['map', (compute) => Lazy.map(compute)(Lazy.make(() => 1))],
])('%s shares a pending promise, and forgets a rejection', async (_name, make) => {
  const lazy = make(
    vi.fn().mockRejectedValueOnce('failed').mockResolvedValueOnce('opened').mockImplementation(stuck),
  )
  const first = Lazy.get(lazy)
  expect(Lazy.get(lazy)).toBe(first)
  await expect(first).rejects.toBe('failed')
  const second = Lazy.get(lazy)
  expect([await second, Lazy.get(lazy) === second]).toEqual(['opened', true])
})

test('another thenable is not started by being kept', () => {
  const then = vi.fn()
  Lazy.get(Lazy.refreshing(() => ({ then, catch: then }), 1))
  expect(then).not.toHaveBeenCalled()
})
