// `test/integrations` has the same against real databases.
import * as AR from 'upshot/async-result'
import * as R from 'upshot/result'
import { describe, expect, test } from 'vitest'

const [passed, failed] = [R.ok(1), R.err('overdrawn')]

describe.each([
  ['R', R, (work, onThrow) => R.getOrThrowWith(onThrow)(R.tryCatch(work))],
  ['AR', AR, (work, onThrow) => work().catch((thrown) => Promise.reject(onThrow(thrown)))],
])('%s.transact', (_name, { transact }, driver) => {
  const through = async (result, onThrow) =>
    transact((orRollBack) => driver(() => orRollBack(result), onThrow))

  test('gives the very Result, and throws through the driver only for an Err', async () => {
    const seen = []
    const note = (thrown) => (seen.push(thrown), thrown)
    expect(await through(passed, note)).toBe(passed)
    expect(await through(failed, note)).toBe(failed)
    expect(seen).toMatchObject([{ message: 'Rolling back for an Err: "overdrawn"', cause: 'overdrawn' }])
  })

  test('finds its throw as a cause, at any depth', async () => {
    expect(await through(failed, (cause) => new Error('outer', { cause: { cause } }))).toBe(failed)
  })

  test('lets any other throw through', async () => {
    const looped = new Error('rollback failed')
    looped.cause = looped
    for (const thrown of [looped, null, undefined, failed, new Error('Rolling back for an Err: "overdrawn"')])
      await expect(through(failed, () => thrown)).rejects.toBe(thrown)
  })

  test('calls nest, and each takes back its own', async () => {
    const seen = []
    const note = (thrown) => (seen.push(thrown), thrown)
    expect(await transact((outer) => driver(() => transact(() => outer(failed)), note))).toBe(failed)
    expect(seen).toHaveLength(1)
  })

  test('refuses what is no Result, from the work and from the driver', async () => {
    await expect(through(7, (thrown) => thrown)).rejects.toThrow('Expected a Result. Found 7')
    await expect(async () => transact(() => undefined)).rejects.toThrow('Expected a Result. Found undefined')
  })
})
