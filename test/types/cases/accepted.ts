// Right code that must compile with no annotation.
import { pipe, type AsyncResult, type Either, type Option, type Result, type These } from 'upshot'
import * as AR from 'upshot/async-result'
import * as C from 'upshot/codec'
import * as E from 'upshot/either'
import * as O from 'upshot/option'
import * as R from 'upshot/result'
import * as Tagged from 'upshot/tagged'
import * as T from 'upshot/these'
import { fits, is } from '../support/assert.js'

// A fallback that fits the value's type adds nothing to it.
type Gone = { _tag: 'Gone' }
declare const names: Result<string[], Gone>
declare const counts: Result<Record<string, number>, Gone>
declare const mode: Result<'a' | 'b', Gone>
declare const later: AsyncResult<string[], Gone>
declare const option: Option<string[]>
declare const either: Either<'a' | 'b', string[]>
declare const these: These<('a' | 'b')[], string[]>
is<string[]>()(pipe(names, R.getOrElse(() => [])))
is<Record<string, number>>()(pipe(counts, R.getOrElse(() => ({}))))
is<'a' | 'b'>()(pipe(mode, R.getOrElse((error) => (error._tag ? 'a' : 'b'))))
is<'a' | 'b'>()(pipe(mode, R.getOrElse(() => 'a' as const)))
export const guided: number | 'none' = pipe(names, R.map(() => 1), R.getOrElse(() => 'none'))
export const guidedOutcome: Result<number | 'none', never> = pipe(names, R.map(() => 1), R.orElse(() => R.ok('none')))
is<string[] | null>()(pipe(names, R.getOrElse(() => null)))
is<string[] | string>()(pipe(names, R.getOrElse(() => 'none')))
is<ReturnType<typeof JSON.parse>>()(pipe(names, R.getOrElse(() => JSON.parse(''))))
is<Result<string[], never>>()(pipe(names, R.recover(() => [])))
is<Result<string[], never>>()(pipe(names, R.orElse(() => R.ok([]))))
is<Result<string[], never>>()(pipe(names, R.catchTag('Gone', () => R.ok([]))))
is<Result<string[], never>>()(pipe(names, R.catchTags({ Gone: () => R.ok([]) })))
is<Result<'a' | 'b', never>>()(pipe(mode, R.catchTags({ Gone: () => R.ok('a') })))
is<Result<string[], never>>()(pipe(names, R.catchIf(Tagged.is('Gone'), () => R.ok([]))))
is<Result<string[], Gone>>()(pipe(names, R.catchIf(() => true, () => R.ok([]))))
is<string[]>()(pipe(option, O.getOrElse(() => [])))
is<Option<string[]>>()(pipe(option, O.orElse(() => O.some([]))))
is<string[]>()(pipe(either, E.getOrElse(() => [])))
is<Either<never, string[]>>()(pipe(either, E.orElse(() => E.right([]))))
is<string[]>()(pipe(these, T.getOrElse(() => [])))
is<('a' | 'b')[]>()(pipe(these, T.getLeftOrElse(() => [])))
is<[('a' | 'b')[] | null, string[]]>()(pipe(these, T.toPair(() => null, () => [])))
is<[('a' | 'b')[], string[] | null]>()(pipe(these, T.toPair(() => [], () => null)))
is<typeof these>()(pipe(these, T.ensureLeft(() => []), T.ensureRight(() => [])))
is<typeof these>()(pipe(these, T.orElse(() => T.right([]))))
is<typeof these>()(pipe(these, T.orElse(() => T.right([]), (first) => first)))
is<Promise<string[]>>()(pipe(later, AR.getOrElse(() => [])))
is<AsyncResult<string[], never>>()(pipe(later, AR.recover(async () => [])))
is<AsyncResult<string[], never>>()(pipe(later, AR.orElse(async () => R.ok([]))))
is<AsyncResult<string[], never>>()(pipe(later, AR.catchTag('Gone', () => R.ok([]))))
is<AsyncResult<string[], never>>()(pipe(later, AR.catchTags({ Gone: async () => R.ok([]) })))
is<AsyncResult<string[], never>>()(pipe(later, AR.catchIf(Tagged.is('Gone'), () => R.ok([]))))
is<AsyncResult<string[], Gone>>()(pipe(later, AR.catchIf(() => true, () => R.ok([]))))

// An error keeps its literals, and its arrays fit mutable ones at any depth.
type Invalid = { _tag: 'Invalid'; fields: string[]; more?: { paths: string[][] } }
declare const field: Result<number, string>
fits<Result<string, Invalid>>()(pipe(field, R.mapErr((f) => ({ _tag: 'Invalid', fields: [f] })), R.map(String)))
fits<Result<never, Invalid>>()(R.err({ _tag: 'Invalid', fields: ['a'], more: { paths: [['a']] } }))
fits<Result<string, Invalid>>()(pipe('', R.fromNullable(() => ({ _tag: 'Invalid', fields: [] }))))
fits<Result<number, Invalid>>()(R.tryCatch(() => 1, () => ({ _tag: 'Invalid', fields: ['a'] })))
fits<AsyncResult<number, Invalid>>()(pipe(field, AR.mapErr((f) => ({ _tag: 'Invalid', fields: [f] }))))
fits<AsyncResult<number, Invalid>>()(pipe(field, AR.mapErr(async (f) => ({ _tag: 'Invalid', fields: [f] }))))
fits<Either<Invalid, string[]>>()(pipe(either, E.mapLeft((f) => ({ _tag: 'Invalid', fields: [f] }))))
fits<These<Invalid[], never>>()(T.fail({ _tag: 'Invalid', fields: ['a'] }))
fits<These<Invalid[], number>>()(T.warn({ _tag: 'Invalid', fields: ['a'] }, 1))

