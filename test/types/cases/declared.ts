// A declared type reaches what a generator returns. It hides no error, and changes nothing where there is none.
import { pipe, type AsyncResult, type Either, type Option, type Result, type These } from 'upshot'
import * as AR from 'upshot/async-result'
import * as AT from 'upshot/async-these'
import * as E from 'upshot/either'
import * as O from 'upshot/option'
import * as R from 'upshot/result'
import * as T from 'upshot/these'
import { is } from '../support/assert.js'

type Order = { status: 'paid' | 'open' }
declare const result: Result<1, 'no'> | R.Err<'late'>
declare const option: Option<1>
declare const either: Either<'no', 1> | E.Left<'late'>
declare const these: These<'no'[], 1> | T.Left<'late'[]>
declare const parse: <A = string>() => A
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- as in console.log
declare const log: (value: any) => void
declare const flag: boolean

/** Gives its argument the declared type `A`. */
declare function declared<A>(value: A): void

declared<Result<Order, 'no' | 'late'>>(R.block(function* () { yield* R.step(result); return R.ok({ status: 'paid' }) }))
declared<(id: number) => Result<Order, 'no' | 'late'>>(R.fn(function* (id) { id.toFixed(); yield* R.step(result); return R.ok({ status: 'paid' }) }))
declared<Result<Order, 'no' | 'late'>>(R.gen(function* () { yield* R.step(result); return { status: 'paid' } }))
declared<() => Result<Order, 'no' | 'late'>>(R.genFn(function* () { yield* R.step(result); return { status: 'paid' } }))
declared<() => Promise<Result<Order, 'no' | 'late'> | undefined>>(async () => R.block(function* () { yield* R.step(result); return R.ok({ status: 'paid' }) }))
is<Result<{ status: string }, 'no' | 'late'>>()(R.block(function* () { yield* R.step(result); return R.ok({ status: 'paid' }) }))
is<Result<{ status: string }, 'no' | 'late'>>()(R.fn(function* () { yield* R.step(result); return R.ok({ status: 'paid' }) })())
// @ts-expect-error -- no such status
declared<Result<Order, 'no' | 'late'>>(R.block(function* () { yield* R.step(result); return R.ok({ status: 'lost' }) }))
// @ts-expect-error -- a step can fail in another way
declared<() => Result<Order, 'no'>>(R.fn(function* () { yield* R.step(result); return R.ok({ status: 'paid' }) }))

declared<Option<Order>>(O.block(function* () { yield* O.step(option); return O.some({ status: 'paid' }) }))
declared<(id: number) => Option<Order>>(O.fn(function* (id) { id.toFixed(); yield* O.step(option); return O.some({ status: 'paid' }) }))
declared<Option<Order>>(O.gen(function* () { yield* O.step(option); return { status: 'paid' } }))
declared<() => Option<Order>>(O.genFn(function* () { yield* O.step(option); return { status: 'paid' } }))
declared<() => Promise<Option<Order> | undefined>>(async () => O.block(function* () { yield* O.step(option); return O.some({ status: 'paid' }) }))
is<Option<{ status: string }>>()(O.block(function* () { yield* O.step(option); return O.some({ status: 'paid' }) }))
is<Option<{ status: string }>>()(O.fn(function* () { yield* O.step(option); return O.some({ status: 'paid' }) })())
// @ts-expect-error -- no such status
declared<Option<Order>>(O.block(function* () { yield* O.step(option); return O.some({ status: 'lost' }) }))

