// Streams ten million items in a heap of 64 MB. If the stream held on to them, the process would die.
import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { publish, whole } from './shared.mjs'

const [AR, R] = [await import('upshot/async-result'), await import('upshot/result')]
const [limit, length] = ['--max-old-space-size=64', 1e7]

async function* source() {
  for (let n = 0; n < length; n++) yield n
}

if (process.execArgv.includes(limit)) {
  const options = { concurrency: 16, signal: new AbortController().signal }
  let [count, peak] = [0, 0]
  for await (const result of AR.stream(async (n) => (n % 10 ? R.ok(n) : R.err(n)), options)(source())) {
    assert.equal(R.merge(result), count++)
    if (count % 10_000 === 0) peak = Math.max(peak, process.memoryUsage().heapUsed)
  }
  assert.equal(count, length)
  publish(
    'stream',
    ['Items', 'Seconds', 'Most heap in use, MB'],
    [[count, performance.now() / 1000, peak / 1e6].map(whole)],
  )
} else execFileSync(process.execPath, [limit, fileURLToPath(import.meta.url)], { stdio: 'inherit' })
