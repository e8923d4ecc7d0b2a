// Covers AR.* of upshot/async-result
import { pipe, type AsyncResult, type NonEmptyArray, type Result } from 'upshot'
import * as AR from 'upshot/async-result'
import * as R from 'upshot/result'
import { fits, is } from '../support/assert.js'
import { a, b, e, failed, isMarked, items, nextResult, option, otherResult, result, test, toB, toF, type A, type B, type Busy, type E, type F, type Gone, type ResultAE, type ResultBF } from '../support/inputs.js'

const schema = {} as AR.Schema<unknown, A>
const pending = {} as Promise<ResultAE>
const mixed = {} as ResultAE | PromiseLike<ResultAE>
const otherPending = {} as Promise<ResultBF>
const arriving = {} as AsyncIterable<A>
const task = {} as (signal?: AbortSignal) => Promise<ResultAE>

is<AsyncResult<A, Error>>()(AR.tryCatch(async () => a)) // concrete
fits<AsyncResult<A, { _tag: 'Threw' }>>()(AR.tryCatch(() => a, async () => ({ _tag: 'Threw' })))
// @ts-expect-error
AR.tryCatch(pending)
is<AsyncResult<B, Error>>()(pipe(a, AR.fromThrowable(async (value: A) => toB(value)))) // concrete
fits<AsyncResult<B, 'threw'>>()(pipe(a, AR.fromThrowable(toB, () => 'threw')))
// @ts-expect-error
AR.fromThrowable(toB)(1)
is<AsyncResult<A, Error>>()(pipe(Promise.resolve(a), (promise) => AR.fromPromise(promise))) // concrete
fits<AsyncResult<A, 'threw'>>()(AR.fromPromise({} as Promise<A>, () => 'threw'))
// @ts-expect-error
AR.fromPromise(() => pending)
is<AsyncResult<A, readonly AR.SchemaIssue[]>>()(pipe(b, AR.fromSchema(schema)))
// @ts-expect-error
AR.fromSchema(test)

is<AsyncResult<B, E>>()(pipe(mixed, AR.map(async (value) => toB(value)))) // concrete
is<AsyncResult<B | 1, E>>()(pipe(result, AR.map((value) => (test(value) ? Promise.resolve(b) : (1 as const))))) // concrete
fits<AsyncResult<B, E>>()(pipe(pending, AR.map((value) => toB(value))))
// @ts-expect-error
pipe(otherPending, AR.map(toB))
// @ts-expect-error
pipe(option, AR.map(() => 1))
is<AsyncResult<A, F>>()(pipe(pending, AR.mapErr((error) => toF(error))))
is<AsyncResult<A, 'why'>>()(pipe(pending, AR.mapErr(() => 'why')))
// @ts-expect-error
pipe(otherPending, AR.mapErr(toF))
is<AsyncResult<Awaited<B>, F>>()(pipe(pending, AR.bimap((value) => toB(value), (error) => toF(error))))
// @ts-expect-error
pipe(pending, AR.bimap(toF, toB))
is<AsyncResult<Awaited<B>, E | Error>>()(pipe(pending, AR.tryMap((value) => toB(value))))
is<AsyncResult<Awaited<B>, E | 'threw'>>()(pipe(pending, AR.tryMap(async (value) => toB(value), () => 'threw')))
// @ts-expect-error
pipe(otherPending, AR.tryMap(toB))
is<AsyncResult<B, E | F>>()(pipe(mixed, AR.chain(async (value) => nextResult(value))))
is<AsyncResult<B, E | F | 'no'>>()(pipe(pending, AR.chain((value) => (test(value) ? otherPending : R.err('no')))))
// @ts-expect-error
pipe(pending, AR.chain(async () => 1))
is<AsyncResult<A, E | F>>()(pipe(pending, AR.chainFirst(async (value) => nextResult(value))))
// @ts-expect-error
pipe(pending, AR.chainFirst(async () => 1))
is<AsyncResult<{ first: A; second: B }, F>>()(pipe(Promise.resolve(R.ok({ first: a })), AR.bind('second', async ({ first }: { first: A }) => nextResult(first))))
// @ts-expect-error
pipe(Promise.resolve(R.ok(1)), AR.bind('second', () => otherPending))
is<AsyncResult<A, E | B>>()(pipe(pending, AR.filterOrElse(async (value) => test(value), (value) => toB(value))))
is<AsyncResult<A & { marked: true }, E | 'no'>>()(pipe(pending, AR.filterOrElse(isMarked, () => 'no')))
// @ts-expect-error
pipe(pending, AR.filterOrElse(async () => 'yes', () => 'no'))
is<AsyncResult<A, E>>()(pipe(pending, AR.tap(async (value) => toB(value))))
// @ts-expect-error
pipe(otherPending, AR.tap(toB))
is<AsyncResult<A, E>>()(pipe(pending, AR.tapErr(async (error) => toF(error))))
// @ts-expect-error
pipe(otherPending, AR.tapErr(toF))

