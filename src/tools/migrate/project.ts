// One program, and which of its files are rewritten.
import type TS from 'typescript'
import { isUnder, type TypeScript, type Workspace } from './workspace.js'

export interface Project {
  readonly ts: TypeScript
  readonly program: TS.Program
  /** The workspace's own files in it, and those of them that this run rewrites. */
  readonly files: readonly TS.SourceFile[]
  readonly chosen: ReadonlySet<TS.SourceFile>
}

/** Something to see to. Its line is that in the rewritten file. */
export interface Place {
  readonly file: string
  readonly line: number
  readonly text: string
}

/** With `paths`, only the files under those are chosen. */
export function projectOf(
  { ts, configOf, isBorrowed }: Workspace,
  program: TS.Program,
  paths: readonly string[],
): Project {
  const files = program.getSourceFiles().filter((file) => {
    if (isBorrowed(file.fileName) || file.fileName.endsWith('.json')) return false
    const config = configOf(file.fileName)
    return config
      ? !config.problem
      : !program.isSourceFileFromExternalLibrary(file) && !program.isSourceFileDefaultLibrary(file)
  })
  const chosen = files.filter(
    ({ fileName }) => paths.length === 0 || paths.some((path) => isUnder(path, fileName)),
  )
  return { ts, program, files, chosen: new Set(chosen) }
}
