import { execFileSync } from 'node:child_process'
import { cpSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { dirname, join, posix } from 'node:path'
import * as root from 'upshot'
import * as AR from 'upshot/async-result'
import * as R from 'upshot/result'
import { afterAll } from 'vitest'
import { main } from '../../../../src/tools/migrate/main.js'
import { sharingHost, ts } from '../typescript.js'

const home = realpathSync(mkdtempSync(join(tmpdir(), 'upshot-')))
afterAll(() => rmSync(home, { recursive: true }))

// The projects load this as their TypeScript.
globalThis.sharingTypeScript = Object.create(ts, { createCompilerHost: { value: sharingHost } })

const transpiled = new Map()

function commonJsOf(text) {
  const options = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 }
  if (!transpiled.has(text)) transpiled.set(text, ts.transpile(text, options))
  return transpiled.get(text)
}

export const compilerOptions = {
  strict: true,
  target: 'es2022',
  lib: ['es2022', 'esnext.disposable'],
  module: 'preserve',
  types: [],
  skipLibCheck: true,
  noEmit: true,
}

/** A committed project that has the given files, a version of neverthrow and TypeScript, and not yet upshot. */
export function projectOf(files, version = 'neverthrow') {
  // Where test files share their modules, an earlier one has removed it.
  mkdirSync(home, { recursive: true })
  const folder = mkdtempSync(join(home, 'project-'))
  const git = (...args) =>
    execFileSync('git', ['-c', 'user.name=test', '-c', 'user.email=test@example.com', ...args], {
      cwd: folder,
      stdio: 'pipe',
    })
  const project = {
    folder,
    git,
    read: (name) => readFileSync(join(folder, name), 'utf8'),
    write(more) {
      for (const [name, content] of Object.entries(more)) {
        mkdirSync(dirname(join(folder, name)), { recursive: true })
        writeFileSync(join(folder, name), content)
      }
    },
    run(args = ['migrate'], isTTY = false) {
      const said = { stdout: '', stderr: '' }
      const [stdout, stderr] = Object.keys(said).map((name) => ({
        isTTY,
        write: (text) => (said[name] += text),
      }))
      return { status: main(args, { folder, stdout, stderr }), ...said }
    },
    /** What the default export of a file logs. The Results of both libraries look alike in it. */
    async trace(name) {
      const trace = []
      const log = (value) => (
        trace.push(JSON.stringify(value, (key, field) => (key === '_tag' ? undefined : field))),
        value
      )
      try {
        log(await load(name, { upshot: root, 'upshot/async-result': AR, 'upshot/result': R }).default(log))
      } catch (thrown) {
        log(`threw ${typeof thrown === 'string' ? thrown : ''}`)
      }
      return trace
    },
  }
  function load(name, loaded) {
    const code = commonJsOf(project.read(name))
    const require = (id) =>
      (loaded[id] ??= id.startsWith('.')
        ? load(posix.join(dirname(name), id.endsWith('js') ? id : `${id}.ts`), loaded)
        : createRequire(join(folder, name))(id))
    const module = { exports: {} }
    new Function('require', 'exports', 'module', code)(require, module.exports, module)
    return module.exports
  }
  if (version) cpSync(`node_modules/${version}`, join(folder, 'node_modules/neverthrow'), { recursive: true })
  project.write({
    '.gitignore': 'node_modules',
    'tsconfig.json': JSON.stringify({ compilerOptions }),
    'node_modules/typescript/index.js': 'module.exports = globalThis.sharingTypeScript',
    ...files,
  })
  git('init')
  git('add', '.')
  git('commit', '-m', 'Before')
  return project
}

export const header = `import { err, errAsync, Err, fromAsyncThrowable, fromPromise, fromSafePromise, fromThrowable, ok, okAsync, Ok, Result, ResultAsync, safeTry } from 'neverthrow'
type Log = <A>(value: A) => A
const half = (n: number): Result<number, string> => (n % 2 ? err('odd') : ok(n / 2))
const later = (n: number): ResultAsync<number, string> => (n % 2 ? errAsync('odd') : okAsync(n / 2))
const boom = (): never => { throw 'boom' }
`

export const programOf = (body) => `${header}export default async (log: Log) => {\n${body}\n}\n`

/** The lines of a report that are about one file. */
export const placesIn = (report, name) => report.split('\n').filter((line) => line.startsWith(`  ${name}:`))
