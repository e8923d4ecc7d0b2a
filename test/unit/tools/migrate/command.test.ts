import fs from 'node:fs'
import { syncBuiltinESMExports } from 'node:module'
import { delimiter, join } from 'node:path'
import { afterEach, expect, test, vi } from 'vitest'
import { changeOf, writeAll } from '../../../../src/tools/migrate/files.js'
import { projectOf } from './support.js'

afterEach(() => {
  vi.unstubAllEnvs()
  vi.restoreAllMocks()
  syncBuiltinESMExports()
})

const before = `import { ok } from 'neverthrow'\nexport const é = ok(1)\n  .map(String)\n`
const after = `import { pipe } from 'upshot'\nimport * as R from 'upshot/result'\nexport const é = pipe(\n  R.ok(1),\n  R.map(String),\n)\n`

function expectRefusal(project, args, reason) {
  expect(project.run(args)).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(new RegExp(`^upshot: [^]*${reason}[^]*\nNo file was changed.\n$`)),
  })
  expect(project.read('a.ts')).toBe(before)
}

test('it keeps line ends, byte-order marks and encodings', () => {
  const savings = {
    'crlf.ts': (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
    'mark.ts': (text) => Buffer.from(`\uFEFF${text}`),
    'little.ts': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
    'big.ts': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
  }
  const project = projectOf(
    Object.fromEntries(Object.entries(savings).map(([name, save]) => [name, save(before)])),
  )
  expect(project.run().status).toBe(0)
  for (const [name, save] of Object.entries(savings))
    expect(fs.readFileSync(join(project.folder, name))).toEqual(save(after))
})

test('a file that a rewrite would damage stops the whole run', () => {
  expectRefusal(
    projectOf({
      'a.ts': before,
      'z.ts': Buffer.from(before.replace('const é', 'const /* é */ e'), 'latin1'),
    }),
    ['migrate'],
    'z.ts is neither UTF-8',
  )
})

test('--dry-run prints a diff that git can apply, and shows progress on a terminal', () => {
  const project = projectOf({ 'a.ts': before })
  const { status, stdout, stderr } = project.run(['migrate', '--dry-run', '--project', '.'], true)
  expect([status, project.read('a.ts')]).toEqual([0, before])
  expect(stderr).toMatch(/Rewriting 1 of 1 files.*Checking 1 of 1 files.*Would rewrite 2 sites in 1 file, /s)
  project.write({ 'changes.diff': stdout })
  project.git('apply', 'changes.diff')
  expect(project.read('a.ts')).toBe(after)
  expect(project.run(['migrate', '--dry-run'])).toMatchObject({ status: 0, stdout: '' })
})

test('it touches no file with uncommitted changes, unless forced', () => {
  const project = projectOf({ 'a.ts': before, 'edited.ts': before, 'unrelated.ts': '' })
  project.write({ 'edited.ts': `${before}// more`, 'new file.ts': before, 'unrelated.ts': 'export {}' })
  expectRefusal(project, ['migrate'], 'uncommitted changes.*\n  edited.ts\n  new file.ts(?=\nNo)')
  fs.rmSync(join(project.folder, '.git'), { recursive: true })
  expectRefusal(project, ['migrate'], 'no git repository')
  expect([project.run(['migrate', '--force']).status, project.read('new file.ts')]).toEqual([0, after])
})

test('with paths, the other files count as a dependency, and only new type errors are listed', () => {
  const project = projectOf({
    'src/a.ts': `${before}export const old: number = é\nexport const older: number = 'text'\n`,
    'src/b.ts': `import { kept, count } from '../src2/kept'\nexport default [kept().isOk(), count().toFixed()]`,
    'src2/kept.ts': `import { ok } from 'neverthrow'\nimport { é } from '../src/a'\nexport const kept = () => ok(é.isOk()), count = () => 1`,
  })
  const { status, stdout } = project.run(['migrate', 'src'])
  expect([status, stdout.match(/^ {2}\S+ (TS\d+|this)/gm)]).toEqual([
    1,
    ['  src/b.ts:2: this', '  src2/kept.ts:3: TS2339'],
  ])
  expect(project.git('diff', '--name-only').toString()).toBe('src/a.ts\n')
})

test('an old type error that now names other types is not new', () => {
  const project = projectOf({ 'a.ts': `import { ok } from 'neverthrow'\nexport const old: number = ok(1)\n` })
  expect(project.run()).toMatchObject({ status: 0, stdout: expect.stringContaining('0 new type errors') })
})

test('a file may drop out of the project with its last import', () => {
  const project = projectOf({
    'only.json': '{ "extends": "./tsconfig.json", "files": ["a.ts"] }',
    'a.ts': `import type { Result } from './barrel'\nexport type Count = Result<number, string>\nexport const old: 1 = 2\n`,
    'barrel.ts': `export type { Result } from 'neverthrow'\n`,
  })
  expect(project.run(['migrate', '-p', 'only.json']).stdout).toContain('0 new type errors')
  expect(project.read('a.ts')).not.toContain('barrel')
})

test('bad input gets a clear error', () => {
  const project = projectOf({
    'a.ts': before,
    'broken.json': '{ "files": [',
    'lost.json': '{ "extends": "./gone.json" }',
    'solution.json': '{ "files": [] }',
  })
  for (const [args, reason] of [
    [[], 'Give a command'],
    [['convert'], 'There is no command convert'],
    [['migrate', '--dry'], "Unknown option '--dry'. See"],
    [['migrate', '-p', 'none.json'], 'none.json does not exist'],
    [['migrate', '-p', 'gone/tsconfig.json'], 'does not exist'],
    [['migrate', '-p', 'broken.json'], 'broken.json cannot be used'],
    [['migrate', '-p', 'lost.json'], 'gone.json'],
    [['migrate', '-p', 'solution.json'], 'includes no files'],
    [['migrate', 'elsewhere'], 'elsewhere holds no file'],
  ])
    expectRefusal(project, args, reason)
  expectRefusal(projectOf({ 'a.ts': before }, null), ['migrate'], 'Install the project')
  vi.stubEnv('PATH', '')
  expectRefusal(project, ['migrate', '--dry-run'], 'needs git')
})

test('a TypeScript with no API gives a command, and the one which that puts on the PATH is used', () => {
  const project = projectOf({
    'a.ts': before,
    'node_modules/typescript/index.js': 'exports.version = "7.0.0"',
  })
  const path = process.env.PATH
  vi.stubEnv('PATH', join(project.folder, '../missing/.bin'))
  expectRefusal(project, ['migrate'], 'npx --yes --package typescript@6 -- upshot migrate')
  vi.stubEnv('PATH', [join(process.cwd(), 'node_modules/.bin'), path].join(delimiter))
  expect(project.run().status).toBe(0)
})

test('a fault of its own changes nothing, and shows its stack', () => {
  expectRefusal(
    projectOf({
      'a.ts': before,
      'node_modules/typescript/index.js': 'exports.version = "6"; exports.createProgram = 1',
    }),
    ['migrate'],
    'TypeError.*\n +at ',
  )
})

test('every file is written, or none', () => {
  const project = projectOf({ 'a.ts': before, 'b.ts': before })
  const changes = ['a.ts', 'b.ts'].map((name) => changeOf(join(project.folder, name), [before, after]))
  const write = (path, bytes) => fs.appendFileSync(path, bytes, { flag: 'w' })
  vi.spyOn(fs, 'writeFileSync')
    .mockImplementationOnce(write)
    .mockImplementationOnce(() => {
      throw new Error('disk full')
    })
  syncBuiltinESMExports()
  expect(() => writeAll(changes)).toThrow('disk full')
  expect([project.read('a.ts'), project.read('b.ts')]).toEqual([before, before])
  project.write({ 'b.ts': 'edited meanwhile' })
  expect(() => writeAll(changes)).toThrow('b.ts has changed since it was read')
  expect(project.read('a.ts')).toBe(before)
})

test('the executable has --help', async () => {
  const write = vi.spyOn(process.stdout, 'write').mockReturnValueOnce(true)
  vi.spyOn(process, 'argv', 'get').mockReturnValueOnce(['node', 'upshot', 'migrate', '--help'])
  await import('../../../../src/tools/migrate/bin.js')
  expect([write.mock.calls[0][0], process.exitCode]).toEqual([
    expect.stringMatching(/^Usage: upshot migrate[^]*Exit code/),
    0,
  ])
})

test.each(['4.9.5', '5.3.3'])('TypeScript %s must be upgraded first, whatever is on the PATH', (version) => {
  const project = projectOf({
    'a.ts': before,
    'node_modules/typescript/index.js': `exports.version = '${version}'; exports.createProgram = 1`,
  })
  expectRefusal(project, ['migrate'], 'Upgrade to 5.4 first')
})

test('a clean run says what to remove, and --version prints the version', () => {
  const project = projectOf({ 'a.ts': before })
  expect(project.run().stdout).toMatch(/Uninstall it, and replace its lint rule/)
  const { version } = JSON.parse(fs.readFileSync('package.json', 'utf8'))
  expect(project.run(['--version'])).toEqual({ status: 0, stdout: `${version}\n`, stderr: '' })
})

test('a place that behaves differently is listed once with exit code 1, even in a file that does not change', () => {
  const project = projectOf({
    'begun.ts': "export type { Result } from 'upshot'",
    'named.ts': '// This may get a ResultAsync.\nexport default (value: unknown) => value instanceof Promise',
    'lift.ts': `export const isAsync = (value: unknown) => value instanceof Promise
      export const isSlow = (run: () => any) => run() instanceof Promise
      export const unrelated = (value: unknown) => value instanceof Promise`,
    'a.ts': `import { okAsync } from 'neverthrow'\nimport { isAsync, isSlow } from './lift'
      export default [isAsync(okAsync(1)), isSlow(() => okAsync(1))]`,
  })
  const { status, stdout } = project.run()
  expect([status, stdout.match(/^ {2}\S+/gm)]).toEqual([1, ['  lift.ts:1:', '  lift.ts:2:', '  named.ts:2:']])
  expect(stdout).toMatch(
    /^Behaves differently now:\n[^]*0 places left and 0 new type errors[^]*Check the 3 places/,
  )
})
