// Covers S.* of upshot/stream
import { flow, pipe, type AsyncResult, type NonEmptyArray, type Result, type These } from 'upshot'
import * as AR from 'upshot/async-result'
import * as R from 'upshot/result'
import * as S from 'upshot/stream'
import { is } from '../support/assert.js'
import { a, isMarked, items, nextResult, otherResult, result, test, toB, toF, type A, type B, type E, type F, type OptionA, type ResultAE, type TheseEA } from '../support/inputs.js'

const arriving = {} as AsyncIterable<A>
const others = {} as AsyncGenerator<B>
const results = {} as AsyncIterable<ResultAE>
const options = {} as OptionA[]
const outcomes = {} as Set<TheseEA>
const lists = {} as AsyncIterable<A[] | AsyncIterable<B>>

is<AsyncIterableIterator<B[]>>()(pipe(arriving, S.map(async (value) => [toB(value)])))
is<AsyncIterableIterator<B[]>>()(pipe(items, S.map((value) => [toB(value)])))
is<AsyncIterableIterator<Result<B, E>>>()(pipe(results, S.map(R.map((value) => toB(value))), (stream) => stream))
// @ts-expect-error
pipe({ one: a }, S.map(toB))
// @ts-expect-error
pipe(others, S.map(toB))
is<AsyncIterableIterator<A>>()(pipe(arriving, S.tap((value) => toB(value))))
// @ts-expect-error
pipe(Promise.resolve(items), S.tap(toB))
is<AsyncIterableIterator<A>>()(pipe(items, S.filter(async (value) => test(value))))
is<AsyncIterableIterator<A & { marked: true }>>()(pipe(arriving, S.filter(isMarked)))
// @ts-expect-error
pipe(arriving, S.filter(nextResult))
is<AsyncIterableIterator<A>>()(pipe(results, S.divert({ Err: (error) => toF(error) })))
is<AsyncIterableIterator<A>>()(pipe(options, S.divert({ None: () => undefined })))
is<AsyncIterableIterator<A>>()(pipe(outcomes, S.divert({ Left: (error) => toF(error), Both: (error, value) => [toF(error), toB(value)] })))
// @ts-expect-error
pipe(outcomes, S.divert({ Left: () => undefined }))
// @ts-expect-error
S.divert({ Left: () => undefined })(outcomes)
// @ts-expect-error
pipe(results, S.divert({ Err: (error: F) => error }))
// @ts-expect-error
pipe(results, S.divert({ Err: undefined }))
// @ts-expect-error
pipe([1], S.divert({ Err: () => undefined }))
is<AsyncIterableIterator<NonEmptyArray<A>>>()(pipe(arriving, S.batch(2, { withinMs: 5 })))
// @ts-expect-error
pipe(result, S.batch(2))
is<AsyncIterableIterator<NonEmptyArray<A>>>()(pipe(arriving, S.batch(2, { maxWeight: 9, weigh: (value) => [toB(value)].length })))
is<AsyncIterableIterator<NonEmptyArray<A>>>()(pipe(items, S.batch(2, { withinMs: 5, maxWeight: 9, weigh: async () => 1 })))
// @ts-expect-error
pipe(arriving, S.batch(2, { maxWeight: 9 }))
// @ts-expect-error
pipe(arriving, S.batch(2, { weigh: () => 1 }))
// @ts-expect-error
pipe(arriving, S.batch(2, { maxWeight: 9, weigh: () => '1' }))
// @ts-expect-error
pipe(others, S.batch(2, { maxWeight: 9, weigh: (value: A) => [value].length }))
is<AsyncIterableIterator<A | B>>()(pipe(lists, S.flatten))
// @ts-expect-error
pipe([1], S.flatten)
is<AsyncIterableIterator<A>>()(pipe(items, S.take(2)))
// @ts-expect-error
S.take('2')
is<Promise<A[]>>()(pipe(arriving, S.toArray))
// @ts-expect-error
S.toArray(1)
is<AsyncIterableIterator<These<A, B>>>()(pipe(items, S.zipAll(others)))
// @ts-expect-error
S.zipAll(1)
is<AsyncIterableIterator<These<A, B>>>()(pipe(arriving, S.mergeJoin(others, (value, other) => [toB(value), other].length)))
// @ts-expect-error
pipe(arriving, S.mergeJoin(others, () => true))
is<AsyncResult<B, E | F>>()(pipe(results, S.untilErr(() => otherResult)))
is<AsyncResult<B[], E | F>>()(pipe(results, S.untilErr((values) => pipe(values, AR.traverse(nextResult))), (outcome) => outcome))
is<AsyncResult<B[], E | F>>()(pipe(results, S.untilErr(async (values: AsyncIterable<A>) => pipe(values, AR.traverse(nextResult)))))
is<AsyncResult<A[], E>>()(pipe([result], S.untilErr(async (values) => R.ok(await S.toArray(values))), (outcome) => outcome))
is<AsyncResult<B[], E | F>>()(pipe(results, S.untilErr(AR.traverse(nextResult)), (outcome) => outcome))
is<AsyncResult<B[], E | F>>()(pipe(results, S.untilErr(flow(S.take(2), AR.traverse(nextResult))), (outcome) => outcome))
// @ts-expect-error
void ((): AsyncResult<B, F> => pipe(results, S.untilErr(() => otherResult)))
// @ts-expect-error
pipe(results, S.untilErr(S.toArray))
// @ts-expect-error
pipe(results, S.untilErr(async () => {}))
// @ts-expect-error
pipe([1], S.untilErr(() => R.ok()))
// @ts-expect-error
pipe(outcomes, S.untilErr(() => R.ok()))
// @ts-expect-error
pipe([Promise.resolve(result)], S.untilErr(() => R.ok()))
// @ts-expect-error
pipe(results, S.untilErr((values: AsyncIterable<B>) => R.ok(values)))
