// Finds what one run works on: the tsconfig files, their TypeScript, and the source files of the repository.
import { existsSync, realpathSync, statSync } from 'node:fs'
import { createRequire } from 'node:module'
import { basename, delimiter, dirname, join } from 'node:path'
import type TS from 'typescript'
import { repositoryOf, slashed } from './files.js'
import { Refusal } from './refusal.js'

export type TypeScript = typeof TS

export interface Config {
  readonly path: string
  readonly folder: string
  readonly roots: ReadonlySet<string>
  readonly options: TS.CompilerOptions
  /**
   * The reason why the files of this tsconfig cannot be rewritten, if there is one. `roots` is then empty.
   */
  readonly problem?: string
}

export interface Workspace {
  readonly ts: TypeScript
  /** The tsconfig files, with the most deeply nested first. */
  readonly configs: readonly Config[]
  /** The files of the repository, except those that git ignores. */
  readonly files: ReadonlySet<string>
  /**
   * The parsed declaration files of installed packages. All programs share them, because parsing them again
   * would take about half of a run.
   */
  readonly parsed: Map<string, TS.SourceFile>
  /** Whether a file belongs to an installed package or is generated. Such a file is never rewritten. */
  readonly isBorrowed: (path: string) => boolean
  /**
   * Returns the tsconfig that a file belongs to. That is the nearest one above the file, unless another one
   * that is nested at least as deeply includes the file.
   */
  readonly configOf: (path: string) => Config | undefined
}

export const isUnder = (folder: string, path: string): boolean => `${path}/`.startsWith(`${folder}/`)

export function messageOf(ts: TypeScript, { messageText }: TS.Diagnostic): string {
  return ts.flattenDiagnosticMessageText(messageText, '\n').split('\n', 1).join()
}

function typeScriptAt(from: string): Partial<TypeScript> {
  try {
    return createRequire(from)('typescript') as Partial<TypeScript>
  } catch {
    return {}
  }
}

/** Returns a message if the TypeScript that compiles a tsconfig is too old to read upshot's types. */
function outdated(config: string): string | undefined {
  const { version = '' } = typeScriptAt(config)
  return /^([1-4]\.|5\.[0-3]\.)/.test(version)
    ? `${config} is compiled by TypeScript ${version}, which cannot read upshot's types. Upgrade to 5.4 first.`
    : undefined
}

/** Loads the project's TypeScript, or else one that `npx --package` has put on the PATH. */
function loadTypeScript(configs: readonly string[]): TypeScript {
  const bins = String(process.env['PATH'])
    .split(delimiter)
    .filter((folder) => folder.endsWith('.bin'))
  const found = [...configs, ...bins].find((from) => !outdated(from) && typeScriptAt(from).createProgram)
  if (found) return typeScriptAt(found) as TypeScript
  throw new Refusal(
    'This needs the API of TypeScript 5 or 6, which the project does not have. Run it with one:\n' +
      '  npx --yes --package typescript@6 -- upshot migrate',
  )
}

/**
 * The error codes for a tsconfig with no input files. That is normal for one that others extend, or that only
 * has references.
 */
const noInputs = [18002, 18003]

/** Reads the tsconfig files at `paths`, and all those that they reference. */
function readConfigs(ts: TypeScript, paths: readonly string[]): Config[] {
  const configs: Config[] = []
  // Iterating over a Set also visits the items that are added on the way, each only once.
  const pending = new Set(paths)
  for (const path of pending) {
    const folder = dirname(path)
    const read = ts.readConfigFile(path, (name) => ts.sys.readFile(name))
    const parsed = ts.parseJsonConfigFileContent(read.config, ts.sys, folder, undefined, path)
    const error = read.error ?? parsed.errors.find(({ code }) => !noInputs.includes(code))
    const problem = error ? `${path} cannot be used: ${messageOf(ts, error)}` : outdated(path)
    const roots = new Set(problem ? [] : parsed.fileNames)
    configs.push({ path, folder, roots, options: parsed.options, ...(problem && { problem }) })
    for (const reference of parsed.projectReferences ?? [])
      pending.add(ts.resolveProjectReferencePath(reference))
  }
  return configs
}

/**
 * Loads the workspace of a tsconfig or a folder. A file named `tsconfig.json` also brings in every
 * `tsconfig.json` below it, so that one run covers a monorepo.
 */
export function loadWorkspace(given: string): Workspace {
  const named = existsSync(given) && statSync(given).isDirectory() ? join(given, 'tsconfig.json') : given
  const missing = `${named} does not exist. Run this in your project, or name its tsconfig with --project.`
  if (!existsSync(dirname(named))) throw new Refusal(missing)
  const folder = slashed(realpathSync(dirname(named)))
  const main = `${folder}/${basename(named)}`
  const { top, files } = repositoryOf(folder)
  const isDefault = (path: string): boolean => path.endsWith('/tsconfig.json')
  const below = isDefault(main) ? [...files].filter((path) => isDefault(path) && isUnder(folder, path)) : []
  const paths = [main, ...below].filter((path) => existsSync(path))
  if (paths.length === 0) throw new Refusal(missing)
  const tooOld = outdated(paths[0] as string)
  if (tooOld) throw new Refusal(tooOld)
  const ts = loadTypeScript(paths)
  const configs = readConfigs(ts, paths)
  const [first] = configs as [Config]
  if (configs.every(({ roots }) => roots.size === 0) || (first.path === main && first.problem))
    throw new Refusal(configs.find(({ problem }) => problem)?.problem ?? `${first.path} includes no files.`)
  configs.sort((one, other) => other.folder.length - one.folder.length)
  return {
    ts,
    configs,
    files,
    parsed: new Map(),
    isBorrowed: (path) => path.includes('/node_modules/') || (isUnder(top, path) && !files.has(path)),
    configOf(path) {
      const above = configs.find(
        ({ roots, folder, problem }) => (problem ?? roots.size > 0) && isUnder(folder, path),
      )
      const least = above?.folder.length ?? 0
      return configs.find(({ roots, folder }) => roots.has(path) && folder.length >= least) ?? above
    },
  }
}
