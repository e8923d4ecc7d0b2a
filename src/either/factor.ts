import { err, left, ok, right, some, type Either, type Option, type Result } from '../core/cases.js'
import { lazily, type ItemOf } from '../core/collection.js'
import type {
  AnyEither,
  AnyOption,
  AnyResult,
  ErrOf,
  LeftOf,
  OkOf,
  Resolved,
  RightOf,
  SomeOf,
} from '../core/inference.js'
import { merge } from './extract.js'

/** Returns a Left of `value` if `either` is a Left, and a Right of `value` if it is a Right. */
function sameSide(either: AnyEither, value: unknown): AnyEither {
  return either._tag === 'Left' ? left(value) : right(value)
}

/**
 * Moves the first item of a pair out of an Either that holds a pair in both cases.
 *
 * `factorFirst(either: Either<[A, L], [A, R]>): [A, Either<L, R>]`
 *
 * Use it when both cases start with the same thing, such as an id. You get a pair of that first item and an
 * Either of the second item. A Left stays a Left, and a Right stays a Right.
 *
 * @example
 * E.factorFirst(E.left([1, 'a'] as const)) // => [1, E.left('a')]
 * E.factorFirst(E.right([1, 'b'] as const)) // => [1, E.right('b')]
 */
export function factorFirst<E extends Either<readonly [unknown, unknown], readonly [unknown, unknown]>>(
  either: E,
): [(LeftOf<E> | RightOf<E>)[0], Either<LeftOf<E>[1], RightOf<E>[1]>]
export function factorFirst(
  either: Either<readonly [unknown, unknown], readonly [unknown, unknown]>,
): [unknown, AnyEither] {
  const [shared, own] = merge(either)
  return [shared, sameSide(either, own)]
}

/**
 * Moves the second item of a pair out of an Either that holds a pair in both cases.
 *
 * `factorSecond(either: Either<[L, A], [R, A]>): [Either<L, R>, A]`
 *
 * Use it when both cases end with the same thing, such as a timestamp. You get a pair of an Either of the
 * first item, and the second item. A Left stays a Left, and a Right stays a Right.
 *
 * @example
 * E.factorSecond(E.left(['a', 1] as const)) // => [E.left('a'), 1]
 * E.factorSecond(E.right(['b', 1] as const)) // => [E.right('b'), 1]
 */
export function factorSecond<E extends Either<readonly [unknown, unknown], readonly [unknown, unknown]>>(
  either: E,
): [Either<LeftOf<E>[0], RightOf<E>[0]>, (LeftOf<E> | RightOf<E>)[1]]
export function factorSecond(
  either: Either<readonly [unknown, unknown], readonly [unknown, unknown]>,
): [AnyEither, unknown] {
  const [own, shared] = merge(either)
  return [sameSide(either, own), shared]
}

/**
 * Turns an Either that holds an Option in both cases into an Option of an Either.
 *
 * `factorNone(either: Either<Option<L>, Option<R>>): Option<Either<L, R>>`
 *
 * If the Option inside is None, you get None, whichever side it was on. If it is a Some, you get a Some of an
 * Either of its value. That Either is a Left if the input was a Left, and a Right if the input was a Right.
 *
 * @example
 * E.factorNone(E.left(O.some(1))) // => O.some(E.left(1))
 * E.factorNone(E.right(O.some(1))) // => O.some(E.right(1))
 * E.factorNone(E.right(O.none)) // => O.none
 */
export function factorNone<E extends Either<AnyOption, AnyOption>>(
  either: E,
): Option<Either<SomeOf<LeftOf<E>>, SomeOf<RightOf<E>>>>
export function factorNone(either: Either<AnyOption, AnyOption>): Option<AnyEither> {
  const option = merge(either)
  return option._tag === 'Some' ? some(sameSide(either, option.value)) : option
}

/**
 * Turns an Either that holds a Result in both cases into a Result whose value is an Either.
 *
 * `factorErr(either: Either<Result<L, E>, Result<R, F>>): Result<Either<L, R>, E | F>`
 *
 * If the Result inside is an Err, you get that Err, whichever side it was on. If it is an Ok, you get an Ok
 * of an Either of its value. That Either is a Left if the input was a Left, and a Right if the input was a
 * Right.
 *
 * @example
 * E.factorErr(E.left(R.ok(1))) // => R.ok(E.left(1))
 * E.factorErr(E.right(R.ok(1))) // => R.ok(E.right(1))
 * E.factorErr(E.left(R.err('no'))) // => R.err('no')
 */
