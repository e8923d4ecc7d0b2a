import { left, right, type Either } from '../core/cases.js'
import { withField } from '../core/copy.js'
import type {
  AnyEither,
  Bound,
  GivenEither,
  Guided,
  LeftIn,
  LeftOf,
  Literal,
  Piped,
  RightIn,
  RightOf,
} from '../core/inference.js'

/**
 * Transforms the value of a Right with `f`, and returns a Left unchanged.
 *
 * `map(f: R => B): Either<L, R> => Either<L, B>`
 *
 * `f` returns a plain value, which is put in a new Right. If your function returns an Either, use
 * {@link chain}.
 *
 * @example
 * pipe(E.right(2), E.map((n) => n * 10)) // => E.right(20)
 * pipe(E.left(2), E.map(() => 0)) // => E.left(2)
 */
export function map<B, In, R>(
  f: (value: RightIn<In, R>) => B,
): <E extends Either<unknown, R>>(either: GivenEither<In, E>) => Either<LeftOf<GivenEither<In, E>>, B>
export function map<L, R, B>(f: (value: R) => B): (either: Either<L, R>) => Either<L, B> {
  return (either) => (either._tag === 'Right' ? right(f(either.right)) : either)
}

/**
 * Transforms the value of a Left with `f`, and returns a Right unchanged.
 *
 * `mapLeft(f: L => M): Either<L, R> => Either<M, R>`
 *
 * `f` returns a plain value, which is put in a new Left.
 *
 * @example
 * pipe(E.left(2), E.mapLeft((n) => n * 10)) // => E.left(20)
 * pipe(E.right(2), E.mapLeft(() => 0)) // => E.right(2)
 */
export function mapLeft<const M extends Literal, In, L>(
  f: (value: LeftIn<In, L>) => M,
): <E extends Either<L, unknown>>(either: GivenEither<In, E>) => Either<M, RightOf<GivenEither<In, E>>>
export function mapLeft<L, R, M>(f: (value: L) => M): (either: Either<L, R>) => Either<M, R> {
  return (either) => (either._tag === 'Left' ? left(f(either.left)) : either)
}

/**
 * Transforms the value of a Left with `onLeft`, or the value of a Right with `onRight`.
 *
 * `bimap(onLeft: L => M, onRight: R => B): Either<L, R> => Either<M, B>`
 *
 * A Left stays a Left, and a Right stays a Right. To get a plain value from either case, use `match`.
 *
 * @example
 * pipe(E.left(2), E.bimap(String, () => 0)) // => E.left('2')
 * pipe(E.right(2), E.bimap(String, (n) => n * 10)) // => E.right(20)
 */
export function bimap<const M extends Literal, B, In, L, R>(
  onLeft: (value: LeftIn<In, L>) => M,
  onRight: (value: RightIn<In, R>) => B,
): (either: GivenEither<In, Either<L, R>>) => Either<M, B>
export function bimap<L, R, M, B>(
  onLeft: (value: L) => M,
  onRight: (value: R) => B,
): (either: Either<L, R>) => Either<M, B> {
  return (either) => (either._tag === 'Left' ? left(onLeft(either.left)) : right(onRight(either.right)))
}

/**
 * Turns a Left into a Right and a Right into a Left, with the same value inside.
 *
 * `swap(either: Either<L, R>): Either<R, L>`
 *
 * Use it to apply a function that acts on a Right, such as `filterOrElse`, to the left value.
 *
 * @example
 * E.swap(E.left(1)) // => E.right(1)
 * E.swap(E.right(1)) // => E.left(1)
 */
export function swap<E extends AnyEither>(either: E): Either<RightOf<E>, LeftOf<E>>
export function swap<L, R>(either: Either<L, R>): Either<R, L> {
  return either._tag === 'Left' ? right(either.left) : left(either.right)
}

/**
 * Passes the value of a Right to a function that returns an Either, and returns that Either.
 *
 * `chain(f: R => Either<M, B>): Either<L, R> => Either<L | M, B>`
 *
 * A Left is returned unchanged, and `f` is not called. So a series of `chain` steps stops at the first Left.
 * To continue from a Left instead, use {@link orElse}.
 *
 * @example
 * const invert = (n: number) => (n === 0 ? E.left('zero') : E.right(1 / n))
 * pipe(E.right(4), E.chain(invert)) // => E.right(0.25)
 * pipe(E.right(0), E.chain(invert)) // => E.left('zero')
 * pipe(E.left('a'), E.chain(invert)) // => E.left('a')
 */
