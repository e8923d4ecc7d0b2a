// Creates TypeScript programs. A package of the workspace is read from its source and not from its build
// output, so the program has the types that it will have after the next build.
import { fileURLToPath } from 'node:url'
import type TS from 'typescript'
import { isUnder, type Config, type Workspace } from './workspace.js'

/** Returns the root folder of the copy of upshot that is running. */
export const ownFolder = (): string =>
  fileURLToPath(import.meta.url).replace(/(src|dist.esm).tools.migrate.[^/\\]*$/, '')

const outputFolder = /^(dist|build|lib|out|types|esm?|cjs|src)$/

/** Returns the source file that a package's output file is built from. The output does not have to exist. */
function sourceOf({ ts, configs }: Workspace, output: string): string | undefined {
  const path = output.replace(
    /^.*\/node_modules\/(@[^/]+\/)?[^/]+/,
    (link) => ts.sys.realpath?.(link) as string,
  )
  const stem = path.replace(/(\.d)?\.[cm]?[jt]sx?$/, '')
  for (const { folder, roots, options } of configs.filter(({ folder }) => isUnder(folder, path))) {
    const { outDir = folder, rootDir = folder } = options
    const parts = stem.slice((isUnder(outDir, path) ? outDir : folder).length + 1).split('/')
    do {
      const found = [rootDir, `${folder}/src`]
        .flatMap((base) => ['ts', 'tsx', 'mts', 'cts'].map((end) => `${base}/${parts.join('/')}.${end}`))
        .find((candidate) => roots.has(candidate))
      if (found) return found
    } while (outputFolder.test(String(parts.shift())))
  }
  return undefined
}

/**
 * Resolves each import with the tsconfig of the importing file. If upshot is not installed in the project
 * yet, its imports resolve to the copy that is running.
 */
function resolverOf(
  workspace: Workspace,
  config: Config,
  host: TS.CompilerHost,
): NonNullable<TS.CompilerHost['resolveModuleNameLiterals']> {
  const { ts, configs, configOf, isBorrowed } = workspace
  const cachesOf = (): Map<Config, TS.ModuleResolutionCache> =>
    new Map(
      configs.map((each) => [
        each,
        ts.createModuleResolutionCache(each.folder, (name) => name, each.options),
      ]),
    )
  const [caches, unbuilt] = [cachesOf(), cachesOf()]
  const built: TS.ModuleResolutionHost = {
    readFile: (path) => host.readFile(path),
    fileExists: (path) => host.fileExists(path) || sourceOf(workspace, path) !== undefined,
  }
  const standard = { module: ts.ModuleKind.Node16, moduleResolution: ts.ModuleResolutionKind.Node16 }
  return (literals, from, _reference, _options, file) => {
    const owner = (isBorrowed(from) ? undefined : configOf(from)) ?? config
    return literals.map((literal) => {
      const mode = ts.getModeForUsageLocation(file, literal, owner.options)
      const resolve = (
        importer: string,
        options: TS.CompilerOptions,
        through: TS.ModuleResolutionHost,
        cache?: TS.ModuleResolutionCache,
      ): TS.ResolvedModuleWithFailedLookupLocations =>
        ts.resolveModuleName(literal.text, importer, options, through, cache, undefined, mode)
      const own = resolve(from, owner.options, host, caches.get(owner))
      const found = own.resolvedModule ? own : resolve(from, config.options, host, caches.get(config))
      const path = found.resolvedModule?.resolvedFileName
      if (!path && /^upshot($|\/)/.test(literal.text))
        return resolve(`${ownFolder()}index.js`, standard, host)
      if (configs.length === 1 || from.includes('/node_modules/') || path?.includes('/node_modules/'))
        return found
      const output =
        path ?? resolve(from, owner.options, built, unbuilt.get(owner)).resolvedModule?.resolvedFileName
      const source = output && (!path || isBorrowed(path)) && sourceOf(workspace, output)
      return source ? { resolvedModule: { resolvedFileName: source, extension: ts.Extension.Ts } } : found
    })
  }
}

/**
 * An extra overload for neverthrow's `safeTry`. When an async body already returns upshot Results, none of
 * the real overloads matches, and the compiler would assume the synchronous one.
 */
const asyncTry = '\ndeclare function safeTry(body: () => AsyncIterable<unknown>): ResultAsync<any, any>'

/**
 * Creates the program of a tsconfig. A file whose path is in `texts` is read from there and not from disk.
 */
export function programOf(
  workspace: Workspace,
  config: Config,
  texts: ReadonlyMap<string, string>,
  { roots, options }: Pick<Config, 'roots' | 'options'> = config,
): TS.Program {
  const { ts, parsed } = workspace
  const host = ts.createCompilerHost(options)
  const read = host.readFile.bind(host)
  host.readFile = (path) =>
    texts.get(path) ??
    (/\/node_modules\/neverthrow\/.*\.d\.ts$/.test(path) ? read(path)?.concat(asyncTry) : read(path))
  const parse = host.getSourceFile.bind(host)
  host.getSourceFile = (path, language) => {
    const file = parsed.get(path) ?? parse(path, language)
    if (file?.isDeclarationFile && path.includes('/node_modules/')) parsed.set(path, file)
    return file
  }
  // TypeScript looks for `@types` packages starting from this folder.
  host.getCurrentDirectory = () => config.folder
  host.resolveModuleNameLiterals = resolverOf(workspace, config, host)
  return ts.createProgram({ rootNames: [...roots], options, host })
}
