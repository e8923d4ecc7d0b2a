// Exit code 0 means that nothing is broken: in a monorepo, in CommonJS, and in the files that no program has.
import { mkdirSync, rmSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { compilerOptions, placesIn, projectOf } from './support.js'

const half = `import { err, ok, type Result } from 'neverthrow'
export const half = (n: number): Result<number, string> => (n % 2 ? err('odd') : ok(n / 2))
`
const configOf = (more, options) =>
  JSON.stringify({ compilerOptions: { ...compilerOptions, ...options }, ...more })
const linesIn = (report, name) =>
  placesIn(report, name).flatMap((place) =>
    [place.split(':')[1], ...(/also on lines? (.*)\)$/.exec(place)?.[1].split(', ') ?? [])].map(Number),
  )

test('a file outside the program is listed once, with each line that would break', () => {
  const files = {
    'script.js': [
      "import { half } from './src/half'\nhalf(4).isOk()\n;[1].map(String)\nhalf(4).map(String).value\nhalf(2).error, [].value",
      2,
      4,
      5,
    ],
    'old.cjs': [
      "const { ok } = require('neverthrow')\nmodule.exports = (r) => r.match(String, String)",
      1,
      2,
    ],
    'other.ts': ["import { yes } from './src/barrel'\nexport default yes(1)", 1, 2],
    'App.vue': [
      `<template>\n<p :title="half(2).map((n) => n)">{{ shown.unwrapOr(0) }}</p>\n<i v-for="n in list.map(String)" />\n</template>
<script setup lang="ts" generic="A extends B<1>">\nimport { half } from './src/half'\nconst list = [1], r = half(4)\nr.match(String, String)\n</script>`,
      2,
      8,
    ],
    'App.svelte': ['<script>\nlet { result } = $props()\n</script>\n{#if result.isErr()}no{/if}', 4],
    'page.astro': ["---\nimport { half } from './src/half'\nconst r = half(2)\n---\n{r.map(String)}", 5],
    'plain.js': [
      "const reply = { isOk: () => true }\nreply.isOk()\n'a'.match(/a/)\nexport default (list) => list.map(String)",
    ],
    'vendor.js': [`${'0;'.repeat(3000)}x.isOk()`],
  }
  const project = projectOf({
    'tsconfig.json': configOf({ include: ['src'] }),
    'src/half.ts': half,
    'src/barrel.ts': "export { ok as yes } from 'neverthrow'",
    ...Object.fromEntries(Object.entries(files).map(([name, [text]]) => [name, text])),
  })
  for (const { status, stdout } of [project.run(), project.run()]) {
    expect(status).toBe(1)
    for (const [name, [, ...lines]] of Object.entries(files))
      expect([name, linesIn(stdout, name), placesIn(stdout, name).length]).toEqual([
        name,
        lines,
        Math.min(lines.length, 1),
      ])
  }
  expect(project.git('diff', '--name-only').toString()).toBe('src/half.ts\n')
})

test('a package is moved alone, and its neighbours are listed, with git or without', () => {
  const project = projectOf({
    'lib/tsconfig.json': configOf({ files: ['half.ts', 'later.ts'] }),
    'lib/half.ts': half,
    'lib/tools/old.js':
      "import { half } from '../half'\n;(Math.random() ? half(1) : []).map(String).map(String)",
    'app/main.ts': "import { half } from '../lib/half'\nhalf(2).isOk()",
    'app/gone.ts': '',
    'lib/later.ts': "import { okAsync } from 'neverthrow'\nexport const later = () => okAsync(1)",
    'app/test.ts':
      "import { later } from '../lib/later'\nconst pending = later()\npending instanceof Promise",
  })
  rmSync(join(project.folder, 'app/gone.ts'))
  const run = () => project.run(['migrate', '--force', '-p', 'lib']).stdout
  const report = run()
  expect([linesIn(report, 'app/main.ts'), linesIn(report, 'app/test.ts')]).toEqual([[2], [3]])
  rmSync(join(project.folder, '.git'), { recursive: true })
  expect(linesIn(run(), 'lib/tools/old.js')).toEqual([2])
})