is<AsyncResult<A | B, F>>()(pipe(pending, AR.orElse(async (error) => (toF(error) ? otherResult : otherPending))))
// @ts-expect-error
pipe(pending, AR.orElse(async () => 1))
is<AsyncResult<A | Awaited<F>, never>>()(pipe(pending, AR.recover((error) => toF(error))))
// @ts-expect-error
pipe(otherPending, AR.recover(toF))
is<AsyncResult<A | B, Busy | Error | null | F>>()(pipe(Promise.resolve(failed), AR.catchTag('Gone', async (lost) => nextResult(lost.what))))
// @ts-expect-error
pipe(Promise.resolve(failed), AR.catchTag('Typo', () => otherPending))
is<AsyncResult<A | B, Error | null | E | F>>()(pipe(Promise.resolve(failed), AR.catchTags({ Gone: async (lost) => nextResult(lost.what), Busy: (held) => R.err(held.why) })))
// @ts-expect-error
pipe(Promise.resolve(failed), AR.catchTags({ Gone: () => otherPending, Busy: () => otherPending, Typo: () => otherPending }))
is<AsyncResult<A | B, Busy | Error | null | F>>()(pipe(failed, AR.catchIf((given: unknown): given is Gone => given !== null, async (lost) => nextResult(lost.what)))) // concrete
is<AsyncResult<A | B, E | F>>()(pipe(pending, AR.catchIf(async (error) => error === e, (error) => (toF(error) ? otherResult : otherPending))))
// @ts-expect-error
pipe(pending, AR.catchIf(() => true, async () => 1))
is<AsyncResult<A, E>>()(pipe(mixed, AR.ensuring(async () => 1)))
// @ts-expect-error
AR.ensuring(pending)

is<Promise<Awaited<B | F>>>()(pipe(pending, AR.match({ Ok: async (value) => toB(value), Err: (error) => toF(error) })))
// @ts-expect-error
pipe(pending, AR.match({ Ok: () => 1 }))
is<Promise<Awaited<A | F>>>()(pipe(pending, AR.getOrElse((error) => toF(error))))
// @ts-expect-error
pipe(pending, AR.getOrElse(0))
is<Promise<Awaited<A>>>()(pipe(mixed, AR.getOrThrow))
// @ts-expect-error
AR.getOrThrow(option)
is<Promise<Awaited<A>>>()(pipe(pending, AR.getOrThrowWith((error) => toF(error))))
// @ts-expect-error
pipe(otherPending, AR.getOrThrowWith(toF))

is<AsyncResult<[A, B], (E | F)[]>>()(pipe(pending, AR.zipPar(otherPending))) // concrete
is<AsyncResult<[A, B], E | F | 'same' | 'both'>>()(pipe(pending, AR.zipPar(otherPending, async (error, failure) => (toF(error) === failure ? 'same' : 'both'))))
// @ts-expect-error
AR.zipPar(option)
is<AsyncResult<[A, B], E | F>>()(AR.all([pending, otherResult]))
is<AsyncResult<{ one: A; two: B }, E | F>>()(pipe({ one: mixed, two: otherPending }, AR.all))
is<AsyncResult<A[], E>>()(AR.all(new Set([pending])))
is<AsyncResult<[], never>>()(AR.all([]))
// @ts-expect-error
AR.all([Promise.resolve(1)])
is<AsyncResult<[A, B], NonEmptyArray<E | F>>>()(AR.validate([pending, otherResult]))
is<AsyncResult<A[], NonEmptyArray<E>>>()(pipe(Array.of(pending), AR.validate))
// @ts-expect-error
AR.validate(pending)
is<AsyncResult<A | B, (E | F)[]>>()(pipe([pending, otherResult], AR.firstOk))
// @ts-expect-error
AR.firstOk([option])

is<AsyncResult<B[], F>>()(pipe(items, AR.traverse(async (value, index, signal) => nextResult(signal.aborted ? items[index] : value), { concurrency: 4 })))
is<AsyncResult<B[], F>>()(pipe(arriving, AR.traverse((value) => nextResult(value))))
is<AsyncResult<{ one: B }, F>>()(pipe({ one: a }, AR.traverse((value) => nextResult(value))))
is<AsyncResult<B[], F>>()(pipe(R.ok(items), AR.tap(() => 1), AR.chain(AR.traverse(nextResult))))
// @ts-expect-error
pipe(items, AR.traverse(nextResult, { concurrency: '4' }))
// @ts-expect-error
pipe(Promise.resolve(items), AR.traverse(nextResult))
is<AsyncResult<B[], NonEmptyArray<F>>>()(pipe(arriving, AR.validateEach(async (value) => nextResult(value))))
// @ts-expect-error
pipe(['text'], AR.validateEach(nextResult))
is<AsyncIterableIterator<Result<B, F>>>()(pipe(arriving, AR.stream(async (value) => nextResult(value))))
is<AsyncIterableIterator<Result<B, F>>>()(pipe(items, AR.stream((value) => nextResult(value))))
// @ts-expect-error
pipe(items, AR.stream(async () => 1))

