// upshot/inline in each real bundler, on a TypeScript project.
import { spawnSync } from 'node:child_process'
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { promisify } from 'node:util'
import typescript from '@rollup/plugin-typescript'
import * as esbuild from 'esbuild'
import { rollup } from 'rollup'
import { inline } from 'upshot/inline'
import * as vite from 'vite'
import { expect, test } from 'vitest'
import webpack from 'webpack'
import { root } from '../../../entries.mjs'
import { emptyProject } from '../package/project.mjs'

const project = emptyProject()
const { folder } = project
const [entry, outfile, tsconfig] = ['main.ts', 'out/main.js', 'tsconfig.json'].map((name) =>
  join(folder, name),
)
mkdirSync(join(folder, 'node_modules'))
symlinkSync(root, join(folder, 'node_modules/upshot'))
project.write({
  'tsconfig.json': {
    compilerOptions: {
      strict: true,
      module: 'esnext',
      moduleResolution: 'bundler',
      target: 'es2022',
      sourceMap: true,
      types: [],
      skipLibCheck: true,
      rootDir: '.',
    },
    files: ['main.ts'],
  },
  'main.ts': `import { pipe, type Result } from 'upshot'
    import * as R from 'upshot/result'
    import { map as apply } from 'upshot/result'
    enum Limit { Most = 2 }
    const halve = R.fn(function* (given: Result<number, 'é'>) {
      const n = yield* R.step(given)
      return n % 2 ? R.err('odd') : R.ok(n / 2)
    })
    for (const n of [3, 4, 6])
      console.log(pipe(
        halve(R.ok(n)),
        apply((half: number) => {
          if (half > Limit.Most) throw new Error('too large')
          return half
        }),
        R.getOrElse((why) => why),
      ))`,
})

const builds = {
  esbuild: (plugin) =>
    esbuild.build({
      entryPoints: [entry],
      outfile,
      bundle: true,
      sourcemap: true,
      format: 'esm',
      plugins: [plugin],
    }),
  vite: (plugin) =>
    vite.build({
      root: folder,
      logLevel: 'silent',
      plugins: [plugin],
      build: { outDir: 'out', sourcemap: true, lib: { entry, formats: ['es'], fileName: 'main' } },
    }),
  async rollup(plugin) {
    const resolve = {
      resolveId: (id) => (id.startsWith('upshot') ? join(root, 'dist/esm', id.slice(6), 'index.js') : null),
    }
    const plugins = [
      resolve,
      plugin,
      typescript({ tsconfig, filterRoot: folder, outDir: join(folder, 'out'), noEmitOnError: true }),
    ]
    await (await rollup({ input: entry, plugins })).write({ file: outfile, sourcemap: true })
  },
  async webpack(plugin) {
    const rules = [{ test: /\.ts$/, loader: createRequire(import.meta.url).resolve('ts-loader') }]
    const config = {
      mode: 'production',
      context: folder,
      entry,
      devtool: 'source-map',
      output: { path: join(folder, 'out') },
      module: { rules },
      plugins: [plugin],
    }
    expect((await promisify(webpack)(config)).toString('errors-warnings')).toMatch(
      /^(webpack compiled successfully)?$/,
    )
  },
}

test.each(Object.entries(builds))(
  '%s leaves none of the library, and a throw points at its line',
  async (name, build) => {
    await build(inline[name]())
    const { stdout, stderr } = spawnSync(process.execPath, ['--enable-source-maps', outfile], {
      encoding: 'utf8',
    })
    expect(stdout).toBe('odd\n2\n')
    expect(stderr).toMatch(/Error: too large\n.*main\.ts:13:/)
    expect(readFileSync(outfile, 'utf8')).not.toMatch(/function ?\*|arguments/)
  },
)

test('a file that does not import upshot is not parsed', async () => {
  const skipped = []
  project.write({ 'broken.js': '// upshot\nlet let' })
  const plugins = [inline.esbuild({ report: (place) => skipped.push(place) })]
  await expect(
    esbuild.build({
      entryPoints: [join(folder, 'broken.js')],
      write: false,
      logLevel: 'silent',
      format: 'esm',
      plugins,
    }),
  ).rejects.toThrow()
  expect(skipped).toEqual([])
})
