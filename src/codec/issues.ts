// What has gone wrong, as a tree that grows while the walk returns. So no path is kept on the way down, a finding costs
// the same at any depth, and a choice can hold or share all of a side's findings at once.
import { shorten } from '../core/show.js'
import { describePath, type Path } from './describe.js'

/** One problem in the data. Its path is that in the JSON, whether reading or writing. */
export interface CodecIssue {
  readonly message: string
  readonly path: Path
}

/**
 * Why data could not be read or written. The message is one line that names every issue.
 *
 * @example
 * const failure: C.CodecError = R.getErrOrThrow(C.decode(C.array(C.string))(['a', 7]))
 * failure.message // => '[1]: expected a string, found 7'
 * failure.issues // => [{ message: 'expected a string, found 7', path: [1] }]
 */
export interface CodecError {
  readonly _tag: 'CodecError'
  readonly message: string
  readonly issues: readonly CodecIssue[]
}

export const maxIssues = 100

/** An issue, or some findings that stand under `path` and whose messages start with `label`. */
export type Finding =
  | CodecIssue
  | {
      readonly path: Path
      readonly label: string
      readonly findings: readonly Finding[]
      readonly reach: number
    }

/** The length of the longest path among some findings. */
export function reachOf(findings: readonly Finding[]): number {
  return Math.max(...findings.map((finding) => ('reach' in finding ? finding.reach : finding.path.length)))
}

export function group(path: Path, label: string, findings: readonly Finding[]): Finding {
  return { path, label, findings, reach: path.length + reachOf(findings) }
}

/** The first issues among some findings, with their whole paths. */
export function listIssues(findings: readonly Finding[]): CodecIssue[] {
  const issues: CodecIssue[] = []
  const pending = findings.map((finding) => ({ finding, above: [] as Path, label: '' })).reverse()
  for (let next = pending.pop(); next && issues.length < maxIssues; next = pending.pop()) {
    const { finding, above, label } = next
    const path = finding.path.length > 0 ? above.concat(finding.path) : above
    if ('message' in finding)
      issues.push({ message: label ? shorten(label + finding.message, 300) : finding.message, path })
    else {
      const below = { above: path, label: (label + finding.label).slice(0, 300) }
      pending.push(...finding.findings.map((each) => ({ finding: each, ...below })).reverse())
    }
  }
  return issues
}

export function codecError(findings: readonly Finding[], hasMore: boolean): CodecError {
  const issues = listIssues(findings)
  const lines = issues.map(({ message, path }) =>
    path.length > 0 ? `${describePath(path)}: ${message}` : message,
  )
  if (hasMore) lines.push(`and more: only the first ${maxIssues} issues are listed`)
  return { _tag: 'CodecError', message: lines.join('; '), issues }
}
