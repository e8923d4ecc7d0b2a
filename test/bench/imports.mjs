// What one function costs, by how it is imported and by the bundler. It fails if a figure outgrows its ceiling.
import assert from 'node:assert/strict'
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { promisify } from 'node:util'
import { build } from 'vite'
import webpack from 'webpack'
import { bundlers, gzipped } from './bundlers.mjs'
import { here, holdBelow, publish, whole } from './shared.mjs'

const folder = `${here}.generated/imports`
mkdirSync(folder, { recursive: true })
writeFileSync(`${folder}/index.mjs`, "export * as R from 'upshot/result'")
writeFileSync(`${folder}/result.mjs`, "export * from 'upshot/result'")

const small = 130

/** By title: the program's file, its text, and the most bytes that it may take. */
const forms = {
  '`import { map }`': [
    'main.mjs',
    "import { map } from 'upshot/result'\nglobalThis.step = map(String)",
    small,
  ],
  '`import * as R`': [
    'main.mjs',
    "import * as R from 'upshot/result'\nglobalThis.step = R.map(String)",
    small,
  ],
  'Through your own `export * as R`': [
    'main.mjs',
    "import { R } from './index.mjs'\nglobalThis.step = R.map(String)",
    4100,
  ],
  'Through your own `export *`': [
    'main.mjs',
    "import * as R from './result.mjs'\nglobalThis.step = R.map(String)",
    small,
  ],
  '`require`': ['main.cjs', "const { map } = require('upshot/result')\nglobalThis.step = map(String)", 6600],
}

const tools = {
  esbuild: (entry) => bundlers.esbuild(entry, []),
  // Rollup takes no CommonJS without a plugin.
  Rollup: (entry) => (entry.endsWith('.cjs') ? undefined : bundlers.rollup(entry, [])),
  async Vite(input) {
    const options = { write: false, modulePreload: false, rolldownOptions: { input } }
    return (await build({ root: folder, logLevel: 'silent', build: options })).output[0].code
  },
  async webpack(entry) {
    const stats = await promisify(webpack)({ mode: 'production', entry, output: { path: `${folder}/out` } })
    assert(!stats.hasErrors(), stats.toString())
    return readFileSync(`${folder}/out/main.js`, 'utf8')
  },
}

const rows = []
for (const [title, [name, text, ceiling]] of Object.entries(forms)) {
  writeFileSync(`${folder}/${name}`, text)
  const cells = []
  for (const [tool, bundle] of Object.entries(tools)) {
    const code = await bundle(`${folder}/${name}`)
    cells.push(code ? whole(gzipped(code)) : '')
    if (!code) continue
    delete globalThis.step
    await import(`data:text/javascript,${encodeURIComponent(`${code}\n// ${tool} ${title}`)}`)
    assert.deepEqual(globalThis.step({ _tag: 'Ok', value: 1 }), { _tag: 'Ok', value: '1' })
    holdBelow(ceiling, gzipped(code), `The size of ${title} under ${tool}`)
  }
  rows.push([title, ...cells])
}
publish('imports', ['Bytes', ...Object.keys(tools)], rows)
