// Compiles the conformance program and upshot with it, as users' builds do, and runs the outcome for real.
import assert from 'node:assert/strict'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { readFileSync } from 'node:fs'
import { test } from 'node:test'
import { mainNodes, nodes } from '../../support/nodes/nodes.mjs'

// What a compiler's own bug breaks, and how. A fix in the compiler fails the test, and then the README's table can change.
const esbuildPromise = { 'a promise in a sync step': 'TypeError: Expected yield*' }
const skippedCleanup = { 'an await in cleanup': [{ _tag: 'Err', error: 'no' }, []] }
const ranOn = { 'a failure in an async helper': [{ _tag: 'Err', error: 'no' }, ['went on']] }

export function checkToolchains(project) {
  const load = createRequire(join(project.folder, 'package.json'))
  const [esbuild, ts, swc, babel] = ['esbuild', 'typescript', '@swc/core', '@babel/core'].map((name) =>
    load(name),
  )
  const bundle = (contents, options) =>
    esbuild.buildSync({
      stdin: { contents, resolveDir: project.folder },
      bundle: true,
      write: false,
      format: 'iife',
      ...options,
    }).outputFiles[0].text
  project.write({ 'conformance.js': readFileSync(new URL('conformance.js', import.meta.url), 'utf8') })
  const program = bundle(
    `import { run } from './conformance.js'; run().then(globalThis.print ?? console.log)`,
  )

  const withTsc = (target) => ts.transpileModule(program, { compilerOptions: { target } }).outputText
  const withEsbuild = (options) => esbuild.transformSync(program, options).code
  const withSwc = (target) => swc.transformSync(program, { jsc: { target } }).code
  const withBabel = (preset, code = program) =>
    babel.transformSync(code, { cwd: project.folder, filename: 'app.js', compact: false, presets: [preset] })
      .code
  const preset = (options) => ['module:@react-native/babel-preset', { enableBabelRuntime: false, ...options }]

  function failures(command, code) {
    project.write({ 'compiled.cjs': code })
    return JSON.parse(project.run(...command, 'compiled.cjs'))
  }

  for (const [name, compile, known = {}] of [
    ['tsc at ES2017', () => withTsc('es2017'), ranOn],
    ['tsc at ES2018', () => withTsc('es2018')],
    ['tsc at ESNext', () => withTsc('esnext')],
    ['esbuild at ES2017', () => withEsbuild({ target: 'es2017' }), { ...esbuildPromise, ...skippedCleanup }],
    ['esbuild at ES2018', () => withEsbuild({ target: 'es2018' })],
    ['esbuild at ESNext', () => withEsbuild({ target: 'esnext' })],
    [
      'esbuild as Angular has it',
      () => withEsbuild({ supported: { 'async-await': false } }),
      { ...esbuildPromise, ...skippedCleanup },
    ],
    ['SWC at ES2017', () => withSwc('es2017'), skippedCleanup],
    ['SWC at ES2018', () => withSwc('es2018')],
    ['SWC at ESNext', () => withSwc('esnext')],
    ["Babel's preset-env", () => withBabel(['@babel/preset-env', { targets: 'ie 11' }])],
    ["React Native's preset", () => withBabel(preset())],
  ])
    for (const [runtime, node] of Object.entries(mainNodes))
      test(`${name}, on ${runtime}`, () => assert.deepEqual(failures([node], compile()), known))

  const polyfill = bundle(`
    import { AbortController, AbortSignal } from 'abort-controller/dist/abort-controller.js'
    Object.assign(globalThis, { AbortController, AbortSignal })
    delete globalThis.DOMException
    delete globalThis.TextDecoder
  `)

  test("React Native's globals", () =>
    assert.deepEqual(failures(['node'], withBabel(preset(), polyfill + program)), {}))

  // The Hermes that npm has is older than React Native's, and has no classes, block scope or console of its own.
  test('Hermes', () => {
    const hermes = ['node_modules/hermes-engine-cli/linux64-bin/hermes', '-w']
    const code = withBabel(
      ['@babel/preset-env', { targets: 'ie 11' }],
      `globalThis.console ??= { assert() {}, error: print };${polyfill}${program}`,
    )
    assert.deepEqual(failures(hermes, code), {})
  })

  for (const date of ['2023-01-01', '2026-12-01'])
    test(`workerd at ${date}`, () => {
      project.write({
        'worker.js': bundle(
          `import { run } from './conformance.js'; export default { test: () => run().then(console.log) }`,
          { format: 'esm' },
        ),
        // With an empty list of networks, the worker can reach none.
        'workerd.capnp': `using Workerd = import "/workerd/workerd.capnp";
          const config :Workerd.Config = (services = [
            (name = "main", worker = (compatibilityDate = "${date}", modules = [(name = "worker", esModule = embed "worker.js")])),
            (name = "internet", network = (allow = [])),
          ]);`,
      })
      assert.equal(project.run('node_modules/.bin/workerd', 'test', 'workerd.capnp'), '{}\n')
    })

  project.write({ 'long-lived.mjs': readFileSync(new URL('long-lived.mjs', import.meta.url), 'utf8') })
  for (const [runtime, node] of Object.entries(nodes))
    test(`a long-lived signal on ${runtime}`, () =>
      assert.equal(project.run(node, '--expose-gc', 'long-lived.mjs'), 'ok\n'))
}
