// Describes one TypeScript program, and which of its files are rewritten.
import type TS from 'typescript'
import { isUnder, type TypeScript, type Workspace } from './workspace.js'

export interface Project {
  readonly ts: TypeScript
  readonly program: TS.Program
  /** The files of the program that belong to the workspace. */
  readonly files: readonly TS.SourceFile[]
  /** The files that this run rewrites. */
  readonly chosen: ReadonlySet<TS.SourceFile>
}

/** One entry of the report. `line` is the line number after the rewrite. */
export interface Place {
  readonly file: string
  readonly line: number
  readonly text: string
}

/** Describes a program. If `paths` is not empty, only the files under those paths are chosen. */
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
