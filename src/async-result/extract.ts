import type { Awaitable } from '../concurrency/inference.js'
import { stage } from '../concurrency/promises.js'
import type { Fits, Guided } from '../core/inference.js'
import * as Result from '../result/extract.js'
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
 * Handles both cases.
 *
 * `match(handlers: { Ok: A => B, Err: E => C }): AsyncResult<A, E> => Promise<B | C>`
 *
 * The handlers may return different types.
 *
 * @example
 * await pipe(Promise.resolve(R.ok(80)), AR.match({ Ok: (port) => `port ${port}`, Err: () => null })) // => 'port 80'
 */
export function match<B, C, In, A, E>(handlers: {
  readonly Ok: (value: AsyncOkIn<In, A>) => B
  readonly Err: (error: AsyncErrIn<In, E>) => C
}): (result: GivenAsync<In, Eventual<A, E>>) => Promise<Awaited<B | C>>
export function match(
  handlers: Readonly<Record<'Ok' | 'Err', (payload: unknown) => unknown>>,
): AsyncStage<unknown> {
  return stage(Result.match(handlers))
}

/**
 * Gives the value of an Ok, or what `f` makes of the error.
 *
 * `getOrElse(f: E => B): AsyncResult<A, E> => Promise<A | B>`
 *
 * @example
 * await pipe(Promise.resolve(R.err('no')), AR.getOrElse((why) => why.length)) // => 2
 */
export function getOrElse<In, E, B = never>(
  f: (error: AsyncErrIn<In, E>) => B | Awaitable<NoInfer<AsyncOkOf<In>>>,
  ...fits: Fits<Awaited<B>, AsyncOkOf<In>>
): <R extends Eventual<unknown, E>>(
  result: GivenAsync<In, R>,
) => Promise<Awaited<Guided<B, AsyncOkOf<GivenAsync<In, R>>>>>
export function getOrElse<B, In, E>(
  f: (error: AsyncErrIn<In, E>) => B,
): <R extends Eventual<unknown, E>>(
  result: GivenAsync<In, R>,
) => Promise<Awaited<AsyncOkOf<GivenAsync<In, R>> | B>>
export function getOrElse(f: (error: unknown) => unknown): AsyncStage<unknown> {
  return stage((result) => (result._tag === 'Ok' ? result.value : f(result.error)))
}

/**
 * Gives the value of an Ok, or `null`.
 *
 * `getOrNull(result: AsyncResult<A, E>): Promise<A | null>`
 *
 * @example
 * await AR.getOrNull(AR.err('no')) // => null
 */
export function getOrNull<R extends Eventual>(result: R): Promise<Awaited<AsyncOkOf<R>> | null>
export async function getOrNull(result: Eventual): Promise<unknown> {
  return Result.getOrNull(await result)
}

/**
 * Gives the value of an Ok, or `undefined`.
 *
 * `getOrUndefined(result: AsyncResult<A, E>): Promise<A | undefined>`
 *
 * @example
 * await AR.getOrUndefined(AR.err('no')) // => undefined
 */
export function getOrUndefined<R extends Eventual>(result: R): Promise<Awaited<AsyncOkOf<R>> | undefined>
export async function getOrUndefined(result: Eventual): Promise<unknown> {
  return Result.getOrUndefined(await result)
}

/**
 * Gives whichever payload there is.
 *
 * `merge(result: AsyncResult<A, E>): Promise<A | E>`
 *
 * @example
 * await AR.merge(AR.err('no')) // => 'no'
 */
export function merge<R extends Eventual>(result: R): Promise<Awaited<AsyncOkOf<R> | AsyncErrOf<R>>>
export async function merge(result: Eventual): Promise<unknown> {
  return Result.merge(await result)
}

/**
 * Gives the value of an Ok, or rejects.
 *
 * `getOrThrow(result: AsyncResult<A, E>): Promise<A>`
 *
 * An Error is the reason as it is; any other error becomes the `cause` of an Error whose message shows it.
 *
 * @example
 * await AR.getOrThrow(Promise.resolve(R.ok(1))) // => 1
 * AR.getOrThrow(R.err({ code: 7 })) // throws Unexpected Err: {"code":7}
 */
export function getOrThrow<R extends Eventual>(result: R): Promise<Awaited<AsyncOkOf<R>>>
export async function getOrThrow(result: Eventual): Promise<unknown> {
  return Result.getOrThrow(await result)
}

/**
 * Gives the value of an Ok, or rejects with what `toThrown` makes of the error.
 *
 * `getOrThrowWith(toThrown: E => unknown): AsyncResult<A, E> => Promise<A>`
 *
 * @example
 * pipe(R.err('empty'), AR.getOrThrowWith((why) => new RangeError(`port is ${why}`))) // throws port is empty
 */
export function getOrThrowWith<In, E>(
  toThrown: (error: AsyncErrIn<In, E>) => unknown,
): <R extends Eventual<unknown, E>>(
  result: GivenAsync<In, R>,
) => Promise<Awaited<AsyncOkOf<GivenAsync<In, R>>>>
export function getOrThrowWith(toThrown: (error: unknown) => unknown): AsyncStage<unknown> {
  return stage(async (result) => {
    if (result._tag === 'Ok') return result.value
    throw await toThrown(result.error)
  })
}
