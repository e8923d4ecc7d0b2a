// Covers Ei.* of upshot/either
import { pipe, type Either, type NonEmptyArray, type Option, type Result } from 'upshot'
import * as Ei from 'upshot/either'
import { is } from '../support/assert.js'
import { a, b, e, either, f, isMarked, items, nextEither, option, otherEither, otherOption, otherResult, result, test, these, toB, toF, type A, type B, type E, type F } from '../support/inputs.js'

const sides = <L, R>(left: L, right: R) => pipe(either, Ei.bimap((): L => left, () => right))

is<Ei.Left<E>>()(pipe(e, Ei.left))
// @ts-expect-error
Ei.left()
is<Ei.Right<A>>()(pipe(a, Ei.right))
// @ts-expect-error
Ei.right()
is<Either<'no', A>>()(pipe(test(a), Ei.fromBoolean(() => 'no', () => a)))
// @ts-expect-error
pipe(1, Ei.fromBoolean(() => e, () => a))
is<Either<'null', NonNullable<A>>>()(pipe(a as A | null, Ei.fromNullable(() => 'null')))
// @ts-expect-error
Ei.fromNullable('null')
is<Either<B, A>>()(pipe(a, Ei.fromPredicate((value) => test(value), (value) => toB(value))))
is<Either<'no', A & { marked: true }>>()(pipe(a, Ei.fromPredicate(isMarked, () => 'no')))
// @ts-expect-error
pipe('text', Ei.fromPredicate(test, () => 'no'))
is<Either<E, A>>()(pipe(option, Ei.fromOption(() => e)))
// @ts-expect-error
pipe(result, Ei.fromOption(() => e))
is<Either<E, A>>()(pipe(result, Ei.fromResult))
// @ts-expect-error
Ei.fromResult(either)

is<A | E>()(Ei.isLeft(either) ? either.left : either.right)
// @ts-expect-error
Ei.isLeft(these)
is<A | E>()(Ei.isRight(either) ? either.right : either.left)
// @ts-expect-error
Ei.isRight(these)
is<boolean>()(pipe(either, Ei.isEither))
// @ts-expect-error
Ei.isEither()
is<boolean>()(pipe(either, Ei.exists((value) => test(value))))
// @ts-expect-error
pipe(otherEither, Ei.exists(test))
is<boolean>()(pipe(either, Ei.every((value) => test(value))))
// @ts-expect-error
pipe(otherEither, Ei.every(test))
is<boolean>()(pipe(either, Ei.contains(a)))
// @ts-expect-error
pipe(either, Ei.contains('text'))
is<boolean>()(Ei.equals((x: E, y: E) => x === y)(either, either))
// @ts-expect-error
Ei.equals((x: E, y: E) => x === y)(either, otherEither)
is<number>()(Array.of(either).sort(Ei.compare((error) => Number(toF(error)), (value) => Number(test(value)))).length)
// @ts-expect-error
Array.of(otherEither).sort(Ei.compare((x: E) => Number(x), () => 0))

