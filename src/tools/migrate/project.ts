// Loads a project with its own TypeScript, and checks it before and after.
import { existsSync, statSync } from 'node:fs'
import { createRequire } from 'node:module'
import { delimiter, dirname, join, resolve, sep } from 'node:path'
import { fileURLToPath } from 'node:url'
import type TS from 'typescript'
import { Refusal } from './refusal.js'

export type TypeScript = typeof TS

export interface Project {
  readonly ts: TypeScript
  readonly program: TS.Program
  /** The project's own files, and those of them that are to be rewritten. */
  readonly files: readonly TS.SourceFile[]
  readonly chosen: ReadonlySet<TS.SourceFile>
}

/** The project's TypeScript, or one that `npx --package` has put on the PATH. */
function loadTypeScript(config: string): TypeScript {
  const bins = String(process.env['PATH'])
    .split(delimiter)
    .filter((folder) => folder.endsWith('.bin'))
  for (const from of [config, ...bins])
    try {
      const ts = createRequire(from)('typescript') as Partial<TypeScript>
      if (ts.createProgram && parseInt(String(ts.version)) >= 5) return ts as TypeScript
    } catch {
      // The next place may have one.
    }
  throw new Refusal(
    'This needs the API of TypeScript 5 or 6, which the project does not have. Run it with one:\n' +
      '  npx --yes --package typescript@6 -- upshot migrate',
  )
}

function readConfig(ts: TypeScript, config: string): TS.ParsedCommandLine {
  const { config: json, error } = ts.readConfigFile(config, (path) => ts.sys.readFile(path)) as {
    config: unknown
    error?: TS.Diagnostic
  }
  const parsed = ts.parseJsonConfigFileContent(json, ts.sys, dirname(config), undefined, config)
  const problem = error ?? parsed.errors[0]
  if (problem) throw new Refusal(`${config} cannot be used: ${messageOf(ts, problem)}`)
  if (parsed.fileNames.length === 0)
    throw new Refusal(
      `${config} has no files of its own. Give --project one of the configs that it refers to.`,
    )
  return parsed
}

export function messageOf(ts: TypeScript, { messageText }: TS.Diagnostic): string {
  return ts.flattenDiagnosticMessageText(messageText, '\n').split('\n', 1).join()
}

export function loadProject(given: string, paths: readonly string[]): Project {
  const config = existsSync(given) && statSync(given).isDirectory() ? join(given, 'tsconfig.json') : given
  if (!existsSync(config))
    throw new Refusal(
      `${config} does not exist. Run this in your project, or name its tsconfig with --project.`,
    )
  const ts = loadTypeScript(config)
  const { fileNames, options, projectReferences = [] } = readConfig(ts, config)
  const program = ts.createProgram({ rootNames: fileNames, options, projectReferences })
  const files = program
    .getSourceFiles()
    .filter(
      (file) =>
        !program.isSourceFileFromExternalLibrary(file) &&
        !program.isSourceFileDefaultLibrary(file) &&
        !/\/node_modules\/|\.json$/.test(file.fileName),
    )
  const under = (path: string): TS.SourceFile[] => {
    const found = files.filter(({ fileName }) => `${resolve(fileName)}${sep}`.startsWith(join(path, sep)))
    if (found.length === 0) throw new Refusal(`${path} holds no file of ${config}.`)
    return found
  }
  return { ts, program, files, chosen: new Set(paths.length > 0 ? paths.flatMap(under) : files) }
}

/** The project with some files replaced. Where upshot is not installed yet, this very copy stands in. */
function programWith({ ts, program }: Project, texts: ReadonlyMap<string, string>): TS.Program {
  const options = program.getCompilerOptions()
  const host = ts.createCompilerHost(options)
  const ownRoot = fileURLToPath(import.meta.url).replace(/(src|dist.esm).tools.migrate.[^/\\]*$/, 'index.js')
  const read = host.getSourceFile.bind(host)
  const cache = ts.createModuleResolutionCache(
    host.getCurrentDirectory(),
    (name) => host.getCanonicalFileName(name),
    options,
  )
  host.getSourceFile = (name, language) => {
    const text = texts.get(name)
    return text === undefined ? read(name, language) : ts.createSourceFile(name, text, language)
  }
  host.resolveModuleNameLiterals = (literals, from, reference, _options, file) =>
    literals.map((literal) => {
      const mode = ts.getModeForUsageLocation(file, literal, options)
      const found = ts.resolveModuleName(literal.text, from, options, host, cache, reference, mode)
      if (found.resolvedModule || !/^upshot($|\/)/.test(literal.text)) return found
      const own = { module: ts.ModuleKind.Node16, moduleResolution: ts.ModuleResolutionKind.Node16 }
      return ts.resolveModuleName(literal.text, ownRoot, own, host, undefined, undefined, mode)
    })
  return ts.createProgram({
    rootNames: program.getRootFileNames(),
    options,
    host,
    projectReferences: program.getProjectReferences() as TS.ProjectReference[],
  })
}

/** Something to see to. Its line is that in the rewritten file. */
export interface Place {
  readonly file: string
  readonly line: number
  readonly text: string
}

/** The type errors that the project would have with the new texts, and has not now. */
export function newErrors(
  project: Project,
  texts: ReadonlyMap<string, string>,
  onFile: (index: number) => void,
): Place[] {
  const { ts, program, files } = project
  const changed = programWith(project, texts)
  const errorsOf = (checked: TS.Program, name: string): TS.Diagnostic[] => {
    const file = checked.getSourceFile(name)
    // A file drops out of the project with the last import of it.
    return file ? [...checked.getSyntacticDiagnostics(file), ...checked.getSemanticDiagnostics(file)] : []
  }
  return files.flatMap(({ fileName }, index) => {
    onFile(index)
    let errors = errorsOf(changed, fileName)
    const old = errors.length > 0 ? errorsOf(program, fileName) : []
    // An old error may have moved, and may now name other types. So each one excuses the likeliest of its kind.
    for (const keyOf of [
      (error: TS.Diagnostic): unknown => messageOf(ts, error),
      ({ code }: TS.Diagnostic): unknown => code,
    ])
      errors = errors.filter((error) => {
        const twin = old.findIndex((other) => keyOf(other) === keyOf(error))
        return twin < 0 || old.splice(twin, 1).length === 0
      })
    return errors.map((error) => ({
      file: fileName,
      line: (error.file as TS.SourceFile).getLineAndCharacterOfPosition(error.start as number).line + 1,
      text: `TS${error.code}: ${messageOf(ts, error)}`,
    }))
  })
}
