import type { Awaitable } from '../concurrency/inference.js'
import { stage, whenReady } from '../concurrency/promises.js'
import { err, ok, type AsyncResult } from '../core/cases.js'
import { withField } from '../core/copy.js'
import { toError } from '../core/errors.js'
import type { AnyResult, Bound, Guided, Literal, Piped } from '../core/inference.js'
import { tryCatch } from './create.js'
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
 * Transforms the value of an Ok.
 *
 * `map(f: A => B): AsyncResult<A, E> => AsyncResult<B, E>`
 *
 * It does not catch: for that, see {@link tryMap}.
 *
 * @example
 * await pipe(R.ok(2), AR.map(async (n) => n * 10)) // => R.ok(20)
 * await pipe(Promise.resolve(R.err('no')), AR.map(() => 0)) // => R.err('no')
 */
export function map<B, In, A>(
  f: (value: AsyncOkIn<In, A>) => B,
): <R extends Eventual<A>>(
  result: GivenAsync<In, R>,
) => AsyncResult<Awaited<B>, AsyncErrOf<GivenAsync<In, R>>>
export function map(f: (value: unknown) => unknown): AsyncStage {
  return stage((result) => (result._tag === 'Ok' ? whenReady(f(result.value), ok<unknown>) : result))
}

/**
 * Transforms the error of an Err.
 *
 * `mapErr(f: E => F): AsyncResult<A, E> => AsyncResult<A, F>`
 *
 * @example
 * await pipe(R.err(404), AR.mapErr(async (status) => `status ${status}`)) // => R.err('status 404')
 */
export function mapErr<const F extends Literal, In, E>(
  f: (error: AsyncErrIn<In, E>) => Awaitable<F>,
): <R extends Eventual<unknown, E>>(result: GivenAsync<In, R>) => AsyncResult<AsyncOkOf<GivenAsync<In, R>>, F>
export function mapErr(f: (error: unknown) => unknown): AsyncStage {
  return stage((result) => (result._tag === 'Err' ? whenReady(f(result.error), err) : result))
}

/**
 * Transforms whichever payload there is.
 *
 * `bimap(onOk: A => B, onErr: E => F): AsyncResult<A, E> => AsyncResult<B, F>`
 *
 * @example
 * await pipe(R.ok(2), AR.bimap(async (n) => n * 10, String)) // => R.ok(20)
 * await pipe(R.err(404), AR.bimap(() => 0, String)) // => R.err('404')
 */
export function bimap<B, const F extends Literal, In, A, E>(
  onOk: (value: AsyncOkIn<In, A>) => B,
  onErr: (error: AsyncErrIn<In, E>) => Awaitable<F>,
): (result: GivenAsync<In, Eventual<A, E>>) => AsyncResult<Awaited<B>, F>
export function bimap(onOk: (value: unknown) => unknown, onErr: (error: unknown) => unknown): AsyncStage {
  return stage(async (result) =>
    result._tag === 'Ok' ? ok(await onOk(result.value)) : err(await onErr(result.error)),
  )
}

/**
 * A {@link map} that catches what `f` throws or rejects with, as {@link tryCatch} does.
 *
 * `tryMap(f: A => B, onThrow?: unknown => F): AsyncResult<A, E> => AsyncResult<B, E | F>`
 *
 * A rejection of the input still passes.
 *
 * @example
 * await pipe(R.ok(new Response('[')), AR.tryMap((body) => body.json(), () => 'not JSON')) // => R.err('not JSON')
 */