declared<Either<'no' | 'late', Order>>(E.block(function* () { yield* E.step(either); return E.right({ status: 'paid' }) }))
declared<(id: number) => Either<'no' | 'late', Order>>(E.fn(function* (id) { id.toFixed(); yield* E.step(either); return E.right({ status: 'paid' }) }))
declared<Either<'no' | 'late', Order>>(E.gen(function* () { yield* E.step(either); return { status: 'paid' } }))
declared<() => Either<'no' | 'late', Order>>(E.genFn(function* () { yield* E.step(either); return { status: 'paid' } }))
declared<() => Promise<Either<'no' | 'late', Order> | undefined>>(async () => E.block(function* () { yield* E.step(either); return E.right({ status: 'paid' }) }))
is<Either<'no' | 'late', { status: string }>>()(E.block(function* () { yield* E.step(either); return E.right({ status: 'paid' }) }))
is<Either<'no' | 'late', { status: string }>>()(E.fn(function* () { yield* E.step(either); return E.right({ status: 'paid' }) })())
// @ts-expect-error -- no such status
declared<Either<'no' | 'late', Order>>(E.block(function* () { yield* E.step(either); return E.right({ status: 'lost' }) }))
// @ts-expect-error -- a step can fail in another way
declared<() => Either<'no', Order>>(E.fn(function* () { yield* E.step(either); return E.right({ status: 'paid' }) }))

declared<These<('no' | 'late')[], Order>>(T.block(function* () { yield* T.step(these); return T.right({ status: 'paid' }) }))
declared<(id: number) => These<('no' | 'late')[], Order>>(T.fn(function* (id) { id.toFixed(); yield* T.step(these); return T.right({ status: 'paid' }) }))
declared<These<('no' | 'late')[], Order>>(T.gen(function* () { yield* T.step(these); return { status: 'paid' } }))
declared<() => These<('no' | 'late')[], Order>>(T.genFn(function* () { yield* T.step(these); return { status: 'paid' } }))
declared<() => Promise<These<('no' | 'late')[], Order> | undefined>>(async () => T.block(function* () { yield* T.step(these); return T.right({ status: 'paid' }) }))
is<These<('no' | 'late')[], { status: string }>>()(T.block(function* () { yield* T.step(these); return T.right({ status: 'paid' }) }))
is<These<('no' | 'late')[], { status: string }>>()(T.fn(function* () { yield* T.step(these); return T.right({ status: 'paid' }) })())
// @ts-expect-error -- no such status
declared<These<('no' | 'late')[], Order>>(T.block(function* () { yield* T.step(these); return T.right({ status: 'lost' }) }))
// @ts-expect-error -- a step can fail in another way
declared<() => These<('no')[], Order>>(T.fn(function* () { yield* T.step(these); return T.right({ status: 'paid' }) }))

declared<AsyncResult<Order, 'no' | 'late'>>(AR.block(async function* () { yield* R.step(result); return R.ok({ status: 'paid' }) }))
declared<(id: number) => AsyncResult<Order, 'no' | 'late'>>(AR.fn(async function* (id) { id.toFixed(); yield* R.step(result); return R.ok({ status: 'paid' }) }))
declared<AsyncResult<Order, 'no' | 'late'>>(AR.gen(async function* () { yield* R.step(result); return { status: 'paid' } }))
declared<() => AsyncResult<Order, 'no' | 'late'>>(AR.genFn(async function* () { yield* R.step(result); return { status: 'paid' } }))
declared<() => Promise<Result<Order, 'no' | 'late'> | undefined>>(async () => AR.block(async function* () { yield* R.step(result); return R.ok({ status: 'paid' }) }))
is<AsyncResult<{ status: string }, 'no' | 'late'>>()(AR.block(async function* () { yield* R.step(result); return R.ok({ status: 'paid' }) }))
is<AsyncResult<{ status: string }, 'no' | 'late'>>()(AR.fn(async function* () { yield* R.step(result); return R.ok({ status: 'paid' }) })())
// @ts-expect-error -- no such status
declared<AsyncResult<Order, 'no' | 'late'>>(AR.block(async function* () { yield* R.step(result); return R.ok({ status: 'lost' }) }))
// @ts-expect-error -- a step can fail in another way
declared<() => AsyncResult<Order, 'no'>>(AR.fn(async function* () { yield* R.step(result); return R.ok({ status: 'paid' }) }))

