// Streams ten million items in a heap of 64 MB. If a stream held on to them, the process would die.
import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { publish, whole } from './shared.mjs'

const [{ pipe }, AR, R, S] = await Promise.all(
  ['', '/async-result', '/result', '/stream'].map((entry) => import(`upshot${entry}`)),
)
const [limit, length] = ['--max-old-space-size=64', 1e7]

async function* source() {
  for (let n = 0; n < length; n++) yield n
}

const check = (n) => (n % 10 ? R.ok(n) : R.err(n))
const checkers = {
  '`S.map`': S.map(check),
  '`AR.stream`': AR.stream(async (n) => check(n), { concurrency: 16, signal: new AbortController().signal }),
}

async function measure(checker) {
  const start = performance.now()
  let [rejected, peak] = [0, 0]
  const { value: loaded } = await pipe(
    source(),
    checker,
    S.divert({ Err: () => rejected++ }),
    S.batch(500, { withinMs: 1000 }),
    S.tap(() => (peak = Math.max(peak, process.memoryUsage().heapUsed))),
    AR.reduce(0, (count, batch) => AR.ok(count + batch.length)),
  )
  assert.equal(loaded + rejected, length)
  return [(performance.now() - start) / 1000, peak / 1e6].map(whole)
}

if (process.execArgv.includes(limit)) {
  const rows = []
  for (const [name, checker] of Object.entries(checkers)) rows.push([name, ...(await measure(checker))])
  publish('stream', ['Checked by', 'Seconds', 'Most heap in use, MB'], rows)
} else execFileSync(process.execPath, [limit, fileURLToPath(import.meta.url)], { stdio: 'inherit' })
