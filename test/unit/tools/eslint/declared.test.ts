// `no-nested-result` accepts nesting that a declared type names, and still reports it under any other type.
import { plugin } from 'upshot/eslint'
import { expect, test } from 'vitest'
import { linting } from './support.js'

const header = `
import { flow, pipe, type AsyncResult, type Either, type Option, type Result, type These } from 'upshot'
import * as AR from 'upshot/async-result'
import * as E from 'upshot/either'
import * as O from 'upshot/option'
import * as R from 'upshot/result'
import * as T from 'upshot/these'
type Saved = Result<number, 'full'>
declare const hit: Saved
declare const save: (id?: number) => Saved
declare const load: (id?: number) => AsyncResult<number, 'full'>
declare const flag: boolean
declare const make: <Value>() => Value
declare const same: <Value>(value: Value) => Value
`

/** Each place that declares a type. `X` is the payload: once a Result, and once `unknown`, which names nothing. */
const places = [
  'const a: Option<X> = O.some(hit)',
  'let a: Option<X>; a = O.some(hit)',
  'let a: Option<X> | undefined; a ??= O.some(hit)',
  'make<{ a: Option<X> }>().a = O.some(hit)',
  'const f = (): Option<X> => O.some(hit)',
  'function f(): Option<X> { return O.some(hit) }',
  'async function f(): Promise<Option<X>> { return O.some(hit) }',
  'async function f(): AsyncResult<X, never> { return await AR.ok(hit) }',
  'function* f(): Generator<Option<X>> { yield O.some(hit) }',
  'function* f(): Generator<Option<X>> { yield* [O.some(hit)] }',
  'function* f(): Generator<1, Option<X>> { return O.some(hit) }',
  'const f: () => Option<X> = () => O.some(hit)',
  'const f: () => Option<X> = function () { if (flag) return O.none; return O.some(hit) }',
  'function f(a: Option<X> = O.some(hit)) {}',
  'function f({ a = O.some(hit) }: { a?: Option<X> }) {}',
  'const a: Option<X> = flag ? O.some(hit) : O.none',
  'const a: Option<X> = make<Option<X> | null>() ?? O.some(hit)',
  'const a: Option<X>[] = [O.none, ...[O.some(hit)]]',
  'const a: readonly [1, Option<X>] = [1, O.some(hit)] as const',
  'const a: { b: { c: Option<X> } } = { b: { c: O.some(hit) } }',
  'const a: { named: Option<Saved>; b: Option<X> } = { named: O.none, b: O.some(hit) }',
  'const a: { b(): Option<X> } = { b() { return O.some(hit) } }',
  'const a: { readonly b: Option<X> } = { get b() { return O.some(hit) } }',
  'void (O.some(hit) satisfies Option<X>)',
  'void (O.some(hit) as Option<X>)',
  'void <Option<X>>O.some(hit)',
  'class A { a: Option<X> = O.some(hit) }',
  'class A { accessor a: Option<X> = O.some(hit) }',
  'class A { get a(): Option<X> { return O.some(hit) } }',
  'class A { constructor(readonly a: Option<X> = O.some(hit)) {} }',
  'class A { constructor(a: Option<X>) {} } class B extends A { constructor() { super(O.some(hit)) } }',
  'interface I { a(): Option<X>; b: Option<Saved> } class A implements I { a() { return O.some(hit) } b = O.none }',
  'abstract class A { abstract a: Option<X> } class B extends A { a = O.some(hit) }',
  'make<(a: Option<X>) => void>()(O.some(hit))',
  'make<(f: () => Option<X>) => void>()(() => O.some(hit))',
  'make<(text: unknown, a: Option<X>) => void>()`${O.some(hit)}`',
  'new (make<new (a: Option<X>) => object>())(O.some(hit))',
  'make<Option<X>[]>().push(O.none, O.some(hit))',
  'make<Map<string, Option<X>> | undefined>()?.set("a", O.some(hit))',
  'void same<Option<X>>(O.some(hit))',
  'make<<K>(key: K, a: Option<X>) => void>()(1, O.some(hit))',
  'make<<K>(key: K, ...all: Option<X>[]) => void>()(1, O.none, O.some(hit))',
  'make<<A extends Option<X>>(a: A) => void>()(O.some(hit))',
  'make<<A extends X>(a: Option<A>) => void>()(O.some(hit))',
  'const a: Option<X> = same(O.some(hit))',
  'const a: Promise<Option<X>> = Promise.resolve(O.some(hit))',
  'const a: Promise<Option<X>> = new Promise((resolve) => resolve(O.some(hit)))',
  'const a: Map<string, Option<X>> = new Map([["a", O.some(hit)]])',
  'const a: Record<string, Option<X>> = same({ a: O.some(hit) })',
  'const a: Option<X>[] = [1].map((id) => O.some(save(id))).slice(1)',
  'const a: Option<X>[] = [hit].map(O.some)',
  'const a: Option<X> = (() => O.some(hit))()',
  'function f(): Option<X> { const a = O.some(hit); return a }',
  'const a: Option<X> = pipe(hit, O.some)',
  'const a: Option<X> = pipe(O.some(1), O.chain((id) => O.some(save(id))))',
  'const a: Option<X> = pipe(hit, R.match({ Ok: () => O.some(hit), Err: () => O.none }))',
  'const a: AsyncResult<X, never> = load().then(R.ok)',
  'const a: Result<X, never> = R.ok(hit)',
  'const a: Result<Option<X>, never> = R.ok(O.some(hit))',
  'const a: Either<1, X> = E.right(hit)',
  'const a: These<string[], X> = T.both(["old"], hit)',
  'const a: Result<X, "full"> = R.block(function* () { return R.ok(save(yield* R.step(hit))) })',
  'const f: () => AsyncResult<X, never> = AR.fn(async function* () { return R.ok(await load()) })',
  'const a: Result<X, "full"> = pipe(hit, R.map(save))',
  'const a: Result<X, string> = pipe(hit, R.map(save), R.mapErr(String))',
  'const a: Result<X, "full"> = R.map(save)(hit)',
  'const f: (id: number) => Result<X, "full"> = flow(save, R.map(save))',
  'const a: Result<X, Error> = R.tryCatch(save)',
  'const a: Result<X, never> = R.gen(function* () { return hit })',
]

