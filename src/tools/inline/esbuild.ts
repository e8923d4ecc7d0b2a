// In esbuild, the first plugin that loads a file is the only one that sees it. So this plugin must not load a
// file that another plugin may want.

interface LoadArguments {
  readonly path: string
  readonly with?: { readonly type?: string }
}

type Load = (args: LoadArguments) => Promise<{ readonly contents?: unknown } | undefined>

/** The part of esbuild's `PluginBuild` that we use. */
interface Build {
  readonly initialOptions: {
    readonly plugins: readonly { readonly name: string }[]
    readonly loader?: Readonly<Record<string, string>>
  }
  readonly onStart: (start: () => { warnings: { text: string }[] }) => void
  readonly onLoad: (options: object, load: Load) => void
}

interface Plugin {
  readonly name: string
  readonly setup: (build: unknown) => void
}

const notLast =
  'upshot/inline compiles nothing unless it is the last plugin, since esbuild lets only one plugin load a file'

/**
 * Wraps the plugin so that it runs only as the last plugin, and only on files that esbuild would load as
 * code.
 */
export function yielding({ name, setup }: Plugin): Plugin {
  return {
    name,
    setup(given) {
      const build = given as Build
      const { plugins, loader = {} } = build.initialOptions
      if (plugins.at(-1)?.name !== name) return build.onStart(() => ({ warnings: [{ text: notLast }] }))
      const isData = (args: LoadArguments): boolean =>
        Boolean(args.with?.type) ||
        Object.entries(loader).some(([end, kind]) => args.path.endsWith(end) && !/^[jt]sx?$/.test(kind))
      const onLoad: Build['onLoad'] = (options, load) =>
        build.onLoad({ ...options, namespace: 'file' }, async (args) => {
          const loaded = isData(args) ? undefined : await load(args)
          // With `'default'`, esbuild picks the loader from its own `loader` option.
          return loaded?.contents ? { ...loaded, loader: 'default' } : loaded
        })
      return setup({ ...build, onLoad })
    },
  }
}
