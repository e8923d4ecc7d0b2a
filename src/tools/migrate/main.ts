// The command `upshot migrate`.
import { dirname, relative, resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { rewriteBody } from './body.js'
import { changeOf, checkCommitted, diffOf, writeAll } from './files.js'
import { finish, needsReexports } from './imports.js'
import { isTheirs, originsOf } from './origins.js'
import { loadProject, newErrors, type Place, type Project } from './project.js'
import { Refusal } from './refusal.js'

/** Where the command runs, and what it writes to. */
export interface Terminal {
  readonly folder: string
  readonly stdout: { write(text: string): unknown }
  readonly stderr: { write(text: string): unknown; readonly isTTY?: boolean }
}

const help = `Usage: upshot migrate [--project tsconfig.json] [--dry-run] [--force] [paths…]

Rewrites code that uses neverthrow 6, 7 or 8 to use upshot. With paths, only the files under those are rewritten.

  -p, --project FILE  The project's tsconfig. The default is ./tsconfig.json.
      --dry-run       Print a diff, and change nothing.
      --force         Also rewrite files that have uncommitted changes.
  -h, --help          Show this text.

Exit code: 0 if all is done, 1 if places are left or there are new type errors, 2 if nothing could be done.
`

const options = {
  project: { type: 'string', short: 'p', default: 'tsconfig.json' },
  'dry-run': { type: 'boolean', default: false },
  force: { type: 'boolean', default: false },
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

/** With no types for neverthrow, nothing would be found, and that would pass for a success. */
function checkInstalled({ program, chosen }: Project): void {
  const user = [...chosen].find(({ text }) => /from ['"]neverthrow['"]/.test(text))
  if (user && !program.getSourceFiles().some(isTheirs))
    throw new Refusal(
      `${user.fileName} imports neverthrow, whose types cannot be found. Install the project's packages first.`,
    )
}

const counted = (count: number, noun: string): string =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`

function migrate(
  args: string[],
  { folder, stdout, stderr }: Terminal,
  progress: (text: string) => void,
): number {
  const {
    values,
    positionals: [command, ...paths],
  } = parse(args)
  if (values.help) return (stdout.write(help), 0)
  if (command !== 'migrate')
    throw new Refusal(`${command ? `There is no command ${command}.` : 'Give a command.'}\n\n${help}`)

  progress('Reading the project')
  const project = loadProject(
    resolve(folder, values.project),
    paths.map((path) => resolve(folder, path)),
  )
  const { files, chosen } = project
  checkInstalled(project)
  const origins = originsOf(project)
  const bodies = [...chosen].map((file, index) => {
    progress(`Rewriting ${index + 1} of ${chosen.size} files`)
    return rewriteBody(project, origins, file)
  })
  const keepsReexports =
    chosen.size < files.length || bodies.some((body) => needsReexports(project, origins, body))
  const finished = bodies.map((body) => ({ ...body, ...finish(project, origins, body, keepsReexports) }))
  const changes = finished
    .filter(({ file, text }) => text !== file.text)
    .map(({ file, text }) => changeOf(file.fileName, [file.text, text]))

  const [first] = changes
  if (first && !values['dry-run'] && !values.force) checkCommitted(changes, folder, dirname(first.path))
  const texts = new Map(changes.map(({ path, texts: [, after] }) => [path, after]))
  const errors = first
    ? newErrors(project, texts, (index) => progress(`Checking ${index + 1} of ${files.length} files`))
    : []
  progress('')
  if (!values['dry-run']) writeAll(changes)
  else if (first) stdout.write(diffOf(changes, folder))

  const places = finished.flatMap((each) => each.places)
  const left = places.filter(({ isLeft }) => isLeft)
  // With a diff on standard output, the report keeps out of it.
  const report = values['dry-run'] ? stderr : stdout
  const list = (title: string, listed: readonly Place[]): void => {
    if (listed.length > 0)
      report.write(
        `${title}:\n${listed.map(({ file, line, text }) => `  ${relative(folder, file)}:${line}: ${text}\n`).join('')}\n`,
      )
  }
  list('Left as it was', left)
  list(
    'Rewritten, and worth a look',
    places.filter(({ isLeft }) => !isLeft),
  )
  list('New type errors', errors)
  const sites = finished.reduce((sum, each) => sum + each.sites, 0)
  report.write(
    `${values['dry-run'] ? 'Would rewrite' : 'Rewrote'} ${counted(sites, 'site')} in ${counted(changes.length, 'file')}, ` +
      `with ${counted(left.length, 'place')} left and ${counted(errors.length, 'new type error')}.\n`,
  )
  if (first)
    report.write(
      'A Result now has a _tag field, and a failed unwrap throws an Error. Run your tests, and make upshot a dependency if it is not yet.\n',
    )
  return left.length + errors.length > 0 ? 1 : 0
}

/** Runs the command, and gives its exit code. */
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
