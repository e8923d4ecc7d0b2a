// The size of the four steps that an import needs. It fails if they outgrow their ceiling, or bring the pool.
import assert from 'node:assert/strict'
import { writeFileSync } from 'node:fs'
import { bundlers, gzipped } from './bundlers.mjs'
import { here, holdBelow, publish, whole } from './shared.mjs'

/** By title: the program, and the most bytes that it may take. */
const programs = {
  '`map`, `divert`, `batch` and `toArray`': [
    "export { map, divert, batch, toArray } from 'upshot/stream'",
    2830,
  ],
  '`AR.reduce`': ["export { reduce } from 'upshot/async-result'", 1690],
}

const rows = []
for (const [title, [source, ceiling]] of Object.entries(programs)) {
  const file = `${here}.generated/steps.mjs`
  writeFileSync(file, source)
  const codes = await Promise.all(Object.values(bundlers).map((bundle) => bundle(file, [])))
  for (const code of codes) assert.doesNotMatch(code, /AbortController/)
  const size = Math.min(...codes.map(gzipped))
  holdBelow(ceiling, size, `The size of ${title}`)
  rows.push([title, whole(size)])
}
publish('stream-size', ['Imports', 'Bytes'], rows)
