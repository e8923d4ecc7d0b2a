import { pipe } from 'upshot'
import * as AR from 'upshot/async-result'
import * as R from 'upshot/result'
import * as S from 'upshot/stream'
import * as T from 'upshot/these'
import { expect, test } from 'vitest'
import { drain, stuck } from '../../support/async.js'
import { throwing, watched } from '../../support/cases.js'

const gather = async (values) => R.ok(await S.toArray(values))

test('with no Err, the outcome is the Ok of consume', async () => {
  expect(await pipe([R.ok(1), R.ok(undefined)], S.untilErr(gather))).toStrictEqual(R.ok([1, undefined]))
})

test('the values before an Err are loaded, and nothing after it is read', async () => {
  const failure = R.err(401)
  const pages = watched([R.ok([1, 2]), R.ok([3]), failure, R.ok([4])])
  const loaded = []
  const load = AR.reduce(0, (_count, batch) => AR.ok(loaded.push(batch)))
  const outcome = await pipe(
    pages,
    S.untilErr((values) => pipe(values, S.flatten, S.batch(2), load)),
  )
  expect(outcome).toBe(failure)
  expect([loaded, pages.state]).toEqual([[[1, 2], [3]], { pulled: 3, closed: 1 }])
})

test('the Err of consume comes before the Err that ended the values', async () => {
  const load = AR.reduce(0, () => R.err('disk full'))
  const step = S.untilErr((values) => pipe(values, S.batch(9), load))
  expect(await step([R.ok(1), R.err(401)])).toEqual(R.err('disk full'))
})

test('an Err that consume does not reach is not the outcome', async () => {
  const step = S.untilErr((values) => gather(S.take(1)(values)))
  expect(await step([R.ok(1), R.err(401)])).toEqual(R.ok([1]))
})

test.each([
  ['reads nothing', () => R.ok()],
  ['reads one value', async (values) => R.ok(await values.next())],
  ['leaves a read pending', (values) => (values.next(), values.next(), drain().then(R.ok))],
  ['returns an Err', () => R.err('no')],
  ['throws', throwing('thrown')],
  ['returns no Result', () => 7],
])('the source is closed by the time of the outcome, if consume %s', async (_name, consume) => {
  const reads = [Promise.resolve({ value: R.ok(1) }), stuck()]
  let closed = 0
  const iterator = { next: () => reads.shift(), return: () => (closed++, { done: true }) }
  await Promise.allSettled([S.untilErr(consume)({ [Symbol.asyncIterator]: () => iterator })])
  expect(closed).toBe(1)
})

test('a throw of the source or of consume rejects', async () => {
  await expect(pipe([1], S.map(throwing('source')), S.untilErr(gather))).rejects.toBe('source')
  await expect(pipe([R.err(401)], S.untilErr(throwing('consume')))).rejects.toBe('consume')
})

test.each([
  [[7], gather, 'Found 7'],
  [[T.left('a')], gather, 'Found {"_tag":"Left"'],
  [[AR.ok(1)], gather, 'Found {}'],
  [[R.ok(1)], S.toArray, 'Found [1]'],
  [[R.err(401)], async (values) => void (await S.toArray(values)), 'Found undefined'],
])('what is not a Result is a TypeError (%#)', async (items, consume, found) => {
  await expect(S.untilErr(consume)(items)).rejects.toMatchObject({
    name: 'TypeError',
    message: expect.stringContaining(`Expected a Result. ${found}`),
  })
})

test('using it as a step without calling it is a TypeError', () => {
  expect(() => pipe([R.ok(1)], S.untilErr)).toThrow('untilErr expects a function that reads the values')
})

test('a stored step forgets the Err of its last run', async () => {
  const step = S.untilErr(gather)
  expect([await step([R.err(401)]), await step([R.ok(1)])]).toEqual([R.err(401), R.ok([1])])
})
