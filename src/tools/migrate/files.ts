// Reads and writes files in their original encoding, and runs git.
import { spawnSync } from 'node:child_process'
import {
  accessSync,
  constants,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join, relative, sep } from 'node:path'
import { Refusal } from './refusal.js'

/** The content of a file before and after the rewrite. */
export interface Change {
  readonly path: string
  readonly before: Buffer
  readonly after: Buffer
  readonly texts: readonly [before: string, after: string]
}

const encoders: readonly ((text: string) => Buffer)[] = [
  (text) => Buffer.from(text),
  (text) => Buffer.from(`\uFEFF${text}`),
  (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
]

/**
 * Describes the change of a file. The new text gets the encoding that reproduces the file's current bytes.
 */
export function changeOf(path: string, texts: Change['texts']): Change {
  const before = readFileSync(path)
  const encode = encoders.find((candidate) => candidate(texts[0]).equals(before))
  if (!encode)
    throw new Refusal(`${path} is neither UTF-8 nor UTF-16, so a rewrite would damage it. Save it as UTF-8.`)
  return { path, before, after: encode(texts[1]), texts }
}

function git(folder: string, ...args: string[]): { readonly status: number | null; readonly stdout: string } {
  return spawnSync('git', args, { cwd: folder, encoding: 'utf8', maxBuffer: Infinity })
}

/** Converts a path to forward slashes, as TypeScript writes paths. */
export const slashed = (path: string): string => path.replaceAll(sep, '/')

function filesUnder(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    if (!entry.isDirectory()) return `${folder}/${entry.name}`
    return /^(node_modules|\.git)$/.test(entry.name) ? [] : filesUnder(`${folder}/${entry.name}`)
  })
}

/**
 * Returns the root of the repository that contains a folder, and the files that git does not ignore. If git
 * lists no file in the folder, it returns the folder itself and all files under it.
 */
export function repositoryOf(folder: string): { readonly top: string; readonly files: ReadonlySet<string> } {
  const found = git(folder, 'rev-parse', '--show-toplevel')
  const top = found.status === 0 ? slashed(realpathSync(found.stdout.trim())) : undefined
  const listed = top
    ? git(top, 'ls-files', '-z', '--cached', '--others', '--exclude-standard').stdout.split('\0')
    : []
  const files = listed
    .map((path) => `${String(top)}/${path}`)
    .filter((path) => !path.endsWith('/') && !path.includes('/node_modules/'))
  return top && files.some((path) => path.startsWith(`${folder}/`))
    ? { top, files: new Set(files) }
    : { top: folder, files: new Set(filesUnder(folder)) }
}

/**
 * Throws a Refusal unless git could restore every file to its current content. `inside` is any folder in the
 * repository.
 */
export function checkCommitted(changes: readonly Change[], folder: string, inside: string): void {
  const top = git(inside, 'rev-parse', '--show-toplevel')
  if (top.status !== 0)
    throw new Refusal(
      'This is no git repository, so the rewrite could not be undone. Commit the project, or pass --force.',
    )
  const root = realpathSync(top.stdout.trim())
  const listed = (...args: string[]): Set<string> =>
    new Set(
      git(root, ...args)
        .stdout.split('\0')
        .map((path) => join(root, path)),
    )
  const [committed, edited] = [
    listed('ls-tree', '-rz', '--name-only', 'HEAD'),
    listed('diff', '-z', '--name-only', 'HEAD'),
  ]
  const unsaved = changes
    .map(({ path }) => realpathSync(path))
    .filter((path) => !committed.has(path) || edited.has(path))
  if (unsaved.length > 0)
    throw new Refusal(
      `These files have uncommitted changes. Commit them, or pass --force.${unsaved.map((path) => `\n  ${relative(folder, path)}`).join('')}`,
    )
}

/** Writes all the files. If one write fails, it restores those that it has written. */
export function writeAll(changes: readonly Change[]): void {
  const begun: Change[] = []
  try {
    for (const { path, before } of changes) {
      accessSync(path, constants.W_OK)
      if (!readFileSync(path).equals(before)) throw new Error(`${path} has changed since it was read`)
    }
    for (const change of changes) {
      begun.push(change)
      writeFileSync(change.path, change.after)
    }
  } catch (thrown) {
    for (const { path, before } of begun) writeFileSync(path, before)
    throw new Refusal((thrown as Error).message)
  }
}

/** Returns a unified diff whose paths are relative to `folder`. */
export function diffOf(changes: readonly Change[], folder: string): string {
  const scratch = mkdtempSync(join(tmpdir(), 'upshot-'))
  try {
    for (const { path, texts } of changes)
      texts.forEach((text, index) => {
        const copy = join(scratch, index === 0 ? 'a' : 'b', relative(folder, path).replaceAll('..', '__'))
        mkdirSync(dirname(copy), { recursive: true })
        writeFileSync(copy, text)
      })
    const { status, stdout } = git(
      scratch,
      '-c',
      'core.autocrlf=false',
      'diff',
      '--no-index',
      '--no-prefix',
      '--no-ext-diff',
      '--no-color',
      'a',
      'b',
    )
    if (status !== 1) throw new Refusal('--dry-run needs git on the PATH to print its diff.')
    return stdout
  } finally {
    rmSync(scratch, { recursive: true })
  }
}
