// Generated chains of steps, over sources that are slow, throw or are closed at any point, against plain generators.
import * as fc from 'fast-check'
import * as AR from 'upshot/async-result'
import * as AT from 'upshot/async-these'
import * as R from 'upshot/result'
import * as S from 'upshot/stream'
import * as T from 'upshot/these'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { drain } from '../../support/async.js'
import { habits } from './habits.js'

beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] }))
afterEach(() => void vi.useRealTimers())

const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms))
const small = fc.nat(5)
const sometimes = (arbitrary) => fc.oneof({ weight: 5, arbitrary: fc.constant(-1) }, { weight: 1, arbitrary })

/** How long a source or a callback takes for each item: -2 is no promise, and -1 a promise but no time. */
const pace = fc.array(fc.integer({ min: -2, max: 9 }), { minLength: 1, maxLength: 3 })
const paced = (paces, index, compute) => {
  const ms = paces[index % paces.length]
  return ms === -2 ? compute() : (ms === -1 ? Promise.resolve() : sleep(ms)).then(compute)
}

const source = fc.record({
  length: fc.nat(12),
  throwsAt: sometimes(fc.nat(12)),
  pace,
  habit: fc.constantFrom('sync', ...Object.keys(habits)),
})

function* modelOf({ length, throwsAt }) {
  for (let n = 0; ; n++) {
    if (n === throwsAt) throw 'source'
    if (n === length) return
    yield n
  }
}

/** Creates the source, and adds a record of how it is used to `run.uses`. */
function open(drawn, run) {
  const model = modelOf(drawn)
  const use = {
    isHeld: true,
    lateReads: 0,
    crashes: 0,
    free: () => void (use.isHeld = false),
    crash: () => use.crashes++,
  }
  run.uses.push(use)
  const take = () => {
    let next
    try {
      return (next = model.next())
    } finally {
      if (!next || next.done) use.free()
    }
  }
  let index = 0
  const counted = (read) => () => (use.isHeld || use.lateReads++, read())
  const read = counted(() => Promise.resolve(paced(drawn.pace, index++, () => take)).then((go) => go()))
  if (drawn.habit !== 'sync') return habits[drawn.habit](read, use, drawn.throwsAt === 0)
  return { [Symbol.iterator]: () => ({ next: counted(take), return: () => (use.free(), { done: true }) }) }
}

const setting = fc.record({ n: small, throwsAt: sometimes(small), pace, other: source })

const callback = ({ throwsAt }, f) =>
  function (item, index) {
    if (index === throwsAt) throw 'callback'
    return f(item, index)
  }

/** The callback of a real step. It counts its throws, except those of work that was already aborted. */
const slowly = (drawn, f) => (item, index, signal) =>
  paced(drawn.pace, index, () => {
    if (index === drawn.throwsAt && !signal?.aborted) drawn.run.throws++
    return callback(drawn, f)(item, index)
  })

function* each(items, f) {
  let index = 0
  for (const item of items) yield* f(item, index++)
}

function* batches(items, size) {
  const batch = []
  let thrown
  try {
    for (const item of items) if (batch.push(item) === size) yield batch.splice(0)
  } catch (caught) {
    thrown = caught
  }
  if (batch.length > 0) yield batch
  if (thrown) throw thrown
}

function* first(items, count) {
  if (count > 0) for (const item of items) if ((yield item, --count === 0)) return
}

const tagged = (item, index) => [T.left(item), T.both(0, item), R.ok(item), R.err(item)][index % 4]
const byLength = (item, other) => (JSON.stringify(item).length % 3) - (other % 3)
const then =
  (...steps) =>
  (items) =>
    steps.reduce((stream, step) => step(stream), items)

