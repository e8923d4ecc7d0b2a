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

const build = (format, type) => ({
  input: [...entries.map(sourceOf), ...(format === 'esm' ? ['src/tools/migrate/bin.ts'] : [])],
  external: [...Object.keys(manifest.peerDependencies), /^node:/],
  output: {
    dir: `dist/${format}`,
    format,
    preserveModules: true,
    preserveModulesRoot: 'src',
    sourcemap: true,
    sourcemapExcludeSources: true,
    generatedCode: 'es2015',
    // Without `__esModule`, a compiled `import * as AR` is a copy, on which no spy can be set. With it, a compiled
    // `import AR from` needs a `default`.
    esModule: true,
    footer: ({ isEntry }) =>
      isEntry && format === 'cjs' ? "Object.defineProperty(exports, 'default', { value: exports });" : '',
  },
  plugins: [
    typescript({
      outDir: `dist/${format}`,
      noEmit: false,
      noEmitOnError: true,
      declaration: true,
      declarationMap: true,
      sourceMap: true,
    }),
    marker(type),
  ],
})

rmSync('dist', { recursive: true, force: true })

export default [build('esm', 'module'), build('cjs', 'commonjs')]