is<Either<E, B>>()(pipe(either, Ei.map((value) => toB(value))))
// @ts-expect-error
pipe(these, Ei.map(toB))
is<Either<F, A>>()(pipe(either, Ei.mapLeft((error) => toF(error))))
// @ts-expect-error
pipe(otherEither, Ei.mapLeft(toF))
is<Either<F, B>>()(pipe(either, Ei.bimap((error) => toF(error), (value) => toB(value))))
// @ts-expect-error
pipe(either, Ei.bimap(toB, toF))
is<Either<A, E>>()(pipe(either, Ei.swap))
// @ts-expect-error
Ei.swap(result)
is<Either<E | F, B>>()(pipe(either, Ei.chain((value) => nextEither(value))))
// @ts-expect-error
pipe(either, Ei.chain(() => result))
is<Either<E | F, B>>()(pipe(either, Ei.map(nextEither), Ei.flatten))
// @ts-expect-error
Ei.flatten(either)
is<Either<F, A | B>>()(pipe(either, Ei.mapLeft(() => otherEither), Ei.flattenLeft))
// @ts-expect-error
Ei.flattenLeft(either)
is<Either<E | F, A>>()(pipe(either, Ei.chainFirst((value) => nextEither(value))))
// @ts-expect-error
pipe(either, Ei.chainFirst(toB))
is<Either<E | F, { a: A; b: B }>>()(pipe(Ei.right({}), Ei.bind('a', () => either), Ei.bind('b', ({ a }) => nextEither(a))))
is<Either<F, { a: B }>>()(pipe(Ei.right({ a }), Ei.bind('a', () => otherEither)))
// @ts-expect-error
pipe(Ei.right(1), Ei.bind('a', () => either))
is<Either<E | B, A>>()(pipe(either, Ei.filterOrElse((value) => test(value), (value) => toB(value))))
is<Either<E | 'no', A & { marked: true }>>()(pipe(either, Ei.filterOrElse(isMarked, () => 'no')))
// @ts-expect-error
pipe(otherEither, Ei.filterOrElse(test, () => 'no'))
is<Either<E, A>>()(pipe(either, Ei.tap((value) => toB(value))))
// @ts-expect-error
pipe(otherEither, Ei.tap(toB))
is<Either<E, A>>()(pipe(either, Ei.tapLeft((error) => toF(error))))
// @ts-expect-error
pipe(otherEither, Ei.tapLeft(toF))
is<Either<F, A | B>>()(pipe(either, Ei.orElse((error) => (toF(error) ? otherEither : otherEither))))
// @ts-expect-error
pipe(either, Ei.orElse(toF))

is<B | F>()(pipe(either, Ei.match({ Left: (error) => toF(error), Right: (value) => toB(value) })))
// @ts-expect-error
pipe(either, Ei.match({ Right: toB }))
is<A | F>()(pipe(either, Ei.getOrElse((error) => toF(error))))
// @ts-expect-error
pipe(otherEither, Ei.getOrElse(toF))
is<E | B>()(pipe(either, Ei.getLeftOrElse((value) => toB(value))))
// @ts-expect-error
pipe(otherEither, Ei.getLeftOrElse(toB))
is<A | null>()(pipe(either, Ei.getOrNull))
// @ts-expect-error
Ei.getOrNull(result)
is<A | undefined>()(pipe(either, Ei.getOrUndefined))
// @ts-expect-error
Ei.getOrUndefined(result)
is<A | E>()(pipe(either, Ei.merge))
// @ts-expect-error
Ei.merge(these)
is<A>()(pipe(either, Ei.getOrThrow))
// @ts-expect-error
Ei.getOrThrow(result)
is<A>()(pipe(either, Ei.getOrThrowWith((error) => toF(error))))
// @ts-expect-error
pipe(otherEither, Ei.getOrThrowWith(toF))
is<E>()(pipe(either, Ei.getLeftOrThrow))
// @ts-expect-error
Ei.getLeftOrThrow(result)
is<Option<A>>()(pipe(either, Ei.toOption))
// @ts-expect-error
Ei.toOption(result)
is<Option<E>>()(pipe(either, Ei.leftToOption))
// @ts-expect-error
Ei.leftToOption(result)
is<Result<A, E>>()(pipe(either, Ei.toResult))
// @ts-expect-error
Ei.toResult(result)
is<A[]>()(pipe(either, Ei.toArray))
// @ts-expect-error
Ei.toArray(result)

is<[E | F, Either<A, B>]>()(pipe(sides([e, a] as const, [f, b] as const), Ei.factorFirst))
// @ts-expect-error
Ei.factorFirst(either)
is<[Either<E, F>, A | B]>()(pipe(sides([e, a] as const, [f, b] as const), Ei.factorSecond))
// @ts-expect-error
Ei.factorSecond(either)
is<Option<Either<A, B>>>()(pipe(sides(option, otherOption), Ei.factorNone))
// @ts-expect-error
Ei.factorNone(either)
is<Result<Either<A, B>, E | F>>()(pipe(sides(result, otherResult), Ei.factorErr))
// @ts-expect-error
Ei.factorErr(either)
is<Result<A | B, Either<E, F>>>()(pipe(sides(result, otherResult), Ei.factorOk))
// @ts-expect-error
Ei.factorOk(either)
is<Iterable<Either<A, B>>>()(pipe(sides(items, new Set([b])), Ei.factorIterable))
// @ts-expect-error
Ei.factorIterable(either)
is<Promise<Either<A, B>>>()(pipe(sides({} as Promise<A>, {} as PromiseLike<B>), Ei.factorPromise))
// @ts-expect-error
Ei.factorPromise(either)

