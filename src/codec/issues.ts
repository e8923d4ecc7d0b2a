// Issues are collected in a tree, which grows as the walk returns from each level. So the walk does not track
// a path on its way down, and an issue costs the same at any depth. An untagged choice can also set aside or
// reuse all the issues of one side as a single node.
import { shorten } from '../core/show.js'
import { describePath, type Path } from './describe.js'

/**
 * One problem that a codec found, with a message and the path to the bad value.
 *
 * The path uses the keys of the JSON, both when reading and when writing.
 */
export interface CodecIssue {
  readonly message: string
  readonly path: Path
}

/**
 * The error that `parse`, `decode`, `stringify` and `encode` return when data cannot be read or written.
 *
 * It is a plain object, not an Error. `issues` lists the problems, up to 100 of them, each with its path.
 * `message` describes the same problems in one line.
 *
 * @example
 * const result = C.decode(C.array(C.string))(['a', 7])
 * const failure: C.CodecError = R.getErrOrThrow(result)
 * failure.message // => '[1]: expected a string, found 7'
 * failure.issues // => [{ message: 'expected a string, found 7', path: [1] }]
 */
export interface CodecError {
  readonly _tag: 'CodecError'
  readonly message: string
  readonly issues: readonly CodecIssue[]
}

export const maxIssues = 100

/**
 * A node in the tree of issues: one issue, or a group of findings. A group puts `path` before the paths of
 * its findings, and `label` before their messages.
 */
export type Finding =
  | CodecIssue
  | {
      readonly path: Path
      readonly label: string
      readonly findings: readonly Finding[]
      readonly reach: number
    }

/** Returns the length of the longest path in `findings`. */
export function reachOf(findings: readonly Finding[]): number {
  return Math.max(...findings.map((finding) => ('reach' in finding ? finding.reach : finding.path.length)))
}

export function group(path: Path, label: string, findings: readonly Finding[]): Finding {
  return { path, label, findings, reach: path.length + reachOf(findings) }
}

/** Flattens `findings` into a list of at most `maxIssues` issues, each with its full path. */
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
