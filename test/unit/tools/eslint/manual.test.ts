// The very config of the manual, over hurried mistakes and the right form of each.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { ESLint } from 'eslint'
import { beforeAll, expect, test } from 'vitest'
import { ts } from '../typescript.js'

const header = `import { pipe, type AsyncResult, type Option, type Result } from 'upshot'
import * as AR from 'upshot/async-result'
import * as O from 'upshot/option'
import * as R from 'upshot/result'
import * as S from 'upshot/stream'
import * as T from 'upshot/these'
type Job = AR.Task<number, 'gone'>
declare const check: (n: number) => Result<number, 'odd'>
declare const save: (n?: unknown) => AsyncResult<number, 'full'>
declare const insert: (count: number, rows: number[]) => AsyncResult<number, 'full'>
declare const makeJob: () => Job
declare const result: Result<number, { _tag: 'Gone' } | { _tag: 'Busy' }>
declare const nickname: Option<string>
declare const list: number[]
declare const queue: Result<number, 'odd'>[]
declare const schema: R.Schema<unknown, number>
declare const send: (value?: unknown) => Promise<void>
declare const use: (value?: unknown) => void
declare const db: { transaction<A>(work: (tx: object) => Promise<A>): Promise<A> }
`

const pairs = [
  // The right forms are what the migration makes of `andTee`.
  [
    'use(pipe(result, R.tap((n) => void R.tryCatch(() => check(n)))))',
    'use(pipe(result, R.tap((n) => void R.tryCatch(() => void check(n))), R.tap((n) => void R.tryCatch(() => void save(n)))))',
  ],
  [
    'use(pipe(result, AR.tap(async (n) => void (await AR.tryCatch(() => save(n))))))',
    'use(pipe(result, AR.tap(async (n) => void (await AR.tryCatch(async () => void (await save(n)))))))',
  ],
  ['check(1)', 'void check(1)'],
  ['await save()', 'use(R.isOk(await save()))'],
  ['save()', 'await AR.getOrThrow(save())'],
  ['const saved = await save()', 'const saved = await save(); use(R.getOrThrow(saved))'],
  ['list.map(check)', 'use(R.traverse(check)(list))'],
  ['list.forEach(check)', 'queue.shift()'],
  ['await Promise.all(list.map(save))', 'use(await AR.all(list.map(save)))'],
  ['makeJob()', 'use(await makeJob()())'],
  ['use(pipe(result, R.tap(check)))', 'use(pipe(result, R.chainFirst(check)))'],
  ['use(pipe(result, R.map(check)))', 'use(pipe(result, R.chain(check)))'],
  ['use(pipe(result, R.chain((n) => R.ok(check(n)))))', 'use(pipe(result, R.map(check), R.flatten))'],
  [
    'use(AR.fn(async function* () { return R.ok(await save()) }))',
    'use(AR.fn(async function* () { return R.ok(yield* R.step(await save())) }))',
  ],
  [
    'use(R.fn(function* () { R.step(result); return R.ok() }))',
    'use(R.fn(function* () { yield* R.step(result); return R.ok() }))',
  ],
  ['use(R.gen(function* () { return check(1) }))', 'use(R.block(function* () { return check(1) }))'],
  ['use(await AR.tryCatch(save))', 'use(await AR.tryCatch(send))'],
  ['use(T.right(check(1)))', 'use(T.fromValidation(check(1)))'],
  ['use(pipe(result, R.tap(send)))', 'use(await pipe(result, AR.tap(send)))'],
  ['use(pipe(send(), R.fromSchema(schema)))', 'use(pipe(list, R.fromSchema(schema)))'],
  ['if (result) use()', 'if (R.isOk(result)) use()'],
  ['if (!(await save())) use()', 'if (R.isErr(await save())) use()'],
  ['if (!save()) use()', 'queue.pop()'],
  ['use(nickname ?? "anon")', 'use(pipe(nickname, O.getOrElse(() => "anon")))'],
  ['use(nickname || "anon")', 'use(O.getOrUndefined(nickname) ?? "anon")'],
  ['use(nickname === undefined)', 'use(O.isNone(nickname))'],
  ['use(`saved ${result}`)', 'use(`saved ${R.getOrThrow(result)}`)'],
  ['use("hello " + nickname)', 'use("hello " + O.getOrThrow(nickname))'],
  ['use(list.every(check))', 'use(list.every((n) => R.isOk(check(n))))'],
  ['use(list.filter((n) => check(n)))', 'use(Array.from(R.oks(list.map(check))))'],
  ['use(list.filter(save))', 'use(await AR.partition(list.map(save)))'],
  ['pipe(result, R.match({ Ok: send, Err: send }))', 'await pipe(result, R.match({ Ok: send, Err: send }))'],
  ['pipe(save(), AR.match({ Ok: use, Err: use }))', 'await pipe(save(), AR.match({ Ok: use, Err: use }))'],
  [
    'if (R.isErr(result)) switch (result.error._tag) { case "Gone": use() }',
    'if (R.isErr(result)) switch (result.error._tag) { case "Gone": break; default: use() }',
  ],
  [
    'use(await db.transaction((tx) => save(tx)))',
    'use(await AR.transact((orRollBack) => db.transaction((tx) => orRollBack(save(tx)))))',
  ],
  ['use(await AR.transact(() => db.transaction(save)))', 'await db.transaction(send)'],
  [
    'use(await AR.transact((orRollBack) => orRollBack(db.transaction(save))))',
    'await db.transaction((tx) => AR.getOrThrow(save(tx)))',
  ],
  ['await pipe(list, S.map(send))', 'await pipe(list, S.map(send), S.toArray)'],
  ['await pipe(list, S.map(save), S.toArray)', 'use(await pipe(list, S.map(save), AR.partition))'],
  ['use(pipe(list, S.tap(save)))', 'use(pipe(list, S.tap(send)))'],
  ['use(pipe(queue, S.divert({ Err: save })))', 'use(pipe(queue, S.divert({ Err: send })))'],
  ['use(pipe(queue, S.map(R.map(check))))', 'use(pipe(queue, S.map(R.chain(check))))'],
  ['T.validatePaths({ result })', 'use(T.validatePaths({ result }))'],
  [
    'await pipe(list, S.batch(2), AR.reduce(0, insert))',
    'use(await pipe(list, S.batch(2), AR.reduce(0, insert)))',
  ],
]

