import type { Either, Right } from '../core/cases.js'
import type { AnyEither, Fits, GivenEither, Guided, LeftIn, LeftOf, RightOf } from '../core/inference.js'

/**
 * Passes the value of a Left to a function that returns an Either, and returns that Either.
 *
 * `orElse(f: L => Either<M, B>): Either<L, R> => Either<M, R | B>`
 *
 * A Right is returned unchanged, and `f` is not called. If `f` returns a Left, that Left replaces the first
 * one. To continue from a Right instead, use {@link chain}.
 *
 * @example
 * pipe(E.left('ab'), E.orElse((text) => E.right(text.length))) // => E.right(2)
 * pipe(E.left('ab'), E.orElse(() => E.left('c'))) // => E.left('c')
 * pipe(E.right(1), E.orElse(() => E.right(0))) // => E.right(1)
 */
export function orElse<In, L, Next extends object = never>(
  f: (value: LeftIn<In, L>) => Next | Right<NoInfer<RightOf<In>>>,
  ...fits: Fits<RightOf<Next>, RightOf<In>, Next, AnyEither>
): <E extends Either<L, unknown>>(
  either: GivenEither<In, E>,
) => Guided<Next, Either<LeftOf<Next>, RightOf<GivenEither<In, E>>>>
export function orElse<Next extends AnyEither, In, L>(
  f: (value: LeftIn<In, L>) => Next,
): <E extends Either<L, unknown>>(
  either: GivenEither<In, E>,
) => Guided<Next, Either<LeftOf<Next>, RightOf<GivenEither<In, E>> | RightOf<Next>>>
export function orElse<L, R, M>(f: (value: L) => Either<M, R>): (either: Either<L, R>) => Either<M, R> {
  return (either) => (either._tag === 'Left' ? f(either.left) : either)
}
