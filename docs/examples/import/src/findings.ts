// Writes the rows that have problems to a JSON Lines file, and counts them.
import { mkdir, open, rename, rm } from 'node:fs/promises'
import { dirname } from 'node:path'
import type { Finding } from './report.js'

export interface Log extends AsyncDisposable {
  /** By the tag of its first problem, so that each row counts once. */
  readonly counts: ReadonlyMap<string, number>
  readonly write: (finding: Finding) => Promise<void>
  /** Puts the file in its place. Until then, that of an earlier import stays as it is. */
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
      // One such cell casts doubt on its whole column, so it ends the import.
      for (const problem of finding.problems)
        if (problem._tag === 'Ambiguous')
          throw new Error(`on line ${finding.line}, "${problem.found}" ${problem.hint}`)
      for (const { _tag } of finding.problems.slice(0, 1)) counts.set(_tag, (counts.get(_tag) ?? 0) + 1)
      await file.appendFile(`${JSON.stringify(finding)}\n`)
    },
    keep: () => file.close().then(() => rename(draft, path)),
    [Symbol.asyncDispose]: () => file.close().then(() => rm(draft, { force: true })),
  }
}