test('ignored build output is left alone', () => {
  const built = "const { ok } = require('neverthrow')\nexports.one = ok(1)"
  const project = projectOf({
    '.gitignore': 'node_modules\nout',
    'tsconfig.json': configOf({}, { allowJs: true }),
    'half.ts': half,
    'out/half.js': built,
  })
  expect([project.run().status, project.run(['migrate', '--force']).status]).toEqual([0, 0])
  expect(project.read('out/half.js')).toBe(built)
})

describe('a monorepo', () => {
  const own = { paths: { '@/*': ['./src/*'] } }
  function monorepo(more) {
    const project = projectOf({
      '.gitignore': 'node_modules\ndist',
      'tsconfig.json': configOf({ files: [] }),
      'packages/core/package.json': '{ "name": "core", "types": "dist/index.d.ts" }',
      'packages/core/tsconfig.json': configOf({ include: ['src'] }, { ...own, outDir: 'build' }),
      'packages/core/src/index.ts': "export * from '@/half'",
      'packages/core/src/half.ts': half,
      'packages/app/tsconfig.json': configOf({ include: ['src'] }, own),
      'packages/app/src/half.ts':
        "import { half } from 'core'\nexport const quarter = (n: number) => half(n).andThen(half)",
      'packages/app/src/main.ts':
        "import { quarter } from '@/half'\nimport './gone'\nexport default quarter(4).isOk()",
      ...more,
    })
    mkdirSync(join(project.folder, 'packages/app/node_modules'))
    symlinkSync('../../core', join(project.folder, 'packages/app/node_modules/core'))
    return project
  }

  test.each([
    ['is not built', {}],
    [
      'is built',
      {
        'packages/core/dist/index.d.ts':
          "export const half: (n: number) => import('neverthrow').Result<1, 2>",
      },
    ],
  ])('is done in one run, each package by its own paths, when one that is imported %s', (_, more) => {
    const project = monorepo(more)
    expect(project.run()).toMatchObject({ status: 0, stdout: expect.stringContaining('in 3 files') })
    expect(project.read('packages/app/src/main.ts')).toContain('R.isOk(quarter(4))')
  })

  test('an error is found in the package that has it, and a package with a broken config is listed', () => {
    const { stdout } = monorepo({
      'packages/app/src/keys.ts':
        "import type { half } from 'core'\nexport const key: keyof ReturnType<typeof half> = 'isOk'",
      'packages/web/tsconfig.json': '{ "extends": "./.generated/tsconfig.json" }',
      'packages/web/page.ts': half,
    }).run()
    expect(placesIn(stdout, 'packages/app/src/keys.ts')).toEqual([expect.stringContaining(':2: TS2322')])
    expect(placesIn(stdout, 'packages/web/page.ts')[0]).toContain('.generated/tsconfig.json')
  })

  test("a file that its package only imports goes by that package's paths, though the root includes it", () => {
    const project = monorepo({
      'tsconfig.json': configOf({}),
      'packages/app/tsconfig.json': configOf({ files: ['src/entry.ts'] }, own),
      'packages/app/src/entry.ts': "import './main'",
      'packages/app/src/main.test.ts': "import { quarter } from '@/half'\nquarter(4).isErr()",
    })
    expect(project.run()).toMatchObject({ status: 0, stdout: expect.stringContaining('in 4 files') })
  })

  test('references are followed, whatever they are called', () => {
    const project = projectOf({
      'all.json': '{ "files": [], "references": [{ "path": "app.json" }] }',
      'app.json': configOf({ files: ['app.ts'], references: [{ path: 'lib/lib.json' }] }),
      'lib/lib.json': configOf({}, { composite: true, outDir: 'made' }),
      'lib/half.ts': half,
      'app.ts': "import { half } from './lib/made/half'\nexport default half(2).isErr()",
    })
    expect(project.run(['migrate', '-p', 'all.json'])).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('in 2 files'),
    })
  })
})