is<Either<E | F, [A, B]>>()(pipe(either, Ei.zip(otherEither)))
// @ts-expect-error
Ei.zip(result)
is<Either<E | F, B[]>>()(pipe(either, Ei.zipWith(otherEither, (value, other) => [toB(value), other])))
// @ts-expect-error
pipe(otherEither, Ei.zipWith(either, toB))
is<Either<E | F, A>>()(pipe(either, Ei.zipLeft(otherEither)))
// @ts-expect-error
Ei.zipLeft(result)
is<Either<E | F, B>>()(pipe(either, Ei.zipRight(otherEither)))
// @ts-expect-error
Ei.zipRight(result)
is<Either<E | F, B>>()(pipe(otherEither, Ei.map(() => toB), Ei.ap(either)))
// @ts-expect-error
pipe(Ei.right(toB), Ei.ap(otherEither))
is<Either<(E | F)[], [A, B]>>()(pipe(either, Ei.zipPar(otherEither))) // concrete
is<Either<E | F, [A, B]>>()(pipe(either, Ei.zipPar(otherEither, (error) => toF(error))))
// @ts-expect-error
pipe(otherEither, Ei.zipPar(either, toF))
is<Either<(E | F)[], B>>()(pipe(either, Ei.zipWithPar(otherEither, (value) => toB(value)))) // concrete
is<Either<E | F, B>>()(pipe(either, Ei.zipWithPar(otherEither, (value) => toB(value), (error) => toF(error))))
// @ts-expect-error
pipe(otherEither, Ei.zipWithPar(either, toB))

is<Either<E | F, [A, B]>>()(Ei.all([either, otherEither]))
is<Either<E, { x: A }>>()(pipe({ x: either }, Ei.all))
// @ts-expect-error
Ei.all([these])
is<Either<F, B[]>>()(pipe(items, Ei.traverse((value) => nextEither(value))))
// @ts-expect-error
pipe([b], Ei.traverse(nextEither))
is<Either<NonEmptyArray<E>, A[]>>()(pipe(Array.of(either), Ei.validate))
// @ts-expect-error
Ei.validate(items)
is<Either<NonEmptyArray<F>, B[]>>()(pipe(items, Ei.validateEach((value) => nextEither(value))))
// @ts-expect-error
pipe(items, Ei.validateEach(toB))
is<Either<E[], NonEmptyArray<A>>>()(pipe([either], Ei.preferRights))
// @ts-expect-error
Ei.preferRights(items)
is<[E[], A[]]>()(pipe([either], Ei.partition))
// @ts-expect-error
Ei.partition(items)
is<Iterable<E>>()(pipe([either], Ei.lefts))
// @ts-expect-error
Ei.lefts(items)
is<Iterable<A>>()(pipe([either], Ei.rights))
// @ts-expect-error
Ei.rights(items)

is<Ei.Step<A, Ei.Left<E>>>()(pipe(either, Ei.step))
// @ts-expect-error
Ei.step(result)
is<Either<E | F, B>>()(Ei.gen(function* () { return yield* Ei.step(nextEither(yield* Ei.step(either))) }))
// @ts-expect-error
Ei.gen(function* () { yield Ei.step(either) })
is<Either<F, B>>()(pipe(a, Ei.genFn(function* (given: A) { return yield* Ei.step(nextEither(given)) })))
// @ts-expect-error
Ei.genFn(() => either)
is<Either<E | F, B>>()(pipe(either, Ei.fn(function* (given: typeof either) { return nextEither(yield* Ei.step(given)) })))
// @ts-expect-error
Ei.fn(function* () { return result })
is<Either<E | F, B>>()(Ei.block(function* () { return this.nextEither(yield* Ei.step(either)) }, { nextEither }))
// @ts-expect-error
Ei.block(function* () { yield* Ei.step(either) })
is<Either<{ x?: E; y?: F }, { x: A; y: B }>>()(pipe({ x: either, y: otherEither }, Ei.validateFields))
// @ts-expect-error
Ei.validateFields([either])
