import { ok, some, type Option, type Result, type These } from '../core/cases.js'
import type {
  AnyOption,
  AnyResult,
  AnyThese,
  ErrOf,
  GivenThese,
  LeftOf,
  OkOf,
  Resolved,
  RightIn,
  SomeOf,
} from '../core/inference.js'
import { withRight } from './join.js'

/**
 * Transforms the right value with a function that returns an Option, and returns an Option of the These.
 *
 * `traverseOption(f: R => Option<B>): These<L, R> => Option<These<L, B>>`
 *
 * For a Right or a Both, if `f` returns a Some, you get a Some of the same case with the new right value. A
 * Both keeps its left value. If `f` returns None, you get None. For a Left, `f` is not called, and you get a
 * Some of that Left.
 *
 * @example
 * pipe(T.right(1), T.traverseOption((n) => O.some(n + 1))) // => O.some(T.right(2))
 * pipe(T.both('a', 1), T.traverseOption((n) => O.some(n + 1))) // => O.some(T.both('a', 2))
 * pipe(T.both('a', 1), T.traverseOption(() => O.none)) // => O.none
 * pipe(T.left('a'), T.traverseOption(() => O.none)) // => O.some(T.left('a'))
 */
export function traverseOption<Next extends AnyOption, In, R>(
  f: (value: RightIn<In, R>) => Next,
): <T extends These<unknown, R>>(
  these: GivenThese<In, T>,
) => Option<These<LeftOf<GivenThese<In, T>>, SomeOf<Next>>>
export function traverseOption<R>(
  f: (value: R) => AnyOption,
): (these: These<unknown, R>) => Option<AnyThese> {
  return (these) => {
    if (these._tag === 'Left') return some(these)
    const next = f(these.right)
    return next._tag === 'Some' ? some<AnyThese>(withRight(these, next.value)) : next
  }
}

/**
 * Transforms the right value with a function that returns a Result, and returns a Result of the These.
 *
 * `traverseResult(f: R => Result<B, E>): These<L, R> => Result<These<L, B>, E>`
 *
 * For a Right or a Both, if `f` returns an Ok, you get an Ok of the same case with the new right value. A
 * Both keeps its left value. If `f` returns an Err, you get that Err, and any left value is discarded. For a
 * Left, `f` is not called, and you get an Ok of that Left.
 *
 * @example
 * pipe(T.right(1), T.traverseResult((n) => R.ok(n + 1))) // => R.ok(T.right(2))
 * pipe(T.both('a', 1), T.traverseResult((n) => R.ok(n + 1))) // => R.ok(T.both('a', 2))
 * pipe(T.both('a', 1), T.traverseResult(() => R.err('no'))) // => R.err('no')
 * pipe(T.left('a'), T.traverseResult(() => R.err('no'))) // => R.ok(T.left('a'))
 */
export function traverseResult<Next extends AnyResult, In, R>(
  f: (value: RightIn<In, R>) => Next,
): <T extends These<unknown, R>>(
  these: GivenThese<In, T>,
) => Result<These<LeftOf<GivenThese<In, T>>, OkOf<Next>>, ErrOf<Next>>
export function traverseResult<R>(
  f: (value: R) => AnyResult,
): (these: These<unknown, R>) => Result<AnyThese, unknown> {
  return (these) => {
    if (these._tag === 'Left') return ok(these)
    const next = f(these.right)
    return next._tag === 'Ok' ? ok<AnyThese>(withRight(these, next.value)) : next
  }
}

/**
 * Transforms the right value with an async function, and returns a promise of the These.
 *
 * `traversePromise(f: R => Promise<B>): These<L, R> => Promise<These<L, B>>`
 *
 * For a Right or a Both, the promise resolves to the same case with the new right value. A Both keeps its
 * left value. For a Left, `f` is not called, and the promise resolves to that Left. If `f` throws or rejects,
 * the promise rejects.
 *
 * @example
 * const increment = async (n: number) => n + 1
 * await pipe(T.right(1), T.traversePromise(increment)) // => T.right(2)
 * await pipe(T.both('a', 1), T.traversePromise(increment)) // => T.both('a', 2)
 * await pipe(T.left('a'), T.traversePromise(increment)) // => T.left('a')
 */
export function traversePromise<Next extends PromiseLike<unknown>, In, R>(
  f: (value: RightIn<In, R>) => Next,
): <T extends These<unknown, R>>(
  these: GivenThese<In, T>,
) => Promise<These<LeftOf<GivenThese<In, T>>, Resolved<Next>>>
export function traversePromise<R>(
  f: (value: R) => PromiseLike<unknown>,
): (these: These<unknown, R>) => Promise<AnyThese> {
  return async (these) => (these._tag === 'Left' ? these : withRight(these, await f(these.right)))
}