export function factorErr<E extends Either<AnyResult, AnyResult>>(
  either: E,
): Result<Either<OkOf<LeftOf<E>>, OkOf<RightOf<E>>>, ErrOf<LeftOf<E>> | ErrOf<RightOf<E>>>
export function factorErr(either: Either<AnyResult, AnyResult>): Result<AnyEither, unknown> {
  const result = merge(either)
  return result._tag === 'Ok' ? ok(sameSide(either, result.value)) : result
}

/**
 * Turns an Either that holds a Result in both cases into a Result whose error is an Either.
 *
 * `factorOk(either: Either<Result<A, L>, Result<B, R>>): Result<A | B, Either<L, R>>`
 *
 * If the Result inside is an Ok, you get that Ok, whichever side it was on. If it is an Err, you get an Err
 * of an Either of its error, so you can tell which side failed. That Either is a Left if the input was a
 * Left, and a Right if the input was a Right.
 *
 * @example
 * E.factorOk(E.left(R.ok(1))) // => R.ok(1)
 * E.factorOk(E.left(R.err('no'))) // => R.err(E.left('no'))
 * E.factorOk(E.right(R.err('no'))) // => R.err(E.right('no'))
 */
export function factorOk<E extends Either<AnyResult, AnyResult>>(
  either: E,
): Result<OkOf<LeftOf<E>> | OkOf<RightOf<E>>, Either<ErrOf<LeftOf<E>>, ErrOf<RightOf<E>>>>
export function factorOk(either: Either<AnyResult, AnyResult>): Result<unknown, AnyEither> {
  const result = merge(either)
  return result._tag === 'Err' ? err(sameSide(either, result.error)) : result
}

/**
 * Turns an Either that holds an iterable in both cases into a lazy iterable of Eithers.
 *
 * `factorIterable(either: Either<Iterable<L>, Iterable<R>>): Iterable<Either<L, R>>`
 *
 * Each item of a Left becomes a Left, and each item of a Right becomes a Right. The input is read only as you
 * iterate, and you can iterate again if the input allows it. Use `Array.from` to get an array.
 *
 * @example
 * Array.from(E.factorIterable(E.left([1, 2]))) // => [E.left(1), E.left(2)]
 * Array.from(E.factorIterable(E.right(['a']))) // => [E.right('a')]
 */
export function factorIterable<E extends Either<Iterable<unknown>, Iterable<unknown>>>(
  either: E,
): Iterable<Either<ItemOf<LeftOf<E>>, ItemOf<RightOf<E>>>>
export function factorIterable(either: Either<Iterable<unknown>, Iterable<unknown>>): Iterable<AnyEither> {
  return lazily(() => eachOnItsSide(either))
}

function* eachOnItsSide(either: Either<Iterable<unknown>, Iterable<unknown>>): Iterator<AnyEither> {
  for (const item of merge(either)) yield sameSide(either, item)
}

/**
 * Turns an Either that holds a promise in both cases into a promise of an Either.
 *
 * `factorPromise(either: Either<Promise<L>, Promise<R>>): Promise<Either<L, R>>`
 *
 * The resolved value stays on its side: a Left stays a Left, and a Right stays a Right. If the promise inside
 * rejects, the returned promise rejects too.
 *
 * @example
 * await E.factorPromise(E.left(Promise.resolve(1))) // => E.left(1)
 * await E.factorPromise(E.right(Promise.resolve('a'))) // => E.right('a')
 */
export function factorPromise<E extends Either<PromiseLike<unknown>, PromiseLike<unknown>>>(
  either: E,
): Promise<Either<Resolved<LeftOf<E>>, Resolved<RightOf<E>>>>
export async function factorPromise(
  either: Either<PromiseLike<unknown>, PromiseLike<unknown>>,
): Promise<AnyEither> {
  return sameSide(either, await merge(either))
}
