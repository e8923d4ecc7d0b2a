import { plugin } from 'upshot/eslint'
import { expect, test } from 'vitest'
import { linting } from './support.js'

const header = `
import { flow, pipe, type AsyncResult, type Result } from 'upshot'
import * as AR from 'upshot/async-result'
import * as R from 'upshot/result'
import * as S from 'upshot/stream'
type Tx = { rollback(): Promise<void> }
type Run = <A>(...args: [work: (tx: Tx) => A] | [options: unknown, work: (tx: Tx) => A]) => Promise<Awaited<A>>
type Builder = { execute: Run; setIsolationLevel(level: string): Builder }
declare const db: Record<'transaction' | '$transaction' | 'withTransaction' | 'tx' | 'txIf' | 'begin' | 'savepoint' | 'inTransaction' | 'execute' | 'task', Run>
declare const kysely: { transaction(): Builder; connection(): Builder }
declare const sqlite: { transaction<A>(work: () => A): () => A }
declare const pay: (tx?: unknown) => AsyncResult<number, 'overdrawn'>
declare const payNow: () => Result<number, 'overdrawn'>
declare const payOr: (tx: Tx, guard: unknown) => AsyncResult<number, 'overdrawn'>
declare const flag: boolean
declare function send(tx: Tx): AsyncResult<number, 'overdrawn'>
declare function count(tx: Tx): Promise<number>
function overloaded(tx: Tx): AsyncResult<number, 'overdrawn'>
function overloaded(tx: Tx, note: string): AsyncResult<number, 'overdrawn'>
function overloaded(tx: Tx) { return pay(tx) }
abstract class Repository { abstract send(tx: Tx): AsyncResult<number, 'overdrawn'> }
declare const repository: Repository
declare namespace ambient { function send(tx: Tx): AsyncResult<number, 'overdrawn'> }
`

const inside = (callback) => `AR.transact((orRollBack) => (void orRollBack, db.transaction(${callback})))`
const [committed, outside, unused] = ['A driver commits', 'Move `orRollBack` inside', 'never used']

const rows = [
  ...[
    'transaction',
    '$transaction',
    'withTransaction',
    'tx',
    'txIf',
    'begin',
    'savepoint',
    'inTransaction',
  ].flatMap((name) => [
    [`db.${name}((tx) => pay(tx))`, committed],
    [`db.${name}('serializable', pay)`, committed],
    [`AR.transact((undo) => db.${name}((tx) => undo(pay(tx))))`],
  ]),
  ['kysely.transaction().execute(pay)', committed],
  ['kysely.transaction().setIsolationLevel("serializable").execute(async (tx) => pay(tx))', committed],
  ...['send', 'overloaded', 'repository.send', 'ambient.send', 'send!', '...([send] as const)'].map(
    (callback) => [`kysely.transaction().execute(${callback})`, committed],
  ),
  ['kysely.transaction().execute(count)'],
  [
    'AR.transact((orRollBack) => { function work(tx: Tx): AsyncResult<number, string>; function work(tx: Tx) { return orRollBack(pay(tx)) } return db.transaction(work) })',
  ],
  [
    'AR.transact((orRollBack) => { type work = 1; const work = flow(pay, orRollBack); return db.transaction(work) })',
  ],
  ['sqlite.transaction(() => flow(R.map(String))(payNow()))', committed],
  ['db.transaction((tx) => pipe([payNow()], S.untilErr(() => pay(tx))))', committed],
  [inside('(tx) => pipe([payNow()], S.untilErr(() => orRollBack(pay(tx))))'), committed],
  [inside('(tx) => pipe([payNow()], S.untilErr(() => pay(tx)), orRollBack)')],
  ['sqlite.transaction(payNow)()', committed],
  ['R.transact((orRollBack) => sqlite.transaction(() => orRollBack(payNow()))())'],
  ['[kysely.connection().execute(pay), db.execute(pay), db.task(pay), (() => pay)()()].length'],
  [
    '[db.transaction(async () => 1), db.transaction(() => R.ok(1)), db.transaction((tx) => AR.getOrThrow(pay(tx)))].length',
  ],
  ['db.transaction(AR.fn(async function* (tx: Tx) { return pay(tx) }))', committed],
  [
    'db.transaction(async (tx) => { const paid = await pay(tx); if (R.isErr(paid)) await tx.rollback(); return paid })',
  ],
  ['AR.transact(() => db.transaction(pay))', unused],
  ['AR.transact((orRollBack) => db.transaction(pay))', unused],
  ['AR.transact((orRollBack) => orRollBack(db.transaction(pay)))', outside],
  ['AR.transact(async (orRollBack) => orRollBack(await db.transaction((tx) => pay(tx))))', outside],
  ['AR.transact((orRollBack) => pipe(db.transaction(pay), orRollBack))', outside],
  ['AR.transact(pay)'],
  [
    'AR.transact((orRollBack) => { function work(tx: Tx) { return orRollBack(pay(tx)) } return db.transaction(work) })',
  ],
  ['AR.transact((orRollBack) => { const work = flow(pay, orRollBack); return db.transaction(work) })'],
  [inside('async (tx) => { if (flag) return R.err("early"); return orRollBack(pay(tx)) }'), committed],
  [inside('(tx) => (flag ? orRollBack(pay(tx)) : pay(tx))'), committed],
  [inside('async (tx) => { const paid = await pay(tx); return paid }'), committed],
  [
    inside('async (tx) => { let paid = await orRollBack(pay(tx)); paid = await pay(tx); return paid }'),
    committed,
  ],
  [inside('async (tx) => [await pay(tx)][0]!'), committed],
  [inside('(tx) => pipe(orRollBack(pay(tx)), AR.chain(pay))'), committed],
  [inside('(tx) => pipe(pay(tx), AR.map(String))'), committed],
  [inside('async (tx) => { if (flag) return R.ok(0); return await orRollBack(pay(tx)) }')],
  [inside('async (tx) => { const paid = await orRollBack(pay(tx)); return paid }')],
  [inside('async (tx) => { const paid = await pay(tx); void (await orRollBack(paid)); return paid }')],
  [inside('(tx) => pay(tx).then(orRollBack)')],
  [inside('(tx) => pipe(pay(tx), orRollBack, AR.map(String))')],
  [inside('(tx) => pipe(orRollBack(pay(tx)), AR.map(String))')],
  [inside('(tx) => payOr(tx, orRollBack)')],
  [inside('async (tx): AsyncResult<1, 2> => { throw orRollBack(pay(tx)) }')],
  [
    inside('(tx) => pipe(orRollBack(pay(tx)), (paid) => paid, ((paid) => paid) as <A>(paid: A) => A)'),
    committed,
  ],
  [inside('async (tx) => { await tx.rollback(); return pay(tx) }')],
  ['((execute: Run) => execute(pay))(db.execute)'],
].map(([code, advice]) => [`void (${code})`, advice])

