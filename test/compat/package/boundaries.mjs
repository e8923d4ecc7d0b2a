// Runs in a project that has the package. Values made on one side of a boundary are used on the other.
import assert from 'node:assert/strict'
import { once } from 'node:events'
import { createRequire } from 'node:module'
import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads'

const names = { R: 'result', O: 'option', T: 'these', Tree: 'tree', Lazy: 'lazy', C: 'codec' }
const load = async (loader) =>
  Object.fromEntries(
    await Promise.all(
      Object.entries(names).map(async ([key, name]) => [key, await loader(`upshot/${name}`)]),
    ),
  )
const [esm, cjs] = [await load((name) => import(name)), await load(createRequire(import.meta.url))]

const make = ({ R, O, T, Tree }) => [R.ok(1), R.err({ _tag: 'Gone' }), O.none, T.warn('old', 1), Tree.leaf(1)]

function use({ R, O, T, Tree }, [ok, err, none, both, tree]) {
  assert.deepEqual(R.map(String)(ok), R.ok('1'))
  assert.deepEqual(R.catchTag('Gone', () => ok)(err), ok)
  assert.deepEqual([O.isNone(none), O.getOrElse(() => 0)(none)], [true, 0])
  assert.deepEqual(T.zip(both)(both), T.both(['old', 'old'], [1, 1]))
  assert.deepEqual([...Tree.items(tree)], [1])
}

if (isMainThread) {
  assert.notEqual(esm.O.none, cjs.O.none)
  for (const [maker, user] of [
    [cjs, esm],
    [esm, cjs],
  ]) {
    use(user, make(maker))
    assert.equal(user.Lazy.get(maker.Lazy.make(() => 1)), 1)
    assert.deepEqual(user.C.parse(user.C.array(maker.C.nullable(maker.C.integer)))('[null]').value, [
      user.O.none,
    ])
    const stopped = user.R.gen(function* () {
      yield* maker.R.step(maker.R.err('no'))
    })
    assert.deepEqual(stopped, user.R.err('no'))
  }
  const [returned] = await once(new Worker(new URL(import.meta.url), { workerData: make(cjs) }), 'message')
  use(esm, returned)
  console.log('crossed')
} else {
  use(esm, workerData)
  parentPort.postMessage(workerData)
}
