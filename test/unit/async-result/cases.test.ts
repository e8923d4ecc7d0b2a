import * as AR from 'upshot/async-result'
import * as R from 'upshot/result'
import { expect, test } from 'vitest'
import { deliveries, drain, stuck } from '../../support/async.js'
import { throwing } from '../../support/cases.js'

test('fromPromise catches a rejection of any thenable', async () => {
  const error = new Error('reset')
  expect(await AR.fromPromise(deliveries.thenable(1))).toStrictEqual(R.ok(1))
  expect((await AR.fromPromise(Promise.reject(error))).error).toBe(error)
  expect((await AR.fromPromise(Promise.reject(7))).error.cause).toBe(7)
  expect(await AR.fromPromise({ then: throwing(7) }, async (thrown) => [thrown])).toStrictEqual(R.err([7]))
})

test('fromThrowable keeps this', async () => {
  const owner = {
    id: 7,
    read: AR.fromThrowable(function () {
      return this.id
    }),
  }
  expect(await owner.read()).toStrictEqual(R.ok(7))
})

test('ensuring waits for its cleanup after an Ok, an Err and a rejection', async () => {
  const log = []
  const step = AR.ensuring((...args) => drain().then(() => log.push(args)))
  for (const result of [R.ok(1), R.err('no')]) expect(await step(deliveries.thenable(result))).toBe(result)
  await expect(step(Promise.reject('reason'))).rejects.toBe('reason')
  expect(log).toEqual([[], [], []])
})

test('ensuring rejects if its cleanup throws or is no function', async () => {
  await expect(AR.ensuring(throwing('cleanup'))(R.ok(1))).rejects.toBe('cleanup')
  await expect(AR.ensuring(undefined)(R.ok(1))).rejects.toThrow(TypeError)
})

test('a payload that is a promise is carried, not awaited', async () => {
  const held = stuck()
  expect((await AR.tap(() => 1)(R.ok(held))).value).toBe(held)
  expect((await AR.all([R.ok(held)])).value[0]).toBe(held)
  expect((await AR.traverse(R.ok)([held])).value[0]).toBe(held)
})

test('zipPar reports a rejection that came before the step was applied, once', async () => {
  const step = AR.zipPar(Promise.reject('early'))
  await drain()
  await expect(step(stuck())).rejects.toBe('early')
})

test('all and firstOk do not wait for work that never settles', async () => {
  expect(await AR.all([stuck(), Promise.resolve(R.err('no'))])).toStrictEqual(R.err('no'))
  expect(await AR.firstOk([stuck(), Promise.resolve(R.ok(1))])).toStrictEqual(R.ok(1))
})

test.each([
  ['all', AR.all],
  ['validate', AR.validate],
  ['traverse', AR.traverse((item) => item)],
  ['validateEach', AR.validateEach((item) => item)],
])('%s keeps the keys that a record had at the call', async (_name, run) => {
  const record = { a: Promise.resolve(R.ok(1)), b: Promise.resolve(R.ok(2)) }
  const pending = run(record)
  delete record.a
  expect(await pending).toStrictEqual(R.ok({ a: 1, b: 2 }))
})

test.each([
  ['all', AR.all],
  ['validate', AR.validate],
  ['firstOk', AR.firstOk],
  ['traverse', AR.traverse((item) => item)],
  ['validateEach', AR.validateEach((item) => item)],
])('%s rejects what is no collection, or holds no Result', async (_name, run) => {
  for (const input of [null, 7, Promise.resolve([]), [Promise.resolve(undefined)], [Promise.resolve(7)]])
    await expect(run(input)).rejects.toThrow(TypeError)
})
