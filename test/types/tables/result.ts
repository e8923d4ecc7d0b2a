// Covers R.* of upshot/result
import { pipe, type NonEmptyArray, type Option, type Result } from 'upshot'
import * as O from 'upshot/option'
import * as R from 'upshot/result'
import { is } from '../support/assert.js'
import { a, b, e, failed, isMarked, items, nextResult, option, otherResult, result, test, toB, toF, type A, type B, type Busy, type E, type F, type Gone } from '../support/inputs.js'

const schema = {} as R.Schema<unknown, A>

is<R.Ok<A>>()(R.ok(a))
is<R.Ok<A>>()(pipe(a, R.ok))
// @ts-expect-error
R.ok<A>()
is<R.Err<E>>()(pipe(e, R.err))
// @ts-expect-error
R.err()
is<Result<NonNullable<A>, 'null'>>()(pipe(a as A | null, R.fromNullable(() => 'null')))
// @ts-expect-error
R.fromNullable('null')
is<Result<A, B>>()(pipe(a, R.fromPredicate((value) => test(value), (value) => toB(value))))
is<Result<A & { marked: true }, 'no'>>()(pipe(a, R.fromPredicate(isMarked, () => 'no')))
// @ts-expect-error
pipe('text', R.fromPredicate(test, () => 'no'))
is<Result<A, 'none'>>()(pipe(option, R.fromOption(() => 'none')))
// @ts-expect-error
pipe(result, R.fromOption(() => 'none'))
is<Result<A, Error>>()(R.tryCatch(() => a))
is<Result<A, 'threw'>>()(R.tryCatch(() => a, () => 'threw'))
// @ts-expect-error
R.isOk(R.tryCatch(async () => a))
is<Result<B, Error>>()(pipe(a, R.fromThrowable(toB)))
is<Result<B, E>>()(pipe(a, R.fromThrowable(toB, () => e)))
// @ts-expect-error
R.fromThrowable(async () => a)()
is<Result<A, readonly R.SchemaIssue[]>>()(pipe(b, R.fromSchema(schema)))
// @ts-expect-error
R.fromSchema(test)

is<A | E>()(R.isOk(result) ? result.value : result.error)
// @ts-expect-error
R.isOk(option)
is<A | E>()(R.isErr(result) ? result.error : result.value)
// @ts-expect-error
R.isErr(option)
is<boolean>()(pipe(result, R.isResult))
// @ts-expect-error
R.isResult()
is<boolean>()(pipe(result, R.exists((value) => test(value))))
// @ts-expect-error
pipe(otherResult, R.exists(test))
is<boolean>()(pipe(result, R.every((value) => test(value))))
// @ts-expect-error
pipe(otherResult, R.every(test))
is<boolean>()(pipe(result, R.contains(a)))
// @ts-expect-error
pipe(result, R.contains('text'))
is<boolean>()(R.equals((x: A, y: A) => x === y)(result, result))
// @ts-expect-error
R.equals((x: A, y: A) => x === y)(result, otherResult)
is<number>()(Array.of(result).sort(R.compare((value) => Number(test(value)), (error) => Number(toF(error)))).length)
// @ts-expect-error
Array.of(otherResult).sort(R.compare((x: A) => Number(x), () => 0))