is<AsyncResult<A, E | 'slow'>>()(pipe(task, AR.timeout(1, () => 'slow'))())
is<AsyncResult<boolean, 'slow'>>()(AR.timeout(1, () => 'slow')((signal) => R.ok(signal.aborted))())
// @ts-expect-error
pipe(pending, AR.timeout(1, () => 'slow'))
is<AsyncResult<A, E>>()(pipe(task, AR.retry({ attempts: 3, when: (error) => toF(error) !== null, delay: (attempt, error) => attempt * Number(toF(error)) }))())
is<AR.Task<A, E | 'slow'>>()(pipe(task, AR.timeout(1, () => 'slow'), AR.retry({ attempts: 3, when: (why) => why === 'slow', delay: AR.backoff() })))
// @ts-expect-error
pipe(task, AR.retry({ delay: 1 }))
// @ts-expect-error
pipe(task, AR.retry({ attempts: 3, when: (why: 'other') => why.length > 0 }))
is<number>()(pipe(1, AR.backoff({ initial: 1, factor: 2, max: 3, jitter: true })))
// @ts-expect-error
AR.backoff({ initial: '1' })

is<AsyncResult<[A, B], E | F>>()(AR.gen(async function* () { return [yield* R.step(await pending), yield* R.step(otherResult)] as [A, B] }))
is<AsyncResult<number, never>>()(AR.gen(async function* () { return items.length }))
// @ts-expect-error
AR.gen(async function* () { yield* R.step(pending) })
fits<AsyncResult<B, E | F>>()(pipe(pending, AR.genFn(async function* (given: typeof pending) { return yield* R.step(nextResult(yield* R.step(await given))) })))
// @ts-expect-error
AR.genFn(async function* () { yield R.step(result) })
fits<AsyncResult<B, E | F>>()(pipe(pending, AR.fn(async function* (given: typeof pending) { return nextResult(yield* R.step(await given)) })))
// @ts-expect-error
AR.fn(async function* () { return [yield* R.step(result)] })
is<AsyncResult<B, E | F>>()(AR.block(async function* () { yield* R.step(await pending); return this.otherPending }, { otherPending }))
// @ts-expect-error
AR.block(function* () { return result })
is<AsyncResult<A, E>>()(pipe(mixed, (given) => AR.transact((orRollBack) => orRollBack(given))))
// @ts-expect-error
AR.transact(async (orRollBack) => void orRollBack(pending))

is<AsyncResult<A, never>>()(pipe(a, AR.ok))
is<AsyncResult<undefined, never>>()(AR.ok())
// @ts-expect-error
AR.ok<A>()
is<AsyncResult<never, E>>()(pipe(e, AR.err))
is<AsyncResult<never, 'why'>>()(AR.err('why'))
// @ts-expect-error
AR.err()
is<AsyncResult<B, E | F>>()(pipe(result, R.map(() => otherPending), AR.flatten))
// @ts-expect-error
AR.flatten(AR.ok(1))
is<Promise<Awaited<A | E>>>()(pipe(mixed, AR.merge))
// @ts-expect-error
AR.merge(option)
is<Promise<Awaited<A> | null>>()(pipe(mixed, AR.getOrNull))
// @ts-expect-error
AR.getOrNull(option)
is<Promise<Awaited<A> | undefined>>()(pipe(mixed, AR.getOrUndefined))
// @ts-expect-error
AR.getOrUndefined(option)
is<AsyncResult<B, F>>()(pipe(arriving, AR.reduce(b, async (_sum, value) => nextResult(value))))
// @ts-expect-error
pipe(items, AR.reduce(0, async () => R.ok('text')))
is<AsyncResult<{ x: A; y: B }, { x?: E; y?: F }>>()(pipe({ x: pending, y: otherResult }, AR.validateFields))
// @ts-expect-error
AR.validateFields([pending])
is<AsyncResult<B[], (E | F)[]>>()(pipe(pending, AR.zipWithPar(otherPending, async (value, other) => [toB(value), other]))) // concrete
is<AsyncResult<B[], E | F>>()(pipe(pending, AR.zipWithPar(otherPending, (value) => [toB(value)], (error) => toF(error))))
// @ts-expect-error
pipe(otherPending, AR.zipWithPar(pending, toB))
is<AsyncIterableIterator<Result<B, F>>>()(pipe(items, AR.stream(nextResult, { ordered: false, drain: true })))
// @ts-expect-error
pipe(items, AR.traverse(nextResult, { ordered: false }))
is<Promise<[values: A[], errors: E[]]>>()(pipe({} as AsyncIterable<typeof result>, AR.partition))
is<Promise<[values: A[], errors: E[]]>>()(AR.partition([Promise.resolve(result), result]))
// @ts-expect-error
AR.partition([1])
is<AsyncResult<number, E>>()(pipe(items, AR.reduce(0, {} as (sum: number, value: A) => AsyncResult<number, E>)))
