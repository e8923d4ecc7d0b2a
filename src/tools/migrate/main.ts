// The `upshot migrate` command: reads the arguments, runs the migration and prints the report.
import { readFileSync, realpathSync } from 'node:fs'
import { dirname, relative, resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { newErrors } from './check.js'
import { changeOf, checkCommitted, diffOf, slashed, writeAll } from './files.js'
import { planOf } from './plan.js'
import { ownFolder } from './programs.js'
import type { Place } from './project.js'
import { Refusal } from './refusal.js'
import { loadWorkspace } from './workspace.js'

/** The folder in which the command runs, and the streams that it writes to. */
export interface Terminal {
  readonly folder: string
  readonly stdout: { write(text: string): unknown }
  readonly stderr: { write(text: string): unknown; readonly isTTY?: boolean }
}

const help = `Usage: upshot migrate [--project tsconfig.json] [--dry-run] [--force] [paths…]

Rewrites code that uses neverthrow 6, 7 or 8 to use upshot. With paths, only the files under those are rewritten.

  -p, --project FILE  The tsconfig to take, with its references. The default is each tsconfig.json here and below.
      --dry-run       Print a diff, and change nothing.
      --force         Also rewrite files that have uncommitted changes.
  -v, --version       Print the version.
  -h, --help          Show this text.

Exit code: 0 if all is done, 1 if places are left or there are new type errors, 2 if nothing could be done.
It is also 1 if a place behaves differently after the rewrite.
`

const options = {
  project: { type: 'string', short: 'p', default: 'tsconfig.json' },
  'dry-run': { type: 'boolean', default: false },
  force: { type: 'boolean', default: false },
  version: { type: 'boolean', short: 'v', default: false },
  help: { type: 'boolean', short: 'h', default: false },
} as const

function parse(
  args: string[],
): ReturnType<typeof parseArgs<{ options: typeof options; allowPositionals: true }>> {
  try {
    return parseArgs({ args, options, allowPositionals: true })
  } catch (thrown) {
    throw new Refusal(`${(thrown as Error).message.split('. ', 1).join()}. See upshot migrate --help.`)
  }
}

const version = (): string =>
  (JSON.parse(readFileSync(`${ownFolder()}package.json`, 'utf8')) as { version: string }).version

const counted = (count: number, noun: string): string =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`

function migrate(
  args: string[],
  { folder: given, stdout, stderr }: Terminal,
  progress: (text: string) => void,
): number {
  const folder = realpathSync(given)
  const {
    values,
    positionals: [command, ...paths],
  } = parse(args)
  if (values.help) return (stdout.write(help), 0)
  if (values.version) return (stdout.write(`${version()}\n`), 0)
  if (command !== 'migrate')
    throw new Refusal(`${command ? `There is no command ${command}.` : 'Give a command.'}\n\n${help}`)

  const workspace = loadWorkspace(resolve(folder, values.project))
  const chosen = paths.map((path) => slashed(resolve(folder, path)))
  const { before, after, owned, left, notes, sites } = planOf(workspace, chosen, progress)
  const changes = Array.from(after, ([path, text]) => changeOf(path, [before.get(path) as string, text]))

  const [first] = changes
  if (first && !values['dry-run'] && !values.force) checkCommitted(changes, folder, dirname(first.path))
  const errors = [...(first ? owned : [])].flatMap(([config, names]) =>
    newErrors(workspace, config, names, after, (index) =>
      progress(`Checking ${index + 1} of ${names.length} files`),
    ),
  )
  progress('')
  if (!values['dry-run']) writeAll(changes)
  else if (first) stdout.write(diffOf(changes, folder))

  // A dry run prints the diff to standard output, so the report goes to standard error.
  const report = values['dry-run'] ? stderr : stdout
  const list = (title: string, listed: readonly Place[]): void => {
    if (listed.length > 0)
      report.write(
        `${title}:\n${listed.map(({ file, line, text }) => `  ${relative(folder, file)}:${line}: ${text}\n`).join('')}\n`,
      )
  }
  list('Left as it was', left)
  const differences = notes.filter(({ kind }) => kind === 'differs')
  list('Behaves differently now', differences)
  list(
    'Rewritten, and worth a look',
    notes.filter(({ kind }) => kind === 'note'),
  )
  list('New type errors', errors)
  report.write(
    `${values['dry-run'] ? 'Would rewrite' : 'Rewrote'} ${counted(sites, 'site')} in ${counted(changes.length, 'file')}, ` +
      `with ${counted(left.length, 'place')} left and ${counted(errors.length, 'new type error')}.\n`,
  )
  if (first)
    report.write(
      'A Result now has a _tag field, and a failed unwrap throws an Error. Run your tests, and make upshot a dependency if it is not yet.\n',
    )
  if (differences.length > 0)
    report.write(
      `Check the ${counted(differences.length, 'place')} under "Behaves differently now" by hand. ` +
        'After the rewrite, a later run cannot find them again.\n',
    )
  if (left.length + differences.length + errors.length > 0) return 1
  if (first && !values['dry-run'])
    report.write(
      'No file uses neverthrow now. Uninstall it, and replace its lint rule with must-use of upshot/eslint.\n',
    )
  return 0
}

/** Runs the command and returns its exit code. */
export function main(args: string[], terminal: Terminal): number {
  const { stderr } = terminal
  const progress = (text: string): void => {
    if (stderr.isTTY) stderr.write(`\r\x1b[K${text}`)
  }
  try {
    return migrate(args, terminal, progress)
  } catch (thrown) {
    progress('')
    stderr.write(
      `upshot: ${thrown instanceof Refusal ? thrown.message : String((thrown as Error).stack)}\nNo file was changed.\n`,
    )
    return 2
  }
}