is<Result<B, E>>()(pipe(result, R.map((value) => toB(value))))
// @ts-expect-error
pipe(otherResult, R.map(toB))
is<Result<A, F>>()(pipe(result, R.mapErr((error) => toF(error))))
is<Result<A, 'why'>>()(pipe(result, R.mapErr(() => 'why')))
// @ts-expect-error
pipe(otherResult, R.mapErr(toF))
is<Result<B, F>>()(pipe(result, R.bimap((value) => toB(value), (error) => toF(error))))
// @ts-expect-error
pipe(result, R.bimap(toF, toB))
is<Result<E, A>>()(pipe(result, R.swap))
// @ts-expect-error
R.swap(option)
is<Result<B, E | Error>>()(pipe(result, R.tryMap((value) => toB(value))))
is<Result<B, E | 'threw'>>()(pipe(result, R.tryMap((value) => toB(value), () => 'threw')))
// @ts-expect-error
R.isOk(pipe(result, R.tryMap(async () => b)))
is<Result<B, E | F>>()(pipe(result, R.chain((value) => nextResult(value))))
// @ts-expect-error
pipe(result, R.chain(toB))
is<Result<B, E | F>>()(pipe(result, R.map(nextResult), R.flatten))
// @ts-expect-error
R.flatten(result)
is<Result<A, E | F>>()(pipe(result, R.chainFirst((value) => nextResult(value))))
// @ts-expect-error
pipe(result, R.chainFirst(toB))
is<Result<{ a: A; b: B }, E | F>>()(pipe(R.ok({}), R.bind('a', () => result), R.bind('b', ({ a }) => nextResult(a))))
is<Result<{ a: B }, F>>()(pipe(R.ok({ a }), R.bind('a', () => otherResult)))
// @ts-expect-error
pipe(R.ok(1), R.bind('a', () => result))
is<Result<A, E | B>>()(pipe(result, R.filterOrElse((value) => test(value), (value) => toB(value))))
is<Result<A & { marked: true }, E | 'no'>>()(pipe(result, R.filterOrElse(isMarked, () => 'no')))
// @ts-expect-error
pipe(otherResult, R.filterOrElse(test, () => 'no'))
is<Result<A, E>>()(pipe(result, R.tap((value) => toB(value))))
// @ts-expect-error
pipe(otherResult, R.tap(toB))
is<Result<A, E>>()(pipe(result, R.tapErr((error) => toF(error))))
// @ts-expect-error
pipe(otherResult, R.tapErr(toF))

is<Result<A | B, F>>()(pipe(result, R.orElse((error) => (toF(error) ? otherResult : otherResult))))
// @ts-expect-error
pipe(result, R.orElse(toF))
is<Result<A | F, never>>()(pipe(result, R.recover((error) => toF(error))))
// @ts-expect-error
pipe(otherResult, R.recover(toF))

is<B | F>()(pipe(result, R.match({ Ok: (value) => toB(value), Err: (error) => toF(error) })))
// @ts-expect-error
pipe(result, R.match({ Ok: toB }))
is<A | F>()(pipe(result, R.getOrElse((error) => toF(error))))
// @ts-expect-error
pipe(result, R.getOrElse(a))
is<A | null>()(pipe(result, R.getOrNull))
// @ts-expect-error
R.getOrNull(option)
is<A | undefined>()(pipe(result, R.getOrUndefined))
// @ts-expect-error
R.getOrUndefined(option)
is<A | E>()(pipe(result, R.merge))
// @ts-expect-error
R.merge(option)
is<A>()(pipe(result, R.getOrThrow))
// @ts-expect-error
R.getOrThrow(Promise.resolve(result))
is<A>()(pipe(result, R.getOrThrowWith((error) => toF(error))))
// @ts-expect-error
pipe(otherResult, R.getOrThrowWith(toF))
is<E>()(pipe(result, R.getErrOrThrow))
// @ts-expect-error
R.getErrOrThrow(option)
is<Option<A>>()(pipe(result, R.toOption))
// @ts-expect-error
R.toOption(option)
is<Option<E>>()(pipe(result, R.errToOption))
// @ts-expect-error
R.errToOption(option)
is<A[]>()(pipe(result, R.toArray))
// @ts-expect-error
R.toArray(option)
is<Option<Result<A, E>>>()(pipe(result, R.map(() => option), R.transpose))
// @ts-expect-error
R.transpose(result)
is<Result<Option<B>, F>>()(pipe(option, O.map(nextResult), R.transposeOption))
// @ts-expect-error
R.transposeOption(option)