const meant = [
  ...places.map((place) => place.replaceAll('X', 'Saved')),
  'const patch: Option<Option<string>> = O.some(O.none)',
  'const a: Either<1, Either<2, 3>> = E.right(E.left(2))',
  'const a: Result<AsyncResult<number, "full">, never> = R.ok(load())',
  'const f = <A, E>(found: Result<A, E>): Option<Result<A, E>> => O.some(found)',
  'make<<A>(patch: Option<Option<A>>) => void>()(O.some(O.some(1)))',
]

const accidents = [
  ...places.map((place) => place.replaceAll('X', 'unknown')),
  'const a = O.some(hit); void a',
  'const a: unknown = O.some(hit)',
  'let a; a = O.some(hit)',
  'const list = []; list.push(R.ok(hit))',
  'const f = () => R.ok(hit)',
  'const f = (): Option<Saved> => { const other = O.some(hit); void other; return O.none }',
  'class A { a() { return O.some(hit) } }',
  'void same(O.some(hit))',
  'void same([O.some(hit)] as const)',
  'void new Map([["a", O.some(hit)]])',
  'void pipe(hit, R.chain((id) => R.ok(save(id))))',
  'const a: number = [O.some(hit)].length',
  'const a: Option<Result<unknown, 1>> = O.some(R.ok(hit))',
  'const a: Result<Result<string, 1>, "full"> = pipe(hit, R.map(save), R.map(() => make<Result<string, 1>>()))',
  'const a: Result<Saved, never> = R.block(function* () { yield* R.step(R.ok(hit)); return R.ok<Saved>(hit) })',
  'interface Endless<A> { next: Endless<A[]> } const a: Endless<1> = make<<A>(a: A) => Endless<1>>()(O.some(hit))',
]

const rows = [...meant, ...accidents].map((code) => [code])
const { messagesOf } = linting(header, rows, plugin.configs.strict)
const nestingIn = (code) => messagesOf(code).filter(({ ruleId }) => ruleId === 'upshot/no-nested-result')

test.each(meant)('%s is meant', (code) => {
  expect(nestingIn(code)).toEqual([])
})

test.each(accidents)('%s is reported', (code) => {
  expect(nestingIn(code)).toHaveLength(1)
})
