// Syncs 190 rows from a flaky local server. A 401 stops the first run, and the second run finishes the work.
//
//   npm run sync
//
// The sync itself is in sync/src/pipeline.ts.
import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import * as R from 'upshot/result'
import * as Tagged from 'upshot/tagged'
import { sampleRows, startServer } from './sync/src/server.js'
import { openStore } from './sync/src/store.js'
import { sync } from './sync/src/pipeline.js'

const server = await startServer(sampleRows(190), {
  2: [{ status: 503 }, { status: 503 }],
  3: [{ status: 429, retryAfter: '1' }],
  5: [{ status: 401 }],
  7: ['broken'],
})
const folder = await mkdtemp(join(tmpdir(), 'upshot-sync-'))
const store = openStore(folder)

for (const run of [1, 2]) {
  const outcome = await sync({ url: server.url, token: 'secret' }, store)
  const how = R.isOk(outcome) ? `loaded ${outcome.value} rows` : `stopped: ${Tagged.show(outcome.error)}`
  console.log(`Run ${run} ${how}`)
  console.log(`  ${(await store.rows()).length} rows are stored, checkpoint ${await store.readCheckpoint()}`)
  // The last run decides the exit code.
  process.exitCode = R.isOk(outcome) ? 0 : 1
}
console.log(`Pages requested: ${server.requests.map(({ page }) => page).join(' ')}`)

await server.stop()
await rm(folder, { recursive: true })