is<Result<[A, B], E | F>>()(pipe(result, R.zip(otherResult)))
// @ts-expect-error
R.zip(option)
is<Result<B[], E | F>>()(pipe(result, R.zipWith(otherResult, (value, other) => [toB(value), other])))
// @ts-expect-error
pipe(otherResult, R.zipWith(result, toB))
is<Result<A, E | F>>()(pipe(result, R.zipLeft(otherResult)))
// @ts-expect-error
R.zipLeft(option)
is<Result<B, E | F>>()(pipe(result, R.zipRight(otherResult)))
// @ts-expect-error
R.zipRight(option)
is<Result<B, E | F>>()(pipe(otherResult, R.map(() => toB), R.ap(result)))
// @ts-expect-error
pipe(R.ok(toB), R.ap(otherResult))
is<Result<[A, B], (E | F)[]>>()(pipe(result, R.zipPar(otherResult))) // concrete
is<Result<[[A, B], A], (E | F)[]>>()(pipe(result, R.zipPar(otherResult), R.zipPar(result))) // concrete
is<Result<[A, B], E | F | 'both'>>()(pipe(result, R.zipPar(otherResult, (error, failure) => (toF(error) === failure ? 'both' : 'both'))))
// @ts-expect-error
pipe(otherResult, R.zipPar(result, toF))
is<Result<B, (E | F)[]>>()(pipe(result, R.zipWithPar(otherResult, (value) => toB(value)))) // concrete
is<Result<B, E | F>>()(pipe(result, R.zipWithPar(otherResult, (value) => toB(value), (error) => toF(error))))
// @ts-expect-error
pipe(otherResult, R.zipWithPar(result, toB))

is<Result<[A, B], E | F>>()(R.all([result, otherResult]))
is<Result<{ x: A; y: B }, E | F>>()(pipe({ x: result, y: otherResult }, R.all))
is<Result<B[], F>>()(pipe(items.map(nextResult), R.all))
is<Result<A[], E>>()(R.all(new Set([result])))
// @ts-expect-error
R.all([result, option])
// @ts-expect-error
R.all(result)
// @ts-expect-error
R.all(Promise.resolve([result]))
is<Result<B[], F>>()(pipe(items, R.traverse((value) => nextResult(value))))
is<Result<{ x: B }, F>>()(pipe({ x: a }, R.traverse((value) => nextResult(value))))
is<Result<[B, B], F>>()(pipe([a, a] as const, R.traverse(nextResult)))
// @ts-expect-error
pipe([b], R.traverse(nextResult))
// @ts-expect-error
pipe(Promise.resolve(items), R.traverse(() => result))
is<Result<B, F>>()(pipe(items, R.reduce(b, (_sum, value) => nextResult(value))))
is<Result<number, 'big'>>()(pipe(items, R.reduce(0, (sum, value) => (test(value) ? R.ok(sum + 1) : R.err('big')))))
// @ts-expect-error
pipe(items, R.reduce(0, () => R.ok('text')))
is<Result<[A, B], NonEmptyArray<E | F>>>()(R.validate([result, otherResult]))
is<Result<B[], NonEmptyArray<F>>>()(pipe(items.map(nextResult), R.validate))
// @ts-expect-error
R.validate(items)
is<Result<B[], NonEmptyArray<F>>>()(pipe(items, R.validateEach((value) => nextResult(value))))
// @ts-expect-error
pipe(items, R.validateEach(toB))
is<Result<{ x: A; y: B }, { x?: E; y?: F }>>()(pipe({ x: result, y: otherResult }, R.validateFields))
// @ts-expect-error
R.validateFields([result])
is<[A[], E[]]>()(pipe([result], R.partition))
// @ts-expect-error
R.partition(items)
is<Iterable<A>>()(pipe([result], R.oks))
// @ts-expect-error
R.oks(items)
is<Iterable<E>>()(pipe([result], R.errs))
// @ts-expect-error
R.errs(items)
is<Result<A | B, (E | F)[]>>()(R.firstOk([result, otherResult]))
is<Result<A, E[]>>()(pipe([result], R.firstOk))
// @ts-expect-error
R.firstOk([option])

