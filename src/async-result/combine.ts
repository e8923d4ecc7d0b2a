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
 * Waits for two Results, and pairs their values or keeps both errors.
 *
 * `zipPar(that: AsyncResult<B, F>, combine?: (E, F) => G): AsyncResult<A, E> => AsyncResult<[A, B], E | F | G>`
 *
 * With no `combine` the error is always one flat array, so calls chain.
 *
 * @example
 * await pipe(R.ok(1), AR.zipPar(Promise.resolve(R.ok('a')))) // => R.ok([1, 'a'])
 * await pipe(R.err('a'), AR.zipPar(Promise.resolve(R.err('b')))) // => R.err(['a', 'b'])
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
 * Waits for two Results, and joins their values with `f` or keeps both errors as {@link zipPar} does.
 *
 * `zipWithPar(that: AsyncResult<B, F>, f: (A, B) => C, combine?: (E, F) => G): AsyncResult<A, E> => AsyncResult<C, E | F | G>`
 *
 * @example
 * await pipe(AR.ok(2), AR.zipWithPar(AR.ok(3), async (a, b) => a * b)) // => R.ok(6)
 * await pipe(AR.err('a'), AR.zipWithPar(AR.err('b'), () => 0)) // => R.err(['a', 'b'])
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
  // It may reject before the step is applied, which then reports it.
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
