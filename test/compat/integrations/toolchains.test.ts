// upshot/inline beside the other parts of a real toolchain: each project does with it what it does without.
import { mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { svelte } from '@sveltejs/vite-plugin-svelte'
import { parse } from 'acorn'
import * as esbuild from 'esbuild'
import { rollup } from 'rollup'
import { inline } from 'upshot/inline'
import * as vite from 'vite'
import { describe, expect, test } from 'vitest'
import webpack from 'webpack'
import { root } from '../../../entries.mjs'
import { loadPeers } from '../../../src/tools/inline/peers.js'
import { emptyProject } from '../package/project.mjs'

const require = createRequire(import.meta.url)
const imports = `import { pipe } from 'upshot'
import * as AR from 'upshot/async-result'
import * as O from 'upshot/option'
import * as R from 'upshot/result'
`

function projectOf(files) {
  const project = emptyProject()
  const at = (name) => join(project.folder, name)
  mkdirSync(at('node_modules/@vitest'), { recursive: true })
  symlinkSync(root, at('node_modules/upshot'))
  symlinkSync(join(root, 'test/compat/integrations/node_modules/svelte'), at('node_modules/svelte'))
  for (const name of ['vitest', '@vitest/coverage-v8'])
    symlinkSync(join(root, 'node_modules', name), at(`node_modules/${name}`))
  project.write(files)
  return {
    ...project,
    at,
    output: () => readFileSync(at('out/main.js'), 'utf8'),
    printed: () => project.run(process.execPath, 'out/main.js'),
  }
}

const withEsbuild = ({ at }, plugins, options) =>
  esbuild.build({
    entryPoints: [at('main')],
    outfile: at('out/main.js'),
    bundle: true,
    format: 'esm',
    logLevel: 'silent',
    plugins,
    ...options,
  })

const withVite = ({ folder, at }, plugins) =>
  vite.build({
    root: folder,
    logLevel: 'silent',
    plugins,
    build: { outDir: 'out', minify: false, lib: { entry: at('main.ts'), formats: ['es'], fileName: 'main' } },
  })

async function withWebpack({ folder, at }, plugins, config) {
  const output = { path: at('out') }
  const stats = await promisify(webpack)({
    mode: 'none',
    context: folder,
    entry: at('main.ts'),
    output,
    plugins,
    ...config,
  })
  expect(stats.toJson().errors).toEqual([])
}

test('O.filter gives None in a cycle of imports', async () => {
  const project = projectOf({
    'main.ts': `${imports}import './early.js'\nexport function big(n) { return pipe(O.some(n), O.filter((n) => n > 9)) }`,
    'early.ts': "import { big } from './main.js'\nconsole.log(big(1))",
  })
  await withEsbuild(project, [inline.esbuild()])
  expect(project.printed()).toBe("{ _tag: 'None' }\n")
})

test('a module that only an idle callback uses still loads', async () => {
  const project = projectOf({
    'main.ts': `${imports}import { report } from './report.js'\nconsole.log(pipe(R.ok(1), R.getOrElse((e) => report(e))))`,
    'report.ts': "console.log('loaded')\nexport const report = (error) => error",
  })
  for (const build of [
    () => withEsbuild(project, [inline.esbuild()]),
    () => withVite(project, [inline.vite()]),
  ]) {
    await build()
    expect(project.printed()).toBe('loaded\n1\n')
  }
})

describe('esbuild', () => {
  const main = `${imports}console.log(pipe(R.ok('VERSION'), R.merge))`
  const replacing = {
    name: 'replacing',
    setup: (build) =>
      build.onLoad({ filter: /main/ }, ({ path }) => ({
        contents: readFileSync(path, 'utf8').replace('VERSION', '2'),
      })),
  }

  test('another plugin that loads the file is not skipped', async () => {
    const project = projectOf({ 'main.js': main })
    const { warnings } = await withEsbuild(project, [inline.esbuild(), replacing])
    expect([project.printed(), warnings[0].text]).toEqual(['2\n', expect.stringContaining('last plugin')])
    await withEsbuild(project, [replacing, inline.esbuild()])
    expect(project.printed()).toBe('2\n')
  })

  test('the option loader holds', async () => {
    const project = projectOf({
      'main.js': `${imports}import text from './a.raw.js'\nconst h = (tag) => tag\nconsole.log(pipe(R.ok(<b />), R.merge), text.length)`,
      'a.raw.js': main,
    })
    await withEsbuild(project, [inline.esbuild()], {
      loader: { '.js': 'jsx', '.raw.js': 'text' },
      jsxFactory: 'h',
    })
    expect(project.printed()).toBe(`b ${main.length}\n`)
    expect(project.output()).not.toContain('function pipe')
  })
})

test.each([2015, 2017, 2019])('after ts-loader, the output for ES%i has no newer syntax', async (year) => {
  const project = projectOf({
    'tsconfig.json': { compilerOptions: { target: `es${year}`, module: 'esnext', rootDir: '.' } },
    'main.ts': `${imports}
      export const all = R.fn(function* (items) { for (const item of items) yield* R.step(item); return items[0] })
      export const later = async (f) => pipe(AR.ok(1), AR.map(f), AR.getOrNull)
      export const each = (items, f) => pipe(items, R.traverse(f), R.getOrNull)`,
  })
  const rules = [{ test: /\.ts$/, loader: require.resolve('ts-loader'), options: { transpileOnly: true } }]
  await withWebpack(project, [inline.webpack()], {
    module: { rules },
    externals: /^upshot/,
    externalsType: 'commonjs',
  })
  expect(project.output()).toContain('_tag')
  expect(() => parse(project.output(), { ecmaVersion: year })).not.toThrow()
})

test("Svelte's runes keep their meaning, and report names the component", async () => {
  const project = projectOf({
    'main.ts':
      "globalThis.open = () => import('./App.svelte')\nimport { run } from './count.svelte.ts'\nconsole.log(run())",
    'App.svelte': `<script>${imports}const shown = pipe(R.ok(1), R.merge)</script>{shown}`,
    'count.svelte.ts': `${imports}export const run = R.genFn(function* () {
      let count = $state(yield* R.step(R.ok(1)))
      const double = $derived(count * 2)
      return [double, yield* R.step(R.ok((count = 50)))][0]
    })`,
  })
  const skipped = []
  await withVite(project, [
    svelte({ compilerOptions: { runes: true } }),
    inline.vite({ report: ({ file }) => skipped.push(file) }),
  ])
  expect(project.printed()).toBe("{ _tag: 'Ok', value: 2 }\n")
  expect(skipped.sort()).toEqual([project.at('App.svelte'), project.at('count.svelte.ts')])
})

test('Vite still builds a worker whose options have a step', async () => {
  const project = projectOf({
    'main.ts': `${imports}export const start = R.genFn(function* (name) {
      return new Worker(new URL('./work.ts', import.meta.url), { name: yield* R.step(name), type: 'module' })
    })`,
    'work.ts': 'const count: number = 1\npostMessage(count)',
  })
  await withVite(project, [inline.vite()])
  expect(readdirSync(project.at('out/assets'))).toEqual([expect.stringMatching(/^work-.*\.js$/)])
})

describe('Vitest', () => {
  const config = (options) =>
    `import { inline } from 'upshot/inline'\nexport default { plugins: [inline.vite(${options})] }`
  const vitest = join(root, 'node_modules/vitest/vitest.mjs')

  test("the manual's config leaves branch coverage as it is", () => {
    const project = projectOf({
      'vite.config.ts': config(''),
      'half.ts': `${imports}export const half = (given) => pipe(given, R.map((n) => n / 2))`,
      'half.test.ts': `${imports}import { test } from 'vitest'\nimport { half } from './half'\ntest('half', () => void half(R.ok(2)))`,
    })
    project.run(process.execPath, vitest, 'run', '--coverage', '--coverage.reporter=json-summary')
    const { total } = JSON.parse(readFileSync(project.at('coverage/coverage-summary.json'), 'utf8'))
    expect(total.branches.pct).toBe(100)
  })

  test("with always, O.filter works in a mock's factory", () => {
    const project = projectOf({
      'vite.config.ts': config('{ always: true }'),
      'found.ts': 'export const found = 1',
      'found.test.ts': `${imports}import { expect, test, vi } from 'vitest'
        import { found } from './found'
        vi.mock('./found', () => ({ found: pipe(O.some(1), O.filter((n) => n > 1)) }))
        test('mocked', () => {
          expect(found).toBe(O.none)
          expect(String(() => pipe(1))).not.toContain('pipe')
        })`,
    })
    expect(project.run(process.execPath, vitest, 'run')).toContain('1 passed')
  })
})

const builds = {
  esbuild: (project, plugin) => withEsbuild(project, [plugin], { external: ['upshot'] }),
  vite: (project, plugin) => withVite(project, [plugin]),
  webpack: (project, plugin) => withWebpack(project, [plugin]),
  async rollup({ at }, plugin) {
    const bundle = await rollup({ input: at('main.ts'), plugins: [plugin], external: /^upshot/ })
    await bundle.write({ file: at('out/main.js') })
  },
}

test.each(Object.entries(builds))('under %s, include and exclude choose the files', async (name, build) => {
  const module = `${imports}console.log(pipe(...[1]))`
  const project = projectOf({
    'main.ts': "import './hot/a.js'\nimport './hot/b.js'\nimport './cold.js'",
    'hot/a.js': module,
    'hot/b.js': module,
    'cold.js': module,
  })
  const seen = []
  await build(
    project,
    inline[name]({ include: '**/hot/**', exclude: [/b\.js$/], report: ({ file }) => seen.push(file) }),
  )
  expect(seen).toEqual([project.at('hot/a.js')])
})

test('under webpack, an image that include matches is not touched', async () => {
  const project = projectOf({ 'main.ts': "import url from './dot.png'\nconsole.log(url)" })
  project.run(process.execPath, '-e', "fs.writeFileSync('dot.png', Buffer.from([137, 80, 255]))")
  await withWebpack(project, [inline.webpack({ include: '**' })], {
    module: { rules: [{ test: /png$/, type: 'asset/inline' }] },
  })
  expect(project.output()).toContain(Buffer.from([137, 80, 255]).toString('base64'))
})

test('oxc-parser 0.87 is named as too old', () => {
  expect(() => loadPeers((name) => require(name === 'oxc-parser' ? 'oxc-parser-0.87' : name))).toThrow(
    'cannot use oxc-parser. The installed version is too old',
  )
})