const { all } = plugin.configs
const rules = { ...all.rules, 'upshot/no-committed-failure': ['error', { calls: ['inTransaction'] }] }
const { messagesOf } = linting(`${header}function idle() { return }\n`, rows, { ...all, rules })

const plain = linting(header, [['void db.transaction(pay)'], ['void db.inTransaction(pay)']], all)

test.each(rows)('%s', (code, advice) => {
  expect(messagesOf(code)).toMatchObject(
    advice ? [{ ruleId: 'upshot/no-committed-failure', message: expect.stringContaining(advice) }] : [],
  )
})

/** Unusual code, and code that is still being typed. Each has the number of reports that it gets. */
const odd = [
  ['void db.transaction(async () => { const a: Result<1, 2> = flag ? a : R.err(2); return a })', 1],
  ['void db.transaction(async () => { const a: Result<1, 2> = b, b: Result<1, 2> = a; return a })', 0],
  ['void db.transaction(flow(R.map(String)))', 1],
  ['void pipe(); void flow(); void R.map(); void R.ok(...[]); void AR.transact(); void db.transaction()', 0],
  ['class A { @((get) => { void R.ok(get()) }) get a() { return 1 } }', 0],
  ['class A { @((set) => { set(1) }) set a(value: number) {} }', 0],
  ['function lost(): Result<1, 2>; void db.transaction(lost)', 1],
  ['class A { a(): void; a() { super.a(); this.#b() } #b() {} static { void db.transaction(pay) } }', 1],
  ['enum A { a = payNow()._tag.length } void db.transaction(A)', 0],
  ['const a = [R.ok(payNow()), () => a]', 1],
  ['return R.ok(payNow())', 1],
  ['void R.gen(function () { return 1 }); void R.gen(async () => 1); void R.gen(missing)', 1],
]
const unfinished = linting(header, odd, all, { compiles: false })

test.each(odd)('no rule crashes on %s', (code, count) => {
  expect(unfinished.messagesOf(code).map(({ fatal }) => fatal)).toEqual(Array(count).fill(undefined))
})

test('it needs no options', () => {
  expect(plain.allMessages().map(({ ruleId }) => ruleId)).toEqual(['upshot/no-committed-failure'])
})
