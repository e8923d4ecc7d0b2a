// 100,000 items, 16 at a time. Each library has a process of its own in each round, and the fastest round counts.
import assert from 'node:assert/strict'
import { fastestOnEachNode, nodeNames } from './rounds.mjs'
import { publish, whole } from './shared.mjs'

const [concurrency, rounds] = [16, 5]
const items = Array.from({ length: 100_000 }, (_, index) => index)
const work = async (n, signal) => (signal?.aborted ? -1 : n)
const workForOk = async (n, signal) => ({ _tag: 'Ok', value: signal.aborted ? -1 : n })

async function count(results) {
  const seen = []
  for await (const result of results) seen.push(result)
  return seen
}

/** By name: what to load, and how to get every output with it. */
const tasks = {
  '`AR.traverse`': [
    'upshot/async-result',
    async (AR) => (await AR.traverse((n, _, signal) => workForOk(n, signal), { concurrency })(items)).value,
  ],
  "Effect's `forEach`, with a signal": [
    'effect/Effect',
    (Effect) =>
      Effect.runPromise(
        Effect.forEach(items, (n) => Effect.promise((signal) => work(n, signal)), { concurrency }),
      ),
  ],
  'p-map, which has no signal': [
    'p-map',
    ({ default: pMap }) => pMap(items, (n) => work(n), { concurrency }),
  ],
  '`AR.stream`': [
    'upshot/async-result',
    (AR) => count(AR.stream((n, _, signal) => workForOk(n, signal), { concurrency })(items)),
  ],
  "p-map's `pMapIterable`": [
    'p-map',
    ({ pMapIterable }) => count(pMapIterable(items, (n) => work(n), { concurrency })),
  ],
}

if (process.argv[2]) {
  const [name, run] = tasks[process.argv[2]]
  const library = await import(name)
  const times = []
  for (let pass = 0; pass < 3; pass++) {
    const start = performance.now()
    assert.equal((await run(library)).length, items.length)
    times.push(performance.now() - start)
  }
  console.log(Math.min(...times))
} else {
  const names = Object.keys(tasks)
  const columns = fastestOnEachNode(names, rounds)
  publish(
    'concurrency',
    ['Milliseconds', ...nodeNames],
    [
      ...names.map((name, row) => [name, ...columns.map((times) => whole(times[row]))]),
      ['`AR.traverse` over Effect', ...columns.map(([ours, theirs]) => (ours / theirs).toFixed(2))],
    ],
  )
}
