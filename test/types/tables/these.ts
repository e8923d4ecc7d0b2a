// Covers T.* of upshot/these
import { pipe, type Either, type Option, type Result, type These } from 'upshot'
import * as T from 'upshot/these'
import { is } from '../support/assert.js'
import { a, b, e, either, isMarked, items, nextOption, nextResult, nextThese, nextWarned, option, otherOption, otherThese, otherWarned, result, test, these, toB, toF, warned, type A, type B, type E, type F, type Gone } from '../support/inputs.js'

const join = (first: E | F, second: E | F) => (first ? first : second)

is<T.Left<E>>()(pipe(e, T.left))
// @ts-expect-error
T.left()
is<T.Right<A>>()(pipe(a, T.right))
// @ts-expect-error
T.right()
is<T.Both<E, A>>()(T.both(e, a))
// @ts-expect-error
T.both(e)
is<T.Left<E[]>>()(pipe(e, T.fail))
is<T.Left<'gone'[]>>()(T.fail('gone'))
// @ts-expect-error
T.fail()
is<T.Both<'old'[], A>>()(T.warn('old', a))
// @ts-expect-error
T.warn('old')
is<These<E, A>>()(pipe(option, T.fromOption(() => e)))
// @ts-expect-error
pipe(result, T.fromOption(() => e))
is<Option<These<A, B>>>()(T.fromOptions(option, otherOption))
// @ts-expect-error
T.fromOptions(a, b)
is<These<E, A>>()(pipe(result, T.fromResult))
// @ts-expect-error
T.fromResult(these)

is<A | E>()(T.isLeft(these) ? these.left : these.right)
// @ts-expect-error
T.isLeft(result)
is<A | E>()(T.isRight(these) ? these.right : these.left)
// @ts-expect-error
T.isRight(result)
is<A | 'Left' | 'Right'>()(T.isBoth(these) ? these.right : these._tag)
// @ts-expect-error
T.isBoth(result)
is<A | E>()(T.hasLeft(these) ? these.left : these.right)
// @ts-expect-error
T.hasLeft(these) && these.right
is<A | E>()(T.hasRight(these) ? these.right : these.left)
// @ts-expect-error
T.hasRight(these) && these.left
is<boolean>()(pipe(these, T.isThese))
// @ts-expect-error
T.isThese()
is<boolean>()(pipe(these, T.exists((value) => test(value))))
// @ts-expect-error
pipe(otherThese, T.exists(test))
is<boolean>()(pipe(these, T.every((value) => test(value))))
// @ts-expect-error
pipe(otherThese, T.every(test))
is<boolean>()(pipe(these, T.contains(a)))
// @ts-expect-error
pipe(these, T.contains('text'))
is<boolean>()(T.equals((x: E, y: E) => x === y)(these, either))
// @ts-expect-error
T.equals((x: E, y: E) => x === y)(these, otherThese)
is<number>()(Array.of(these).sort(T.compare((error) => Number(toF(error)), (value) => Number(test(value)))).length)
// @ts-expect-error
Array.of(otherThese).sort(T.compare((x: E) => Number(x), () => 0))

