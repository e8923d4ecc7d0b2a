// Bundles every export alone, under Rollup and under esbuild, and fails if anything unrelated comes with it.
import assert from 'node:assert/strict'
import { fileURLToPath } from 'node:url'
import * as esbuild from 'esbuild'
import { Linter } from 'eslint'
import { rollup } from 'rollup'
import { entries } from '../../entries.mjs'
import { here } from './shared.mjs'

/** The folders that an entry may draw on, beside its own and `core`. */
const borrows = {
  'async-result': ['concurrency', 'result'],
  'async-these': ['concurrency', 'these'],
  stream: ['concurrency'],
  tree: ['option'],
  laws: ['these'],
}

let cache
const bundlers = {
  async rollup(source) {
    const plugin = {
      resolveId: (id) =>
        id === 'main' ? id : id.startsWith('upshot') ? fileURLToPath(import.meta.resolve(id)) : null,
      load: (id) => (id === 'main' ? source : null),
    }
    // With no help from `sideEffects: false`: the code itself must be seen to do nothing at load.
    const treeshake = { moduleSideEffects: 'no-external' }
    const build = await rollup({
      input: 'main',
      external: ['fast-check'],
      plugins: [plugin],
      cache,
      treeshake,
      logLevel: 'silent',
    })
    cache = build.cache
    const [{ code, modules }] = (await build.generate({})).output
    return { code, files: Object.keys(modules).filter((file) => modules[file].renderedLength > 0) }
  },
  async esbuild(source) {
    const options = { bundle: true, format: 'esm', write: false, metafile: true, external: ['fast-check'] }
    const { outputFiles, metafile } = await esbuild.build({
      ...options,
      stdin: { contents: source, resolveDir: here },
    })
    const [{ inputs }] = Object.values(metafile.outputs)
    return {
      code: outputFiles[0].text,
      files: Object.keys(inputs).filter((file) => inputs[file].bytesInOutput > 0),
    }
  },
}

/** The statements of a bundle that its exports do not lead to. */
function strays(code) {
  const linter = new Linter()
  assert.deepEqual(linter.verify(code, {}, { allowInlineConfig: false }), [])
  const { ast, scopeManager, text } = linter.getSourceCode()
  const holder = ({ range }) =>
    ast.body.find((node) => node.range[0] <= range[0] && range[1] <= node.range[1])
  const uses = scopeManager.scopes[1].variables.flatMap(({ identifiers, references }) =>
    references.map(({ identifier }) => [holder(identifier), holder(identifiers[0])]),
  )
  const needed = new Set(ast.body.filter(({ type }) => /^(Export|Import)/.test(type)))
  for (const node of needed) for (const [user, used] of uses) if (user === node) needed.add(used)
  return ast.body.filter((node) => !needed.has(node)).map(({ range }) => text.slice(...range).split('\n')[0])
}

assert.deepEqual(strays('const a = 1; const b = (a) => c; const c = 2; run(); export { b }'), [
  'const a = 1;',
  'run();',
])

const faults = []
let count = 0
// The plugin runs in the build, and is never in a bundle.
for (const entry of entries.filter((name) => name !== 'upshot/inline')) {
  const own = /dist.esm.([\w-]+)/.exec(import.meta.resolve(entry))[1]
  const allowed = ['core', own, ...(borrows[entry.slice('upshot/'.length)] ?? [])]
  const names = Object.keys(await import(entry))
  count += names.length
  for (const [bundler, bundle] of Object.entries(bundlers)) {
    const unused = await bundle(`import * as unused from '${entry}'`)
    if (unused.code.trim())
      faults.push(`${bundler}: ${entry} leaves code when it is not used:\n${unused.code}`)
    for (const name of names) {
      const { code, files } = await bundle(`export { ${name} } from '${entry}'`)
      const folders = files.flatMap((file) => /dist.esm.([\w-]+)/.exec(file)?.[1] ?? [])
      assert(folders.length > 0, `${name} of ${entry} is not in its bundle`)
      const unrelated = [...strays(code), ...folders.filter((folder) => !allowed.includes(folder))]
      if (unrelated.length > 0) faults.push(`${bundler}: ${name} of ${entry} brings ${unrelated.join(', ')}`)
    }
  }
}
console.log(faults.join('\n') || `\nEach of ${count} exports bundles alone, under Rollup and under esbuild.`)
if (faults.length > 0) process.exitCode = 1
