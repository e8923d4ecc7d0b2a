import * as Lazy from 'upshot/lazy'
import * as R from 'upshot/result'
import * as S from 'upshot/stream'
import { expect, test } from 'vitest'
import { deferred } from '../../support/async.js'

test('promise shares a pending load, and keeps its value only while the test holds', async () => {
  const loads = [R.err('offline'), R.ok({ isFresh: true }), R.ok({ isFresh: true })]
  let calls = 0
  const token = Lazy.promise(
    async () => loads[calls++],
    R.exists(({ isFresh }) => isFresh),
  )
  const twice = () => Promise.all([Lazy.get(token), Lazy.get(token)])
  expect([await twice(), await twice(), await twice(), calls]).toEqual(
    [0, 1, 1].map((n) => [loads[n], loads[n]]).concat(2),
  )
  loads[1].value.isFresh = false
  expect(await Lazy.get(token)).toBe(loads[2])
})

test('promise refuses a test that is no function, but can be mapped over a list', async () => {
  expect(() => Lazy.promise(() => 1, 5000)).toThrow('test must be a function. Found 5000')
  const [lazy] = [() => 1].map(Lazy.promise)
  expect([await Lazy.get(lazy), Lazy.isEvaluated(lazy)]).toEqual([1, true])
})

test.each([
  ['Array.from', (loaders) => Array.from(loaders, Lazy.promise)],
  ['S.map', (loaders) => S.toArray(S.map(Lazy.promise)(loaders))],
  ['a mapper that passes a key', (loaders, f = Lazy.promise) => loaders.map((load) => f(load, 'key'))],
])('promise ignores the second argument that %s passes', async (_name, mapOver) => {
  const lazies = await mapOver([async () => 'a', async () => 'b'])
  expect(await Promise.all(lazies.map(Lazy.get))).toEqual(['a', 'b'])
  expect(lazies.map(Lazy.isEvaluated)).toEqual([true, true])
})

test('promise reads its test when it is imported by name', async () => {
  const { promise } = Lazy
  const session = promise(() => R.err('offline'), R.isOk)
  await Lazy.get(session)
  expect(Lazy.isEvaluated(session)).toBe(false)
  expect(() => promise(() => 1, { ttlMs: 5000 })).toThrow('test must be a function')
})

test('refreshing starts one load, however slow, and counts from its end', async () => {
  let [time, calls] = [0, 0]
  const load = deferred()
  const config = Lazy.refreshing(
    () => (calls++, load.promise),
    10,
    () => time,
  )
  for (; time < 100; time += 20) Lazy.get(config)
  load.resolve()
  await load.promise
  time += 9
  expect([Lazy.isEvaluated(config), calls]).toEqual([true, 1])
  time += 1
  expect(Lazy.isEvaluated(config)).toBe(false)
})
