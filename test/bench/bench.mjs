// Runs the named benchmarks, or all of them: `npm run bench -- time types`. Each writes its table into the docs.
// With --check, it runs those that have a ceiling or an assertion, and writes nothing.
import { spawnSync } from 'node:child_process'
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
const checks = ['size', 'application', 'imports', 'stream-size', 'shake', 'types']
const isCheck = process.argv[2] === '--check'
const asked = isCheck ? [] : process.argv.slice(2)

// Mutation testing takes hours, so it runs only when it is named.
const names = [...all, 'mutation']

if (asked.some((name) => !names.includes(name))) {
  console.error(`The benchmarks are: ${names.join(', ')}`)
  process.exit(2)
}
console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`)
for (const name of isCheck ? checks : asked.length > 0 ? asked : all) {
  const env = { ...process.env, PUBLISH: isCheck ? '' : '1' }
  const { status } = spawnSync(process.execPath, [`${here}${name}.mjs`], { stdio: 'inherit', env })
  if (status !== 0) {
    console.error(`The benchmark ${name} failed.`)
    process.exitCode = 1
  }
}
