// 200,000 rows from an async generator, through two maps, a divert, batches of 500 and a fold.
// Each library has a process of its own in each round, and the fastest round counts.
import assert from 'node:assert/strict'
import { Readable } from 'node:stream'
import { fastestOnEachNode, nodeNames } from './rounds.mjs'
import { publish, whole } from './shared.mjs'

const [length, size, rounds] = [200_000, 500, 5]

async function* rows() {
  for (let id = 0; id < length; id++) yield { id, price: id % 100 }
}

const check = (row) => (row.id % 10 ? { _tag: 'Ok', value: row } : { _tag: 'Err', error: row.id })
const double = (result) => (result._tag === 'Ok' ? { _tag: 'Ok', value: result.value.price * 2 } : result)
const insert = async (sum, batch) => batch.reduce((total, price) => total + price, sum)
const insertForOk = async (sum, batch) => ({ _tag: 'Ok', value: await insert(sum, batch) })

/** By name: what to load, and how to get the sum with it. `keeps` counts each Err that it refuses. */
const tasks = {
  'A `for await` loop': [
    [],
    async (keeps) => {
      let [sum, batch] = [0, []]
      for await (const row of rows()) {
        const result = double(check(row))
        if (keeps(result) && batch.push(result.value) === size) [sum, batch] = [await insert(sum, batch), []]
      }
      return insert(sum, batch)
    },
  ],
  '`upshot/stream`': [
    ['upshot', 'upshot/stream', 'upshot/async-result'],
    async (keeps, { pipe }, S, AR) => {
      const divert = S.divert({ Err: () => keeps({ _tag: 'Err' }) })
      return (
        await pipe(rows(), S.map(check), S.map(double), divert, S.batch(size), AR.reduce(0, insertForOk))
      ).value
    },
  ],
  "Effect's Stream": [
    ['effect/Effect', 'effect/Stream'],
    (keeps, Effect, Stream) =>
      Stream.fromAsyncIterable(rows(), String).pipe(
        Stream.map(check),
        Stream.map(double),
        Stream.filter(keeps),
        Stream.map(({ value }) => value),
        Stream.grouped(size),
        Stream.runFoldEffect(
          () => 0,
          (sum, batch) => Effect.promise(() => insert(sum, batch)),
        ),
        Effect.runPromise,
      ),
  ],
  IxJS: [
    ['ix/asynciterable', 'ix/asynciterable/operators'],
    (keeps, { from, reduce }, { map, filter, buffer }) =>
      reduce(from(rows()).pipe(map(check), map(double), filter(keeps), buffer(size)), {
        seed: 0,
        callback: (sum, batch) =>
          insert(
            sum,
            batch.map(({ value }) => value),
          ),
      }),
  ],
  "Node's `Readable.map`": [
    [],
    async (keeps) => {
      let [sum, batch] = [0, []]
      for await (const { value } of Readable.from(rows()).map(check).map(double).filter(keeps))
        if (batch.push(value) === size) [sum, batch] = [await insert(sum, batch), []]
      return insert(sum, batch)
    },
  ],
}

if (process.argv[2]) {
  const [names, run] = tasks[process.argv[2]]
  const modules = await Promise.all(names.map((name) => import(name)))
  const times = []
  for (let pass = 0; pass < 4; pass++) {
    let rejected = 0
    const start = performance.now()
    const sum = await run((result) => result._tag === 'Ok' || (rejected++, false), ...modules)
    times.push(((performance.now() - start) * 1e6) / length)
    assert.deepEqual([sum, rejected], [18_000_000, length / 10])
  }
  console.log(Math.min(...times))
} else {
  const names = Object.keys(tasks)
  const columns = fastestOnEachNode(names, rounds)
  const ratios = columns.map(([loop, ours]) => ours / loop)
  publish(
    'steps',
    ['Nanoseconds a row', ...nodeNames],
    [
      ...names.map((name, row) => [name, ...columns.map((times) => whole(times[row]))]),
      ['Ours over the loop', ...ratios.map((ratio) => ratio.toFixed(2))],
    ],
  )
}
