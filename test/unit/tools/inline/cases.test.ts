import { SourceMap } from 'node:module'
import { inline } from 'upshot/inline'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { loadPeers } from '../../../../src/tools/inline/peers.js'
import { steps } from '../../../../src/tools/inline/steps.js'
import { compiled, imports, traceOf } from './support.js'

const program = (body) => `${imports}export default (log) => {\n${body}\n}`
const ours = /\bpipe\(|\b(A?R|O|E)\.(ok|err|some|map|chain|step|getOrElse)\(/

async function expectSame(source, file) {
  const output = compiled(source, file)
  const trace = await traceOf(source)
  expect(await traceOf(output.code)).toStrictEqual(trace)
  return { ...output, trace }
}

describe.each(Object.entries(steps))('%s', (key, [verb, , callbacks]) => {
  const [module, name] = key.split(' ')
  const [M, ...inputs] = {
    result: ['R', 'R.ok(1)', 'R.err(2)'],
    option: ['O', 'O.some(1)', 'O.none'],
    either: ['E', 'E.right(1)', 'E.left(2)'],
    'async-result': ['AR', 'R.ok(1)', 'R.err(2)'],
  }[module]
  const tags = { O: ['Some', 'None'], E: ['Left', 'Right'] }[M] ?? ['Ok', 'Err']

  test('is inlined, and does the same for each case and each answer', async () => {
    for (const input of [...inputs, '{}', ...(verb === 'traverse' ? ['[1, 2]', '{ a: 1 }', '7'] : [])])
      for (const answer of [...inputs, '0']) {
        const callback = (label) => `(...args) => log('${label}', args, ${answer})`
        const given =
          verb === 'match'
            ? `{ ${tags.map((tag) => `${tag}: ${callback(tag)}`)} }`
            : ['first', 'second'].slice(0, callbacks).map(callback)
        const { code } = await expectSame(
          program(`return pipe(log(${input}), ${M}.${name}${callbacks ? `(${given})` : ''})`),
        )
        expect(code).not.toContain(`${M}.${name}`)
      }
  })
})

test.each([
  [
    'a statement after a line with no semicolon',
    'log(1)\npipe(R.ok(1), R.map(log)).value\nif (log(0)) pipe(1, log)\nR.ok()._tag',
  ],
  ['types', 'return pipe<1, 2>(R.ok<1>(1) as any, (R.map((n: number) => n + 1) satisfies unknown)!)'],
  [
    'types in a generator',
    'return log(R.fn(function* <A>(this: void, a?: A, ...b: A[]): Generator<any> { return R.ok([a, b]) }))(1, 2)',
  ],
  [
    'parameters',
    'return [R.genFn(function* ({ a }, b) { return [a, b] }), R.genFn(function* (a = R.ok(1)) { return a })].map((f) => log(f)({ a: 1 }))',
  ],
  [
    'a function as a payload, which gets no name',
    'return [R.ok(() => 1), R.ok(class {}), pipe(function () {}, log(log))]',
  ],
  [
    'recursion',
    'const sum = (n) => n ? pipe(log(R.ok(n)), R.tap(() => sum(n - 1)), R.map((m) => m + n)) : 0\nreturn sum(3)',
  ],
  [
    'async pipes that overlap',
    'const all = []\nfor (let n of [1, 2]) all.push(pipe(AR.ok(n), AR.map(log((m) => m + n))))\nreturn Promise.all(all)',
  ],
  [
    'a callback that has no value yet',
    'const run = () => pipe(R.err(1), R.map(late))\nrun()\nconst late = log',
  ],
  [
    'a callback that a hoisted function uses early',
    'run()\nconst late = log\nfunction run() { return pipe(R.err(1), R.map(late)) }',
  ],
  ['a callback in a switch', 'switch (1) { case 0: const late = log\ncase 1: pipe(R.err(1), R.map(late)) }'],
  [
    'a callback that a cast assigns',
    'function f() { return 1 }\nreturn pipe(R.ok(1), R.tap(() => ((f as any) = () => 2)), R.map(f))',
  ],
  ['a parameter that is read too soon', 'return ((a = (() => pipe(R.err(1), R.map(b)))(), b = log) => a)()'],
  [
    'callbacks that give no promise, or may',
    'const next = (n) => (n ? R.ok(n) : R.err(n)), { length } = () => 1, later = () => AR.ok(1)\nfor (const each of [log]) return pipe(AR.ok(1), AR.chain(next), AR.chain(later), AR.map(async (n) => -n), AR.map(each), AR.mapErr(length))',
  ],
  [
    'a tryCatch whose error is read, or is not',
    `const all = []
    for (const work of [async () => 1, async () => { throw 'boom' }]) all.push(
      pipe(AR.tryCatch(() => work()), AR.map(log), AR.getOrElse(() => 0)),
      pipe(AR.tryCatch(() => work()), AR.getOrElse((why) => why)),
      pipe(AR.tryCatch(() => work()), AR.mapErr(log), AR.getOrElse(() => 0)),
    )
    return Promise.all(all).then((outcomes) => outcomes.map(String))`,
  ],
  ['a declared function', 'function f() { return 1 }\nreturn pipe(R.ok(1), R.map(f), R.map(String))'],
  [
    'a constructor, a method and a static block',
    'class A extends Object { constructor() { super(); this.a = pipe(log(O.none), O.map(log)) }\nstatic { log(R.map(log)(log(R.ok(1)))) } }\nreturn new A()',
  ],
  ['our names', 'const _u0 = 1, _uu0 = 2\nreturn pipe(log(R.ok(1)), R.map(() => _u0 + _uu0))'],
  ['a mark of purity', 'return [/* @__PURE__ */ R.ok(1), /*#__PURE__*/ R.genFn(function* () {})]'],
  ['a function that is declared twice', 'return R.gen(function* () { var f; function f() {}\nlog(f) })'],
  [
    'several declarators',
    'return R.gen(function* () { let z, a = yield* R.step(R.ok(1)), b = yield* R.step(R.ok(a + 1)); if (b) var c = yield* R.step(R.ok(b)); return [z, c] })',
  ],
  [
    'a step as a callee, and in an assignment',
    'return R.gen(function* () { const a = {}; a.b = (yield* R.step(R.ok(function () { return this })))(); return [a, , new Array(yield* R.step(R.ok(1))), (yield* R.step(R.ok(a))).b] })',
  ],
  ['a step as a key', 'return R.gen(function* () { return log([1, 2])[yield* R.step(log(R.ok(1)))] })'],
  [
    'a step in a throw and a for…in',
    'return R.block(function* () { for (const key in yield* R.step(R.ok({ a: 1 }))) throw yield* R.step(R.ok(key)); return })',
  ],
  ['branches that all leave', 'return O.block(function* () { if (log(1)) { return O.none } else throw 1 })'],
  [
    'a body that returns an async Err',
    'return AR.block(async function* () { return AR.err(await (yield* R.step(R.ok(1)))) })',
  ],
  [
    'a step that is not awaited',
    'return AR.block(async function* () { return R.ok(yield* R.step(AR.ok(1))) })',
  ],
  [
    'a pipe whose value is a method, or is called, deleted or asked for its type',
    `const o = { m() { return this } }
    log(pipe(o.m)(), pipe(R.ok(o.m), R.getOrNull)(), O.getOrUndefined(O.some(o.m)), delete pipe(o.m), o)
    return typeof pipe(undeclared)`,
  ],
  [
    'a body that hides the name of our function',
    'return R.fn(function* (R) { return R })({ fn: () => log })',
  ],
  ...['return 5', 'yield* R.step({})'].map((mistake) => [
    `${mistake} in a loop whose closing throws`,
    `const items = { [Symbol.iterator]: () => ({ next: () => ({}), return() { throw new Error('boom') } }) }
    return R.block(function* () { for (const item of items) ${mistake} })`,
  ]),
  [
    'a step that is held',
    'return R.gen(function* () { return pipe(R.ok(1), R.map(log), yield* R.step(R.ok(log))) })',
    /R\.map/,
  ],
])('it rewrites %s', async (_name, body, stays) => {
  const { code, skipped } = await expectSame(program(body))
  expect(skipped).toEqual([])
  expect(stays ? code.replace(stays, '') : code).not.toMatch(ours)
  expect(code).not.toContain('__PURE__')
})

test.each([
  ['pipe(...[1, log])', 'spreads its arguments'],
  ['R.ok?.(1)', 'is optional'],
  ['R.ok(1, log(2))', 'more than a payload'],
  ['pipe()', 'not given one value'],
  ['R.map(log)(log(O.none), log(2))', 'not given one value'],
  ['/* @__PURE__ */ pipe(1, log)', 'marked as pure'],
  ['((a = pipe(1, log)) => a)()', 'no room for a temporary'],
  ['new (class { a = pipe(1, log) })()', 'no room for a temporary'],
  ['pipe(log(O.none), O.flatten)', 'flatten is not one of the steps'],
  ['pipe(log(O.none), O.map)', 'map is not given what it takes'],
  ['pipe(log(O.none), O.match({ Some: log, None() { return this } }))', 'not two arrow functions'],
  ['pipe(log(O.none), O.match({ ...{}, ["None"]: () => 1 }))', 'not two arrow functions'],
  ['pipe(log(O.none), O.match(log({ None: () => 1 })))', 'not two arrow functions'],
  ['T.gen(function* () {})', 'gathers warnings'],
  ['R.gen(log(function* () {}))', 'not given a generator in place'],
  ['R.gen(function* () {}, log(1))', 'not given a generator in place'],
  ['R.gen(async function* () {})', 'wrong kind'],
  ['R.gen(function* () { "use strict" })', 'a directive'],
  ['R.gen(function* self() { return self })', 'calls itself'],
  ['R.genFn(function* (a) { var a; return a })(1)', 'declares a parameter again'],
  ['R.gen(function* () { yield 1 })', 'something other than a step'],
  ['R.gen(function* () { yield* O.step(O.none) })', 'something other than a step'],
  ['O.gen(function* () { while (yield* O.step(O.none)); })', 'head of a loop'],
  ['O.gen(function* () { for (let a = yield* O.step(O.none); ; ); })', 'head of a loop'],
  ['O.gen(function* () { for (const log of yield* O.step(log)); })', 'head of a loop'],
  ['O.gen(function* () { a: for (const b of yield* O.step(O.none)) continue a })', 'labelled'],
  ['O.gen(function* () { const { a = yield* O.step(O.none) } = {} })', 'a pattern'],
  [
    'new (class { #a; b = O.gen(function* () { return #a in (yield* O.step(O.none)) }) })()',
    'a statement of its own',
  ],
  ...[
    '[].push(#)',
    '[...[], #]',
    'log?.(#)',
    'delete (#).a',
    'log[1] = #',
    'log.a ||= #',
    '({ [log(1)]: # })',
    '({ String, a: # })',
    '({ a: class {}, b: # })',
  ].map((code) => [
    `O.gen(function* () { ${code.replace('#', 'yield* O.step(O.none)')} })`,
    'a statement of its own',
  ]),
  ['eval("pipe(1, log)")', 'uses eval'],
])('it leaves %s, and says why', async (code, reason) => {
  const source = program(`return ${code}`)
  if (reason !== 'uses eval') await expectSame(source)
  expect(compiled(source).skipped).toEqual([
    {
      file: 'program.ts',
      line: reason === 'uses eval' ? 1 : 8,
      column: expect.any(Number),
      reason: expect.stringContaining(reason),
    },
  ])
})

test('it knows named and renamed imports, and what shadows them', async () => {
  const { code } = await expectSame(`
    import { pipe as through } from 'upshot'
    import unused, { "map" as apply, ok } from 'upshot/result'
    import * as R from 'upshot/result'
    import * as Other from 'upshot-other'
    const first = through(ok(1), apply(String))
    enum Kind { R = 1 }
    export default (log) => [first, Kind, ((ok) => ok(2))(log), (() => { { var apply = log } return apply(3) })(), R.ok(4), typeof Other]`)
  expect(code.match(/\b(through|ok|apply)\(\w*/g)).toEqual(['ok(2', 'apply(3', 'ok(4'])
})

test.each(['a.tsx', 'a.jsx', 'a.js?v=1', 'a.vue?type=script&lang.tsx'])(
  'it takes JSX in %s',
  async (file) => {
    const { code } = await expectSame(
      program('return <b a={R.ok(1)}>é {pipe(log(O.none), O.getOrElse(() => <i />))}</b>'),
      file,
    )
    expect(code).not.toMatch(ours)
  },
)

test('a file that does not parse, or has nothing to rewrite, is left to the bundler', () => {
  expect(compiled(`${imports}R.ok(`)).toMatchObject({
    map: undefined,
    skipped: [{ reason: expect.stringContaining('does not parse') }],
  })
  expect(compiled(`${imports}class Symbol {}\nR.ok(1)`)).toMatchObject({
    map: undefined,
    skipped: [{ reason: 'the file has its own Symbol' }],
  })
  expect(compiled(`${imports}R.isOk(R['ok'](1))`)).toMatchObject({ map: undefined, skipped: [] })
})

describe('a step is checked unless it is surely an outcome', () => {
  const expectCheck = async (declarations, isChecked) => {
    const { code } = await expectSame(
      program(`${declarations}\nreturn R.gen(function* () { return yield* R.step(f(log(0))) })`),
    )
    expect(code.includes('Expected yield*')).toBe(isChecked)
  }

  test.each([
    'const f = (n) => (n ? R.ok(n) : R.err(n))',
    'const f = (function (n) { if (n) return R.ok(n); else return R.err(n) }) as any',
    'function f(n) { const g = () => { return 1 }; if (n) throw g; return R.err(n) }',
    'const g = () => R.err(1), f = (n) => (n ? f(n - 1) : g())',
  ])('%s needs no check', (declarations) => expectCheck(declarations, false))

  test.each([
    'const f = (n) => (n ? R.ok(n) : O.none)',
    'const f = (n) => (n ? R.ok(n) : O.some(n))',
    'const f = (n) => (n ? R.ok(n) : AR.err(n))',
    'const f = (n) => (n ? R.ok(n) : R.err)',
    'const f = async (n) => R.err(n)',
    'function* f(n) { return R.err(n) }',
    'function f(n) { if (n) return R.ok(n) }',
    'function f(n) { if (!n) return; return R.ok(n) }',
    'function f(n) { try { return R.ok(n) } finally { return {} } return R.ok(n) }',
    'function f(n) { return R.ok(n) }\nf = () => ({})',
    'let f = (n) => R.ok(n)\nf = () => ({})',
    'const { name: f } = (n) => R.ok(n)',
    'const f = (n, R = { ok: () => ({}) }) => R.ok(n)',
    'const g = () => R.ok(1), f = (n, g = () => ({})) => g()',
  ])('%s is checked', (declarations) => expectCheck(declarations, true))
})

test.each([
  ['(n) => n + 1', false],
  ['function (n) { return n ? O.none : `${n}` }', false],
  ['(n) => twice(n)', false],
  ['(n) => n', true],
  ['(n) => (n ? -n : log(n))', true],
  ['(n) => AR.ok(n)', true],
  ['async () => 1', true],
  ['log', true],
])('whether it looks for a promise from %s is %s', async (callback, looks) => {
  const { code } = await expectSame(
    program(`const twice = (n) => n * 2\nreturn pipe(R.ok(1), AR.map(${callback}))`),
  )
  expect(code.includes('.then ==')).toBe(looks)
})

test('no Ok is made only to be read', () => {
  const { code } = compiled(
    program('return pipe(R.ok(log(1)), R.map(log), R.tap(log), R.map(log), R.getOrElse(log))'),
  )
  expect(code).not.toContain('_tag')
})

test('the source map leads from moved code to its place', () => {
  const source = program(
    'return R.gen(function* () {\n  log(yield* R.step(pipe(\n    first(),\n    R.map((n) => second(n)),\n    R.chain(third.fourth),\n  )))\n})',
  )
  const { code, map } = compiled(source)
  const placeOf = (text, word) =>
    text
      .slice(0, text.indexOf(word))
      .split('\n')
      .map((line, index) => [index, line.length])
      .at(-1)
  for (const word of ['first', 'second', 'fourth']) {
    const { originalLine, originalColumn } = new SourceMap(map).findEntry(...placeOf(code, word))
    expect([originalLine, originalColumn]).toEqual(placeOf(source, word))
  }
})

test('report: true warns, and with no report nothing is said', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())
  for (const options of [{ report: true }, undefined])
    inline.rollup(options).transform.handler.call({}, `${imports} pipe()`, 'a.ts')
  expect(warn.mock.calls).toEqual([['upshot/inline: a.ts:7:2: the call is not given one value']])
  expect(() => inline.vite({ report: 'yes' })).toThrow('report must be a boolean or a function')
})

test('a Vite build with no source maps is spared the making of one', () => {
  const mapFor = (command, sourcemap) => {
    const plugin = inline.vite()
    plugin.configResolved({ command, build: { sourcemap } })
    return plugin.transform.handler.call({}, `${imports}R.ok(1)`, 'a.ts').map !== null
  }
  expect([mapFor('build', false), mapFor('build', 'hidden'), mapFor('serve', false)]).toEqual([
    false,
    true,
    true,
  ])
})

test('each bundler gets a plugin of its own kind', () => {
  expect([inline.esbuild().setup, inline.webpack().apply]).toEqual([
    expect.any(Function),
    expect.any(Function),
  ])
})

test('a peer that is missing or old gives the command that installs them all', () => {
  const missing = () => {
    throw new Error('Cannot find module')
  }
  expect(() => loadPeers(missing)).toThrow(
    /cannot use unplugin.*\n +npm install --save-dev unplugin\S* oxc-parser\S* eslint-scope\S* magic-string\S*$/,
  )
  expect(() => loadPeers(() => ({ version: '5.1.1' }))).toThrow('cannot use eslint-scope')
})
