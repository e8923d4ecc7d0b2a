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
 * Makes a failure whose left is an array, so that it joins with no `combine`.
 *
 * `fail(error: E): Left<E[]>`
 *
 * Literal types are kept.
 *
 * @example
 * T.fail('no version') // => T.left(['no version'])
 */
export function fail<const E extends Literal>(error: E): Left<E[]> {
  return left([error])
}

/**
 * Makes a success with a warning, in an array as {@link fail} does.
 *
 * `warn(warning: E, value: R): Both<E[], R>`
 *
 * @example
 * T.warn('privileged', 80) // => T.both(['privileged'], 80)
 */
export function warn<const W extends Literal, R>(warning: W, value: R): Both<W[], R> {
  return both([warning], value)
}

/**
 * Turns a Some into a Right, and a None into a Left.
 *
 * `fromOption(onNone: () => L): Option<R> => These<L, R>`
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
 * Makes a These of the sides that are there, or None if neither is.
 *
 * `fromOptions(leftOption: Option<L>, rightOption: Option<R>): Option<These<L, R>>`
 *
 * {@link toOptions} is the reverse.
 *
 * @example
 * T.fromOptions(O.some('a'), O.some(1)) // => O.some(T.both('a', 1))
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
 * Turns an Ok into a Right, and an Err into a Left.
 *
 * `fromResult(result: Result<A, E>): These<E, A>`
 *
 * For a left that is an array, as `chain` needs, see {@link fromValidation}.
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
 * Turns a Result into a These whose left is one flat array, and so joins with no `combine`.
 *
 * `fromValidation(result: Result<A, E | E[]>): These<E[], A>`
 *
 * The error is one problem or an array of them.
 *
 * @example
 * T.fromValidation(R.err('no')) // => T.left(['no'])
 * T.fromValidation(R.validate([R.err('a'), R.err('b')])) // => T.left(['a', 'b'])
 */
export function fromValidation<R extends AnyResult>(result: R): These<Flat<ErrOf<R>>[], OkOf<R>>
export function fromValidation(result: AnyResult): AnyThese {
  return result._tag === 'Ok' ? right(result.value) : left([...listOf(result.error)])
}
