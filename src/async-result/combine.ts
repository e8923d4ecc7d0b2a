import type { Awaitable } from '../concurrency/inference.js'
import { pair, type Combine } from '../core/accumulate.js'
import { err, type AsyncResult } from '../core/cases.js'
import type { Flat, Literal } from '../core/inference.js'
import { ignore } from '../core/promises.js'
import * as Result from '../result/combine.js'
import { ok } from './create.js'
import type {
  AsyncErrIn,
  AsyncErrOf,
  AsyncOkIn,
  AsyncOkOf,
  AsyncStage,
  Eventual,
  GivenAsync,
} from './inference.js'

/**
 * Waits for two Results at the same time, and pairs their values or collects their errors.
 *
 * `zipPar(that: AsyncResult<B, F>, combine?: (E, F) => G):
 * AsyncResult<A, E> => AsyncResult<[A, B], E | F | G>`
 *
 * Use it for two independent operations when you want to hear about both failures. If both are Ok, the result
 * is an Ok with `[first, second]`, where `first` comes from the pipe and `second` from `that`.
 *
 * Otherwise it is an Err with an array of the errors, even if only one failed. An error that is already an
 * array is spread into it, so several calls in a row build one flat array.
 *
 * If you pass `combine`, there is no array: two errors are joined by `combine`, which may be async, and a
 * single error is returned unchanged. If either promise rejects, the result rejects.
 *
 * @example
 * await pipe(AR.ok(1), AR.zipPar(AR.ok('a'))) // => R.ok([1, 'a'])
 * await pipe(AR.ok(1), AR.zipPar(AR.err('b'))) // => R.err(['b'])
 * await pipe(AR.err('a'), AR.zipPar(AR.err('b'))) // => R.err(['a', 'b'])
 * await pipe(AR.err('a'), AR.zipPar(AR.err('b'), (first, second) => first + second)) // => R.err('ab')
 */
export function zipPar<That extends Eventual>(
  that: That,
): <R extends Eventual>(
  result: R,
) => AsyncResult<[AsyncOkOf<R>, AsyncOkOf<That>], (Flat<AsyncErrOf<R>> | Flat<AsyncErrOf<That>>)[]>
export function zipPar<That extends Eventual, const F extends Literal, In, E = AsyncErrOf<That>>(
  that: That,
  combine: (first: AsyncErrIn<In, E>, second: AsyncErrOf<That>) => Awaitable<F>,
): <R extends Eventual<unknown, E>>(
  result: GivenAsync<In, R>,
) => AsyncResult<
  [AsyncOkOf<GivenAsync<In, R>>, AsyncOkOf<That>],
  AsyncErrOf<GivenAsync<In, R>> | AsyncErrOf<That> | F
>
export function zipPar(that: Eventual, combine?: Combine): AsyncStage {
  return joinPar(that, pair, combine)
}

/**
 * Waits for two Results at the same time, and combines their values with `f` or collects their errors.
 *
 * `zipWithPar(that: AsyncResult<B, F>, f: (A, B) => C, combine?: (E, F) => G):
 * AsyncResult<A, E> => AsyncResult<C, E | F | G>`
 *
 * If both are Ok, the result is an Ok with what `f` returns. `f` receives the value from the pipe and then
 * the value from `that`, and may be async.
 *
 * Otherwise `f` is not called, and the result is an Err with an array of the errors, even if only one failed.
 * An error that is already an array is spread into it.
 *
 * If you pass `combine`, there is no array: two errors are joined by `combine`, and a single error is
 * returned unchanged. If either promise rejects or a callback throws, the result rejects.
 *
 * @example
 * const multiply = async (a: number, b: number) => a * b
 * await pipe(AR.ok(2), AR.zipWithPar(AR.ok(3), multiply)) // => R.ok(6)
 * await pipe(AR.ok(2), AR.zipWithPar(AR.err('b'), multiply)) // => R.err(['b'])
 * await pipe(AR.err('a'), AR.zipWithPar(AR.err('b'), multiply)) // => R.err(['a', 'b'])
 */
export function zipWithPar<That extends Eventual, B, In, A>(
  that: That,
  f: (first: AsyncOkIn<In, A>, second: AsyncOkOf<That>) => B,
): <R extends Eventual<A>>(
  result: GivenAsync<In, R>,
) => AsyncResult<Awaited<B>, (Flat<AsyncErrOf<GivenAsync<In, R>>> | Flat<AsyncErrOf<That>>)[]>
export function zipWithPar<That extends Eventual, B, const F extends Literal, In, A, E = AsyncErrOf<That>>(
  that: That,
  f: (first: AsyncOkIn<In, A>, second: AsyncOkOf<That>) => B,
  combine: (first: AsyncErrIn<In, E>, second: AsyncErrOf<That>) => Awaitable<F>,
): <R extends Eventual<A, E>>(
  result: GivenAsync<In, R>,
) => AsyncResult<Awaited<B>, AsyncErrOf<GivenAsync<In, R>> | AsyncErrOf<That> | F>
export function zipWithPar(that: Eventual, f: Combine, combine?: Combine): AsyncStage {
  return joinPar(that, f, combine)
}

function joinPar(that: Eventual, f: Combine, combine: Combine | undefined): AsyncStage {
  const other = Promise.resolve(that)
  // `that` may reject before the returned step is called, which would be an unhandled rejection. The step
  // still rejects with it later.
  void other.catch(ignore)
  return async (result) => {
    const [first, second] = await Promise.all([result, other])
    if (first._tag === 'Ok' && second._tag === 'Ok') return ok(await f(first.value, second.value))
    if (!combine) return Result.zipPar(second)(first)
    return first._tag === 'Err' && second._tag === 'Err'
      ? err(await combine(first.error, second.error))
      : Result.zip(second)(first)
  }
}