is<These<E, B>>()(pipe(these, T.map((value) => toB(value))))
is<These<E, B>>()(pipe(either, T.map((value) => toB(value))))
// @ts-expect-error
pipe(otherThese, T.map(toB))
is<These<F, A>>()(pipe(these, T.mapLeft((error) => toF(error))))
// @ts-expect-error
pipe(otherThese, T.mapLeft(toF))
is<These<F, B>>()(pipe(these, T.bimap((error) => toF(error), (value) => toB(value))))
// @ts-expect-error
pipe(these, T.bimap(toB, toF))
is<These<A, E>>()(pipe(these, T.swap))
// @ts-expect-error
T.swap(result)
is<These<E, A>>()(pipe(these, T.tap((value) => toB(value))))
// @ts-expect-error
pipe(otherThese, T.tap(toB))
is<These<E, A>>()(pipe(these, T.tapLeft((error) => toF(error))))
// @ts-expect-error
pipe(otherThese, T.tapLeft(toF))
is<These<(E | F)[], B>>()(pipe(warned, T.chain((value) => nextWarned(value))))
is<These<E | F, B>>()(pipe(these, T.chain((value) => nextThese(value), (error, failure) => join(error, failure))))
// @ts-expect-error
pipe(these, T.chain(nextWarned))
// @ts-expect-error
pipe(warned, T.chain(nextThese))
is<These<E | F, B>>()(pipe(these, T.chain((value) => nextThese(value), join)))
is<These<(E | F)[], B>>()(pipe(warned, T.map(nextWarned), T.flatten))
// @ts-expect-error
pipe(these, T.map(nextThese), T.flatten)
is<These<(E | F)[], { a: A; b: B }>>()(pipe(T.right({}), T.bind('a', () => warned), T.bind('b', ({ a }) => nextWarned(a))))
is<These<E | F, { a: A; b: B }>>()(pipe(these, T.map((a) => ({ a })), T.bind('b', ({ a }) => nextThese(a), (error, failure) => join(error, failure))))
// @ts-expect-error
pipe(T.right({}), T.bind('a', () => these))
is<These<(E | F)[], A | B>>()(pipe(warned, T.orElse((errors) => (errors.map(toF) ? otherWarned : otherWarned))))
is<These<E | F, A | B>>()(pipe(these, T.orElse((error) => (toF(error) ? otherThese : otherThese), join)))
// @ts-expect-error
pipe(these, T.orElse(() => otherWarned))
is<These<(E | F)[], Either<A, B>>>()(pipe(warned, T.orElseEither(() => otherWarned)))
is<These<E | F, Either<A, B>>>()(pipe(these, T.orElseEither((error) => (toF(error) ? otherThese : otherThese), join)))
// @ts-expect-error
pipe(these, T.orElseEither(() => otherWarned))

is<These<B, A>>()(pipe(these, T.setLeft(b)))
// @ts-expect-error
pipe(result, T.setLeft(b))
is<These<E, B>>()(pipe(these, T.setRight(b)))
// @ts-expect-error
pipe(result, T.setRight(b))
is<These<E | B, A>>()(pipe(these, T.ensureLeft((value) => toB(value))))
// @ts-expect-error
pipe(otherThese, T.ensureLeft(toB))
is<These<E, A | F>>()(pipe(these, T.ensureRight((error) => toF(error))))
// @ts-expect-error
pipe(otherThese, T.ensureRight(toF))
is<These<E | F, A | B>>()(pipe(these, T.append(otherThese, (error) => toF(error), (value) => toB(value))))
// @ts-expect-error
pipe(these, T.append(otherThese, toB, toF))

is<B | F | null>()(pipe(these, T.match({ Left: (error) => toF(error), Right: (value) => toB(value), Both: (error, value) => (test(value) ? null : toF(error)) })))
// @ts-expect-error
pipe(these, T.match({ Left: toF, Right: toB }))
is<A | F>()(pipe(these, T.getOrElse((error) => toF(error))))
// @ts-expect-error
pipe(otherThese, T.getOrElse(toF))
is<E | B>()(pipe(these, T.getLeftOrElse((value) => toB(value))))
// @ts-expect-error
pipe(otherThese, T.getLeftOrElse(toB))
is<A | E | B>()(pipe(these, T.mergeWith((error, value) => (toF(error) ? toB(value) : b))))
// @ts-expect-error
pipe(these, T.mergeWith(toB))
is<[E | B, A | F]>()(pipe(these, T.toPair((value) => toB(value), (error) => toF(error))))
// @ts-expect-error
T.toPair(e, a)
is<[Option<E>, Option<A>]>()(pipe(these, T.toOptions))
// @ts-expect-error
T.toOptions(result)
is<Option<A>>()(pipe(these, T.toOption))
// @ts-expect-error
T.toOption(result)
is<Option<E>>()(pipe(these, T.leftToOption))
// @ts-expect-error
T.leftToOption(result)
is<Option<E>>()(pipe(these, T.onlyLeft))
// @ts-expect-error
T.onlyLeft(result)
is<Option<A>>()(pipe(these, T.onlyRight))
// @ts-expect-error
T.onlyRight(result)
is<Option<[E, A]>>()(pipe(these, T.onlyBoth))
// @ts-expect-error
T.onlyBoth(result)
is<Either<E, A>>()(pipe(these, T.toEither))
// @ts-expect-error
T.toEither(result)
is<Result<A, E>>()(pipe(these, T.toResult))
// @ts-expect-error
T.toResult(result)
is<Result<A, E>>()(pipe(these, T.toResultStrict))
// @ts-expect-error
T.toResultStrict(result)
is<Option<These<E, B>>>()(pipe(these, T.traverseOption((value) => nextOption(value))))
// @ts-expect-error
T.traverseOption(nextResult)
is<Result<These<E, B>, F>>()(pipe(these, T.traverseResult((value) => nextResult(value))))
// @ts-expect-error
T.traverseResult(nextOption)
is<Promise<These<E, B>>>()(pipe(these, T.traversePromise(async (value) => toB(value))))
// @ts-expect-error
T.traversePromise(nextOption)

