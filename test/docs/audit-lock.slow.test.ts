import { spawnSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, expect, test } from 'vitest'

const folder = mkdtempSync(join(tmpdir(), 'upshot-'))
afterAll(() => rmSync(folder, { recursive: true }))

/** Saves each file under its name, and runs the example from their folder as npm would. */
function start(files: Record<string, string | Buffer | undefined>) {
  for (const [name, content] of Object.entries(files))
    if (content !== undefined) writeFileSync(join(folder, name), content)
  const args = ['--import', 'tsx', 'docs/examples/audit-lock.ts', ...Object.keys(files)]
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    encoding: 'utf8',
    env: { ...process.env, INIT_CWD: folder },
  })
  return { status, stdout, stderr }
}

const lock = (packages) =>
  JSON.stringify({ lockfileVersion: 3, packages: { '': { name: 'app' }, ...packages } }, null, 2)

const troubled = lock({
  'node_modules/clean': { version: '1.0.0-rc.1+build', license: 'MIT' },
  'node_modules/linked': { link: true, resolved: 'packages/linked' },
  'node_modules/old': { version: '1.0.0', deprecated: 'use\nnew – café', hasInstallScript: true },
  'node_modules/old/node_modules/bad': { version: '1.x' },
  'node_modules/bare': { license: 'MIT' },
})
const report = `error   old > bad: malformed version "1.x"
warning old > bad: no licence
error   bare: no version
warning old: no licence
warning old: deprecated: use new – café
warning old: runs an install script
5 packages: 2 clean, 1 with warnings, 2 with errors
`

test('audits the project’s own lock file by default', () => {
  const count = Object.keys(JSON.parse(readFileSync('package-lock.json', 'utf8')).packages).length - 1
  expect(start({})).toEqual({
    status: 0,
    stderr: '',
    stdout: expect.stringMatching(new RegExp(`^${count} packages: .* 0 with errors$`, 'm')),
  })
})

test('reports every problem, and fails if one is an error', () => {
  expect(start({ 'a.json': troubled })).toEqual({ status: 1, stdout: report, stderr: '' })
})

test.each([
  ['a byte-order mark', Buffer.from(`\uFEFF${troubled}`)],
  ['UTF-16, little-endian', Buffer.from(`\uFEFF${troubled}`, 'utf16le')],
  ['UTF-16, big-endian', Buffer.from(`\uFEFF${troubled}`, 'utf16le').swap16()],
  ['CRLF', troubled.replaceAll('\n', '\r\n')],
])('a file saved with %s gives the same report', (_name, content) => {
  expect(start({ 'a.json': content })).toEqual({ status: 1, stdout: report, stderr: '' })
})

test('compares two lock files', () => {
  const before = lock({
    'node_modules/a': { version: '1.0.0' },
    'node_modules/b': { version: '1.0.0' },
    'node_modules/c': { version: '1.0.0' },
  })
  const after = lock({
    'node_modules/b': { version: '2.0.0' },
    'node_modules/c': { version: '1.0.0' },
    'node_modules/d': { link: true },
  })
  expect(start({ 'old.json': before, 'new.json': after })).toEqual({
    status: 0,
    stderr: '',
    stdout: 'added   d (link)\nchanged b 1.0.0 -> 2.0.0\nremoved a 1.0.0\n',
  })
  expect(start({ 'old.json': before, 'new.json': before }).stdout).toBe('no changes\n')
})

test.each([
  ['a missing file', { 'missing.json': undefined }, /^missing.json: .*no such file/],
  ['broken JSON', { 'a.json': '{\n"packages": oops\n}' }, /^a.json: .*JSON/],
  ['JSON that is no lock file', { 'a.json': '{"name":"app"}' }, /lock file.*: packages: expected an object/],
  [
    'an entry that is no object',
    { 'a.json': lock({ x: null }) },
    /lock file.*: packages.x: expected an object/,
  ],
  ['an empty file', { 'a.json': '' }, /^a.json: .*an empty input/],
  ['Latin-1', { 'a.json': Buffer.from('"café"', 'latin1') }, /^a.json: .*not valid UTF-8/],
  ['three files', { a: undefined, b: undefined, c: undefined }, /^usage/],
])('%s gets one line and exit code 2', (_name, files, message) => {
  const { status, stdout, stderr } = start(files)
  expect({ status, stdout, lines: stderr.trimEnd().split('\n') }).toEqual({
    status: 2,
    stdout: '',
    lines: [expect.stringMatching(message)],
  })
})
