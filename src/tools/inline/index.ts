/**
 * An optional bundler plugin that speeds up pipes and generators by compiling them to plain conditionals.
 *
 * To use it, also install `unplugin`, `oxc-parser`, `eslint-scope` and `magic-string`.
 *
 * @module upshot/inline
 */
import type { UnpluginInstance } from 'unplugin'
import { checkFlag, checkOption } from '../../core/options.js'
import { print } from './code.js'
import { yielding } from './esbuild.js'
import { compileFile } from './file.js'
import { loadPeers } from './peers.js'
import type { Skipped } from './skipped.js'

export type { Skipped } from './skipped.js'

/** The options that `inline.vite`, `inline.rollup`, `inline.esbuild` and `inline.webpack` accept. */
export interface InlineOptions {
  /**
   * The files to compile, as regular expressions or as globs relative to the working directory. By default,
   * every file that imports upshot is compiled.
   */
  readonly include?: string | RegExp | readonly (string | RegExp)[] | undefined
  /** The files to skip, even if they match `include`. */
  readonly exclude?: string | RegExp | readonly (string | RegExp)[] | undefined
  /**
   * Makes the Vite plugin run in the dev server and in Vitest too, and not only in a build. Test coverage
   * then counts the branches that the plugin adds.
   */
  readonly always?: boolean | undefined
  /**
   * Reports each place that the plugin did not compile, with the reason. Pass `true` to print warnings, or a
   * function to receive each report.
   */
  readonly report?: boolean | ((skipped: Skipped) => void) | undefined
}

/**
 * The type of `inline`, which has one function for each bundler that creates the plugin.
 *
 * It does not refer to the bundlers' own types, so it works with any version of them.
 */
export interface Inline {
  readonly vite: (options?: InlineOptions) => { readonly name: string }
  readonly rollup: (options?: InlineOptions) => { readonly name: string }
  readonly esbuild: (options?: InlineOptions) => {
    readonly name: string
    readonly setup: (build: unknown) => void
  }
  readonly webpack: (options?: InlineOptions) => { readonly apply: (compiler: unknown) => void }
}

function warn({ file, line, column, reason }: Skipped): void {
  console.warn(`upshot/inline: ${file}:${line}:${column}: ${reason}`)
}

function patternsOf(name: string, given: InlineOptions['include'] = []): (string | RegExp)[] {
  const patterns = [given].flat()
  const holds = patterns.every((pattern) => typeof pattern === 'string' || pattern instanceof RegExp)
  checkOption(holds, name, 'a glob, a regular expression or a list of them', given)
  return patterns
}

/**
 * Matches a module id that is neither a script nor a component. Components pass the filter only so that
 * `report` can list them.
 */
const otherKinds = /^(?!.*\.([cm]?[jt]sx?|vue|svelte|astro)($|\?))/

function pluginOf({ include, exclude, always, report = false }: InlineOptions = {}): UnpluginInstance<
  undefined,
  false
> {
  checkOption(
    typeof report === 'boolean' || typeof report === 'function',
    'report',
    'a boolean or a function',
    report,
  )
  checkFlag('always', always)
  const id = {
    include: patternsOf('include', include),
    exclude: [otherKinds, ...patternsOf('exclude', exclude)],
  }
  const peers = loadPeers()
  let needsMap = true
  return peers.unplugin.createUnplugin((_, { framework }) => ({
    name: 'upshot-inline',
    vite: {
      ...(always ? {} : { apply: 'build' }),
      configResolved: ({ command, build }) =>
        void (needsMap = command !== 'build' || Boolean(build.sourcemap)),
    },
    transform: {
      filter: { id, code: /(from|require\()\s*['"]upshot['"/]/ },
      handler(source, id) {
        const file = /^.*\.[cm]?[jt]sx?(?=$|\?)/.exec(id)?.[0] ?? id
        const code = compileFile(peers, source, file, {
          report: report === true ? warn : report || undefined,
          isLowered: framework === 'webpack',
        })
        if (!code) return undefined
        const { text, edited } = print(code, source, peers.MagicString)
        return {
          code: text,
          map: needsMap
            ? edited().generateMap({ source: file, hires: 'boundary', includeContent: true })
            : null,
        }
      },
    },
  }))
}

/**
 * Creates the bundler plugin that compiles pipes and generators, for Vite, Rollup, esbuild or webpack.
 *
 * Call the function for your bundler, and add the result to its `plugins`. The compiled code runs faster but
 * is usually larger, so use the `include` option to choose the files that run most often.
 *
 * The program behaves as before, except that async code may finish in fewer microtasks. If the plugin cannot
 * prove that a rewrite is safe, it leaves that code unchanged.
 *
 * @example
 * const config = { plugins: [inline.vite({ report: true })] }
 * config.plugins[0]?.name // => 'upshot-inline'
 */
export const inline: Inline = {
  vite: (options) => pluginOf(options).vite(undefined),
  rollup: (options) => pluginOf(options).rollup(undefined),
  esbuild: (options) => yielding(pluginOf(options).esbuild(undefined) as ReturnType<Inline['esbuild']>),
  webpack: (options) => pluginOf(options).webpack(undefined) as ReturnType<Inline['webpack']>,
}
