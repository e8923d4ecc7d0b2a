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
 * Combines two Rights into a Right of a pair of their values, or returns the first Left.
 *
 * `zip(that: Either<M, B>): Either<L, R> => Either<L | M, [R, B]>`
 *
 * If either is a Left, you get that Left. If both are, you get the one from the pipe, and not `that`. To keep
 * both left values, use {@link zipPar}.
 *
 * @example
 * pipe(E.right(1), E.zip(E.right('a'))) // => E.right([1, 'a'])
 * pipe(E.right(1), E.zip(E.left('second'))) // => E.left('second')
 * pipe(E.left('first'), E.zip(E.left('second'))) // => E.left('first')
 */
export function zip<That extends AnyEither>(
  that: That,
): <E extends AnyEither>(either: E) => Either<LeftOf<E> | LeftOf<That>, [RightOf<E>, RightOf<That>]>
export function zip(that: AnyEither): (either: AnyEither) => AnyEither {
  return zipWith(that, pair)
}

/**
 * Combines the values of two Rights with `f` into a new Right, or returns the first Left.
 *
 * `zipWith(that: Either<M, B>, f: (R, B) => C): Either<L, R> => Either<L | M, C>`
 *
 * `f` receives the value from the pipe and then the value of `that`, and is called only if both are a Right.
 * If either is a Left, you get that Left. If both are, you get the one from the pipe, and not `that`.
 *
 * @example
 * const multiply = (a: number, b: number) => a * b
 * pipe(E.right(2), E.zipWith(E.right(3), multiply)) // => E.right(6)
 * pipe(E.right(2), E.zipWith(E.left('second'), multiply)) // => E.left('second')
 * pipe(E.left('first'), E.zipWith(E.left('second'), multiply)) // => E.left('first')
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
 * Returns the first of two Eithers if both are a Right, and otherwise the first Left.
 *
 * `zipLeft(that: Either<M, B>): Either<L, R> => Either<L | M, R>`
 *
 * The first Either is the one from the pipe, and the second is `that`. "Left" in the name means the first of
 * the two, and not the Left case.
 *
 * @example
 * pipe(E.right(1), E.zipLeft(E.right('a'))) // => E.right(1)
 * pipe(E.right(1), E.zipLeft(E.left('second'))) // => E.left('second')
 * pipe(E.left('first'), E.zipLeft(E.left('second'))) // => E.left('first')
 */
export function zipLeft<That extends AnyEither>(
  that: That,
): <E extends AnyEither>(either: E) => Either<LeftOf<E> | LeftOf<That>, RightOf<E>>
export function zipLeft(that: AnyEither): (either: AnyEither) => AnyEither {
  return (either) => (either._tag === 'Right' && that._tag === 'Left' ? that : either)
}

/**
 * Returns the second of two Eithers if both are a Right, and otherwise the first Left.
 *
 * `zipRight(that: Either<M, B>): Either<L, R> => Either<L | M, B>`
 *
 * The first Either is the one from the pipe, and the second is `that`. "Right" in the name means the second
 * of the two, and not the Right case.
 *
 * @example
 * pipe(E.right(1), E.zipRight(E.right('a'))) // => E.right('a')
 * pipe(E.right(1), E.zipRight(E.left('second'))) // => E.left('second')
 * pipe(E.left('first'), E.zipRight(E.left('second'))) // => E.left('first')
 */
export function zipRight<That extends AnyEither>(
  that: That,
): <E extends AnyEither>(either: E) => Either<LeftOf<E> | LeftOf<That>, RightOf<That>>
export function zipRight(that: AnyEither): (either: AnyEither) => AnyEither {
  return (either) => (either._tag === 'Right' ? that : either)
}

/**
 * Calls the function inside a Right with the value inside another Right, and returns a Right of what it
 * returns.
 *
 * `ap(argument: Either<M, R>): Either<L, R => B> => Either<L | M, B>`
 *
 * The Either from the pipe holds the function, and `argument` holds its argument. If either is a Left, you
 * get that Left. If both are, you get the one from the pipe.
 *
 * @example
 * const increment = E.right((n: number) => n + 1)
 * pipe(increment, E.ap(E.right(1))) // => E.right(2)
 * pipe(increment, E.ap(E.left('no argument'))) // => E.left('no argument')
 * pipe(E.left('no function'), E.ap(E.left('no argument'))) // => E.left('no function')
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
 * Combines two Rights into a Right of a pair of their values, or returns a Left with the left values of both
 * Eithers.
 *
 * `zipPar(that: Either<M, B>, combine?: (L, M) => N): Either<L, R> => Either<L | M | N, [R, B]>`
 *
 * Use it when you do not want to lose the second Left. Nothing runs in parallel: both Eithers already exist.
 *
 * Without `combine`, you get a Left of one flat array of the left values, even if only one Either is a Left.
 * A left value that is itself an array adds its items, so you can use several of these steps in a row. With
 * `combine`, two left values are joined by `combine(first, second)`, and a single Left is returned unchanged.
 * The left value from the pipe always comes first.
 *
 * @example
 * pipe(E.right(1), E.zipPar(E.right('a'))) // => E.right([1, 'a'])
 * pipe(E.right(1), E.zipPar(E.left('b'))) // => E.left(['b'])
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
 * Combines the values of two Rights with `f` into a new Right, or returns a Left with the left values of both
 * Eithers.
 *
 * `zipWithPar(that: Either<M, B>, f: (R, B) => C, combine?: (L, M) => N):
 * Either<L, R> => Either<L | M | N, C>`
 *
 * `f` receives the value from the pipe and then the value of `that`, and is called only if both are a Right.
 *
 * Without `combine`, you get a Left of one flat array of the left values, even if only one Either is a Left.
 * A left value that is itself an array adds its items, so you can use several of these steps in a row. With
 * `combine`, two left values are joined by `combine(first, second)`, and a single Left is returned unchanged.
 * The left value from the pipe always comes first.
 *
 * @example
 * const multiply = (a: number, b: number) => a * b
 * pipe(E.right(2), E.zipWithPar(E.right(3), multiply)) // => E.right(6)
 * pipe(E.right(2), E.zipWithPar(E.left('b'), multiply)) // => E.left(['b'])
 * pipe(E.left('a'), E.zipWithPar(E.left('b'), multiply)) // => E.left(['a', 'b'])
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
