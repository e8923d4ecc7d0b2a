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
 * Waits for a Result, calls the handler for its case, and resolves to what that handler returns.
 *
 * `match(handlers: { Ok: A => B, Err: E => C }): AsyncResult<A, E> => Promise<B | C>`
 *
 * `Ok` receives the value, and `Err` receives the error. Use it at the end of a pipe to get a plain value,
 * such as an HTTP response. The handlers may be async, and may return different types. If the input rejects
 * or the handler throws, the promise rejects.
 *
 * @example
 * const describe = AR.match({
 *   Ok: (port: number) => `port ${port}`,
 *   Err: (why: string) => `failed: ${why}`,
 * })
 * await describe(AR.ok(80)) // => 'port 80'
 * await describe(AR.err('not set')) // => 'failed: not set'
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
 * Waits for a Result, and resolves to the value of an Ok, or to a fallback for an Err.
 *
 * `getOrElse(f: E => B): AsyncResult<A, E> => Promise<A | B>`
 *
 * For an Err, `f` receives the error and returns the fallback. It may be async. For an Ok, `f` is not called.
 * A rejection is not an Err: if the input rejects or `f` throws, the promise rejects.
 *
 * @example
 * await pipe(AR.ok(3000), AR.getOrElse(() => 80)) // => 3000
 * await pipe(AR.err('not set'), AR.getOrElse(() => 80)) // => 80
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
 * Waits for a Result, and resolves to the value of an Ok, or to `null` for an Err.
 *
 * `getOrNull(result: AsyncResult<A, E>): Promise<A | null>`
 *
 * The error is discarded. If the input rejects, the promise rejects.
 *
 * @example
 * await AR.getOrNull(AR.ok(1)) // => 1
 * await AR.getOrNull(AR.err('no')) // => null
 */
export function getOrNull<R extends Eventual>(result: R): Promise<Awaited<AsyncOkOf<R>> | null>
export async function getOrNull(result: Eventual): Promise<unknown> {
  return Result.getOrNull(await result)
}

/**
 * Waits for a Result, and resolves to the value of an Ok, or to `undefined` for an Err.
 *
 * `getOrUndefined(result: AsyncResult<A, E>): Promise<A | undefined>`
 *
 * The error is discarded. If the input rejects, the promise rejects.
 *
 * @example
 * await AR.getOrUndefined(AR.ok(1)) // => 1
 * await AR.getOrUndefined(AR.err('no')) // => undefined
 */
export function getOrUndefined<R extends Eventual>(result: R): Promise<Awaited<AsyncOkOf<R>> | undefined>
export async function getOrUndefined(result: Eventual): Promise<unknown> {
  return Result.getOrUndefined(await result)
}

/**
 * Waits for a Result, and resolves to the value of an Ok or to the error of an Err.
 *
 * `merge(result: AsyncResult<A, E>): Promise<A | E>`
 *
 * Use it when earlier steps have turned both cases into the same type, such as a response. An Err does not
 * make the promise reject. It rejects only if the input does.
 *
 * @example
 * await AR.merge(AR.ok('saved')) // => 'saved'
 * await AR.merge(AR.err('not saved')) // => 'not saved'
 */
export function merge<R extends Eventual>(result: R): Promise<Awaited<AsyncOkOf<R> | AsyncErrOf<R>>>
export async function merge(result: Eventual): Promise<unknown> {
  return Result.merge(await result)
}

/**
 * Waits for a Result, and resolves to the value of an Ok, or rejects for an Err.
 *
 * `getOrThrow(result: AsyncResult<A, E>): Promise<A>`
 *
 * Use it where the caller expects exceptions, such as in a test or a framework's handler. If the error is an
 * Error, the promise rejects with that same Error. Otherwise it rejects with a new Error, which shows the
 * error in its message and has it as its `cause`.
 *
 * @example
 * await AR.getOrThrow(AR.ok(1)) // => 1
 * await AR.getOrThrow(AR.err(new Error('offline'))) // throws offline
 * await AR.getOrThrow(AR.err({ code: 7 })) // throws Unexpected Err: {"code":7}
 */
export function getOrThrow<R extends Eventual>(result: R): Promise<Awaited<AsyncOkOf<R>>>
export async function getOrThrow(result: Eventual): Promise<unknown> {
  return Result.getOrThrow(await result)
}

/**
 * Waits for a Result, and resolves to the value of an Ok, or rejects with what `toThrown` returns for an Err.
 *
 * `getOrThrowWith(toThrown: E => unknown): AsyncResult<A, E> => Promise<A>`
 *
 * Use it when a framework expects its own kind of exception, such as an HTTP error. `toThrown` receives the
 * error, and may be async. It is not called for an Ok, or if the input rejects.
 *
 * @example
 * const toThrown = (why: string) => new RangeError(`port is ${why}`)
 * await pipe(AR.ok(80), AR.getOrThrowWith(toThrown)) // => 80
 * await pipe(AR.err('empty'), AR.getOrThrowWith(toThrown)) // throws port is empty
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
