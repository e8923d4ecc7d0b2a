// Covers O.* of upshot/option
import { pipe, type Option } from 'upshot'
import * as O from 'upshot/option'
import { is } from '../support/assert.js'
import { a, b, isMarked, items, nextOption, option, otherOption, result, test, toB, type A, type B } from '../support/inputs.js'

is<O.Some<A>>()(pipe(a, O.some))
// @ts-expect-error
O.some()
is<O.None>()(O.none)
// @ts-expect-error
O.none.value
is<Option<NonNullable<A>>>()(pipe(a as A | undefined, O.fromNullable))
// @ts-expect-error
O.fromNullable()
is<Option<A>>()(pipe(a, O.fromPredicate((value) => test(value))))
is<Option<A & { marked: true }>>()(pipe(a, O.fromPredicate(isMarked)))
// @ts-expect-error
pipe('text', O.fromPredicate(test))
is<Option<A>>()(O.tryCatch(() => a))
// @ts-expect-error
O.isSome(O.tryCatch(async () => a))
is<Option<A>>()(pipe(items, O.first))
// @ts-expect-error
O.first(1)

is<A | 'None'>()(O.isSome(option) ? option.value : option._tag)
// @ts-expect-error
O.isSome(result)
is<A | 'None'>()(O.isNone(option) ? option._tag : option.value)
// @ts-expect-error
O.isNone(result)
is<boolean>()(pipe(option, O.isOption))
// @ts-expect-error
O.isOption()
is<boolean>()(pipe(option, O.exists((value) => test(value))))
// @ts-expect-error
pipe(otherOption, O.exists(test))
is<boolean>()(pipe(option, O.every((value) => test(value))))
// @ts-expect-error
pipe(otherOption, O.every(test))
is<boolean>()(pipe(option, O.contains(a)))
// @ts-expect-error
pipe(option, O.contains('text'))
is<boolean>()(O.equals((x: A, y: A) => x === y)(option, option))
// @ts-expect-error
O.equals((x: A, y: A) => x === y)(option, otherOption)
is<number>()(Array.of(option).sort(O.compare((value) => Number(test(value)))).length)
// @ts-expect-error
Array.of(otherOption).sort(O.compare((x: A) => Number(x)))

is<Option<B>>()(pipe(option, O.map((value) => toB(value))))
// @ts-expect-error
pipe(otherOption, O.map(toB))
is<Option<NonNullable<B>>>()(pipe(option, O.mapNullable((value) => (test(value) ? b : null))))
// @ts-expect-error
pipe(otherOption, O.mapNullable(toB))
is<Option<B>>()(pipe(option, O.chain((value) => nextOption(value))))
// @ts-expect-error
pipe(option, O.chain(toB))
is<Option<B>>()(pipe(option, O.map(nextOption), O.flatten))
// @ts-expect-error
O.flatten(option)
is<Option<A>>()(pipe(option, O.chainFirst((value) => nextOption(value))))
// @ts-expect-error
pipe(option, O.chainFirst(toB))
is<Option<{ a: A; b: B }>>()(pipe(O.some({}), O.bind('a', () => option), O.bind('b', ({ a }) => nextOption(a))))
is<Option<{ a: B }>>()(pipe(O.some({ a }), O.bind('a', () => otherOption)))
// @ts-expect-error
pipe(O.some(1), O.bind('a', () => option))
is<Option<A>>()(pipe(option, O.filter((value) => test(value))))
is<Option<A & { marked: true }>>()(pipe(option, O.filter(isMarked)))
// @ts-expect-error
pipe(otherOption, O.filter(test))
is<Option<A>>()(pipe(option, O.tap((value) => toB(value))))
// @ts-expect-error
pipe(otherOption, O.tap(toB))
is<Option<A>>()(pipe(option, O.tapNone(() => b)))
// @ts-expect-error
O.tapNone(toB)
is<Option<A | B>>()(pipe(option, O.orElse(() => otherOption)))
// @ts-expect-error
O.orElse(otherOption)

is<B | null>()(pipe(option, O.match({ Some: (value) => toB(value), None: () => null })))
// @ts-expect-error
pipe(option, O.match({ Some: toB }))
is<A | B>()(pipe(option, O.getOrElse(() => b)))
// @ts-expect-error
O.getOrElse(b)
is<A | null>()(pipe(option, O.getOrNull))
// @ts-expect-error
O.getOrNull(result)
is<A | undefined>()(pipe(option, O.getOrUndefined))
// @ts-expect-error
O.getOrUndefined(result)
is<A>()(pipe(option, O.getOrThrow))
// @ts-expect-error
O.getOrThrow(result)
is<A>()(pipe(option, O.getOrThrowWith(() => b)))
// @ts-expect-error
O.getOrThrowWith(new Error())
is<A[]>()(pipe(option, O.toArray))
// @ts-expect-error
O.toArray(result)

is<Option<[A, B]>>()(pipe(option, O.zip(otherOption)))
// @ts-expect-error
O.zip(result)
is<Option<B[]>>()(pipe(option, O.zipWith(otherOption, (value, other) => [toB(value), other])))
// @ts-expect-error
pipe(otherOption, O.zipWith(option, toB))
is<Option<A>>()(pipe(option, O.zipLeft(otherOption)))
// @ts-expect-error
O.zipLeft(result)
is<Option<B>>()(pipe(option, O.zipRight(otherOption)))
// @ts-expect-error
O.zipRight(result)
is<Option<B>>()(pipe(otherOption, O.map(() => toB), O.ap(option)))
// @ts-expect-error
pipe(O.some(toB), O.ap(otherOption))

is<Option<[A, B]>>()(O.all([option, otherOption]))
is<Option<{ x: A; y: B }>>()(pipe({ x: option, y: otherOption }, O.all))
// @ts-expect-error
O.all([result])
is<Option<B[]>>()(pipe(items, O.traverse((value) => nextOption(value))))
// @ts-expect-error
pipe([b], O.traverse(nextOption))
is<Iterable<A>>()(pipe([option], O.somes))
// @ts-expect-error
O.somes(items)
is<Option<A | B>>()(pipe([option, otherOption], O.firstSome))
// @ts-expect-error
O.firstSome(items)

is<O.Step<A, O.None>>()(pipe(option, O.step))
// @ts-expect-error
O.step(a)
is<Option<B>>()(O.gen(function* () { return yield* O.step(nextOption(yield* O.step(option))) }))
// @ts-expect-error
O.gen(function* () { yield O.step(option) })
is<Option<B>>()(pipe(a, O.genFn(function* (given: A) { return yield* O.step(nextOption(given)) })))
// @ts-expect-error
O.genFn(() => option)
is<Option<B>>()(pipe(option, O.fn(function* (given: typeof option) { return nextOption(yield* O.step(given)) })))
// @ts-expect-error
O.fn(function* () { return result })
is<Option<B>>()(O.block(function* () { return this.nextOption(yield* O.step(option)) }, { nextOption }))
// @ts-expect-error
O.block(function* () { yield* O.step(option) })
