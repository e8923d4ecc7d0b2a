import { concat, pair, type Combine } from '../core/accumulate.js'
import { left, right, type Either } from '../core/cases.js'
import type {
  AnyEither,
  Flat,
  GivenEither,
  LeftIn,
  LeftOf,
  Literal,
  Returned,
  RightIn,
  RightOf,
} from '../core/inference.js'

/**
 * Pairs two right values.
 *
 * `zip(that: Either<M, B>): Either<L, R> => Either<L | M, [R, B]>`
 *
 * The first Left wins; to keep both, see {@link zipPar}.
 *
 * @example
 * pipe(E.right(1), E.zip(E.right('a'))) // => E.right([1, 'a'])
 * pipe(E.left('first'), E.zip(E.left('second'))) // => E.left('first')
 */
export function zip<That extends AnyEither>(
  that: That,
): <E extends AnyEither>(either: E) => Either<LeftOf<E> | LeftOf<That>, [RightOf<E>, RightOf<That>]>
export function zip(that: AnyEither): (either: AnyEither) => AnyEither {
  return zipWith(that, pair)
}

/**
 * Joins two right values with `f`.
 *
 * `zipWith(that: Either<M, B>, f: (R, B) => C): Either<L, R> => Either<L | M, C>`
 *
 * The first Left wins.
 *
 * @example
 * pipe(E.right(2), E.zipWith(E.right(3), (a, b) => a * b)) // => E.right(6)
 */
export function zipWith<That extends AnyEither, B, In, R>(
  that: That,
  f: (first: RightIn<In, R>, second: RightOf<That>) => B,
): <E extends Either<unknown, R>>(
  either: GivenEither<In, E>,
) => Either<LeftOf<GivenEither<In, E>> | LeftOf<That>, B>
export function zipWith<L, R, S, B>(
  that: Either<L, S>,
  f: (first: R, second: S) => B,
): (either: Either<L, R>) => Either<L, B> {
  return (either) => {
    if (either._tag === 'Left') return either
    return that._tag === 'Right' ? right(f(either.right, that.right)) : that
  }
}

/**
 * Keeps the first of two Rights.
 *
 * `zipLeft(that: Either<M, B>): Either<L, R> => Either<L | M, R>`
 *
 * The first Left wins.
 *
 * @example
 * pipe(E.right(1), E.zipLeft(E.right('a'))) // => E.right(1)
 */
export function zipLeft<That extends AnyEither>(
  that: That,
): <E extends AnyEither>(either: E) => Either<LeftOf<E> | LeftOf<That>, RightOf<E>>
export function zipLeft(that: AnyEither): (either: AnyEither) => AnyEither {
  return (either) => (either._tag === 'Right' && that._tag === 'Left' ? that : either)
}

/**
 * Keeps the second of two Rights.
 *
 * `zipRight(that: Either<M, B>): Either<L, R> => Either<L | M, B>`
 *
 * The first Left wins.
 *
 * @example
 * pipe(E.right(1), E.zipRight(E.right('a'))) // => E.right('a')
 */
export function zipRight<That extends AnyEither>(
  that: That,
): <E extends AnyEither>(either: E) => Either<LeftOf<E> | LeftOf<That>, RightOf<That>>
export function zipRight(that: AnyEither): (either: AnyEither) => AnyEither {
  return (either) => (either._tag === 'Right' ? that : either)
}

/**
 * Applies the function in a Right to the right value of `argument`.
 *
 * `ap(argument: Either<M, R>): Either<L, R => B> => Either<L | M, B>`
 *
 * The function's Left wins.
 *
 * @example
 * pipe(E.right((n: number) => n + 1), E.ap(E.right(1))) // => E.right(2)
 */
export function ap<That extends AnyEither>(
  argument: That,
): <E extends Either<unknown, (value: RightOf<That>) => unknown>>(
  either: E,
) => Either<LeftOf<E> | LeftOf<That>, Returned<RightOf<E>>>
export function ap(argument: AnyEither): (either: Either<unknown, (value: unknown) => unknown>) => AnyEither {
  return zipWith(argument, (f: (value: unknown) => unknown, value) => f(value))
}

/**
 * Pairs two right values, or keeps both lefts.
 *
 * `zipPar(that: Either<M, B>, combine?: (L, M) => N): Either<L, R> => Either<L | M | N, [R, B]>`
 *
 * With no `combine` the left is always one flat array, so calls chain.
 *
 * @example
 * pipe(E.right(1), E.zipPar(E.right('a'))) // => E.right([1, 'a'])
 * pipe(E.left('a'), E.zipPar(E.left('b'))) // => E.left(['a', 'b'])
 * pipe(E.left('a'), E.zipPar(E.left('b'), (first, second) => first + second)) // => E.left('ab')
 */
export function zipPar<That extends AnyEither>(
  that: That,
): <E extends AnyEither>(
  either: E,
) => Either<(Flat<LeftOf<E>> | Flat<LeftOf<That>>)[], [RightOf<E>, RightOf<That>]>
export function zipPar<That extends AnyEither, const M extends Literal, In, L = LeftOf<That>>(
  that: That,
  combine: (first: LeftIn<In, L>, second: LeftOf<That>) => M,
): <E extends Either<L, unknown>>(
  either: GivenEither<In, E>,
) => Either<LeftOf<GivenEither<In, E>> | LeftOf<That> | M, [RightOf<GivenEither<In, E>>, RightOf<That>]>
export function zipPar(that: AnyEither, combine?: Combine): (either: AnyEither) => AnyEither {
  return (either) => joinPar(either, that, pair, combine)
}

/**
 * Joins two right values with `f`, or keeps both lefts as {@link zipPar} does.
 *
 * `zipWithPar(that: Either<M, B>, f: (R, B) => C, combine?: (L, M) => N): Either<L, R> => Either<L | M | N, C>`
 *
 * @example
 * pipe(E.right(2), E.zipWithPar(E.right(3), (a, b) => a * b)) // => E.right(6)
 * pipe(E.left('a'), E.zipWithPar(E.left('b'), () => 0)) // => E.left(['a', 'b'])
 */
export function zipWithPar<That extends AnyEither, B, In, R>(
  that: That,
  f: (first: RightIn<In, R>, second: RightOf<That>) => B,
): <E extends Either<unknown, R>>(
  either: GivenEither<In, E>,
) => Either<(Flat<LeftOf<GivenEither<In, E>>> | Flat<LeftOf<That>>)[], B>
export function zipWithPar<That extends AnyEither, B, const M extends Literal, In, R, L = LeftOf<That>>(
  that: That,
  f: (first: RightIn<In, R>, second: RightOf<That>) => B,
  combine: (first: LeftIn<In, L>, second: LeftOf<That>) => M,
): <E extends Either<L, R>>(
  either: GivenEither<In, E>,
) => Either<LeftOf<GivenEither<In, E>> | LeftOf<That> | M, B>
export function zipWithPar(that: AnyEither, f: Combine, combine?: Combine): (either: AnyEither) => AnyEither {
  return (either) => joinPar(either, that, f, combine)
}

function joinPar(first: AnyEither, second: AnyEither, f: Combine, combine: Combine | undefined): AnyEither {
  if (first._tag === 'Left') {
    if (second._tag === 'Left') return left((combine ?? concat)(first.left, second.left))
    return combine ? first : left(concat(first.left, []))
  }
  if (second._tag === 'Left') return combine ? second : left(concat([], second.left))
  return right(f(first.right, second.right))
}
