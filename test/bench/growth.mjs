// How the time of each collection function grows from 100,000 items to 1,000,000. Each runs in a process of its own.
import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { median, publish } from './shared.mjs'

const [R, O, E, T, AR] = await Promise.all(
  ['result', 'option', 'either', 'these', 'async-result'].map((name) => import(`upshot/${name}`)),
)

const list = (f) => (length) => Array.from({ length }, (_, index) => f(index))
const numbers = list((n) => n)
const record = (f) => (length) => Object.fromEntries(list((n) => [`k${n}`, f(n)])(length))
const mixed = (odd, even) => list((n) => (n % 2 ? odd : even)(n))
const warn = (n) => T.warn(n, n)
const drain = (iterable) => {
  let last
  for (last of iterable);
  return last
}

/** By name: how to make an input of some length, and what to time on it. */
const cases = {
  'R.all': [list(R.ok), R.all],
  'R.all, a record': [record(R.ok), R.all],
  'R.traverse': [numbers, R.traverse(R.ok)],
  'R.reduce': [numbers, R.reduce(0, (sum, n) => R.ok(sum ^ n))],
  'R.validate, errors': [list(R.err), R.validate],
  'R.validateEach, errors': [numbers, R.validateEach(R.err)],
  'R.validateFields, errors': [record(R.err), R.validateFields],
  'R.partition': [mixed(R.ok, R.err), R.partition],
  'R.oks, R.errs': [mixed(R.ok, R.err), (results) => [drain(R.oks(results)), drain(R.errs(results))]],
  'R.firstOk, errors': [list(R.err), R.firstOk],
  'O.all': [list(O.some), O.all],
  'O.traverse': [numbers, O.traverse(O.some)],
  'O.somes': [list(O.some), (options) => drain(O.somes(options))],
  'O.firstSome': [list(() => O.none), O.firstSome],
  'E.all': [list(E.right), E.all],
  'E.traverse': [numbers, E.traverse(E.right)],
  'E.validate, lefts': [list(E.left), E.validate],
  'E.validateEach, lefts': [numbers, E.validateEach(E.left)],
  'E.preferRights': [mixed(E.left, E.right), E.preferRights],
  'E.partition': [mixed(E.left, E.right), E.partition],
  'E.lefts, E.rights': [mixed(E.left, E.right), (all) => [drain(E.lefts(all)), drain(E.rights(all))]],
  'T.all, warnings': [list(warn), T.all],
  'T.traverse, warnings': [numbers, T.traverse(warn)],
  'T.validate, errors and warnings': [mixed(T.fail, warn), T.validate],
  'T.validateEach, errors': [numbers, T.validateEach(T.fail)],
  'T.partition': [mixed(T.left, warn), T.partition],
  'T.partitionSides': [list(warn), T.partitionSides],
  'T.zipAll': [numbers, (items) => drain(T.zipAll(items)(items))],
  'T.mergeJoin': [numbers, (items) => drain(T.mergeJoin(items, (a, b) => a - b)(items))],
  'T.alignMaps': [(length) => new Map(numbers(length).entries()), (map) => T.alignMaps(map)(map)],
  'T.alignRecords': [record((n) => n), (fields) => T.alignRecords(fields)(fields)],
  'AR.all': [list(async (n) => R.ok(n)), AR.all],
  'AR.validate, errors': [list(async (n) => R.err(n)), AR.validate],
  'AR.firstOk, errors': [list(async (n) => R.err(n)), AR.firstOk],
  'AR.traverse': [numbers, AR.traverse(async (n) => R.ok(n), { concurrency: 8 })],
  'AR.validateEach, errors': [numbers, AR.validateEach(async (n) => R.err(n), { concurrency: 8 })],
  // What the engine itself does at these sizes.
  'no library: a loop that pushes': [numbers, (items) => items.reduce((all, n) => (all.push(n), all), [])],
  'no library: a copy of a record': [
    record((n) => n),
    (fields) => Object.fromEntries(Object.entries(fields)),
  ],
  'no library: a copy of a Map': [(length) => new Map(numbers(length).entries()), (map) => new Map(map)],
  'no library: Promise.all': [list(async (n) => n), (promises) => Promise.all(promises)],
}

/**
 * Milliseconds per call. A sample is a million items at either size, so that the small one pays for its garbage too,
 * and does not run from the processor's cache alone.
 */
async function time([make, run], length) {
  const inputs = list(() => make(length))(1e6 / length)
  const samples = []
  for (let sample = 0; sample < 5; sample++) {
    const outputs = []
    globalThis.gc()
    const start = performance.now()
    for (const input of inputs) outputs.push(await run(input))
    samples.push((performance.now() - start) / outputs.length)
  }
  return median(samples)
}

const name = process.argv[2]
if (name) console.log(JSON.stringify([await time(cases[name], 1e5), await time(cases[name], 1e6)]))
else {
  const ratios = Object.keys(cases).map((key) => {
    const [small, large] = JSON.parse(
      execFileSync(process.execPath, ['--expose-gc', fileURLToPath(import.meta.url), key]),
    )
    console.log(`${key}: ${small.toFixed(1)} ms, then ${large.toFixed(1)} ms`)
    return [key, large / small]
  })
  const isUsual = ([key, ratio]) => ratio < 15 && !key.startsWith('no library')
  const usual = ratios.filter(isUsual).map(([, ratio]) => ratio)
  publish(
    'growth',
    ['Case', 'Ratio'],
    [
      [`${usual.length} cases`, `${Math.min(...usual).toFixed(1)} to ${Math.max(...usual).toFixed(1)}`],
      ...ratios.filter((row) => !isUsual(row)).map(([key, ratio]) => [key, ratio.toFixed(1)]),
    ],
  )
}
