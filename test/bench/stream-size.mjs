// The size of the four steps that an import needs. It fails if they outgrow their ceiling, or bring the pool.
import assert from 'node:assert/strict'
import { writeFileSync } from 'node:fs'
import { bundlers, gzipped } from './bundlers.mjs'
import { here, publish, verdict, whole } from './shared.mjs'

const budget = 1500

// The steps miss their budget by what it takes to close any source at any time. They may not grow further.
const ceiling = 1850

const sources = {
  '`map`, `divert`, `batch` and `toArray`': "export { map, divert, batch, toArray } from 'upshot/stream'",
  '`AR.reduce`': "export { reduce } from 'upshot/async-result'",
}

const sizes = []
for (const source of Object.values(sources)) {
  const file = `${here}.generated/steps.mjs`
  writeFileSync(file, source)
  const codes = await Promise.all(Object.values(bundlers).map((bundle) => bundle(file, [])))
  for (const code of codes) assert.doesNotMatch(code, /AbortController/)
  sizes.push(Math.min(...codes.map(gzipped)))
}
publish(
  'stream-size',
  ['Imports', 'Bytes'],
  Object.keys(sources).map((name, row) => [name, whole(sizes[row])]),
)
console.log(`\nThe four steps: at most ${budget}, ${verdict(sizes[0] <= budget)}`)
if (sizes[0] > ceiling) process.exitCode = 1