is<Result<A | B, Busy | Error | null | F>>()(pipe(failed, R.catchTag('Gone', (lost) => nextResult(lost.what))))
is<Result<A | B, Gone | Error | null | F>>()(pipe(failed, R.catchTag('Busy', () => otherResult)))
// @ts-expect-error
pipe(failed, R.catchTag('Typo', () => otherResult))
// @ts-expect-error
pipe(failed, R.catchTag('Gone', (held: Busy) => R.ok(held)))
is<Result<A | B, Error | null | E | F>>()(pipe(failed, R.catchTags({ Gone: (lost) => nextResult(lost.what), Busy: (held) => R.err(held.why) })))
is<Result<A | B, Busy | Error | null | F>>()(pipe(failed, R.catchTags({ Gone: () => otherResult })))
// @ts-expect-error
pipe(failed, R.catchTags({ Typo: () => otherResult }))
// @ts-expect-error
pipe(failed, R.catchTags({ Gone: () => otherResult, Busy: () => otherResult, Typo: () => otherResult }))
// @ts-expect-error
pipe(failed, R.catchTags({ Gone: () => 1 }))
// @ts-expect-error
pipe(failed, R.catchTags({ Gone: (held: Busy) => R.ok(held) }))
is<Result<A | B, Busy | Error | null | F>>()(pipe(failed, R.catchIf((given: unknown): given is Gone => given !== null, (lost) => nextResult(lost.what)))) // concrete
is<Result<A | F, E>>()(pipe(result, R.catchIf((error) => error === e, (error) => R.ok(toF(error)))))
// @ts-expect-error
pipe(result, R.catchIf(() => true, () => 1))

is<R.AsyncStep<A, R.Err<E>>>()(pipe(result, R.step))
// @ts-expect-error
R.step(option)
is<Result<B, E | F>>()(R.gen(function* () { return yield* R.step(nextResult(yield* R.step(result))) }))
is<Result<A, never>>()(R.gen(function* () { return a }))
// @ts-expect-error
R.gen(function* () { yield R.step(result) })
// @ts-expect-error
R.gen(async function* () { return yield* R.step(result) })
is<Result<B, F | 'no'>>()(pipe(a, R.genFn(function* (given: A) { return test(given) ? yield* R.step(nextResult(given)) : yield* R.step(R.err('no')) })))
// @ts-expect-error
R.genFn(function* () { return yield* O.step(option) })
is<Result<B, E | F | 'no'>>()(pipe(a, R.fn(function* (given: A) { return test(given) ? nextResult(yield* R.step(result)) : R.err('no') })))
// @ts-expect-error
R.fn(function* () { return [yield* R.step(result)] })
is<Result<B, E | F>>()(R.block(function* () { return this.nextResult(yield* R.step(result)) }, { nextResult }))
// @ts-expect-error
R.block(function* () { yield* O.step(option); return result })
is<Result<A, E>>()(pipe(result, (given) => R.transact((orRollBack) => orRollBack(given))))
// @ts-expect-error
R.transact((orRollBack) => orRollBack(Promise.resolve(result)))
is<Result<{ one: A }, { readonly _tag: 'Gone'; readonly what: A; path: (string | number)[] }[]>>()(pipe({ one: {} as Result<A, Gone> }, R.validatePaths))
is<Result<[A[]], { readonly _tag: 'Gone'; readonly what: A; path: (string | number)[] }[]>>()(R.validatePaths([R.validatePaths([] as Result<A, readonly Gone[]>[])]))
// @ts-expect-error
R.validatePaths({ one: R.err('text') })
// @ts-expect-error
R.validatePaths({ one: R.err(['text']) })
is<Result<number, E>>()(pipe(items, R.reduce(0, {} as (sum: number, value: A) => Result<number, E>)))