declared<AT.AsyncThese<('no' | 'late')[], Order>>(AT.block(async function* () { yield* T.step(these); return T.right({ status: 'paid' }) }))
declared<(id: number) => AT.AsyncThese<('no' | 'late')[], Order>>(AT.fn(async function* (id) { id.toFixed(); yield* T.step(these); return T.right({ status: 'paid' }) }))
declared<() => Promise<These<('no' | 'late')[], Order> | undefined>>(async () => AT.block(async function* () { yield* T.step(these); return T.right({ status: 'paid' }) }))
is<AT.AsyncThese<('no' | 'late')[], { status: string }>>()(AT.block(async function* () { yield* T.step(these); return T.right({ status: 'paid' }) }))
is<AT.AsyncThese<('no' | 'late')[], { status: string }>>()(AT.fn(async function* () { yield* T.step(these); return T.right({ status: 'paid' }) })())
// @ts-expect-error -- no such status
declared<AT.AsyncThese<('no' | 'late')[], Order>>(AT.block(async function* () { yield* T.step(these); return T.right({ status: 'lost' }) }))
// @ts-expect-error -- a step can fail in another way
declared<() => AT.AsyncThese<('no')[], Order>>(AT.fn(async function* () { yield* T.step(these); return T.right({ status: 'paid' }) }))

// Other values that need a declared type, and other places to declare one
declared<Result<[number, string], never>>(R.block(function* () { return R.ok([1, 'a']) }))
declared<Result<(n: number) => number, never>>(R.block(function* () { return R.ok((n) => n + 1) }))
declared<Result<Order, never>>(R.block(function* () { return R.ok(parse()) }))
declared<Either<Order, Order>>(E.block(function* () { return flag ? E.left({ status: 'open' }) : E.right({ status: 'paid' }) }))
declared<AsyncResult<Order, never>>(AR.block(async function* () { return Promise.resolve(R.ok({ status: 'paid' })) }))
declared<Result<Order, never> | string | null>(R.block(function* () { return R.ok({ status: 'paid' }) }))
declared<Result<Order, never>>(R.block(function* () { return R.ok({ status: this.flag ? 'paid' : 'open' }) }, { flag }))
declared<Result<Order, 'no' | 'late'>>(pipe(result, R.chain(() => R.block(function* () { return R.ok({ status: 'paid' }) }))))
declared<AT.AsyncThese<('no' | 'late')[], Order>>(pipe(these, AT.chain(AT.fn(async function* () { return T.right({ status: 'paid' }) }))))
declared<Result<Order, never>>(pipe(1, R.fn(function* (n) { return R.ok({ status: n > 0 ? 'paid' : 'open' }) })))
declared<<A>(item: A) => Result<Order & { item: A }, never>>(R.fn(function* (item) { return R.ok({ item, status: 'paid' }) }))

// With no declared type
is<Result<string, never>>()(R.block(function* () { return R.ok(parse()) }))
export function generic<X extends R.AnyResult>(given: X) {
  is<Result<R.OkOf<X>, R.ErrOf<X>>>()(R.block(function* () { return given }))
  is<AsyncResult<R.OkOf<X>, R.ErrOf<X>>>()(AR.fn(async function* (later: Promise<X>) { return later })(Promise.resolve(given)))
}

// @ts-expect-error -- the body returns another error
declared<Result<Order, 'no'>>(R.block(function* () { return flag ? R.err('late') : R.ok({ status: 'paid' }) }))
// @ts-expect-error -- the Ok has no value
declared<Result<Order, 'no'>>(R.block(function* () { return R.ok() }))
// @ts-expect-error -- the body must return a Result, whatever else is declared
declared<Result<Order, 'no'> | undefined>(R.block(function* () { return undefined }))
// @ts-expect-error -- and where any value is accepted
log(R.block(function* () { return 1 }))

// `ReturnType` and `call` replace each type parameter with its constraint, and must still find the outcome.
declare const spied: <F extends (...args: never[]) => unknown>(f: F) => ReturnType<F>
is<Result<unknown, unknown>>()(spied(R.block))
is<Result<unknown, unknown>>()(spied(R.fn)())
is<AsyncResult<unknown, unknown>>()(spied(AR.block))
is<AsyncResult<unknown, unknown>>()(spied(AR.fn)())
export const erasedTags = [spied(O.block), spied(O.fn)(), spied(E.block), spied(E.fn)(), spied(T.block), spied(T.fn)()].map(({ _tag }) => _tag)
export const erasedLater = [spied(AT.block), spied(AT.fn)()].map(async (these) => (await these)._tag)