// A declared type guides the handlers.
declare const problem: Gone | { _tag: 'Down' }
export const status: 404 | 503 = pipe(problem, Tagged.match({ Gone: () => 404, Down: () => 503 }))
export const statusOr: 404 | 503 = pipe(problem, Tagged.matchOr({ Gone: () => 404 }, () => 503))
export const statusOf: (error: typeof problem) => 404 | 503 = Tagged.match({ Gone: () => 404, Down: () => 503 })
export const reply: { status: 404 | 503 } = pipe(problem, Tagged.match({ Gone: () => ({ status: 404 }), Down: ({ _tag }) => ({ status: _tag ? 503 : 404 }) }))
export const nested: 200 | 404 = pipe(names, R.match({ Ok: () => 200, Err: Tagged.match({ Gone: () => 404 }) }))
is<number>()(pipe(problem, Tagged.match({ Gone: () => 404, Down: () => 503 })))
// @ts-expect-error
export const wrongStatus: 404 | 503 = pipe(problem, Tagged.match({ Gone: () => 404, Down: () => 500 }))

// It guides a promise too.
export const done: AsyncResult<boolean, 'no'> = AR.fromPromise(new Promise((resolve) => resolve(true)), () => 'no')
export const doneOrError: AsyncResult<boolean, Error> = AR.fromPromise(new Promise((resolve) => resolve(true)))
export const tried: AsyncResult<boolean, 'no'> = AR.tryCatch(() => new Promise((resolve) => resolve(true)), () => 'no')
is<AsyncResult<string | number, Error>>()(AR.fromPromise({} as Promise<string> | Promise<number>))
is<AsyncResult<string | number, Error>>()(AR.tryCatch(() => ({}) as Promise<string> | Promise<number>))
is<AsyncResult<string | number, Error>>()(AR.tryCatch(() => ({}) as Promise<string> | number))

// `ok` takes what a promise of nothing gives.
declare const nothing: Promise<void>
export const saved: AsyncResult<void, never> = nothing.then(R.ok)
fits<AsyncResult<void, never>>()(nothing.then(R.ok))

// Writing only reads.
declare const frozen: readonly string[]
C.stringify(C.array(C.string))(frozen)
C.encode(C.struct({ rows: C.record(C.result(C.array(C.string), C.error)) }))({ rows: { a: R.ok(frozen) } })
// @ts-expect-error
C.stringify(C.array(C.number))(frozen)

// `ok()` stands where a value of another type is hoped for.
declare const count: Result<number, Gone>
is<Result<number | undefined, never>>()(pipe(count, R.orElse(() => R.ok())))
is<Result<number | undefined, never>>()(pipe(count, R.catchTag('Gone', () => R.ok())))
is<Result<number | undefined, never>>()(pipe(count, R.catchTags({ Gone: () => R.ok() })))
is<AsyncResult<number | undefined, never>>()(pipe(count, AR.orElse(() => AR.ok())))
// @ts-expect-error
R.ok<number>()
// @ts-expect-error
AR.ok<number>()
// @ts-expect-error
export const noCount: Result<number, Gone> = R.ok()

// A value may hold functions that have no types of their own.
is<number>()(R.ok({ count: 1, next() { return this.count + 1 } }).value.next())
is<number>()(R.ok((step = 1) => step).value())

// A generic reader gives what is asked for, or else `unknown`. It never gives `never`.
declare function read<A>(): A
declare function readLater<A>(): Promise<A>
const guessed = [R.ok(read()), AR.ok(read()), R.tryCatch(() => read()), O.tryCatch(() => read())] as const
is<unknown>()(guessed[0].value)
is<AsyncResult<unknown, never>>()(guessed[1])
is<Result<unknown, Error>>()(guessed[2])
is<Option<unknown>>()(guessed[3])
const steps = [pipe(count, R.chain(() => R.ok(read()))), pipe(count, R.tryMap(() => read(), (): Gone => ({ _tag: 'Gone' })))] as const
is<readonly [Result<unknown, Gone>, Result<unknown, Gone>]>()(steps)
const promised = [AR.tryCatch(() => readLater()), AR.fromPromise(readLater())] as const
is<readonly [AsyncResult<unknown, Error>, AsyncResult<unknown, Error>]>()(promised)
export const asked: Result<Gone, Error> = R.tryCatch(() => read())
export const askedOr: Result<Gone, 'no'> = R.tryCatch(() => read(), () => 'no')
export const askedOption: Option<Gone> = O.tryCatch(() => read())
export const askedStep: Result<Gone, Error | Gone> = pipe(count, R.tryMap(() => read()))
export const askedLater: AsyncResult<Gone, Error> = AR.tryCatch(() => readLater())
export const askedReader: () => Result<Gone, Error> = R.fromThrowable(() => read())
declare function fail(): never
is<AsyncResult<never, Error>>()(AR.tryCatch(() => fail()))

// Type arguments that are written out say what the callback returns.
is<Result<Gone, Error>>()(R.tryCatch<Gone>(() => JSON.parse('')))
is<Result<Gone, 'no'>>()(R.tryCatch<Gone, 'no'>(() => JSON.parse(''), () => 'no'))
is<Result<Gone, Gone | Error>>()(pipe(count, R.tryMap<Gone, unknown, number>(() => JSON.parse(''))))
is<Option<Gone>>()(O.tryCatch<Gone>(() => JSON.parse('')))
is<string[] | number>()(pipe(option, O.getOrElse<number>(fail)))
is<Option<string[] | number>>()(pipe(option, O.orElse<Option<number>>(() => O.some(1))))