export function tryMap<B, In, A>(
  f: (value: AsyncOkIn<In, A>) => B,
): <R extends Eventual<A>>(
  result: GivenAsync<In, R>,
) => AsyncResult<Awaited<B>, AsyncErrOf<GivenAsync<In, R>> | Error>
export function tryMap<B, const F extends Literal, In, A>(
  f: (value: AsyncOkIn<In, A>) => B,
  onThrow: (thrown: unknown) => Awaitable<F>,
): <R extends Eventual<A>>(
  result: GivenAsync<In, R>,
) => AsyncResult<Awaited<B>, AsyncErrOf<GivenAsync<In, R>> | F>
export function tryMap(
  f: (value: unknown) => unknown,
  onThrow: (thrown: unknown) => unknown = toError,
): AsyncStage {
  return stage((result) => (result._tag === 'Ok' ? tryCatch(() => f(result.value), onThrow) : result))
}

/**
 * Continues an Ok with a step that may fail.
 *
 * `chain(f: A => AsyncResult<B, F>): AsyncResult<A, E> => AsyncResult<B, E | F>`
 *
 * The error types add up.
 *
 * @example
 * const invert = async (n: number) => (n === 0 ? R.err('zero') : R.ok(1 / n))
 * await pipe(R.ok(4), AR.chain(invert)) // => R.ok(0.25)
 * await pipe(R.ok(0), AR.chain(invert)) // => R.err('zero')
 */
export function chain<Next extends Eventual, In, A>(
  f: (value: AsyncOkIn<In, A>) => Next,
): <R extends Eventual<A>>(
  result: GivenAsync<In, R>,
) => Guided<Next, AsyncResult<AsyncOkOf<Next>, AsyncErrOf<GivenAsync<In, R>> | AsyncErrOf<Next>>>
export function chain(f: (value: unknown) => Eventual): AsyncStage {
  return stage((result) => (result._tag === 'Ok' ? f(result.value) : result))
}

/**
 * Removes one level of nesting.
 *
 * `flatten(result: AsyncResult<Result<A, F>, E>): AsyncResult<A, E | F>`
 *
 * @example
 * await AR.flatten(AR.tryCatch(async () => R.err('inner'))) // => R.err('inner')
 */
export function flatten<R extends Eventual<Eventual>>(
  result: R,
): AsyncResult<AsyncOkOf<AsyncOkOf<R>>, AsyncErrOf<R> | AsyncErrOf<AsyncOkOf<R>>>
export async function flatten(result: Eventual<Eventual>): Promise<AnyResult> {
  const outer = await result
  return outer._tag === 'Ok' ? outer.value : outer
}

/**
 * Runs a step that may fail, and keeps the first value unless it does.
 *
 * `chainFirst(f: A => AsyncResult<B, F>): AsyncResult<A, E> => AsyncResult<A, E | F>`
 *
 * @example
 * await pipe(R.ok(1), AR.chainFirst(async () => R.ok('saved'))) // => R.ok(1)
 * await pipe(R.ok(1), AR.chainFirst(async () => R.err('disk full'))) // => R.err('disk full')
 */
export function chainFirst<Next extends Eventual, In, A>(
  f: (value: AsyncOkIn<In, A>) => Next,
): <R extends Eventual<A>>(
  result: GivenAsync<In, R>,
) => AsyncResult<AsyncOkOf<GivenAsync<In, R>>, AsyncErrOf<GivenAsync<In, R>> | AsyncErrOf<Next>>
export function chainFirst(f: (value: unknown) => Eventual): AsyncStage {
  return stage(async (result) => {
    const next = result._tag === 'Ok' ? await f(result.value) : result
    return next._tag === 'Ok' ? result : next
  })
}

/**
 * Adds the value of a step that may fail to a record, under `key`.
 *
 * `bind(key: K, f: A => AsyncResult<B, F>): AsyncResult<A, E> => AsyncResult<A & { [K]: B }, E | F>`
 *
 * @example
 * await pipe(R.ok({ id: 7 }), AR.bind('name', async ({ id }) => R.ok(`u${id}`))) // => R.ok({ id: 7, name: 'u7' })
 */