const lines = [...header.split('\n'), ...pairs.flat().map((code) => `{ ${code} }`)]
const folder = resolve('test/unit/tools/eslint/.generated')
let messages, program

/** A rule that only keeps the program, so that the test need not compile the file a second time. */
const keep = { create: ({ sourceCode }) => ((program = sourceCode.parserServices.program), {}) }

beforeAll(async () => {
  const [, config] = /```js\n(\/\/ eslint.config.js[^]*?)```/.exec(readFileSync('docs/testing.md', 'utf8'))
  const compilerOptions = {
    module: 'NodeNext',
    target: 'ES2022',
    lib: ['ES2022'],
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    types: [],
  }
  mkdirSync(folder, { recursive: true })
  writeFileSync(`${folder}/eslint.config.js`, config)
  writeFileSync(`${folder}/tsconfig.json`, JSON.stringify({ compilerOptions }))
  writeFileSync(`${folder}/hurried.ts`, lines.join('\n'))
  const eslint = new ESLint({
    cwd: folder,
    overrideConfig: {
      languageOptions: { parserOptions: { tsconfigRootDir: folder } },
      plugins: { test: { rules: { keep } } },
      rules: { 'test/keep': 'error' },
    },
  })
  messages = (await eslint.lintFiles('hurried.ts'))[0].messages
}, 120_000)

const reportsOn = (code) => messages.filter(({ line }) => lines[line - 1] === `{ ${code} }`)

test('the compiler allows every mistake', () => {
  // When CI is set, typescript-eslint turns on `noUnusedLocals`, which the tsconfig above does not have.
  const errors = ts.getPreEmitDiagnostics(program).filter(({ reportsUnnecessary }) => !reportsUnnecessary)
  expect(errors.map(({ messageText }) => messageText)).toEqual([])
})

test.each(pairs)('%s is reported, and not %s', (mistake, right) => {
  expect(reportsOn(mistake)).not.toEqual([])
  expect(reportsOn(right)).toEqual([])
})