export function chain<Next extends AnyEither, In, R>(
  f: (value: RightIn<In, R>) => Next,
): <E extends Either<unknown, R>>(
  either: GivenEither<In, E>,
) => Guided<Next, Either<LeftOf<GivenEither<In, E>> | LeftOf<Next>, RightOf<Next>>>
export function chain<L, R, B>(f: (value: R) => Either<L, B>): (either: Either<L, R>) => Either<L, B> {
  return (either) => (either._tag === 'Right' ? f(either.right) : either)
}

/**
 * Returns the Either that is inside a Right, and returns a Left unchanged.
 *
 * `flatten(either: Either<L, Either<M, R>>): Either<L | M, R>`
 *
 * @example
 * E.flatten(E.right(E.right(1))) // => E.right(1)
 * E.flatten(E.right(E.left('inner'))) // => E.left('inner')
 * E.flatten(E.left('outer')) // => E.left('outer')
 */
export function flatten<E extends Either<unknown, AnyEither>>(
  either: E,
): Either<LeftOf<E> | LeftOf<RightOf<E>>, RightOf<RightOf<E>>>
export function flatten<L, R>(either: Either<L, Either<L, R>>): Either<L, R> {
  return either._tag === 'Right' ? either.right : either
}

/**
 * Returns the Either that is inside a Left, and returns a Right unchanged.
 *
 * `flattenLeft(either: Either<Either<L, B>, R>): Either<L, R | B>`
 *
 * @example
 * E.flattenLeft(E.left(E.left(1))) // => E.left(1)
 * E.flattenLeft(E.left(E.right('inner'))) // => E.right('inner')
 * E.flattenLeft(E.right('outer')) // => E.right('outer')
 */
export function flattenLeft<E extends Either<AnyEither, unknown>>(
  either: E,
): Either<LeftOf<LeftOf<E>>, RightOf<E> | RightOf<LeftOf<E>>>
export function flattenLeft<L, R>(either: Either<Either<L, R>, R>): Either<L, R> {
  return either._tag === 'Left' ? either.left : either
}

/**
 * Passes the value of a Right to a function that returns an Either, and keeps the original value if that is a
 * Right.
 *
 * `chainFirst(f: R => Either<M, B>): Either<L, R> => Either<L | M, R>`
 *
 * Use it for a check whose own right value you do not need. If `f` returns a Left, you get that Left. An
 * input that is already a Left is returned unchanged, and `f` is not called.
 *
 * @example
 * pipe(E.right(1), E.chainFirst(() => E.right('b'))) // => E.right(1)
 * pipe(E.right(1), E.chainFirst(() => E.left('b'))) // => E.left('b')
 * pipe(E.left('a'), E.chainFirst(() => E.right('b'))) // => E.left('a')
 */
export function chainFirst<Next extends AnyEither, In, R>(
  f: (value: RightIn<In, R>) => Next,
): <E extends Either<unknown, R>>(
  either: GivenEither<In, E>,
) => Either<LeftOf<GivenEither<In, E>> | LeftOf<Next>, RightOf<GivenEither<In, E>>>
export function chainFirst<L, R>(
  f: (value: R) => Either<L, unknown>,
): (either: Either<L, R>) => Either<L, R> {
  return (either) => {
    const next = either._tag === 'Right' ? f(either.right) : either
    return next._tag === 'Right' ? either : next
  }
}

/**
 * Adds a property to the object in a Right, using a function that returns an Either.
 *
 * `bind(key: K, f: R => Either<M, B>): Either<L, R> => Either<L | M, R & { [K]: B }>`
 *
 * Use it when later steps need the values of several earlier steps. `f` receives the object. If `f` returns a
 * Right, you get a Right of a copy of the object, with the new value under `key`. If `f` returns a Left, you
 * get that Left. An input that is already a Left is returned unchanged, and `f` is not called.
 *
 * The original object is not changed. If it is an instance of a class, the copy keeps its methods and
 * getters, which still act on the original.
 *
 * @example
 * const square = E.right({ width: 2 })
 * pipe(square, E.bind('area', ({ width }) => E.right(width ** 2))) // => E.right({ width: 2, area: 4 })
 * pipe(square, E.bind('area', () => E.left('unknown'))) // => E.left('unknown')
 * pipe(E.left('no shape'), E.bind('area', () => E.right(4))) // => E.left('no shape')
 */
