import * as fc from 'fast-check'
import { pipe } from 'upshot'
import * as S from 'upshot/stream'
import { afterEach, expect, test, vi } from 'vitest'
import { collect } from '../../support/async.js'
import { never, throwing, watched } from '../../support/cases.js'

afterEach(() => void vi.useRealTimers())

const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms))
const sum = (weights) => weights.reduce((total, weight) => total + weight, 0)
const itself = (weight) => weight

test('batches keep every item in order, respect both limits, and are as full as they can be', () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(fc.oneof(fc.nat(12), fc.constantFrom(0, Infinity))),
      fc.integer({ min: 1, max: 5 }),
      fc.integer({ min: 1, max: 10 }),
      fc.constantFrom(itself, async (weight) => weight),
      fc.constantFrom(S.toArray, collect),
      async (weights, size, maxWeight, weigh, read) => {
        const batches = await read(S.batch(size, { maxWeight, weigh })(weights))
        const isAllowed = (batch) => batch.length === 1 || (batch.length <= size && sum(batch) <= maxWeight)
        expect(batches.flat()).toEqual(weights)
        expect(batches.filter((batch) => batch.length === 0 || !isAllowed(batch))).toEqual([])
        expect(batches.slice(1).filter(([first], index) => isAllowed([...batches[index], first]))).toEqual([])
      },
    ),
  ))

test('weigh is called once for each item, with the item alone', async () => {
  const weigh = vi.fn(itself)
  await S.toArray(S.batch(9, { maxWeight: 3, weigh })([2, 2, 5]))
  expect(weigh.mock.calls).toEqual([[2], [2], [5]])
})

test('an item that is too heavy is sent without waiting for the next one', async () => {
  const source = watched([5, 1])
  const { value } = await S.batch(9, { maxWeight: 3, weigh: itself })(source).next()
  expect([value, source.state.pulled]).toEqual([[5], 1])
})

test.each([
  [{ maxWeight: 5 }, 'weigh must be a function when maxWeight is set. Found undefined'],
  [{ maxWeight: 5, weigh: 'length' }, 'weigh must be a function'],
  [{ weigh: never }, 'maxWeight must be a number above 0 when weigh is set. Found undefined'],
  ...[0, -1, NaN, '5', null].map((maxWeight) => [{ maxWeight, weigh: never }, 'maxWeight must be a number']),
])('the options %j are refused at once', (options, message) => {
  expect(() => S.batch(2, options)).toThrow(message)
})

test.each([
  ...[-1, NaN, '1', 1n, undefined, null].map((weight) => [() => weight, 'weigh returns must be a number']),
  [throwing(new Error('unreadable')), 'unreadable'],
])('a bad weight (%#) throws after the items before it, and closes the source', async (bad, message) => {
  const source = watched(['a', 'bad', 'c'])
  const batches = S.batch(9, { maxWeight: 5, weigh: (item) => (item === 'bad' ? bad() : 1) })(source)
  expect((await batches.next()).value).toEqual(['a'])
  await expect(batches.next()).rejects.toThrow(message)
  expect(source.state).toEqual({ pulled: 2, closed: 1 })
})

test('withinMs counts from the arrival of an item that had to wait for the next batch', async () => {
  vi.useFakeTimers({ now: 0 })
  const sent = []
  const reading = pipe(
    [0, 10, 500],
    S.tap((at) => at > Date.now() && sleep(at - Date.now())),
    S.batch(9, { withinMs: 100, maxWeight: 3, weigh: () => 2 }),
    S.tap((batch) => (sent.push([Date.now(), batch]), sleep(60))),
    S.toArray,
  )
  await vi.runAllTimersAsync()
  await reading
  expect(sent).toEqual([
    [10, [0]],
    [110, [10]],
    [500, [500]],
  ])
})
