// Finds the compile errors that a rewrite has introduced.
import type TS from 'typescript'
import { programOf } from './programs.js'
import type { Place } from './project.js'
import { messageOf, type Config, type TypeScript, type Workspace } from './workspace.js'

/** Whether `text` has more syntax errors than the original file. */
export function breaksSyntax(ts: TypeScript, file: TS.SourceFile, text: string): boolean {
  const errorsIn = (source: string): number => {
    const options = { allowJs: true, noLib: true, noResolve: true, types: [], target: ts.ScriptTarget.Latest }
    const host = ts.createCompilerHost(options)
    host.readFile = () => source
    return ts.createProgram([file.fileName], options, host).getSyntacticDiagnostics().length
  }
  const count = errorsIn(text)
  return count > 0 && count > errorsIn(file.text)
}

/**
 * Returns the index of the top-level statement that contains an error. It counts from the end of the file,
 * because the rewrite adds and removes imports at the start.
 */
function statementOf({ file, start }: TS.Diagnostic): number {
  return (file as TS.SourceFile).statements.filter(({ end }) => end > (start as number)).length
}

/** Returns the type errors that the files `names` have with the new texts, but did not have before. */
export function newErrors(
  workspace: Workspace,
  config: Config,
  names: readonly string[],
  texts: ReadonlyMap<string, string>,
  onFile: (index: number) => void,
): Place[] {
  const { ts } = workspace
  const changed = programOf(workspace, config, texts)
  let unchanged: TS.Program | undefined
  const errorsOf = (checked: TS.Program, name: string): TS.Diagnostic[] => {
    const file = checked.getSourceFile(name)
    // A file is no longer in the program if the rewrite removed the last import of it.
    return file ? [...checked.getSyntacticDiagnostics(file), ...checked.getSemanticDiagnostics(file)] : []
  }
  return names.flatMap((name, index) => {
    onFile(index)
    let errors = errorsOf(changed, name)
    const old =
      errors.length > 0 ? errorsOf((unchanged ??= programOf(workspace, config, new Map())), name) : []
    // An old error may have moved, and its message may now name other types. So each old error cancels one
    // new error: first one with the same message, and otherwise one with the same code in the same statement.
    for (const keyOf of [
      (error: TS.Diagnostic): string => messageOf(ts, error),
      (error: TS.Diagnostic): string => `${error.code} in ${statementOf(error)}`,
    ])
      errors = errors.filter((error) => {
        const twin = old.findIndex((other) => keyOf(other) === keyOf(error))
        return twin < 0 || old.splice(twin, 1).length === 0
      })
    return errors.map((error) => ({
      file: name,
      line: (error.file as TS.SourceFile).getLineAndCharacterOfPosition(error.start as number).line + 1,
      text: `TS${error.code}: ${messageOf(ts, error)}`,
    }))
  })
}