is<These<(E | F)[], [A, B]>>()(pipe(warned, T.zip(otherWarned)))
is<These<E | F, [A, B]>>()(pipe(these, T.zip(otherThese, (error, failure) => join(error, failure))))
// @ts-expect-error
pipe(these, T.zip(otherWarned))
is<These<(E | F)[], B>>()(pipe(warned, T.zipWith(otherWarned, (value) => toB(value))))
is<These<E | F, B>>()(pipe(these, T.zipWith(otherThese, (value) => toB(value), join)))
// @ts-expect-error
pipe(these, T.zipWith(otherWarned, toB))
is<These<(E | F)[], A>>()(pipe(warned, T.zipLeft(otherWarned)))
is<These<E | F, A>>()(pipe(these, T.zipLeft(otherThese, join)))
// @ts-expect-error
T.zipLeft(otherThese)
is<These<(E | F)[], B>>()(pipe(warned, T.zipRight(otherWarned)))
is<These<E | F, B>>()(pipe(these, T.zipRight(otherThese, join)))
// @ts-expect-error
T.zipRight(otherThese)
is<These<(E | F)[], B>>()(pipe(otherWarned, T.map(() => toB), T.ap(warned)))
is<These<E | F, B>>()(pipe(these, T.map(() => toB), T.ap(these, (error) => toF(error))))
// @ts-expect-error
pipe(T.right(toB), T.ap(otherWarned))
is<These<(E | F)[], [A, B]>>()(pipe(warned, T.zipPar(otherWarned)))
is<These<E | F, [A, B]>>()(pipe(these, T.zipPar(otherThese, join)))
// @ts-expect-error
T.zipPar(otherThese)
is<These<(E | F)[], B>>()(pipe(warned, T.zipWithPar(otherWarned, (value) => toB(value))))
is<These<E | F, B>>()(pipe(these, T.zipWithPar(otherThese, (value) => toB(value), join)))
// @ts-expect-error
pipe(these, T.zipWithPar(otherWarned, toB))
is<These<(E | F)[], A>>()(pipe(warned, T.zipParLeft(otherWarned)))
is<These<E | F, A>>()(pipe(these, T.zipParLeft(otherThese, join)))
// @ts-expect-error
T.zipParLeft(otherThese)
is<These<(E | F)[], B>>()(pipe(warned, T.zipParRight(otherWarned)))
is<These<E | F, B>>()(pipe(these, T.zipParRight(otherThese, join)))
// @ts-expect-error
T.zipParRight(otherThese)

is<These<(E | F)[], [A, B]>>()(T.all([warned, otherWarned]))
is<These<E[], { x: A }>>()(pipe({ x: warned }, T.all))
is<These<E | F, [A, B]>>()(T.all([these, otherThese], join))
is<These<E, [A]>>()(T.all([these], (first) => first)) // concrete
// @ts-expect-error
T.all([these])
// @ts-expect-error
T.all([these], (first: string) => first)
is<These<F[], B[]>>()(pipe(items, T.traverse((value) => nextWarned(value))))
is<These<E | F, B[]>>()(pipe(items, T.traverse((value) => nextThese(value), join)))
is<These<F, B[]>>()(pipe(items, T.traverse((value) => nextThese(value), (first) => first))) // concrete
// @ts-expect-error
T.traverse(nextThese)
is<These<E[], A[]>>()(pipe(Array.of(warned), T.validate))
is<These<E | F, [A, B]>>()(T.validate([these, otherThese], join))
// @ts-expect-error
pipe([these], T.validate)
is<These<F[], B[]>>()(pipe(items, T.validateEach((value) => nextWarned(value))))
is<These<E | F, B[]>>()(pipe(items, T.validateEach((value) => nextThese(value), join)))
// @ts-expect-error
T.validateEach(nextThese)
is<[E[], A[], [E, A][]]>()(pipe([these], T.partition))
// @ts-expect-error
T.partition(items)
is<[E[], A[]]>()(pipe([these], T.partitionSides))
// @ts-expect-error
T.partitionSides(items)