export function bind<Key extends string, Next extends Eventual, In, A = object>(
  key: Key,
  f: (value: AsyncOkIn<In, A>) => Next,
): <R extends Eventual<A & object>>(
  result: Piped<In, R>,
) => AsyncResult<Bound<AsyncOkOf<R>, Key, AsyncOkOf<Next>>, AsyncErrOf<R> | AsyncErrOf<Next>>
export function bind(key: string, f: (value: unknown) => Eventual): AsyncStage {
  return stage(async (result) => {
    if (result._tag !== 'Ok') return result
    const next = await f(result.value)
    return next._tag === 'Ok' ? ok(withField(result.value as object, key, next.value)) : next
  })
}

/**
 * Turns an Ok whose value fails `test` into an Err.
 *
 * `filterOrElse(test: A => boolean, onFalse: A => F): AsyncResult<A, E> => AsyncResult<A, E | F>`
 *
 * A type guard narrows the value.
 *
 * @example
 * await pipe(R.ok('root'), AR.filterOrElse(async (name) => name !== 'root', () => 'taken')) // => R.err('taken')
 */
export function filterOrElse<In, A, B extends AsyncOkIn<In, A>, const F extends Literal>(
  test: (value: AsyncOkIn<In, A>) => value is B,
  onFalse: (value: AsyncOkIn<In, A>) => Awaitable<F>,
): <R extends Eventual<A>>(result: GivenAsync<In, R>) => AsyncResult<B, AsyncErrOf<GivenAsync<In, R>> | F>
export function filterOrElse<const F extends Literal, In, A>(
  test: (value: AsyncOkIn<In, A>) => Awaitable<boolean>,
  onFalse: (value: AsyncOkIn<In, A>) => Awaitable<F>,
): <R extends Eventual<A>>(
  result: GivenAsync<In, R>,
) => AsyncResult<AsyncOkOf<GivenAsync<In, R>>, AsyncErrOf<GivenAsync<In, R>> | F>
export function filterOrElse(
  test: (value: unknown) => Awaitable<boolean>,
  onFalse: (value: unknown) => unknown,
): AsyncStage {
  return stage(async (result) =>
    result._tag === 'Ok' && !(await test(result.value)) ? err(await onFalse(result.value)) : result,
  )
}

/**
 * Calls `f` with the value of an Ok, waits for it, and passes the Result on.
 *
 * `tap(f: A => void): AsyncResult<A, E> => AsyncResult<A, E>`
 *
 * @example
 * const seen: number[] = []
 * await pipe(R.ok(1), AR.tap(async (n) => seen.push(n))) // => R.ok(1)
 * seen // => [1]
 *
 * @upshot drops-callback-result
 */
export function tap<In, A>(
  f: (value: AsyncOkIn<In, A>) => unknown,
): <R extends Eventual<A>>(
  result: GivenAsync<In, R>,
) => AsyncResult<AsyncOkOf<GivenAsync<In, R>>, AsyncErrOf<GivenAsync<In, R>>>
export function tap(f: (value: unknown) => unknown): AsyncStage {
  return stage(async (result) => {
    if (result._tag === 'Ok') await f(result.value)
    return result
  })
}

/**
 * Calls `f` with the error of an Err, waits for it, and passes the Result on.
 *
 * `tapErr(f: E => void): AsyncResult<A, E> => AsyncResult<A, E>`
 *
 * @example
 * const log: string[] = []
 * await pipe(R.err('no'), AR.tapErr(async (why) => log.push(why))) // => R.err('no')
 * log // => ['no']
 *
 * @upshot drops-callback-result
 */
export function tapErr<In, E>(
  f: (error: AsyncErrIn<In, E>) => unknown,
): <R extends Eventual<unknown, E>>(
  result: GivenAsync<In, R>,
) => AsyncResult<AsyncOkOf<GivenAsync<In, R>>, AsyncErrOf<GivenAsync<In, R>>>
export function tapErr(f: (error: unknown) => unknown): AsyncStage {
  return stage(async (result) => {
    if (result._tag === 'Err') await f(result.error)
    return result
  })
}