/** By name, the step and its model. */
const steps = {
  map: (d) => [
    S.map(slowly(d, (x, i) => [x, i])),
    (xs) =>
      each(
        xs,
        callback(d, (x, i) => [[x, i]]),
      ),
  ],
  tap: (d) => [
    S.tap(slowly(d, () => 1)),
    (xs) =>
      each(
        xs,
        callback(d, (x) => [x]),
      ),
  ],
  filter: (d) => [
    S.filter(slowly(d, (_, i) => i % 3 !== d.n)),
    (xs) =>
      each(
        xs,
        callback(d, (x, i) => (i % 3 !== d.n ? [x] : [])),
      ),
  ],
  divert(d) {
    const handler = (...args) => slowly(d, () => 1)(0, args.at(-1))
    const model = (x, i) => (i % 4 === 2 ? [x] : callback(d, () => (i % 4 === 1 ? [x] : []))(x, i))
    return [
      then(S.map(tagged), S.divert({ Left: handler, Both: handler, Err: handler })),
      (xs) => each(xs, model),
    ]
  },
  batch: ({ n }) => [S.batch(n + 1), (xs) => batches(xs, n + 1)],
  weighedBatch: ({ n, pace }) => [
    then(S.batch(4, { withinMs: 5, maxWeight: n + 1, weigh: () => paced(pace, 0, () => 2) }), S.flatten),
    (xs) => xs,
  ],
  timedBatch: ({ n, pace }) => [then(S.batch(n + 1, { withinMs: pace[0] + 2 }), S.flatten), (xs) => xs],
  flatten: (d, run) => [
    then(
      S.map((x, i) => paced(d.pace, i, () => S.map((y) => [x, y])(open(d.other, run)))),
      ...[[], [S.tap(() => {})], [S.filter(() => true), S.take(Infinity)]][d.n % 3],
      S.flatten,
    ),
    (xs) => each(xs, (x) => each(modelOf(d.other), (y) => [[x, y]])),
  ],
  take: ({ n }) => [S.take(n), (xs) => first(xs, n)],
  zipAll: ({ other }, run) => [S.zipAll(open(other, run)), T.zipAll(modelOf(other))],
  mergeJoin: ({ other }, run) => [
    S.mergeJoin(open(other, run), byLength),
    T.mergeJoin(modelOf(other), byLength),
  ],
  results: (d) => [
    AR.stream(slowly(d, R.ok), { concurrency: d.n + 1 }),
    (xs) =>
      each(
        xs,
        callback(d, (x) => [R.ok(x)]),
      ),
  ],
  these: (d) => [
    AT.stream(
      slowly(d, (x) => T.right(x)),
      { concurrency: d.n + 1, drain: true },
    ),
    (xs) =>
      each(
        xs,
        callback(d, (x) => [T.right(x)]),
      ),
  ],
  // A stage of the user's own, which hides one step of ours from the next.
  foreign: () => [
    (xs) => {
      const stream = S.take(Infinity)(xs)
      return { [Symbol.asyncIterator]: () => ({ next: () => stream.next(), return: () => stream.return() }) }
    },
    (xs) => xs,
  ],
}

