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
 * Runs `f` on the right value, keeps any left, and puts the Option outside.
 *
 * `traverseOption(f: R => Option<B>): These<L, R> => Option<These<L, B>>`
 *
 * @example
 * pipe(T.both('a', 1), T.traverseOption((n) => O.some(n + 1))) // => O.some(T.both('a', 2))
 * pipe(T.both('a', 1), T.traverseOption(() => O.none)) // => O.none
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
 * Runs `f` on the right value, keeps any left, and puts the Result outside.
 *
 * `traverseResult(f: R => Result<B, E>): These<L, R> => Result<These<L, B>, E>`
 *
 * @example
 * pipe(T.both('a', 1), T.traverseResult((n) => R.ok(n + 1))) // => R.ok(T.both('a', 2))
 * pipe(T.both('a', 1), T.traverseResult(() => R.err('no'))) // => R.err('no')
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
 * Runs `f` on the right value, keeps any left, and puts the promise outside.
 *
 * `traversePromise(f: R => Promise<B>): These<L, R> => Promise<These<L, B>>`
 *
 * @example
 * await pipe(T.both('a', 1), T.traversePromise(async (n) => n + 1)) // => T.both('a', 2)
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
