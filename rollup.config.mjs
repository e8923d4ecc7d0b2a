import { rmSync } from 'node:fs'
import typescript from '@rollup/plugin-typescript'
import { entries, manifest, sourceOf } from './entries.mjs'

/** Tells Node, TypeScript and bundlers which kind of module the files of one build are. */
const marker = (type) => ({
  name: 'module-type',
  generateBundle() {
    const source = `${JSON.stringify({ type, sideEffects: false })}\n`
    this.emitFile({ type: 'asset', fileName: 'package.json', source })
  },
})

/** Writes a script, a declaration and their source maps for each source file. */
const build = ({ format, type, input, footer }) => ({
  input,
  external: [...Object.keys(manifest.peerDependencies), /^node:/],
  output: {
    dir: `dist/${format}`,
    format,
    preserveModules: true,
    preserveModulesRoot: 'src',
    sourcemap: true,
    sourcemapExcludeSources: true,
    generatedCode: 'es2015',
    // Without `__esModule`, a compiled `import * as AR` makes a copy, and a test cannot set a spy on the copy.
    esModule: true,
    footer,
  },
  plugins: [
    // `removeComments` stays off. It also removes the `@__PURE__` marks, which bundlers need to drop unused constants.
    typescript({
      // `npm run lint` checks the types.
      noCheck: true,
      noEmit: false,
      noEmitOnError: true,
      sourceMap: true,
      declaration: true,
      declarationMap: true,
      declarationDir: `dist/${format}`,
    }),
    marker(type),
  ],
})

/** In a module that has `__esModule`, a compiled `import AR from` reads `default`. */
const defaultExport = ({ isEntry }) =>
  isEntry ? "Object.defineProperty(exports, 'default', { value: exports });" : ''

rmSync('dist', { recursive: true, force: true })

export default [
  build({ format: 'esm', type: 'module', input: [...entries.map(sourceOf), 'src/tools/migrate/bin.ts'] }),
  build({ format: 'cjs', type: 'commonjs', input: entries.map(sourceOf), footer: defaultExport }),
]
