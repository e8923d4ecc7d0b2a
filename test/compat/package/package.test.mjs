// Tests the packed tarball. Run it with `npm run test:compat -- package`.
import assert from 'node:assert/strict'
import { cpSync, existsSync, readdirSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { test } from 'node:test'
import { pathToFileURL } from 'node:url'
import { entries, root } from '../../../entries.mjs'
import { nodes } from '../../support/nodes/nodes.mjs'
import { emptyProject, pack, projectWith } from './project.mjs'
import { checkTypes } from './types.mjs'

const tarball = pack()
const bare = projectWith(tarball)
const full = projectWith(tarball, 'test/compat/package')
const [oldest, newest] = [
  ['fast-check@3.23.0', 'vitest@3.2.4'],
  ['fast-check@5.0.1', 'vitest@5.1.2'],
].map((peers) => {
  const project = projectWith(tarball)
  project.run('npm', 'install', '--no-audit', '--no-fund', ...peers)
  return project
})
const peerless = entries.filter((entry) => !/arbitrary|laws/.test(entry))
const read = (path) => readFileSync(join(root, path), 'utf8')

function checkLoads(project, names) {
  project.write({
    'load.cjs': `
      const assert = require('node:assert/strict');
      ${JSON.stringify(names)}.forEach(async (name) => {
        const [imported, required] = [Object.keys(await import(name)), Object.keys(require(name))]
        assert.deepEqual(required.sort(), imported)
        assert.match(require.resolve(name), /dist.cjs/)
        if (imported.length > 0) console.log(name)
      })`,
  })
  assert.deepEqual(project.run('node', 'load.cjs').trim().split('\n').sort(), names.toSorted())
}

test('publint and arethetypeswrong find nothing', () => {
  assert.match(full.run('npx', 'publint', 'run', tarball, '--strict'), /All good/)
  assert.match(full.run('npx', 'attw', tarball), /No problems found/)
})

test('it installs nothing else', () => {
  const installed = readdirSync(join(bare.folder, 'node_modules')).filter((name) => !name.startsWith('.'))
  assert.deepEqual(installed, ['upshot'])
})

test('no stray file is packed', () => {
  const folder = join(bare.folder, 'node_modules/upshot')
  const files = readdirSync(folder, { recursive: true }).filter((name) =>
    statSync(join(folder, name)).isFile(),
  )
  const wanted = [
    /^(LICENSE|README\.md|package\.json)$/,
    /^dist\/(esm|cjs)\/(package\.json|[\w/-]+\.(js|d\.ts)(\.map)?)$/,
    /^src\/[\w/-]+\.ts$/,
    /^docs\/[\w-]+\.(md|svg)$/,
    /^docs\/examples\/([\w-]+\/)?(package\.json|tsconfig\.json|(src\/)?[\w-]+\.ts)$/,
  ]
  assert.deepEqual(
    files.filter((name) => !wanted.some((pattern) => pattern.test(name))),
    [],
  )
})

for (const [name, load] of [
  ['trace.mjs', "import { getOrThrow } from 'upshot/result'"],
  ['trace.cjs', "const { getOrThrow } = require('upshot/result')"],
])
  test(`a stack trace from ${name} names the line of the source that threw`, () => {
    bare.write({ [name]: `${load}\ngetOrThrow({ _tag: 'Err', error: 'no' })` })
    const { stderr } = bare.attempt('node', ['--enable-source-maps', name])
    const [, file, line] = /^ +at .*?(\/.*):(\d+):\d+\)?$/m.exec(stderr)
    assert.match(file, /node_modules\/upshot\/src\/.*\.ts$/)
    assert.match(readFileSync(file, 'utf8').split('\n')[line - 1], /new Error\(/)
  })

test('every entry loads by import and by require, and only two need a peer', () => {
  checkLoads(full, entries)
  checkLoads(bare, peerless)
  assert.throws(() => checkLoads(bare, ['upshot/laws']), /fast-check/)
})

test('the bundler plugin says how to install its peers, and works once they are', () => {
  const project = projectWith(tarball)
  project.write({
    'esm.mjs': `import { inline } from 'upshot/inline'; console.log(inline.rollup().transform.handler("import { ok } from 'upshot/result'; ok(1)", 'a.js').code)`,
    'cjs.cjs': `console.log(require('upshot/inline').inline.vite().name)`,
  })
  const [command] = /npm install --save-dev .*\w$/m.exec(project.attempt('node', ['esm.mjs']).stderr)
  project.run(...command.split(' '))
  assert.match(project.run('node', 'esm.mjs'), /_tag: "Ok"/)
  assert.equal(project.run('node', 'cjs.cjs'), 'upshot-inline\n')
})

test("under Yarn Plug'n'Play the plugin works, or names the cause", () => {
  const project = emptyProject()
  const registry = project.run('npm', 'config', 'get', 'registry').trim()
  project.write({
    'yarn.lock': '',
    '.yarnrc.yml': {
      npmRegistryServer: registry,
      unsafeHttpWhitelist: [new URL(registry).hostname],
      enableTelemetry: false,
      enableImmutableInstalls: false,
    },
    'esm.mjs': `import { inline } from 'upshot/inline'; console.log(inline.vite().name)`,
  })
  const yarn = join(full.folder, 'node_modules/.bin/yarn')
  project.run(yarn, 'add', `upshot@file:${tarball}`, 'unplugin', 'oxc-parser', 'eslint-scope', 'magic-string')
  const { stdout, stderr } = project.attempt(yarn, ['node', 'esm.mjs'])
  assert.match(stdout + stderr, /^upshot-inline$|^Error: upshot\/inline .*Yarn Plug'n'Play/m)
})

test('upshot migrate runs by npx, and under TypeScript 7 by the command that it gives', () => {
  const project = projectWith(tarball)
  project.run('npm', 'install', '--no-audit', '--no-fund', 'neverthrow', 'typescript@7')
  project.write({
    'tsconfig.json': { compilerOptions: { module: 'nodenext', strict: true } },
    'a.ts': `import { ok } from 'neverthrow'\nconsole.log(ok(1).map(String))`,
  })
  // `npm run` has put the checkout's own TypeScript on the PATH.
  const path = `PATH=${process.env.PATH.replace(/[^:]*\.bin:/g, '')}`
  const { status, stderr } = project.attempt('env', [path, 'npx', 'upshot', 'migrate'])
  assert.equal(status, 2)
  assert.match(
    project.run('env', path, .../npx .*/.exec(stderr)[0].split(' '), '--force'),
    /^Rewrote 2 sites in 1 file/,
  )
  project.run('npx', 'tsc')
  assert.equal(project.run('node', 'a.js'), "{ _tag: 'Ok', value: '1' }\n")
})

test('a git URL installs', () => {
  // A repository of the files as they stand, so that this holds for uncommitted work too.
  const copy = emptyProject()
  const files = copy.run('git', '-C', root, 'ls-files', '-zco', '--exclude-standard').split('\0')
  for (const file of files.filter((name) => name && existsSync(join(root, name))))
    cpSync(join(root, file), join(copy.folder, file))
  copy.run('git', 'init')
  copy.run('git', 'add', '.')
  copy.run('git', '-c', 'user.name=test', '-c', 'user.email=test@example.com', 'commit', '-m', 'Copy')
  checkLoads(projectWith(`git+${pathToFileURL(copy.folder)}`), peerless)
})

test('values pass between the CommonJS build, the ESM build and a worker', () => {
  bare.write({ 'boundaries.mjs': read('test/compat/package/boundaries.mjs') })
  assert.equal(bare.run('node', 'boundaries.mjs'), 'crossed\n')
})

test('the matchers work in Jest and in Vitest', () => {
  full.write({
    'cases.cjs': read('test/unit/testing/matchers.cases.cjs'),
    'jest/a.test.cjs': `require('../cases.cjs')({ test, expect }, require('upshot/matchers').matchers)`,
    'vitest/a.test.mjs': `import { expect, test } from 'vitest'
      import { matchers } from 'upshot/matchers'
      import cases from '../cases.cjs'
      cases({ test, expect }, matchers)`,
  })
  for (const command of [
    ['jest', '--json', '--no-cache', 'jest/'],
    ['vitest', 'run', '--reporter=json', 'vitest/'],
  ])
    assert.equal(JSON.parse(full.run('npx', ...command)).numPassedTests, 12)
})

test('the lint rule works with the config that the manual gives', () => {
  full.write({
    'lint/eslint.config.js': /```js\n([^]*?)```/.exec(read('docs/testing.md'))[1],
    'lint/tsconfig.json': { compilerOptions: { module: 'node16', strict: true } },
    'lint/esm.ts': `import * as R from 'upshot/result'\nR.err(1)\nvoid R.err(1)`,
    'lint/cjs.cts': `import * as T from 'upshot/these'\nT.warn(1, 2)`,
  })
  const files = JSON.parse(full.attempt('npx', ['eslint', '--format=json', 'lint']).stdout)
  const found = files.flatMap(({ messages }) => messages)
  assert.deepEqual(
    found.map(({ ruleId, line }) => [ruleId, line]),
    Array(2).fill(['upshot/must-use', 2]),
  )
})

// fast-check 5 needs Node 22.
for (const [name, project, node] of [
  ['oldest', oldest, process.execPath],
  ['newest', newest, parseInt(process.versions.node) >= 22 ? process.execPath : nodes['Node 26']],
])
  test(`every entry runs with the ${name} fast-check, which catches and shrinks`, { skip: !node }, () => {
    project.write({
      'smoke.mjs': read('test/compat/runtimes/smoke.mjs'),
      'catalogue.mjs': read('test/laws/catalogue.mjs'),
      'missed.mjs': `import * as Laws from 'upshot/laws'
        import { unlawful } from './catalogue.mjs'
        for (const [set, mistake, instance] of unlawful) {
          const report = await Laws.check(Laws[set](instance), { seed: 1, endOnFailure: true }).catch(String)
          if (!/laws do not hold/.test(report) || /it threw: (?!A comparison must)/.test(report)) console.log(mistake, report)
        }`,
      'broken.mjs': `import * as fc from 'fast-check'
        import { check, order } from 'upshot/laws'
        await check(order({ arbitrary: fc.nat(), compare: (a, b) => (a < b ? -1 : 1) }), { seed: 1 })`,
    })
    assert.equal(project.run(node, 'smoke.mjs'), 'ok\n')
    assert.equal(project.run(node, 'missed.mjs'), '')
    assert.match(project.attempt(node, ['broken.mjs']).stderr, /x = 0\n/)
  })

checkTypes({ bare, full, oldest, newest, peerless })
