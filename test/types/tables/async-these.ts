// Covers AT.* of upshot/async-these
import { pipe, type AsyncThese } from 'upshot'
import * as AT from 'upshot/async-these'
import * as T from 'upshot/these'
import { is } from '../support/assert.js'
import { a, items, nextThese, nextWarned, otherThese, result, these, toB, toF, warned, type A, type B, type E, type F, type TheseEA, type WarnedEA } from '../support/inputs.js'

const pending = {} as Promise<TheseEA>
const later = {} as WarnedEA | PromiseLike<WarnedEA>
const arriving = {} as AsyncIterable<A>

is<AsyncThese<E, B[]>>()(pipe(pending, AT.map(async (value) => [toB(value)])))
// @ts-expect-error
pipe(otherThese, AT.map(toB))
is<AsyncThese<F, A>>()(pipe(these, AT.mapLeft((error) => toF(error))))
// @ts-expect-error
pipe(result, AT.mapLeft(() => 1))
is<AsyncThese<(E | F)[], B>>()(pipe(later, AT.chain(async (value) => nextWarned(value))))
is<AsyncThese<E | F, B>>()(pipe(pending, AT.chain((value) => nextThese(value), (error) => toF(error))))
// @ts-expect-error
pipe(Promise.resolve(T.both('text', a)), AT.chain(nextWarned))
is<Promise<F[] | B[] | null>>()(pipe(pending, AT.match({ Left: (error) => [toF(error)], Right: async (value) => [toB(value)], Both: () => null })))
// @ts-expect-error
pipe(pending, AT.match({ Left: () => 1, Right: () => 1 }))
is<AsyncThese<F[], B[]>>()(pipe(arriving, AT.traverse(async (value) => nextWarned(value), { concurrency: 4, drain: true })))
// @ts-expect-error
pipe(items, AT.traverse(() => T.left('no array')))
is<AsyncThese<F[], { one: B }>>()(pipe({ one: a }, AT.validateEach((value) => nextWarned(value))))
// @ts-expect-error
pipe(items, AT.validateEach(() => result))
is<AsyncThese<(E | F)[], B>>()(pipe(warned, AT.fn(async function* (given: typeof warned) { return nextWarned(yield* T.step(given)) })))
// @ts-expect-error
AT.fn(async function* () { return result })
is<AsyncThese<(E | F)[], B>>()(AT.block(async function* () { return this.nextWarned(yield* T.step(result)) }, { nextWarned }))
// @ts-expect-error
AT.block(async function* (this: A[]) { return T.right(this) })
is<AsyncIterableIterator<T.These<F, B>>>()(pipe(arriving, AT.stream(async (value) => nextThese(value), { concurrency: 4, ordered: false })))
// @ts-expect-error
pipe(items, AT.stream(() => result))
is<Promise<[lefts: E[], rights: A[], pairs: [E, A][]]>>()(pipe({} as AsyncIterable<TheseEA>, AT.partition))
is<Promise<[lefts: E[], rights: A[], pairs: [E, A][]]>>()(AT.partition([pending, these]))
// @ts-expect-error
AT.partition([result])
