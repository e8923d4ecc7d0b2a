// Many calls on one signal leave the heap flat, and its abort still reaches a body after a collection. It needs --expose-gc.
import assert from 'node:assert/strict'
import { once } from 'node:events'
import { createServer } from 'node:http'
import { setTimeout as pause } from 'node:timers/promises'
import { pipe } from 'upshot'
import * as AR from 'upshot/async-result'

const wrap = (task) =>
  pipe(
    task,
    AR.timeout(60_000, () => 'slow'),
    AR.retry({ attempts: 2 }),
  )

async function heapUsed() {
  for (let round = 0; round < 6; round++) await pause(10).then(() => globalThis.gc())
  return process.memoryUsage().heapUsed
}

const caller = new AbortController()
const careless = wrap((signal) => AR.ok(signal.addEventListener('abort', () => {})))

for (const signalOf of [() => caller.signal, () => new AbortController().signal]) {
  const heaps = []
  for (let round = 0; round < 5; round++) {
    for (let call = 0; call < 10_000; call++) await careless(signalOf())
    heaps.push(await heapUsed())
  }
  // A leak grows the heap in every round, and the engine sometimes grows it in one, so the median counts.
  const growths = [2, 3, 4].map((round) => heaps[round] - heaps[round - 1]).sort((a, b) => a - b)
  // A leak of one WeakRef a call would be twice this.
  assert(growths[1] < 250_000, `The heap grows: ${heaps.join(', ')}`)
}

const server = createServer((_request, response) => response.write('the start')).listen(0, '127.0.0.1')
await once(server, 'listening')
const get = wrap((signal) =>
  AR.fromPromise(globalThis.fetch(`http://127.0.0.1:${server.address().port}`, { signal })),
)
const response = await AR.getOrThrow(get(caller.signal))
const text = response.text()
await heapUsed()
caller.abort()
await assert.rejects(Promise.race([text, pause(5000, 'still reading', { ref: false })]), {
  name: 'AbortError',
})
server.close().closeAllConnections()
console.log(response.statusText.toLowerCase())
