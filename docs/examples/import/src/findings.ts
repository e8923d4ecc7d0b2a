// Writes the rows that have problems to a JSON Lines file, and counts them.
import { mkdir, open, rename, rm } from 'node:fs/promises'
import { dirname } from 'node:path'
import type { Finding } from './report.js'

export interface Log extends AsyncDisposable {
  /** The number of rows for each tag. A row counts once: under its first error, or else its first warning. */
  readonly counts: ReadonlyMap<string, number>
  readonly write: (finding: Finding) => Promise<void>
  /** Moves the finished file to its path. Until then, the file of an earlier import is left unchanged. */
  readonly keep: () => Promise<void>
}

export async function openLog(path: string): Promise<Log> {
  await mkdir(dirname(path), { recursive: true })
  const draft = `${path}.${process.pid}.draft`
  const file = await open(draft, 'w')
  const counts = new Map<string, number>()
  return {
    counts,
    async write(finding) {
      // If one cell can be read in two ways, its whole column is in doubt, so the import stops.
      for (const problem of finding.problems)
        if (problem._tag === 'Ambiguous')
          throw new Error(`on line ${finding.line}, "${problem.found}" ${problem.hint}`)
      // The problems of a rejected row include its warnings, which did not cause the rejection.
      const cause = finding.problems.find((problem) => !('isWarning' in problem)) ?? finding.problems[0]
      if (cause) counts.set(cause._tag, (counts.get(cause._tag) ?? 0) + 1)
      await file.appendFile(`${JSON.stringify(finding)}\n`)
    },
    keep: () => file.close().then(() => rename(draft, path)),
    [Symbol.asyncDispose]: () => file.close().then(() => rm(draft, { force: true })),
  }
}
