/**
 * An optional bundler plugin that compiles pipes and generators to the `if` code that one would write by hand. It needs
 * the peers `unplugin`, `oxc-parser`, `eslint-scope` and `magic-string`.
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

/** The options of {@link inline}. */
export interface InlineOptions {
  /** The files to compile, as globs from the working directory or as regular expressions. By default, all. */
  readonly include?: string | RegExp | readonly (string | RegExp)[] | undefined
  /** The files to leave, even if `include` has them. */
  readonly exclude?: string | RegExp | readonly (string | RegExp)[] | undefined
  /** Under Vite, also compiles for the dev server and for Vitest, whose coverage then counts the branches that it adds. */
  readonly always?: boolean | undefined
  /** Lists each place that stays as it is, and why: with `true` as warnings, or else by calls of your function. */
  readonly report?: boolean | ((skipped: Skipped) => void) | undefined
}

/** The plugin for each bundler. These name no type of a bundler's, so they fit every version. */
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

/** An id that is neither a script nor a component, which is taken only to be reported. */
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
 * The plugin, for Vite, Rollup, esbuild and webpack.
 *
 * It never changes what a program means, except that async code may take fewer microtask turns. What it cannot prove
 * safe stays as it is.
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
