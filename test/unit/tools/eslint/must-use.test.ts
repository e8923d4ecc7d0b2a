import { ESLint } from 'eslint'
import { plugin } from 'upshot/eslint'
import { expect, test } from 'vitest'
import { linting } from './support.js'

const header = `
import { pipe, type AsyncResult, type Either, type Option, type Result, type These } from 'upshot'
import * as AR from 'upshot/async-result'
import * as E from 'upshot/either'
import * as O from 'upshot/option'
import * as R from 'upshot/result'
import * as S from 'upshot/stream'
import * as T from 'upshot/these'
import type { Either as TheirEither } from 'fp-ts/lib/Either.js'
declare const make: <Value>() => Value
declare const save: (id?: number) => Result<number, 'full'>
declare const load: (id?: number) => AsyncResult<number, 'gone'>
declare const console: Record<'log' | 'error', (...values: unknown[]) => void>
declare const flag: boolean
declare const maybe: { save: typeof save } | undefined
declare const later: (callback?: () => void) => void
declare const keep: (callback: () => unknown) => void
declare let kept: Result<number, string> | undefined
declare let pending: AsyncResult<number, string>
interface Marked {
  /** @upshot other */
  _tag: 'Ok'
}
interface Noted {
  /**
   * @upshot
   * @note must-use
   */
  _tag: 'Ok'
}
`

/** One line of code each, and the messages that it gets. */
const rows = [
  ['save()', 'outcome'],
  ['pipe([1], S.map(String))', 'stream'],
  ['make<AsyncIterableIterator<1>>()'],
  ['void pipe([save()], S.divert({ Err: () => save() }))', 'handler'],
  ['void pipe([save()], S.divert({ Err: String }))'],
  ['await pipe([save()], S.untilErr(AR.reduce(0, load)))', 'outcome'],
  ['pipe([save()], S.untilErr(() => R.ok()))', 'promise'],
  ['await S.untilErr(() => save())([save()])', 'outcome'],
  ['later(() => pipe([save()], S.untilErr(() => save())))', 'callback'],
  [
    'void pipe([save()], S.untilErr(async (ids) => { await pipe(ids, AR.reduce(0, load)); return R.ok() }))',
    'outcome',
  ],
  ['void pipe([save()], S.untilErr((ids) => { pipe(ids, S.batch(2)); return R.ok() }))', 'stream'],
  ['kept = await pipe([save()], S.untilErr((ids) => pipe(ids, AR.reduce(0, load))))'],
  ['pipe([1], S.batch(2, { maxWeight: 9, weigh: (n) => n }))', 'stream'],
  ['await pipe([save()], S.batch(2, { maxWeight: 9, weigh: () => 1 }), S.take(0), S.map(String), S.toArray)'],
  ['R.ok(1)', 'outcome'],
  ['R.err(1)', 'outcome'],
  ['make<These<1, 2>>()', 'outcome'],
  ['T.both(1, 2)', 'outcome'],
  ['T.left(1)', 'outcome'],
  ['T.right(1)', 'outcome'],
  ['make<Either<1, 2>>()', 'outcome'],
  ['make<Readonly<Result<1, 2>> & { extra: 1 }>()', 'outcome'],
  ['pipe(save(), R.map(String), R.tapErr(console.log))', 'outcome'],
  ['await load()', 'outcome'],
  ['await pipe(load(), AR.map(String))', 'outcome'],
  ['maybe?.save()', 'outcome'],
  ['save() as Result<number, string>', 'outcome'],
  ['flag ? save() : load()', 'outcome', 'promise'],
  ['flag && save()', 'outcome'],
  ['save(), save()', 'outcome', 'outcome'],
  ['kept = (save(), save(), save())', 'outcome', 'outcome'],
  ['make(), make(), flag ? save() : load()', 'outcome', 'promise'],
  ['later(make<{ (): 1; (id: 1): Result<1, 2> }>())', 'callback'],
  ['for (save(); flag; load());', 'outcome', 'promise'],
  ['void (<X extends Result<1, 2>>(get: () => X) => { get() })', 'outcome'],
  ['void (<X extends Promise<Result<1, 2>>>(get: () => X) => { get() })', 'promise'],
  ['load()', 'promise'],
  ['make<PromiseLike<These<1, 2>> | undefined>()', 'promise'],
  ['Promise.all([load(), Promise.resolve(1)])', 'list'],
  ['await Promise.all([1].map(load))', 'list'],
  ['[1].map(save)', 'list'],
  ['[1].map(load)', 'list'],
  ['make<number[] | undefined>()?.map(save)', 'list'],
  ['[save(), save()]', 'list'],
  ['await Promise.allSettled([1].map(load))', 'list'],
  ['pipe([1], AR.stream(load))', 'list'],
  ['later(() => [1].map(save))', 'callback'],
  ['pipe(() => load(), AR.retry({ attempts: 2 }))', 'task'],
  ['await pipe(() => load(), AR.timeout(1, () => 1))', 'task'],
  ['void pipe(() => load(), AR.retry({ attempts: 2 }))()'],
  ['new Set([save()]).add(save())'],
  ['make<Result<1, 2>[] | undefined>()?.reverse()'],
  ['await Promise.allSettled([1])'],
  ['void R.gen(function* () { R.step(save()) })', 'step'],
  ['void O.gen(function* () { O.step(O.none) })', 'step'],
  ['[1].forEach(save)', 'callback'],
  ['later(async () => { return save() })', 'callback'],
  ...['R.tap', 'R.tapErr', 'O.tap', 'O.tapNone', 'E.tap', 'E.tapLeft', 'T.tap', 'T.tapLeft'].map((name) => [
    `${name}(() => save())`,
    'tap',
  ]),
  ...['AR.tap', 'AR.tapErr', 'AR.ensuring'].map((name) => [
    `void pipe(load(), ${name}(() => load()))`,
    'tap',
  ]),
  ['void save()'],
  ['void (await load())'],
  ['kept = save()'],
  ['kept ??= save()'],
  ['kept || (kept = save())'],
  ['kept && console.log(kept)'],
  ['await (pending = load())'],
  ['for (let result = save(); flag; result = save());'],
  ['for (;flag;);'],
  ['pipe(save(), R.match({ Ok: console.log, Err: console.error }))'],
  ['await pipe(load(), AR.getOrThrow)'],
  ['void R.gen(function* () { yield* R.step(save()) })'],
  ['void pipe(save(), R.chainFirst(save), R.tap(() => void save()))'],
  ['keep(save)'],
  ['make(), (kept = save())'],
  ['make<Function>()(save)'],
  ['console.log(save)'],
  ['make<(callback: { (): void; (id: 1): unknown }) => void>()(save)'],
  ['make<any>()(save)'],
  ['keep(...make<[typeof save]>())'],
  ['[save()].sort()'],
  ['await make<Promise<number[]>>()'],
  ['make<{ then(): void }>()'],
  ['make<Option<1>>()'],
  ['make<TheirEither<1, 2>>()'],
  ['await make<Promise<{ _tag: "Ok"; value: 1 } | { _tag: "Err"; error: 2 }>>()'],
  ['make<Marked | Noted>()'],
]

