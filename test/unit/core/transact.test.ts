// `test/compat/integrations` has the same against real databases.
import * as AR from 'upshot/async-result'
import * as R from 'upshot/result'
import * as Tagged from 'upshot/tagged'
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

  class Conflict extends Error {
    code = 112
    #labels = ['transient']
    hasErrorLabel(label) {
      return this.#labels.includes(label)
    }
  }
  const coded = (code, cause) => Object.assign(new Error('failed', { cause }), { code })

  test.each([
    [
      'as the payload',
      new Conflict(),
      (thrown) => thrown instanceof Conflict && thrown.hasErrorLabel('transient'),
    ],
    [
      'above a cause of its own',
      { cause: new Conflict('', { cause: coded('ECONNRESET') }) },
      (thrown) => thrown instanceof Conflict,
    ],
    [
      'below an error of the application',
      coded('DATABASE', { cause: coded('40001', new Error()) }),
      (thrown) => thrown.code === '40001',
    ],
    [
      'with no code',
      Tagged.error('Database', 'failed', { cause: new RangeError() }),
      (thrown) => thrown instanceof RangeError,
    ],
  ])('lets a driver know its own error, %s', async (_where, payload, isOwn) => {
    const failure = R.err(payload)
    let thrown
    expect(await through(failure, (caught) => (thrown = caught))).toBe(failure)
    expect(isOwn(thrown)).toBe(true)
  })

  test("does not take a commit that fails with the Err's own error for that Err", async () => {
    const conflict = new Conflict()
    await expect(through(R.err(conflict), () => conflict)).rejects.toBe(conflict)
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
