import { gzipSync } from 'node:zlib'
import { nodeResolve } from '@rollup/plugin-node-resolve'
import * as esbuild from 'esbuild'
import { rollup } from 'rollup'
import { minify } from 'terser'
import { here } from './shared.mjs'

// Node loads only the CommonJS build of fp-ts. A bundler gets its ES modules, which are far smaller.
const alias = Object.fromEntries(
  ['Either', 'function', 'TaskEither'].map((name) => [
    `fp-ts/lib/${name}.js`,
    `${here}node_modules/fp-ts/es6/${name}.js`,
  ]),
)

export const bundlers = {
  async esbuild(entry, plugins) {
    const options = {
      bundle: true,
      minify: true,
      format: 'esm',
      write: false,
      absWorkingDir: here,
      alias,
      plugins,
    }
    return (await esbuild.build({ ...options, entryPoints: [entry] })).outputFiles[0].text
  },
  async rollup(input, plugins) {
    const build = await rollup({
      input,
      plugins: [{ resolveId: (id) => alias[id] }, nodeResolve(), ...plugins],
      logLevel: 'silent',
    })
    const [{ code }] = (await build.generate({})).output
    return (await minify(code, { module: true, compress: { passes: 2 }, format: { comments: false } })).code
  },
}

export const gzipped = (code) => gzipSync(code, { level: 9 }).length
