// Code to lint, by the name of the config that lints it. It has both mistakes and correct code: a new report
// on correct code fails a user's build, and a lost report hides a mistake.

/** What every sample may use. */
export const declarations = `
import { flow, pipe, type AsyncResult, type Option, type Result } from 'upshot'
type Run = <A>(work: (tx: unknown) => Promise<A>) => Promise<A>
declare const db: { transaction: Run }
declare const kysely: { transaction(): { execute: Run } }
declare const save: (id?: unknown) => Result<number, string>
declare const pay: (tx?: unknown) => AsyncResult<number, string>
declare const hit: Result<number, string>
declare const found: Option<string>
declare const ids: number[]
`

export const samples = {
  recommended: [
    'save()',
    'pay()',
    'await pay()',
    'ids.map(save)',
    'ids.forEach(save)',
    'await Promise.all(ids.map(pay))',
    'pipe(hit, R.map(String))',
    'const saved = pipe(hit, R.tap(save))',
    'pipe(pay, AR.retry({ attempts: 2 }))',
    'const ran = R.gen(function* () { R.step(hit) })',
    'class Store { write() { save() } }',
    'void save()',
    'const kept = save()',
    'let later; later = save()',
    'const each = () => ids.map(save)',
    'pipe(hit, R.getOrElse(() => 0))',
    'pipe(hit, R.match({ Ok: String, Err: String }))',
    'R.getOrThrow(save())',
    'await AR.getOrThrow(pay())',
    'O.fromNullable(ids[0])',
    // A sample must also compile today. This one did not on 0.3.
    'declare const anyValue: any; const laws: Laws.Law[] = Laws.semigroup(anyValue)',
    'function twice<A, E>(run: () => Result<A, E>) { void run(); return run() }',
    'const tagged = () => ({ _tag: "Shipped" as const }); tagged()',
    'await pipe(ids, AR.traverse(pay))',
    'await pipe(ids, S.map(save), S.toArray)',
    'await pipe(ids, S.tap(save), S.toArray)',
    'await pipe(ids, S.map(save), S.divert({ Err: String }), S.batch(2), S.toArray)',
  ],
  strict: [
    'const cached = (): Option<Result<number, string>> => O.some(hit)',
    'const patch: Option<Option<string>> = O.some(O.none)',
    'const keep = (entry: Option<Result<number, string>>) => entry; const kept = keep(O.some(hit))',
    'const nested = R.ok(save())',
    'const nested: unknown = R.ok(save())',
    'const wrong = (): Result<unknown, string> => R.ok(save())',
    'const wrong = (): Result<void | object, string> => R.ok(save())',
    'const log = <A>(entry: A) => entry; const wrong = log(R.ok(save()))',
    'const wrong = pipe(hit, R.chain((id) => R.ok(save(id))))',
    'const meant = R.ok<Result<number, string>>(save())',
    'const nested = pipe(hit, R.map(save))',
    'const nested = pipe(found, O.map(save))',
    'const nested = R.tryCatch(save)',
    'const nested = pipe(pay(), AR.map(pay))',
    'const nested = R.gen(function* () { return save() })',
    'const step = R.gen(function* () { return R.step(hit) })',
    'const flat = pipe(hit, R.chain(save))',
    'const flat = R.flatten(R.tryCatch(save))',
    'const flat = R.block(function* () { return save(yield* R.step(hit)) })',
    'const flat = flow(save, R.map(String))',
    'const wrap = <A>(value: A) => R.ok(value)',
    'const lift = <A, B>(f: (a: A) => B) => (r: Result<A, string>) => pipe(r, R.map(f))',
    'const all = ids.map(R.ok)',
    'const logged = pipe(hit, R.tap(async () => {}))',
    'const logged = pipe(hit, AR.tap(async () => {}))',
    'const tested = pipe(Promise.resolve(1), R.fromNullable(() => "none"))',
  ],
  all: [
    'const paid = db.transaction(pay)',
    'const paid = db.transaction((tx) => pay(tx))',
    'const paid = kysely.transaction().execute(pay)',
    'declare function send(tx: unknown): ReturnType<typeof pay>; void kysely.transaction().execute(send)',
    'const paid = AR.transact((orRollBack) => db.transaction((tx) => orRollBack(pay(tx))))',
    'const paid = AR.transact((orRollBack) => orRollBack(db.transaction(pay)))',
    'const paid = AR.transact(() => db.transaction(pay))',
    'const paid = db.transaction((tx) => AR.getOrThrow(pay(tx)))',
    'const count = db.transaction(async () => 1)',
    'abstract class Job { abstract count(): Promise<number>; run() { return db.transaction(this.count) } }',
  ],
}
