import * as AR from 'upshot/async-result'
import * as R from 'upshot/result'
import { expect, test } from 'vitest'
import { stuck } from '../../support/async.js'

test.each([-1, -Infinity])('a time of %d has passed, and counts as 0', async (ms) => {
  expect(await AR.timeout(ms, () => 'late')(stuck)()).toEqual(R.err('late'))
  expect(await AR.timeout(ms, () => 'late')(() => R.ok(1))()).toEqual(R.ok(1))
  expect(await AR.retry({ attempts: 2, delay: () => ms })(() => R.err('busy'))()).toEqual(R.err('busy'))
})

test.each([NaN, undefined, '5'])("a delay of %s rejects, with the Err's payload as the cause", async (ms) => {
  const task = AR.retry({ attempts: 2, delay: () => ms })(() => R.err('busy'))
  await expect(task()).rejects.toMatchObject({ name: 'RangeError', cause: 'busy' })
})
