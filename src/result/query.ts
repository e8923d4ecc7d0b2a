import type { Result } from '../core/cases.js'
import { sameValueZero } from '../core/equal.js'
import type { AnyResult, ErrIn, GivenResult, OkIn } from '../core/inference.js'
import { hasTag } from '../core/tags.js'

/**
 * Returns `true` for an Ok, and `false` for an Err.
 *
 * `isOk(result: Result<A, E>): result is Ok<A>`
 *
 * It is a type guard: you can read `result.value` where it is true, and `result.error` where it is false.
 *
 * @example
 * R.isOk(R.ok(1)) // => true
 * R.isOk(R.err('no')) // => false
 */
export function isOk<R extends AnyResult>(result: R): result is Extract<R, { readonly _tag: 'Ok' }> {
  return result._tag === 'Ok'
}

/**
 * Returns `true` for an Err, and `false` for an Ok.
 *
 * `isErr(result: Result<A, E>): result is Err<E>`
 *
 * It is a type guard: you can read `result.error` where it is true, and `result.value` where it is false.
 *
 * @example
 * R.isErr(R.err('no')) // => true
 * R.isErr(R.ok(1)) // => false
 */
export function isErr<R extends AnyResult>(result: R): result is Extract<R, { readonly _tag: 'Err' }> {
  return result._tag === 'Err'
}

/**
 * Returns `true` if a value of unknown type is an Ok or an Err, and `false` for anything else.
 *
 * `isResult(value: unknown): value is Result<unknown, unknown>`
 *
 * Only `_tag` is checked, because JSON drops a property whose value is `undefined`.
 *
 * @example
 * R.isResult(R.err('no')) // => true
 * R.isResult({ _tag: 'Ok' }) // => true
 * R.isResult(null) // => false
 */
export function isResult(value: unknown): value is Result<unknown, unknown> {
  return hasTag(value, 'Ok') || hasTag(value, 'Err')
}

/**
 * Returns `true` for an Ok whose value passes `test`, and `false` for any other Ok and for an Err.
 *
 * `exists(test: A => boolean): Result<A, E> => boolean`
 *
 * @example
 * pipe(R.ok(2), R.exists((n) => n > 1)) // => true
 * pipe(R.ok(0), R.exists((n) => n > 1)) // => false
 * pipe(R.err('no'), R.exists(() => true)) // => false
 */
export function exists<In, A>(
  test: (value: OkIn<In, A>) => boolean,
): (result: GivenResult<In, Result<A, unknown>>) => boolean
export function exists<A>(test: (value: A) => boolean): (result: Result<A, unknown>) => boolean {
  return (result) => result._tag === 'Ok' && test(result.value)
}

/**
 * Returns `true` for an Err and for an Ok whose value passes `test`, and `false` for any other Ok.
 *
 * `every(test: A => boolean): Result<A, E> => boolean`
 *
 * An Err has no value that could fail the test, just as an empty array has none. To get `false` for an Err,
 * use {@link exists}.
 *
 * @example
 * pipe(R.ok(2), R.every((n) => n > 1)) // => true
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
 * Returns `true` for an Ok whose value equals `value`, and `false` for any other Ok and for an Err.
 *
 * `contains(value: A): Result<A, E> => boolean`
 *
 * Values are compared with `===`, except that `NaN` equals `NaN`. So two objects are equal only if they are
 * the same object.
 *
 * @example
 * const isOne = R.contains(1)
 * isOne(R.ok(1)) // => true
 * isOne(R.ok(2)) // => false
 * isOne(R.err(1)) // => false
 */
export function contains<In, A>(value: OkIn<In, A>): (result: GivenResult<In, Result<A, unknown>>) => boolean
export function contains(value: unknown): (result: AnyResult) => boolean {
  return (result) => result._tag === 'Ok' && sameValueZero(result.value, value)
}

/**
 * Creates a function that tests whether two Results are equal.
 *
 * `equals(okEquals?: (A, A) => boolean, errEquals?: (E, E) => boolean):
 * (Result<A, E>, Result<A, E>) => boolean`
 *
 * Two Oks are compared with `okEquals`, and two Errs with `errEquals`. An Ok never equals an Err. Both
 * functions default to `===`, except that `NaN` equals `NaN`. So pass your own to compare objects by their
 * contents.
 *
 * @example
 * R.equals()(R.ok(1), R.ok(1)) // => true
 * R.equals()(R.err('no'), R.err('no')) // => true
 * R.equals()(R.ok(1), R.err(1)) // => false
 * const sameTime = (a: Date, b: Date) => a.getTime() === b.getTime()
 * R.equals(sameTime)(R.ok(new Date(0)), R.ok(new Date(0))) // => true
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
 * Creates a comparator for sorting Results, which puts every Err before every Ok.
 *
 * `compare(okCompare: (A, A) => number, errCompare: (E, E) => number):
 * (Result<A, E>, Result<A, E>) => number`
 *
 * Two Oks are ordered by `okCompare`, and two Errs by `errCompare`. Each returns a negative number, zero or a
 * positive number, as the callback of an array's `sort` does.
 *
 * @example
 * const order = R.compare((a: number, b: number) => a - b, (a: string, b: string) => a.localeCompare(b))
 * const results = [R.ok(2), R.err('b'), R.ok(1), R.err('a')]
 * results.sort(order) // => [R.err('a'), R.err('b'), R.ok(1), R.ok(2)]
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
