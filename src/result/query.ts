import type { Result } from '../core/cases.js'
import { sameValueZero } from '../core/equal.js'
import type { AnyResult, ErrIn, GivenResult, OkIn } from '../core/inference.js'
import { hasTag } from '../core/tags.js'

/**
 * Whether a Result is an Ok.
 *
 * `isOk(result: Result<A, E>): result is Ok<A>`
 *
 * It narrows both branches.
 *
 * @example
 * R.isOk(R.ok(1)) // => true
 * R.isOk(R.err('no')) // => false
 */
export function isOk<R extends AnyResult>(result: R): result is Extract<R, { readonly _tag: 'Ok' }> {
  return result._tag === 'Ok'
}

/**
 * Whether a Result is an Err.
 *
 * `isErr(result: Result<A, E>): result is Err<E>`
 *
 * It narrows both branches.
 *
 * @example
 * R.isErr(R.err('no')) // => true
 * R.isErr(R.ok(1)) // => false
 */
export function isErr<R extends AnyResult>(result: R): result is Extract<R, { readonly _tag: 'Err' }> {
  return result._tag === 'Err'
}

/**
 * Whether any value is a Result.
 *
 * `isResult(value: unknown): value is Result<unknown, unknown>`
 *
 * Only the tag counts, since JSON drops an `undefined` payload.
 *
 * @example
 * R.isResult({ _tag: 'Ok' }) // => true
 * R.isResult(null) // => false
 */
export function isResult(value: unknown): value is Result<unknown, unknown> {
  return hasTag(value, 'Ok') || hasTag(value, 'Err')
}

/**
 * Whether a Result is an Ok whose value passes `test`.
 *
 * `exists(test: A => boolean): Result<A, E> => boolean`
 *
 * @example
 * pipe(R.ok(2), R.exists((n) => n > 1)) // => true
 * pipe(R.err('no'), R.exists(() => true)) // => false
 */
export function exists<In, A>(
  test: (value: OkIn<In, A>) => boolean,
): (result: GivenResult<In, Result<A, unknown>>) => boolean
export function exists<A>(test: (value: A) => boolean): (result: Result<A, unknown>) => boolean {
  return (result) => result._tag === 'Ok' && test(result.value)
}

/**
 * Whether a Result is an Err, or an Ok whose value passes `test`.
 *
 * `every(test: A => boolean): Result<A, E> => boolean`
 *
 * @example
 * pipe(R.ok(0), R.every((n) => n > 1)) // => false
 * pipe(R.err('no'), R.every(() => false)) // => true
 */
export function every<In, A>(
  test: (value: OkIn<In, A>) => boolean,
): (result: GivenResult<In, Result<A, unknown>>) => boolean
export function every<A>(test: (value: A) => boolean): (result: Result<A, unknown>) => boolean {
  return (result) => result._tag === 'Err' || test(result.value)
}

/**
 * Whether a Result is an Ok of `value`, compared as `Array.prototype.includes` does.
 *
 * `contains(value: A): Result<A, E> => boolean`
 *
 * @example
 * pipe(R.ok(NaN), R.contains(NaN)) // => true
 * pipe(R.ok(1), R.contains(2)) // => false
 */
export function contains<In, A>(value: OkIn<In, A>): (result: GivenResult<In, Result<A, unknown>>) => boolean
export function contains(value: unknown): (result: AnyResult) => boolean {
  return (result) => result._tag === 'Ok' && sameValueZero(result.value, value)
}

/**
 * Makes an equality test for two Results.
 *
 * `equals(okEquals?: (A, A) => boolean, errEquals?: (E, E) => boolean): (Result<A, E>, Result<A, E>) => boolean`
 *
 * Payloads compare as in {@link contains} unless you say how.
 *
 * @example
 * R.equals()(R.ok(1), R.ok(1)) // => true
 * R.equals((a: Date, b: Date) => +a === +b)(R.ok(new Date(0)), R.ok(new Date(0))) // => true
 */
export function equals<In, A, E>(
  okEquals?: (first: OkIn<In, A>, second: OkIn<In, A>) => boolean,
  errEquals?: (first: ErrIn<In, E>, second: ErrIn<In, E>) => boolean,
): (first: GivenResult<In, Result<A, E>>, second: GivenResult<In, Result<A, E>>) => boolean
export function equals<A, E>(
  okEquals: (first: A, second: A) => boolean = sameValueZero,
  errEquals: (first: E, second: E) => boolean = sameValueZero,
): (first: Result<A, E>, second: Result<A, E>) => boolean {
  return (first, second) =>
    first._tag === 'Ok'
      ? second._tag === 'Ok' && okEquals(first.value, second.value)
      : second._tag === 'Err' && errEquals(first.error, second.error)
}

/**
 * Makes a comparator for sorting Results.
 *
 * `compare(okCompare: (A, A) => number, errCompare: (E, E) => number): (Result<A, E>, Result<A, E>) => number`
 *
 * An Err sorts before an Ok.
 *
 * @example
 * const results = [R.ok(2), R.err('b'), R.ok(1)]
 * results.sort(R.compare((a, b) => a - b, (a, b) => a.localeCompare(b))) // => [R.err('b'), R.ok(1), R.ok(2)]
 */
export function compare<In, A, E>(
  okCompare: (first: OkIn<In, A>, second: OkIn<In, A>) => number,
  errCompare: (first: ErrIn<In, E>, second: ErrIn<In, E>) => number,
): (first: GivenResult<In, Result<A, E>>, second: GivenResult<In, Result<A, E>>) => number
export function compare<A, E>(
  okCompare: (first: A, second: A) => number,
  errCompare: (first: E, second: E) => number,
): (first: Result<A, E>, second: Result<A, E>) => number {
  return (first, second) => {
    if (first._tag === 'Ok') return second._tag === 'Ok' ? okCompare(first.value, second.value) : 1
    return second._tag === 'Err' ? errCompare(first.error, second.error) : -1
  }
}
