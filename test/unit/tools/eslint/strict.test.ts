import { plugin } from 'upshot/eslint'
import { expect, test } from 'vitest'
import { linting } from './support.js'

const header = `
import { flow, identity, pipe, type AsyncResult, type Result } from 'upshot'
import * as AR from 'upshot/async-result'
import * as C from 'upshot/codec'
import * as E from 'upshot/either'
import * as Lazy from 'upshot/lazy'
import * as O from 'upshot/option'
import * as R from 'upshot/result'
import { map, tap as peek, genFn as define, flatten as join } from 'upshot/result'
import * as S from 'upshot/stream'
import * as T from 'upshot/these'
import * as Theirs from 'fp-ts/lib/Either.js'
declare const save: (id?: number) => Result<number, 'full'>
declare const load: (id?: number) => AsyncResult<number, 'gone'>
declare const fetchCount: (id?: number) => Promise<number>
declare const hook: () => void | Promise<void>
declare const loose: (id?: unknown) => any
declare const schema: R.Schema<unknown, number>
declare const cache: Map<number, Promise<number>>
const check = R.fromSchema(schema)
`

const nested = (advice) => ['upshot/no-nested-result', advice]
const promise = (advice) => ['upshot/no-promise-in-sync', advice]

/** One expression each, and the rule that reports it with the advice that it gives. */
const rows = [
  ['pipe(save(), R.map(save))', nested('Use `chain`')],
  ['pipe(save(), map((id) => (id ? save(id) : null)))', nested('Use `chain`')],
  ['R["map"](save)', nested('Use `chain`')],
  ['pipe(load(), AR.map(load))', nested('Use `chain`')],
  ['pipe(load(), AR.map(save), AR.map(String))', nested('Use `chain`')],
  ['pipe(save(), R.recover(() => save()))', nested('Use `orElse`')],
  ['pipe(load(), AR.recover(() => load()))', nested('Use `orElse`')],
  ['pipe(save(), R.tryMap(save))', nested('`flatten`')],
  ['pipe(save(), R.bimap(save, String))', nested('`flatten`')],
  ['pipe(save(), R.zipWith(save(), save))', nested('`flatten`')],
  ['pipe(save(), R.zipWithPar(save(), save))', nested('`flatten`')],
  ['R.tryCatch(save)', nested('`flatten`')],
  ['R.fromThrowable(save)', nested('`flatten`')],
  ['AR.tryCatch(() => load())', nested('`flatten`')],
  ['AR.fromPromise(load())', nested('`flatten`')],
  ['R.gen(function* () { return R.err("overdrawn") })', nested('Use `block`')],
  ['define(function* (id: number) { if (id) return save(id); return 1 })', nested('Use `fn`')],
  ['AR.genFn(async function* () { return load() })', nested('Use `fn`')],
  ['R.gen(function* () { return R.step(save()) })', nested('`yield*`')],
  ['T.gen(function* () { return T.fail(1) })', nested('Use `block`')],
  ['pipe(T.right(1), T.map((n) => T.warn(1, n)))', nested('Use `chain`')],
  ['pipe(T.right(1), T.bimap(String, T.right))', nested('`flatten`')],
  ['pipe(T.fail(1), T.ensureRight(() => T.right(1)))', nested('`flatten`')],
  ['pipe(E.right(1), E.map(() => E.left(1)))', nested('Use `chain`')],
  ['E.fromBoolean(() => 1, () => E.left(1))', nested('`flatten`')],
  ['pipe(O.some(1), O.map(() => O.none))', nested('Use `chain`')],
  ['pipe(O.some(1), O.mapNullable(O.fromNullable))', nested('Use `chain`')],
  ['pipe(T.right(1), T.map(save))', nested('Convert it')],
  ['pipe(save(), R.map((n) => T.warn(1, n)))', nested('Convert it')],
  ['pipe(save(), R.map(save), String)', nested('Use `chain`')],
  ['String(R.map(save))', nested('Use `chain`')],
  ['pipe(save(), R.map(() => ({ then: 1 })))'],
  ['pipe(save(), R.map(save), R.flatten)'],
  ['pipe(save(), map(save), join)'],
  ['R.flatten(pipe(save(), R.map(save)))'],
  ['R.flatten(R.map(save)(save()))'],
  ['R.flatten(await AR.tryCatch(load))'],
  ['AR.tryCatch(load).then(R.flatten)'],
  ['flow(R.fromThrowable(save), R.flatten)'],
  ['pipe(O.some(1), O.map(save), R.transposeOption)'],
  ['pipe(R.ok<Result<number, "full">>(save()), R.map(R.map(String)))'],
  ['R.ok(save())', nested('type argument')],
  ['AR.ok(load())', nested('`ok` wraps')],
  ['R.ok(T.warn(1, 2))', nested('`ok` wraps')],
  ['O.some(O.none)', nested('`some` wraps')],
  ['O.some(save())', nested('`some` wraps')],
  ['E.right(E.left(1))', nested('`right` wraps')],
  ['T.warn("old", save())', nested('`warn` wraps')],
  ['load().then(R.ok)', nested('`ok` wraps')],
  ['pipe(save(), T.right)', nested('`right` wraps')],
  [
    '[R.ok(), R.ok(O.none), R.ok(E.left(1)), R.ok([save()]), R.err(save()), loose(R.ok), [1].map(T.both)].length',
  ],
  ['[R.flatten(R.ok(save())), pipe(save(), R.ok, R.flatten)].length'],
  ['pipe(save(), R.map(O.some), R.map(() => E.left(1)))'],
  ['pipe(save(), R.map((n) => [save(n)]), R.mapErr(() => save()))'],
  ['pipe(save(), R.map(loose), R.tap(loose), R.map(identity))'],
  ['(<A, B>(r: Result<A, 1>, f: (a: A) => B) => pipe(r, R.map(f), R.tap(() => f), AR.map(identity)))'],
  ['(<B extends Result<1, 2> | Promise<1>>(f: () => B) => pipe(save(), R.map(f)))'],
  ['R.fn(function* () { return save(yield* R.step(save())) })'],
  [
    '[[1].map(save), Theirs.map(save), Lazy.map(save), loose(save), R.map(save).length].length',
    nested('Use `chain`'),
  ],
  ['R.fromThrowable(String)(save)'],
  ['pipe([save()], S.untilErr(() => save()))'],
  ['pipe([save()], S.untilErr(async (ids) => pipe(ids, AR.reduce(0, load))))'],
  ['pipe([save()], S.untilErr((ids) => S.toArray(ids).then(R.ok)))'],
  [
    'pipe([save()], S.untilErr(async (ids) => R.ok(await pipe(ids, AR.reduce(0, load)))))',
    nested('`ok` wraps'),
  ],
  ['pipe(load(), AR.map(() => pipe([save()], S.untilErr(() => save()))))', nested('Use `chain`')],
  ['pipe(save(), R.tap(() => pipe([save()], S.untilErr(() => save()), AR.getOrThrow)))', promise('`tap` of')],
  ['pipe([1], S.batch(2, { maxWeight: 9, weigh: fetchCount }))'],
  ['pipe([1], S.batch(2, { maxWeight: 9, weigh: async (n) => n }))'],

  ['pipe(save(), R.tap(async () => {}))', promise('`tap` of upshot/async-result')],
  ['pipe(save(), peek(fetchCount))', promise('`tap` of upshot/async-result')],
  ['pipe(save(), R.map(fetchCount))', promise('`map` of upshot/async-result')],
  ['pipe(save(), R.mapErr(() => fetchCount()))', promise('`mapErr` of')],
  ['pipe(save(), R.getOrThrowWith(async () => 1))', promise('`getOrThrowWith` of')],
  ['R.tryCatch(hook)', promise('`tryCatch` of')],
  ['R.fromThrowable(hook)', promise('`fromThrowable` of')],
  ['R.tryCatch(() => 1, async () => 1)', promise('`tryCatch` of')],
  ['O.tryCatch(hook)', promise('`tryCatch` of')],
  ['pipe(O.some(1), O.tapNone(hook))', promise('`chain` of upshot/async-result')],
  ['pipe(T.right(1), T.map(fetchCount))', promise('`map` of upshot/async-these')],
  ['O.fromNullable(fetchCount())', promise('Await it')],
  ['pipe(fetchCount(), O.fromNullable)', promise('Await it')],
  ['pipe(fetchCount(), R.fromNullable(() => 1))', promise('Await it')],
  ['R.fromPredicate(Boolean, () => 1)(fetchCount())', promise('Await it')],
  ['check(fetchCount())', promise('Await it')],
  ['flow(fetchCount, check)', promise('Await it')],
  ['AR.fromSchema(schema)(fetchCount())', promise('Await it')],
  ['C.decode(C.number)(fetchCount())', promise('Await it')],
  ['fetchCount().then(check)'],
  ['[check(await fetchCount()), check(loose()), loose(check)]'],
  ['O.fromNullable(cache.get(1))'],
  [
    '[R.ok(fetchCount), O.some(fetchCount), O.fromNullable(fetchCount), T.setRight(fetchCount), R.ok(fetchCount())]',
  ],
  ['pipe(save(), R.getOrElse(() => fetchCount()))'],
  ['pipe(save(), R.match({ Ok: fetchCount, Err: () => 0 }))'],
  ['pipe(T.right(1), T.traversePromise(fetchCount))'],
  ['pipe(E.right(1), E.bimap(fetchCount, fetchCount), E.factorPromise)'],
  ['pipe(load(), AR.map(fetchCount), AR.tap(hook))'],
].map(([code, report]) => [`void (${code})`, report])

const { messagesOf } = linting(header, rows, plugin.configs.strict)

test.each(rows)('%s', (code, report) => {
  expect(messagesOf(code)).toMatchObject(
    report ? [{ ruleId: report[0], message: expect.stringContaining(report[1]), severity: 2 }] : [],
  )
})

test.each([
  ['pipe(save(), R.map(save))', ['chain']],
  ['R.gen(function* () { return R.err("overdrawn") })', ['block']],
  ['R["map"](save)', []],
  ['pipe(save(), map((id) => (id ? save(id) : null)))', []],
])('what is suggested for %s', (code, texts) => {
  expect((messagesOf(`void (${code})`)[0].suggestions ?? []).map(({ fix }) => fix.text)).toEqual(texts)
})

test('all has every rule, and strict the first three', () => {
  expect(Object.keys(plugin.configs.strict.rules)).toEqual(Object.keys(plugin.configs.all.rules).slice(0, 3))
  expect(Object.keys(plugin.configs.all.rules)).toEqual(
    Object.keys(plugin.rules).map((name) => `upshot/${name}`),
  )
})
