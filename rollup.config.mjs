import { rmSync } from 'node:fs'
import { posix } from 'node:path'
import typescript from '@rollup/plugin-typescript'
import { declarationsOf, entries, manifest, sourceOf } from './entries.mjs'

/** Tells Node, TypeScript and bundlers which kind of module the files of one build are. */
const marker = (type) => ({
  name: 'module-type',
  generateBundle() {
    const source = `${JSON.stringify({ type, sideEffects: false })}\n`
    this.emitFile({ type: 'asset', fileName: 'package.json', source })
  },
})

/** Keeps the package small: it indents by tabs, and drops the scripts' comments and each declaration that no entry leads to. */
const trim = (format) => ({
  name: 'trim',
  renderChunk(code) {
    const texts = []
    JSON.stringify(this.parse(code), (key, node) => {
      if (node?.type === 'TemplateElement') texts.push(node)
      return key === 'value' && typeof node === 'bigint' ? null : node
    })
    return code.replace(/^ *\/\*\*[^]*?\*\/\n|^ *\/\/ .*\n|^( {4})+/gm, (found, indent, at) => {
      if (texts.some(({ start, end }) => start <= at && at < end)) return found
      return indent ? '\t'.repeat(found.length / 4) : ''
    })
  },
  generateBundle(_options, bundle) {
    // A Set visits what is added while it is read.
    const needed = new Set(
      entries.map((entry) =>
        declarationsOf(entry)
          .replace(/^.*dist.esm./, '')
          .replaceAll('\\', '/'),
      ),
    )
    for (const name of needed)
      for (const [, path] of bundle[name].source.matchAll(/(?:from |import\(?) ?['"](\.[^'"]*)\.js['"]/g))
        needed.add(posix.join(name, '..', `${path}.d.ts`))
    for (const name of Object.keys(bundle).filter((name) => name.endsWith('.d.ts'))) {
      // The declarations of both builds are the same text, so one map serves them.
      const map = posix.relative(`cjs/${name}/..`, `esm/${name}.map`)
      if (format === 'cjs') bundle[name].source = bundle[name].source.replace(/(?<=sourceMappingURL=).*/, map)
      if (format === 'cjs' || !needed.has(name)) Reflect.deleteProperty(bundle, `${name}.map`)
      if (!needed.has(name)) Reflect.deleteProperty(bundle, name)
    }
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
    }),
    trim(format),
    marker(type),
  ],
})

rmSync('dist', { recursive: true, force: true })

export default [build('esm', 'module'), build('cjs', 'commonjs')]
