import type { Either, Right } from '../core/cases.js'
import type { AnyEither, Fits, GivenEither, Guided, LeftIn, LeftOf, RightOf } from '../core/inference.js'

/**
 * Continues a Left with a step that gives an Either: {@link chain} for the left.
 *
 * `orElse(f: L => Either<M, B>): Either<L, R> => Either<M, R | B>`
 *
 * @example
 * pipe(E.left('ab'), E.orElse((text) => E.right(text.length))) // => E.right(2)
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