/** By name, a way to read a stream into `seen`. Each gives whether it read to the end. */
const readers = {
  async loop(stream, seen, { n, pace }) {
    for await (const item of stream) if (await paced(pace, n, () => seen.push(item) === n)) return false
    return true
  },
  async reduce(stream, seen, { n, pace }) {
    const add = (_, item, index) => paced(pace, index, () => (seen.push(item) === n ? R.err(0) : R.ok(0)))
    return R.isOk(await AR.reduce(0, add)(stream))
  },
  toArray: (stream, seen) => S.toArray(S.tap((item) => seen.push(item))(stream)).then(() => true),
  async closedFromOutside(stream, seen, { n }) {
    const reading = S.toArray(S.tap((item) => seen.push(item))(stream))
    await Promise.all([reading, sleep(n * 3).then(() => stream.return())])
    return false
  },
  async closedFromOutsideOfALoop(stream, seen, { n, pace }) {
    const loop = async () => {
      for await (const item of stream) await paced(pace, 0, () => seen.push(item))
    }
    await Promise.all([loop(), sleep(n * 3).then(() => stream.return())])
    return false
  },
  // With an `n` of 0, the signal has aborted before the start.
  async aborted(stream, seen, { n }) {
    const caller = new AbortController()
    if (n === 0) caller.abort('aborted')
    else setTimeout(() => caller.abort('aborted'), n * 3)
    const reading = AR.traverse((item) => R.ok(seen.push(item)), { signal: caller.signal })(stream)
    return reading.then(R.isOk, (reason) => reason !== 'aborted' && Promise.reject(reason))
  },
  // It waits before its first read, as code that begins a transaction does.
  async untilErr(stream, seen, { n }) {
    const check = S.map((item, index) => (index === n ? R.err(0) : R.ok(item)))
    const load = (items) => sleep(3).then(() => AR.reduce(0, (_, item) => R.ok(seen.push(item)))(items))
    return R.isOk(await S.untilErr(load)(check(stream)))
  },
  async closedWithReadsPending(stream, seen, { n, pace }) {
    const reads = Promise.allSettled(Array.from({ length: n }, () => stream.next()))
    await paced(pace, 0, () => stream.return())
    for (const read of await reads) if (read.value?.done === false) seen.push(read.value.value)
    return false
  },
}

const nameIn = (table) => fc.constantFrom(...Object.keys(table))

const isCancel = (reader) => reader.startsWith('closed')

/** Runs a chain, and returns what happened beside what the model expects. */
async function play(drawn, links, reader, how) {
  const run = { uses: [], throws: 0 }
  const pairs = links.map(([name, given]) => steps[name]({ ...given, run }, run))
  const stream = then(...pairs.map(([step]) => step), S.take(Infinity))(open(drawn, run))
  const expected = { items: [], thrown: undefined }
  try {
    for (const item of then(...pairs.map(([, model]) => model))(modelOf(drawn))) expected.items.push(item)
  } catch (thrown) {
    expected.thrown = thrown
  }
  const seen = []
  const reading = Promise.allSettled([readers[reader](stream, seen, how)])
  await vi.runAllTimersAsync()
  const [{ value: isWhole, reason }] = await reading
  await drain()
  return { ...run, expected, seen, isWhole, reason }
}

test('no item or throw is lost, no item is doubled, every source is freed, and nothing is left behind', async () => {
  const unhandled = []
  const note = (reason) => unhandled.push(reason)
  process.on('unhandledRejection', note)
  const chain = fc.array(fc.tuple(nameIn(steps), setting), { maxLength: 5 })
  const property = fc.asyncProperty(
    source,
    chain,
    nameIn(readers),
    setting,
    async (drawn, links, reader, how) => {
      const has = (...names) => links.some(([name]) => names.includes(name))
      // A stage of the user's own does not pass on that `untilErr` opens its source early.
      fc.pre(reader !== 'untilErr' || !has('foreign'))
      const { uses, throws, expected, seen, isWhole, reason } = await play(drawn, links, reader, how)

      // A cancel drops the items that were on their way, so it may report a throw before they have all arrived.
      if (isWhole || (reason && !isCancel(reader))) expect({ items: seen, thrown: reason }).toEqual(expected)
      else expect(seen).toEqual(expected.items.slice(0, seen.length))
      if (reason === undefined && /loop|reduce|untilErr/.test(reader) && !isWhole)
        expect(seen).toHaveLength(how.n)
      // `take` ignores a throw beyond its last item, and nobody waits for a stage of the user's own.
      if (/FromOutside/.test(reader) && throws > 0 && !has('take', 'foreign')) expect(reason).toBeDefined()
      for (const use of uses) {
        expect(use).toMatchObject({ isHeld: false, lateReads: 0, crashes: 0 })
        expect(use.lockable?.locked).toBeFalsy()
      }
      expect([vi.getTimerCount(), unhandled]).toEqual([0, []])
    },
  )
  await fc.assert(property, { numRuns: 3000 }).finally(() => process.off('unhandledRejection', note))
})