const { lint, messagesOf, allMessages } = linting(header, rows, plugin.configs.recommended)

test.each(rows)('%s', (code, ...ids) => {
  expect(messagesOf(code)).toMatchObject(
    ids.map((messageId) => ({ messageId, ruleId: 'upshot/must-use', severity: 2 })),
  )
})

test.each([
  ['save()', ['void save()']],
  ['await load()', ['void await load()']],
  ['save() as Result<number, string>', ['void (save() as Result<number, string>)']],
  ['void O.gen(function* () { O.step(O.none) })', []],
])('what is suggested for %s', (code, texts) => {
  expect((messagesOf(code)[0].suggestions ?? []).map(({ fix }) => fix.text)).toEqual(texts)
})

test('each message says what to do', () => {
  const said = Object.fromEntries(allMessages().map(({ messageId, message }) => [messageId, message]))
  expect(said).toEqual({
    outcome: expect.stringContaining('Handle it, return it'),
    handler: expect.stringContaining('Handle it, or throw it'),
    stream: expect.stringContaining('until it is read'),
    promise: expect.stringContaining('Await and handle it'),
    list: expect.stringContaining('Handle them'),
    step: expect.stringContaining('yield*'),
    task: expect.stringContaining('called'),
    callback: expect.stringContaining('Handle it in the callback'),
    tap: expect.stringContaining('chainFirst'),
  })
})

test('with no type information, it says how to get some', async () => {
  await expect(lint({})).rejects.toThrow(/needs type information for .*sample.ts: .*projectService/)
})

test('the recommended config leaves JavaScript files alone', async () => {
  const eslint = new ESLint({ overrideConfigFile: true, overrideConfig: plugin.configs.recommended })
  expect(await eslint.lintText('run()', { filePath: 'eslint.config.js' })).toMatchObject([{ messages: [] }])
})

test('ESLint can name the plugin and the rule', async () => {
  const eslint = new ESLint({ overrideConfigFile: true, overrideConfig: plugin.configs.recommended })
  expect((await eslint.calculateConfigForFile('a.ts')).toJSON().plugins).toContain('upshot:upshot')
  expect(plugin.rules['must-use'].meta).toMatchObject({
    type: 'problem',
    docs: { description: expect.stringContaining('Result') },
  })
})
