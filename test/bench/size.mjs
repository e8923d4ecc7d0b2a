// The size of the four programs in every library. It fails if upshot is over a budget, or a bundle answers wrongly.
import assert from 'node:assert/strict'
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { gzipSync } from 'node:zlib'
import * as esbuild from 'esbuild'
import webpack from 'webpack'
import * as byHand from './programs/if.mjs'
import { answersOf, here, libraries, printTable, programs, verdict, whole } from './shared.mjs'

const budgets = { pipeline: 326, generator: 408, traverse: 323, async: 525 }
const folder = `${here}.generated`
mkdirSync(folder, { recursive: true })

// Node loads only the CommonJS build of fp-ts. A bundler gets its ES modules, which are far smaller.
const alias = Object.fromEntries(
  ['Either', 'function', 'TaskEither'].map((name) => [`fp-ts/lib/${name}.js`, `fp-ts/es6/${name}.js`]),
)

const bundlers = {
  async esbuild(entry) {
    const options = { bundle: true, minify: true, format: 'esm', write: false, absWorkingDir: here, alias }
    return (await esbuild.build({ ...options, entryPoints: [entry] })).outputFiles[0].text
  },
  async webpack(entry) {
    const output = { path: folder, filename: 'webpack.mjs', module: true, library: { type: 'module' } }
    const config = { mode: 'production', entry, output, experiments: { outputModule: true } }
    const stats = await new Promise((resolve, reject) =>
      webpack(config, (error, done) => (error ? reject(error) : resolve(done))),
    )
    assert(!stats.hasErrors(), stats.toString())
    return readFileSync(`${folder}/webpack.mjs`, 'utf8')
  },
}

async function sizeOf(bundler, library, program) {
  const entry = `${folder}/entry.mjs`
  writeFileSync(entry, `export { ${program} as default } from '../programs/${library}.mjs'`)
  const code = await bundlers[bundler](entry)
  const bundled = await import(`data:text/javascript,${encodeURIComponent(code)}`)
  const { unwrap } = await import(`./programs/${library}.mjs`)
  assert.deepEqual(
    await answersOf(program, bundled.default, unwrap),
    await answersOf(program, byHand[program], byHand.unwrap),
  )
  return gzipSync(code, { level: 9 }).length
}

const rows = []
for (const [bundler, library] of [['webpack', 'upshot'], ...libraries.map((name) => ['esbuild', name])]) {
  const row = [bundler === 'esbuild' ? library : `${library}, under ${bundler}`]
  for (const program of programs) {
    const size = await sizeOf(bundler, library, program)
    const isOver = library === 'upshot' && size > budgets[program]
    if (isOver) process.exitCode = 1
    row.push(isOver ? `${size}, ${verdict(false)}` : whole(size))
  }
  rows.push(row)
}
printTable(
  'Bytes, minified and gzipped',
  ['Library', ...programs],
  [['Budget', ...Object.values(budgets)], ...rows],
)