export function bind<Key extends string, Next extends AnyEither, In, R = object>(
  key: Key,
  f: (value: RightIn<In, R>) => Next,
): <E extends Either<unknown, R & object>>(
  either: Piped<In, E>,
) => Either<LeftOf<E> | LeftOf<Next>, Bound<RightOf<E>, Key, RightOf<Next>>>
export function bind<L, R extends object>(
  key: string,
  f: (value: R) => Either<L, unknown>,
): (either: Either<L, R>) => Either<L, R> {
  return (either) => {
    if (either._tag !== 'Right') return either
    const next = f(either.right)
    return next._tag === 'Right' ? right(withField(either.right, key, next.right)) : next
  }
}

/**
 * Keeps a Right whose value passes `test`, and turns a Right whose value fails it into a Left.
 *
 * `filterOrElse(test: R => boolean, onFalse: R => M): Either<L, R> => Either<L | M, R>`
 *
 * `onFalse` receives the value that failed, and returns the left value. An input that is already a Left is
 * returned unchanged, and `test` is not called. If `test` is a type guard, the type of the value is narrowed.
 *
 * @example
 * pipe(E.right(2), E.filterOrElse((n) => n > 1, String)) // => E.right(2)
 * pipe(E.right(0), E.filterOrElse((n) => n > 1, String)) // => E.left('0')
 * pipe(E.left('a'), E.filterOrElse(() => false, String)) // => E.left('a')
 */
export function filterOrElse<In, R, B extends RightIn<In, R>, const M extends Literal>(
  test: (value: RightIn<In, R>) => value is B,
  onFalse: (value: RightIn<In, R>) => M,
): <E extends Either<unknown, R>>(either: GivenEither<In, E>) => Either<LeftOf<GivenEither<In, E>> | M, B>
export function filterOrElse<const M extends Literal, In, R>(
  test: (value: RightIn<In, R>) => boolean,
  onFalse: (value: RightIn<In, R>) => M,
): <E extends Either<unknown, R>>(
  either: GivenEither<In, E>,
) => Either<LeftOf<GivenEither<In, E>> | M, RightOf<GivenEither<In, E>>>
export function filterOrElse<L, R>(
  test: (value: R) => boolean,
  onFalse: (value: R) => L,
): (either: Either<L, R>) => Either<L, R> {
  return (either) => (either._tag === 'Right' && !test(either.right) ? left(onFalse(either.right)) : either)
}

/**
 * Calls `f` with the value of a Right for a side effect, such as logging, and returns the Either unchanged.
 *
 * `tap(f: R => void): Either<L, R> => Either<L, R>`
 *
 * `f` is not called for a Left. What `f` returns is ignored, and a promise is not awaited.
 *
 * @example
 * const seen: number[] = []
 * pipe(E.right(1), E.tap((n) => seen.push(n))) // => E.right(1)
 * pipe(E.left(2), E.tap((n) => seen.push(n))) // => E.left(2)
 * seen // => [1]
 *
 * @upshot drops-callback-result
 */
export function tap<In, R>(
  f: (value: RightIn<In, R>) => unknown,
): <E extends Either<unknown, R>>(
  either: GivenEither<In, E>,
) => Either<LeftOf<GivenEither<In, E>>, RightOf<GivenEither<In, E>>>
export function tap<L, R>(f: (value: R) => unknown): (either: Either<L, R>) => Either<L, R> {
  return (either) => {
    if (either._tag === 'Right') f(either.right)
    return either
  }
}

/**
 * Calls `f` with the value of a Left for a side effect, such as logging, and returns the Either unchanged.
 *
 * `tapLeft(f: L => void): Either<L, R> => Either<L, R>`
 *
 * `f` is not called for a Right. What `f` returns is ignored, and a promise is not awaited.
 *
 * @example
 * const seen: number[] = []
 * pipe(E.left(1), E.tapLeft((n) => seen.push(n))) // => E.left(1)
 * pipe(E.right(2), E.tapLeft((n) => seen.push(n))) // => E.right(2)
 * seen // => [1]
 *
 * @upshot drops-callback-result
 */
export function tapLeft<In, L>(
  f: (value: LeftIn<In, L>) => unknown,
): <E extends Either<L, unknown>>(
  either: GivenEither<In, E>,
) => Either<LeftOf<GivenEither<In, E>>, RightOf<GivenEither<In, E>>>
export function tapLeft<L, R>(f: (value: L) => unknown): (either: Either<L, R>) => Either<L, R> {
  return (either) => {
    if (either._tag === 'Left') f(either.left)
    return either
  }
}
