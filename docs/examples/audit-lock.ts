// Audits a package-lock.json, or compares two.
//
//   npm start                   audits this project's own lock file
//   npm start -- FILE           audits another lock file
//   npm start -- OLD NEW        lists the packages that were added, removed and changed
import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { pipe, type Result, type These } from 'upshot'
import * as C from 'upshot/codec'
import * as R from 'upshot/result'
import * as T from 'upshot/these'

// Each field accepts any value, so that a malformed one is reported for its package and the audit continues.
const Entry = C.struct({
  version: C.unknown,
  link: C.unknown,
  license: C.unknown,
  deprecated: C.unknown,
  hasInstallScript: C.unknown,
})
const Lock = C.struct({ packages: C.record(Entry) })

type Entry = C.Decoded<typeof Entry>
type Packages = Readonly<Record<string, Entry>>
interface Problem {
  readonly level: 'error' | 'warning'
  readonly text: string
}

function readLock(file: string): Result<Packages, string> {
  return pipe(
    // npm runs a script in the project's folder. INIT_CWD is the folder in which the command was typed.
    R.tryCatch(() => readFileSync(resolve(process.env['INIT_CWD'] ?? '', file))),
    R.chain(C.parse(Lock)),
    // The entry with the empty path is the project itself.
    R.map(({ packages }) => Object.fromEntries(Object.entries(packages).filter(([path]) => path !== ''))),
    R.mapErr(({ message }) => `${file}: cannot be read as a lock file of npm 7 or later: ${message}`),
  )
}

function checkVersion({ version }: Entry): These<Problem[], string> {
  if (typeof version === 'string' && /^\d+\.\d+\.\d+(-[\da-z.-]+)?(\+[\da-z.-]+)?$/i.test(version))
    return T.right(version)
  const text = version === undefined ? 'no version' : `malformed version ${JSON.stringify(version)}`
  return T.fail({ level: 'error', text })
}

const warnIf = (found: boolean, text: string): These<Problem[], null> =>
  found ? T.warn({ level: 'warning', text }, null) : T.right(null)

/**
 * Runs every check, and keeps all the problems. The result is a Right if there are none, a Both if there are
 * only warnings, and a Left if there is an error.
 */
function checkPackage(entry: Entry): These<Problem[], unknown> {
  // A link only points to another entry, which has the version and the licence.
  if (entry.link === true) return T.right('link')
  return T.validate([
    checkVersion(entry),
    warnIf(!entry.license, 'no licence'),
    warnIf(Boolean(entry.deprecated), `deprecated: ${String(entry.deprecated)}`),
    warnIf(entry.hasInstallScript === true, 'runs an install script'),
  ])
}

const nameOf = (path: string): string =>
  path.replace(/^node_modules\//, '').replaceAll('/node_modules/', ' > ')

interface Report {
  readonly lines: string[]
  readonly exitCode: number
}

function audit(packages: Packages): Report {
  const checked = Object.entries(packages).map(([path, entry]) =>
    pipe(
      checkPackage(entry),
      T.mapLeft((problems) =>
        problems.map(({ level, text }) => `${level.padEnd(8)}${nameOf(path)}: ${text}`),
      ),
    ),
  )
  const [failed, clean, warned] = T.partition(checked)
  const counts = `${clean.length} clean, ${warned.length} with warnings, ${failed.length} with errors`
  const summary = `${checked.length} packages: ${counts}`
  const lines = [...failed.flat(), ...warned.flatMap(([problems]) => problems), summary]
  return { lines, exitCode: failed.length > 0 ? 1 : 0 }
}

const versionOf = ({ version, link }: Entry): string =>
  link === true ? '(link)' : typeof version === 'string' ? version : '(no version)'

function compare(before: Packages, after: Packages): Report {
  const lines = Object.entries(pipe(before, T.alignRecords(after))).flatMap(([path, sides]) =>
    pipe(
      sides,
      T.bimap(versionOf, versionOf),
      T.match({
        Left: (old) => [`removed ${nameOf(path)} ${old}`],
        Right: (now) => [`added   ${nameOf(path)} ${now}`],
        Both: (old, now) => (old === now ? [] : [`changed ${nameOf(path)} ${old} -> ${now}`]),
      }),
    ),
  )
  return { lines: lines.length > 0 ? lines.sort() : ['no changes'], exitCode: 0 }
}

const oneLine = (text: string): string => text.replace(/[\p{Cc}]+/gu, ' ')

const run = R.fn(function* ([first = resolve('package-lock.json'), second, ...extra]: string[]) {
  if (extra.length > 0) return R.err('usage: npm start -- [FILE | OLD NEW]')
  const packages = yield* R.step(readLock(first))
  if (second === undefined) return R.ok(audit(packages))
  return R.ok(compare(packages, yield* R.step(readLock(second))))
})

const outcome = run(process.argv.slice(2))

if (R.isOk(outcome)) {
  console.log(outcome.value.lines.map(oneLine).join('\n'))
  process.exitCode = outcome.value.exitCode
} else {
  console.error(oneLine(outcome.error))
  process.exitCode = 2
}
