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

/** Puts `value` on the side that `either` is on. */
function sameSide(either: AnyEither, value: unknown): AnyEither {
  return either._tag === 'Left' ? left(value) : right(value)
}

/**
 * Pulls the first of each side's pair outward.
 *
 * `factorFirst(either: Either<[A, L], [A, R]>): [A, Either<L, R>]`
 *
 * @example
 * E.factorFirst(E.left([1, 'a'] as const)) // => [1, E.left('a')]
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
 * Pulls the second of each side's pair outward.
 *
 * `factorSecond(either: Either<[L, A], [R, A]>): [Either<L, R>, A]`
 *
 * @example
 * E.factorSecond(E.right(['a', 1] as const)) // => [E.right('a'), 1]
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
 * Turns an Either of Options into an Option of an Either.
 *
 * `factorNone(either: Either<Option<L>, Option<R>>): Option<Either<L, R>>`
 *
 * @example
 * E.factorNone(E.left(O.some(1))) // => O.some(E.left(1))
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
 * Turns an Either of Results into a Result whose value is an Either.
 *
 * `factorErr(either: Either<Result<L, E>, Result<R, F>>): Result<Either<L, R>, E | F>`
 *
 * @example
 * E.factorErr(E.left(R.ok(1))) // => R.ok(E.left(1))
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
 * Turns an Either of Results into a Result whose error is an Either.
 *
 * `factorOk(either: Either<Result<A, L>, Result<B, R>>): Result<A | B, Either<L, R>>`
 *
 * @example
 * E.factorOk(E.left(R.ok(1))) // => R.ok(1)
 * E.factorOk(E.left(R.err('no'))) // => R.err(E.left('no'))
 */
export function factorOk<E extends Either<AnyResult, AnyResult>>(
  either: E,
): Result<OkOf<LeftOf<E>> | OkOf<RightOf<E>>, Either<ErrOf<LeftOf<E>>, ErrOf<RightOf<E>>>>
export function factorOk(either: Either<AnyResult, AnyResult>): Result<unknown, AnyEither> {
  const result = merge(either)
  return result._tag === 'Err' ? err(sameSide(either, result.error)) : result
}

/**
 * Turns an Either of iterables into a lazy iterable of Eithers.
 *
 * `factorIterable(either: Either<Iterable<L>, Iterable<R>>): Iterable<Either<L, R>>`
 *
 * @example
 * Array.from(E.factorIterable(E.left([1, 2]))) // => [E.left(1), E.left(2)]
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
 * Turns an Either of promises into a promise of an Either.
 *
 * `factorPromise(either: Either<Promise<L>, Promise<R>>): Promise<Either<L, R>>`
 *
 * @example
 * await E.factorPromise(E.left(Promise.resolve(1))) // => E.left(1)
 */
export function factorPromise<E extends Either<PromiseLike<unknown>, PromiseLike<unknown>>>(
  either: E,
): Promise<Either<Resolved<LeftOf<E>>, Resolved<RightOf<E>>>>
export async function factorPromise(
  either: Either<PromiseLike<unknown>, PromiseLike<unknown>>,
): Promise<AnyEither> {
  return sameSide(either, await merge(either))
}
