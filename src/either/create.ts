import { left, right, type Either, type Option } from '../core/cases.js'
import type {
  AnyEither,
  AnyOption,
  AnyResult,
  ErrOf,
  Literal,
  OkOf,
  Piped,
  SomeOf,
} from '../core/inference.js'

/**
 * Turns `false` into a Left of what `onFalse` returns, and `true` into a Right of what `onTrue` returns.
 *
 * `fromBoolean(onFalse: () => L, onTrue: () => R): boolean => Either<L, R>`
 *
 * Only one of the two functions is called.
 *
 * @example
 * pipe(true, E.fromBoolean(() => 'guest', () => 1)) // => E.right(1)
 * pipe(false, E.fromBoolean(() => 'guest', () => 1)) // => E.left('guest')
 */
export function fromBoolean<const L extends Literal, R>(
  onFalse: () => L,
  onTrue: () => R,
): (condition: boolean) => Either<L, R> {
  return (condition) => (condition ? right(onTrue()) : left(onFalse()))
}

/**
 * Turns `null` and `undefined` into a Left, and every other value into a Right.
 *
 * `fromNullable(onNull: () => L): R | null | undefined => Either<L, R>`
 *
 * `onNull` returns the left value, and is called only when the value is missing. `0`, `''` and `false` are
 * not missing, so each becomes a Right.
 *
 * @example
 * pipe(0, E.fromNullable(() => 'missing')) // => E.right(0)
 * pipe(null, E.fromNullable(() => 'missing')) // => E.left('missing')
 */
export function fromNullable<const L extends Literal>(
  onNull: () => L,
): <R>(value: R) => Either<L, NonNullable<R>> {
  return (value) => (value === null || value === undefined ? left(onNull()) : right(value))
}

/**
 * Returns a Right of a value that passes `test`, and a Left for a value that fails it.
 *
 * `fromPredicate(test: R => boolean, onFalse: R => L): R => Either<L, R>`
 *
 * `onFalse` receives the value that failed, and returns the left value. If `test` is a type guard, the type
 * of the value is narrowed.
 *
 * @example
 * pipe(3, E.fromPredicate((n) => n > 0, String)) // => E.right(3)
 * pipe(0, E.fromPredicate((n) => n > 0, String)) // => E.left('0')
 */
export function fromPredicate<A, B extends A, const L extends Literal>(
  test: (value: A) => value is B,
  onFalse: (value: A) => L,
): (value: A) => Either<L, B>
export function fromPredicate<A, const L extends Literal>(
  test: (value: A) => boolean,
  onFalse: (value: A) => L,
): <V extends A>(value: Piped<A, V>) => Either<L, V>
export function fromPredicate<A, L>(
  test: (value: A) => boolean,
  onFalse: (value: A) => L,
): (value: A) => Either<L, A> {
  return (value) => (test(value) ? right(value) : left(onFalse(value)))
}

/**
 * Turns a Some into a Right of its value, and None into a Left of what `onNone` returns.
 *
 * `fromOption(onNone: () => L): Option<R> => Either<L, R>`
 *
 * @example
 * pipe(O.some(1), E.fromOption(() => 'missing')) // => E.right(1)
 * pipe(O.none, E.fromOption(() => 'missing')) // => E.left('missing')
 */
export function fromOption<const L extends Literal>(
  onNone: () => L,
): <O extends AnyOption>(option: O) => Either<L, SomeOf<O>>
export function fromOption<L, R>(onNone: () => L): (option: Option<R>) => Either<L, R> {
  return (option) => (option._tag === 'Some' ? right(option.value) : left(onNone()))
}

/**
 * Turns an Ok into a Right of its value, and an Err into a Left of its error.
 *
 * `fromResult(result: Result<A, E>): Either<E, A>`
 *
 * @example
 * E.fromResult(R.ok(1)) // => E.right(1)
 * E.fromResult(R.err('no')) // => E.left('no')
 */
export function fromResult<R extends AnyResult>(result: R): Either<ErrOf<R>, OkOf<R>>
export function fromResult(result: AnyResult): AnyEither {
  return result._tag === 'Ok' ? right(result.value) : left(result.error)
}