is<Iterable<These<A, B>>>()(pipe(items, T.zipAll(new Set([b]))))
// @ts-expect-error
T.zipAll({ b })
is<Iterable<These<A, B>>>()(pipe(items, T.mergeJoin([b], (value, other) => Number(toB(value) === other))))
// @ts-expect-error
pipe([b], T.mergeJoin([b], (x: A) => Number(x)))
is<Map<string | number, These<A, B>>>()(pipe(new Map([['x', a]]), T.alignMaps(new Map([[1, b]]))))
// @ts-expect-error
T.alignMaps({ b })
is<{ x: These<A, never>; y: These<A, B> }>()(pipe({ x: a, y: a }, T.alignRecords({ y: b })))
is<These<A, B>>()(pipe({} as Record<string, A>, T.alignRecords({} as Record<string, B>)).any)
// @ts-expect-error
T.alignRecords(new Map([[1, b]]))

is<T.Step<A, These<E[], never>>>()(pipe(warned, T.step))
// @ts-expect-error
T.step(these)
is<These<(E | F)[], B>>()(T.gen(function* () { return yield* T.step(nextWarned(yield* T.step(warned))) }))
// @ts-expect-error
T.gen(function* () { yield T.step(warned) })
is<These<F[], B>>()(pipe(a, T.genFn(function* (given: A) { return yield* T.step(nextWarned(given)) })))
// @ts-expect-error
T.genFn(() => warned)
is<These<(E | F)[], B>>()(pipe(warned, T.fn(function* (given: typeof warned) { return nextWarned(yield* T.step(given)) })))
// @ts-expect-error
T.fn(function* () { return result })
is<These<(E | F)[], B>>()(T.block(function* () { return this.nextWarned(yield* T.step(result)) }, { nextWarned }))
// @ts-expect-error
T.block(function* () { return T.left('no array') })
is<These<(E | F)[], A>>()(pipe(warned, T.chainFirst((value) => nextWarned(value))))
is<These<E | F, A>>()(pipe(these, T.chainFirst(nextThese, join)))
// @ts-expect-error
pipe(T.both('text', a), T.chainFirst(nextWarned))
is<These<(E | 'no')[], A>>()(pipe(warned, T.filterOrElse((value) => test(value), () => ['no'])))
is<These<(E | 'no')[], A & { marked: true }>>()(pipe(warned, T.filterOrElse(isMarked, () => ['no'])))
is<These<E, A>>()(pipe(these, T.filterOrElse(test, () => e, (error) => error)))
is<These<E, A & { marked: true }>>()(pipe(these, T.filterOrElse(isMarked, () => e, (error) => error)))
// @ts-expect-error
pipe(warned, T.filterOrElse(test, () => 'no array'))
is<A | null>()(pipe(these, T.getOrNull))
// @ts-expect-error
T.getOrNull(result)
is<A | undefined>()(pipe(these, T.getOrUndefined))
// @ts-expect-error
T.getOrUndefined(result)
is<A>()(pipe(these, T.getOrThrow))
// @ts-expect-error
T.getOrThrow(result)
is<A>()(pipe(these, T.getOrThrowWith((error) => toF(error))))
// @ts-expect-error
pipe(otherThese, T.getOrThrowWith(toF))
is<These<{ readonly _tag: 'Gone'; readonly what: A; path: (string | number)[] }[], { one: A; two: B }>>()(pipe({ one: {} as Result<A, Gone>, two: {} as These<Gone[], B> }, T.validatePaths))
// @ts-expect-error
T.validatePaths([T.fail(1)])
is<These<E[], A>>()(pipe(result, T.fromValidation)) // concrete
is<These<E[], A>>()(pipe({} as Result<A, readonly E[]>, T.fromValidation))
// @ts-expect-error
T.fromValidation(these)
