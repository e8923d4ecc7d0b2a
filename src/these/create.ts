import {
  both,
  left,
  none,
  right,
  some,
  type Both,
  type Left,
  type Option,
  type These,
} from '../core/cases.js'
import type { AnyOption, AnyResult, AnyThese, ErrOf, Flat, Literal, OkOf, SomeOf } from '../core/inference.js'
import { listOf } from '../core/paths.js'

/**
 * Creates a failure: a Left of an array that holds one error.
 *
 * `fail(error: E): Left<E[]>`
 *
 * Because the left value is an array, functions such as `chain` and `all` can join it with other errors and
 * warnings without a `combine` function. The literal type of the error is kept.
 *
 * @example
 * T.fail('no version') // => T.left(['no version'])
 */
export function fail<const E extends Literal>(error: E): Left<E[]> {
  return left([error])
}

/**
 * Creates a success with a warning: a Both with an array of that one warning on the left, and `value` on the
 * right.
 *
 * `warn(warning: E, value: R): Both<E[], R>`
 *
 * Because the left value is an array, functions such as `chain` and `all` can join it with other errors and
 * warnings without a `combine` function. The literal type of the warning is kept.
 *
 * @example
 * T.warn('privileged', 80) // => T.both(['privileged'], 80)
 */
export function warn<const W extends Literal, R>(warning: W, value: R): Both<W[], R> {
  return both([warning], value)
}

/**
 * Turns a Some into a Right of its value, and None into a Left of what `onNone` returns.
 *
 * `fromOption(onNone: () => L): Option<R> => These<L, R>`
 *
 * The left value is not wrapped in an array. Return an array from `onNone` if later steps should join it
 * without a `combine` function.
 *
 * @example
 * pipe(O.some(1), T.fromOption(() => ['missing'])) // => T.right(1)
 * pipe(O.none, T.fromOption(() => ['missing'])) // => T.left(['missing'])
 */
export function fromOption<const L extends Literal>(
  onNone: () => L,
): <O extends AnyOption>(option: O) => These<L, SomeOf<O>>
export function fromOption<L, R>(onNone: () => L): (option: Option<R>) => These<L, R> {
  return (option) => (option._tag === 'Some' ? right(option.value) : left(onNone()))
}

/**
 * Builds a These from an optional left value and an optional right value, or returns None if both are
 * missing.
 *
 * `fromOptions(leftOption: Option<L>, rightOption: Option<R>): Option<These<L, R>>`
 *
 * You get a Some of a Both if both Options are Some, a Some of a Left if only the first is, and a Some of a
 * Right if only the second is. {@link toOptions} does the reverse.
 *
 * @example
 * T.fromOptions(O.some('a'), O.some(1)) // => O.some(T.both('a', 1))
 * T.fromOptions(O.some('a'), O.none) // => O.some(T.left('a'))
 * T.fromOptions(O.none, O.some(1)) // => O.some(T.right(1))
 * T.fromOptions(O.none, O.none) // => O.none
 */
export function fromOptions<L extends AnyOption, R extends AnyOption>(
  leftOption: L,
  rightOption: R,
): Option<These<SomeOf<L>, SomeOf<R>>>
export function fromOptions(leftOption: AnyOption, rightOption: AnyOption): Option<AnyThese> {
  if (leftOption._tag === 'None') return rightOption._tag === 'None' ? none : some(right(rightOption.value))
  return some<AnyThese>(
    rightOption._tag === 'None' ? left(leftOption.value) : both(leftOption.value, rightOption.value),
  )
}

/**
 * Turns an Ok into a Right of its value, and an Err into a Left of its error.
 *
 * `fromResult(result: Result<A, E>): These<E, A>`
 *
 * The error is not wrapped in an array. Without a `combine` function, `chain` needs left values that are
 * arrays. To get such a left value, use {@link fromValidation}.
 *
 * @example
 * T.fromResult(R.ok(1)) // => T.right(1)
 * T.fromResult(R.err('no')) // => T.left('no')
 */
export function fromResult<R extends AnyResult>(result: R): These<ErrOf<R>, OkOf<R>>
export function fromResult(result: AnyResult): AnyThese {
  return result._tag === 'Ok' ? right(result.value) : left(result.error)
}

/**
 * Turns an Ok into a Right of its value, and an Err into a Left of an array of its errors.
 *
 * `fromValidation(result: Result<A, E | E[]>): These<E[], A>`
 *
 * An error that is already an array is copied, and any other error becomes an array of one item. Functions
 * such as `chain` and `all` concatenate left values that are arrays, so you do not need to pass them a
 * `combine` function.
 *
 * @example
 * T.fromValidation(R.ok(1)) // => T.right(1)
 * T.fromValidation(R.err('no')) // => T.left(['no'])
 * T.fromValidation(R.err(['a', 'b'])) // => T.left(['a', 'b'])
 */
export function fromValidation<R extends AnyResult>(result: R): These<Flat<ErrOf<R>>[], OkOf<R>>
export function fromValidation(result: AnyResult): AnyThese {
  return result._tag === 'Ok' ? right(result.value) : left([...listOf(result.error)])
}