describe('CommonJS', () => {
  const files = {
    'half.js': [
      "'use strict'\nconst { err, ok: good } = require('neverthrow')\nexports.half = (n) => (n % 2 ? err('odd') : good(n / 2))",
      "'use strict'\nconst R = require('upshot/result')\nexports.half = (n) => (n % 2 ? R.err('odd') : R.ok(n / 2))",
    ],
    'whole.cjs': [
      'const nt = require("neverthrow");\nconst pipe = 1;\nexports.default = () => nt.okAsync(pipe).map(String);',
      'const { pipe: pipe2 } = require("upshot");\nconst AR = require("upshot/async-result");\nconst pipe = 1;\nexports.default = () => pipe2(AR.ok(pipe), AR.map(String));',
    ],
    'late.js': [
      "const first = require('./half.js').half(2).isOk()\nconst { half } = require('./half.js')\nmodule.exports = { default: () => [first, half(1).isErr()] }",
      "const R = require('upshot/result')\nconst first = R.isOk(require('./half.js').half(2))\nconst { half } = require('./half.js')\nmodule.exports = { default: () => [first, R.isErr(half(1))] }",
    ],
    'bare.js': [
      "const { ok } = require('./effects.js')\nfunction made() { return ok(1) }\nexports.default = made",
      "require('./effects.js')\nconst R = require('upshot/result')\nfunction made() { return R.ok(1) }\nexports.default = made",
    ],
    'effects.js': [
      "const nt = require('neverthrow')\nexports.ok = nt.ok\nexports.default = () => 1",
      "const R = require('upshot/result')\nexports.ok = R.ok\nexports.default = () => 1",
    ],
    'keys.js': [
      "const { ok, err } = require('neverthrow')\nmodule.exports = { ok: ok, default: () => 1 }\nmodule.exports.err = err",
      "const R = require('upshot/result')\nmodule.exports = { ok: R.ok, default: () => 1 }\nmodule.exports.err = R.err",
    ],
    'only.js': ["const { ok } = require('neverthrow')", ''],
    'begun.js': [
      "const Res = require('upshot/result')\nconst { ok } = require('neverthrow')\nexports.default = () => [ok(1), Res.ok(2)]",
      "const Res = require('upshot/result')\nexports.default = () => [Res.ok(1), Res.ok(2)]",
    ],
    'barrel.js': [
      "const { ok } = require('neverthrow')\nmodule.exports = { ok, default: () => 1 }",
      "const R = require('upshot/result')\nmodule.exports = { ok: R.ok, default: () => 1 }",
    ],
  }
  const config = { 'tsconfig.json': configOf({}, { allowJs: true }) }

  test('a require is rewritten as an import is', async () => {
    const project = projectOf({
      ...config,
      ...Object.fromEntries(Object.entries(files).map(([name, [text]]) => [name, text])),
    })
    const traces = () => Promise.all(Object.keys(files).map((name) => project.trace(name)))
    const before = await traces()
    expect(project.run().status).toBe(0)
    for (const [name, [, after]] of Object.entries(files)) expect(project.read(name)).toBe(after)
    expect(await traces()).toEqual(before)
  })

  test('what cannot be rewritten is listed, and still parses', () => {
    const marked = "import { ok } from 'neverthrow'\nexport default [ok(1), '\uFFFEResult\uFFFF']"
    const project = projectOf({
      ...config,
      'inner.js':
        "exports.f = () => {\n  const { okAsync, ok: good = okAsync } = require('neverthrow')\n  return okAsync(1)\n}",
      'typed.js': "\n/** @type {import('neverthrow').Result<1, 2>[]} */\nexport const all = []",
      'marked.js': marked,
    })
    const { stdout } = project.run()
    expect(['inner.js', 'typed.js'].map((name) => linesIn(stdout, name))).toEqual([[3], [2]])
    expect([project.read('marked.js'), placesIn(stdout, 'marked.js')]).toEqual([
      marked,
      [expect.stringContaining('would not parse')],
    ])
  })
})
