// Runs the named benchmarks, or all of them: `npm run bench -- time types`. Each writes its table into the docs.
import { execFileSync } from 'node:child_process'
import { cpus } from 'node:os'
import { here } from './shared.mjs'

const all = [
  'size',
  'application',
  'imports',
  'metro',
  'time',
  'types',
  'summary',
  'build',
  'concurrency',
  'growth',
  'codec',
  'laws',
  'steps',
  'stream',
  'stream-size',
]
const asked = process.argv.slice(2)

if (asked.some((name) => !all.includes(name))) {
  console.error(`The benchmarks are: ${all.join(', ')}`)
  process.exit(2)
}
console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`)
for (const name of asked.length > 0 ? asked : all)
  execFileSync(process.execPath, [`${here}${name}.mjs`], {
    stdio: 'inherit',
    env: { ...process.env, PUBLISH: '1' },
  })
