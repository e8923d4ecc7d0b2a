// What the tools around the plugin need of it. `test/compat/integrations/toolchains.test.ts` has the real ones.
import { inline } from 'upshot/inline'
import { expect, onTestFinished, test } from 'vitest'
import { yielding } from '../../../../src/tools/inline/esbuild.js'
import { compileFile } from '../../../../src/tools/inline/file.js'
import { loadPeers } from '../../../../src/tools/inline/peers.js'
import { compiled, imports, traceOf } from './support.js'

const reasonsOf = (source, file) => compiled(source, file).skipped.map(({ reason }) => reason)

test.each([
  ["import * as O from 'upshot/option'", 'O.filter'],
  ["import { filter } from 'upshot/option'", 'filter'],
])('none is imported just before %s', (line, filter) => {
  const { code } = compiled(`${line}\nimport './cycle.js'\nexport const big = (n) => ${filter}(Boolean)(n)`)
  expect(code).toMatch(/^import \{ none as \w+ \} from "upshot\/option"; import [^\n]*\nimport '.\/cycle/)
})

test.each([
  'pipe(R.ok(1), R.getOrElse((error) => report(error)))',
  'pipe(R.ok(1), R.map(String), R.match({ Ok: (n) => n, Err: () => report() }))',
  'pipe(R.err(1), R.recover(() => 1), R.getOrElse(function () { report() }))',
  'pipe(O.some(1), O.getOrElse(() => report))',
])('a callback that cannot run keeps its import: %s', (use) => {
  expect(
    compiled(`${imports}import { report } from './report.js'\n${use}`).code.match(/\breport\b/g),
  ).toHaveLength(3)
})

test.each([
  ['const count = $state(yield* R.step(given))', '$state'],
  ['const double = $derived.by(() => 2)', '$derived'],
  ['let count = $ref(1)', '$ref'],
])('a file with %s is left', (line, rune) => {
  expect(reasonsOf(`${imports}R.gen(function* () { ${line} })`)).toEqual([`the file uses ${rune}`])
})

test.each([
  "new Worker(new URL('./w.ts', import.meta.url), { name: yield* R.step(given) })",
  "new SharedWorker(new URL('./w.ts', import.meta.url), yield* R.step(given))",
  'new URL(`./${yield* R.step(given)}.png`, import.meta.url)',
  'require(`./${yield* R.step(given)}.json`)',
])('%s stays as it is written', (call) => {
  const { code, skipped } = compiled(`${imports}R.gen(function* () { return ${call} })`)
  expect([code.includes(call), skipped.length]).toEqual([true, 1])
})

test.each([
  'declare const hook: any',
  'declare global { const hook: any }',
  'declare function hook(n: 1): 1',
])('%s is no constant', async (declaration) => {
  onTestFinished(() => void delete globalThis.hook)
  const source = `${imports}${declaration}
      export default (log) => {
        globalThis.hook = () => 'first'
        return pipe(log(R.ok(1)), R.tap(() => { globalThis.hook = () => 'second' }), R.map(hook))
      }`
  expect(await traceOf(compiled(source).code)).toEqual(await traceOf(source))
})

test.each(['R.block(function* checkout', 'AR.block(async function* checkout'])(
  '%s is in the stack',
  async (head) => {
    const { code } = compiled(
      `${imports}export default () => ${head}() { return R.ok(/checkout/.test(Error().stack)) })`,
    )
    expect(code).not.toContain('function*')
    expect(JSON.stringify(await traceOf(code))).toContain('["value",true]')
  },
)

test('an async iterable is refused by the inlined traverse too', async () => {
  const source = `${imports}export default () => {
    try { pipe({ async *[Symbol.asyncIterator]() {} }, R.traverse(R.ok)) } catch ({ message }) { return message }
  }`
  expect(await traceOf(compiled(source).code)).toEqual(await traceOf(source))
})

test('input that was compiled for an old engine gains no async function', () => {
  const reasons = []
  const options = { isLowered: true, report: ({ reason }) => reasons.push(reason) }
  const compile = (body) => compileFile(loadPeers(), imports + body, 'a.ts', options)
  expect(JSON.stringify(compile('pipe(AR.ok(1), AR.map(String))'))).not.toContain('async')
  expect(JSON.stringify(compile('async () => pipe(AR.ok(1), AR.map(String))'))).toContain('async')
  expect(reasons).toEqual(Array(2).fill(expect.stringContaining('has no async function')))
})

test('report names a file that is passed over for its kind', () => {
  expect(reasonsOf(`<script>${imports}</script>`, 'App.svelte')).toEqual([
    expect.stringContaining('only JavaScript'),
  ])
  expect(reasonsOf("const R = require('upshot/result')", 'a.cjs')).toEqual(['CommonJS is not compiled'])
})

test('under Vite it acts only in a build, unless always is set', () => {
  expect([inline.vite().apply, inline.vite({ always: true }).apply]).toEqual(['build', undefined])
})

test.each([{ include: 1 }, { exclude: [() => true] }, { always: 'yes' }])('%o is refused', (options) => {
  expect(() => inline.vite(options)).toThrow(`${Object.keys(options)} must be`)
})

test('under esbuild it takes no file that is data, or that a later plugin may want', async () => {
  const started = (initialOptions) => {
    const hooks = {}
    const load = async ({ path }) => (path === 'same.js' ? undefined : { contents: 'new', loader: 'js' })
    const plugin = yielding({ name: 'ours', setup: (build) => build.onLoad({}, load) })
    plugin.setup({
      initialOptions,
      onStart: (start) => (hooks.start = start),
      onLoad: (_, load) => (hooks.load = load),
    })
    return hooks
  }
  const late = started({ plugins: [{ name: 'ours' }, { name: 'later' }] })
  expect([late.load, late.start().warnings[0].text]).toEqual([
    undefined,
    expect.stringContaining('the last plugin'),
  ])
  const { load } = started({ plugins: [{ name: 'ours' }], loader: { '.js': 'jsx', '.raw.js': 'text' } })
  const files = [
    { path: 'a.js' },
    { path: 'same.js' },
    { path: 'a.raw.js' },
    { path: 'a.js', with: { type: 'text' } },
  ]
  expect(await Promise.all(files.map(load))).toEqual([
    { contents: 'new', loader: 'default' },
    undefined,
    undefined,
    undefined,
  ])
})

test("Yarn Plug'n'Play is named as the cause, unless a peer is really missing", () => {
  process.versions.pnp = '3'
  onTestFinished(() => void delete process.versions.pnp)
  const failing = (code) => () =>
    loadPeers(() => {
      throw Object.assign(new Error('Cannot find it'), { code })
    })
  expect(failing('ERR_MODULE_NOT_FOUND')).toThrow("Plug'n'Play")
  expect(failing('MODULE_NOT_FOUND')).toThrow('npm install')
})
