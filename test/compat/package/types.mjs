// What a user's compiler and editor make of the packed declarations.
import assert from 'node:assert/strict'
import { spawn } from 'node:child_process'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { test } from 'node:test'
import ts from 'typescript'
import { entries, root } from '../../../entries.mjs'

const usage = (names) => `
${names.map((name, index) => `import * as entry${index} from '${name}'`).join('\n')}
import { pipe, type Result } from 'upshot'
import * as R from 'upshot/result'
export const all = [${names.map((_, index) => `Object.keys(entry${index})`)}]
export const good: Result<string, never> = pipe(R.ok(1), R.map((n) => n.toFixed()))
// @ts-expect-error
pipe(R.ok(1), R.map((n) => n.length))
`

const assertions = `
import { matchers } from 'upshot/matchers'
expect.extend(matchers)
expect(1).not.toBeOk(expect.toBeSome(expect.not.toBeNone()))
export const later: Promise<void> = expect(Promise.resolve(1)).resolves.toBeBoth(1, 2)
// @ts-expect-error
expect(1).toBeNone(1)
`

const runners = {
  vitest: `import { expect } from 'vitest'`,
  '@jest/globals': `import { expect } from '@jest/globals'`,
  '@types/jest': `/// <reference types="jest" />`,
}

/** A signature table with the value of each row exported, and so with its inferred type in the declarations. */
function exportingRows(table) {
  const { statements } = ts.createSourceFile('table.ts', table, ts.ScriptTarget.Latest, true)
  return statements
    .map((statement, index) =>
      /^(is|fits)</.test(statement.getText())
        ? `export const row${index} = ${statement.expression.arguments[0].getText()}`
        : ts.isExpressionStatement(statement)
          ? ''
          : statement.getText(),
    )
    .join('\n')
}

async function definitionOf(project, file, line, offset) {
  const tsserver = join(project.folder, 'node_modules/typescript/lib/tsserver.js')
  const server = spawn(process.execPath, [tsserver, '--disableAutomaticTypingAcquisition'])
  for (const command of ['open', 'definition'])
    server.stdin.write(`${JSON.stringify({ command, arguments: { file, line, offset } })}\n`)
  for await (const text of createInterface(server.stdout))
    if (text.includes('"command":"definition"')) {
      server.kill()
      return JSON.parse(text).body[0]
    }
}

export function checkTypes({ bare, full, oldest, newest, peerless }) {
  function compile(project, compiler, files, options) {
    const compilerOptions = { strict: true, target: 'es2022', types: [], noEmit: true, ...options }
    project.write({ ...files, 'tsconfig.json': { compilerOptions, files: Object.keys(files) } })
    assert.equal(project.run('node', join(full.folder, 'node_modules', compiler, 'bin/tsc')), '')
  }

  for (const [moduleResolution, module, compiler, ...files] of [
    ['node10', 'commonjs', 'typescript-5', 'use.ts'],
    ['node16', 'node16', 'typescript-5', 'use.mts', 'use.cts'],
    ['node16', 'node16', 'typescript', 'use.mts', 'use.cts'],
    ['bundler', 'esnext', 'typescript', 'use.ts'],
  ])
    test(`every entry has types under ${moduleResolution} in ${compiler}, with skipLibCheck off`, () => {
      const sources = (names) => Object.fromEntries(files.map((file) => [file, usage(names)]))
      // The types of fast-check itself need node16 or bundler from version 4 on.
      compile(moduleResolution === 'node10' ? oldest : full, compiler, sources(entries), {
        moduleResolution,
        module,
      })
      compile(bare, compiler, sources(peerless), { moduleResolution, module })
    })

  test('the types need neither the DOM nor a recent library', () => {
    const options = { module: 'node16', lib: ['es2020'], types: ['node'] }
    compile(full, 'typescript', { 'use.mts': usage(entries) }, options)
  })

  test('the laws and the matchers are typed with the oldest and the newest peers', () => {
    const source = `import * as fc from 'fast-check'
      import * as Arb from 'upshot/arbitrary'
      import * as Laws from 'upshot/laws'
      import * as O from 'upshot/option'
      for (const law of Laws.functor({ map: O.map, arbitrary: Arb.option(fc.nat()) })) fc.assert(law.property)
      // @ts-expect-error
      Laws.semigroup({ append: () => () => 1, arbitrary: fc.nat() })[0].property.missing`
    const files = { 'laws.mts': source, 'matchers.mts': runners.vitest + assertions }
    for (const project of [oldest, newest])
      compile(project, 'typescript', files, { module: 'nodenext', skipLibCheck: true })
  })

  for (const [name, header] of Object.entries(runners))
    test(`the matchers are typed in ${name}`, () => {
      const source = header + assertions
      const options = { module: 'nodenext', skipLibCheck: true }
      compile(full, 'typescript', { 'use.mts': source }, options)
      if (name !== 'vitest') compile(full, 'typescript', { 'use.cts': source }, options)
    })

  test('a library can emit declarations for the inferred type of every function', () => {
    const from = (path) => readFileSync(join(root, 'test/types', path), 'utf8')
    const tables = readdirSync(join(root, 'test/types/tables')).filter((name) => name !== 'matchers.ts')
    const files = {
      ...Object.fromEntries(
        tables.map((name) => [`emit/tables/${name}`, exportingRows(from(`tables/${name}`))]),
      ),
      'emit/support/assert.ts': from('support/assert.ts'),
      'emit/support/inputs.ts': from('support/inputs.ts'),
    }
    const options = {
      noEmit: false,
      declaration: true,
      emitDeclarationOnly: true,
      rootDir: 'emit',
      outDir: 'emitted',
    }
    for (const compiler of ['typescript', 'typescript-5'])
      compile(full, compiler, files, { ...options, module: 'node16', lib: ['esnext', 'dom'] })
    const emitted = readFileSync(join(full.folder, 'emitted/tables/result.d.ts'), 'utf8')
    assert.match(emitted, /const row\d+: Result<B, E>/)
    // A stored step has helper types, which its own entry must name.
    for (const module of ['result', 'option', 'either', 'these', 'async-result', 'lazy', 'tree']) {
      const source = `import { map } from 'upshot/${module}'\nexport const inc = map((n: number) => n + 1)`
      compile(
        bare,
        'typescript',
        { 'emit/step.ts': source },
        { ...options, module: 'node16', skipLibCheck: true },
      )
    }
  })

  for (const name of ['use.mts', 'use.cts'])
    test(`go to definition lands in the source, from ${name}`, async () => {
      full.write({
        'editor/tsconfig.json': { compilerOptions: { module: 'node16' } },
        [`editor/${name}`]: `import * as R from 'upshot/result'\nR.swap(R.ok(1))`,
      })
      const { file, start } = await definitionOf(full, join(full.folder, 'editor', name), 2, 4)
      assert.match(file, /node_modules.upshot.src.result.transform\.ts$/)
      assert.match(readFileSync(file, 'utf8').split('\n')[start.line - 1], /^export function swap/)
    })
}
