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
 * Waits for a Result, and replaces the value of an Ok with what `f` returns.
 *
 * `map(f: A => B): AsyncResult<A, E> => AsyncResult<B, E>`
 *
 * `f` may be async. An Err is returned unchanged, and `f` is not called. If `f` returns a Result itself, use
 * {@link chain}.
 *
 * If `f` throws or rejects, the promise rejects. To get an Err instead, use {@link tryMap}.
 *
 * @example
 * const timesTen = async (n: number) => n * 10
 * await pipe(AR.ok(2), AR.map(timesTen)) // => R.ok(20)
 * await pipe(AR.err('no'), AR.map(timesTen)) // => R.err('no')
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
 * Waits for a Result, and replaces the error of an Err with what `f` returns.
 *
 * `mapErr(f: E => F): AsyncResult<A, E> => AsyncResult<A, F>`
 *
 * Use it to turn a low-level error into one that your caller understands. `f` may be async. An Ok is returned
 * unchanged, and `f` is not called. If the input rejects or `f` throws, the promise rejects.
 *
 * @example
 * const describe = async (status: number) => `status ${status}`
 * await pipe(AR.err(404), AR.mapErr(describe)) // => R.err('status 404')
 * await pipe(AR.ok(1), AR.mapErr(describe)) // => R.ok(1)
 */
export function mapErr<const F extends Literal, In, E>(
  f: (error: AsyncErrIn<In, E>) => Awaitable<F>,
): <R extends Eventual<unknown, E>>(result: GivenAsync<In, R>) => AsyncResult<AsyncOkOf<GivenAsync<In, R>>, F>
export function mapErr(f: (error: unknown) => unknown): AsyncStage {
  return stage((result) => (result._tag === 'Err' ? whenReady(f(result.error), err) : result))
}

/**
 * Waits for a Result, and transforms the value of an Ok with `onOk`, or the error of an Err with `onErr`.
 *
 * `bimap(onOk: A => B, onErr: E => F): AsyncResult<A, E> => AsyncResult<B, F>`
 *
 * An Ok stays an Ok, and an Err stays an Err. Only one of the two functions is called, and it may be async.
 * If the input rejects or that function throws, the promise rejects.
 *
 * @example
 * const timesTen = async (n: number) => n * 10
 * const describe = (status: number) => `status ${status}`
 * await pipe(AR.ok(2), AR.bimap(timesTen, describe)) // => R.ok(20)
 * await pipe(AR.err(404), AR.bimap(timesTen, describe)) // => R.err('status 404')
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
 * Waits for a Result, and transforms the value of an Ok with a function that may throw or reject.
 *
 * `tryMap(f: A => B, onThrow?: unknown => F): AsyncResult<A, E> => AsyncResult<B, E | F>`
 *
 * If `f` succeeds, the result is an Ok with what it returns. If it throws or rejects, the result is an Err
 * with what `onThrow` returns for the exception. Without `onThrow`, the error is the thrown Error, and a
 * thrown value that is not an Error becomes the `cause` of a new one.
 *
 * An Err is returned unchanged, and `f` is not called. Only `f` is guarded: if the input rejects, the promise
 * still rejects.
 *
 * @example
 * const readJson = AR.tryMap((response: Response) => response.json(), () => 'not JSON')
 * await readJson(AR.ok(new Response('[1]'))) // => R.ok([1])
 * await readJson(AR.ok(new Response('['))) // => R.err('not JSON')
 * await readJson(AR.err('offline')) // => R.err('offline')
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
 * Waits for a Result, and passes the value of an Ok to a next step that can also fail.
 *
 * `chain(f: A => AsyncResult<B, F>): AsyncResult<A, E> => AsyncResult<B, E | F>`
 *
 * `f` returns a Result or a promise of one, and that becomes the outcome. An Err is returned unchanged, and
 * `f` is not called. The new error type is the union of the input's errors and those of `f`. If the input
 * rejects or `f` throws, the promise rejects.
 *
 * If `f` returns a plain value, use {@link map}.
 *
 * @example
 * const invert = async (n: number) => (n === 0 ? R.err('zero') : R.ok(1 / n))
 * await pipe(AR.ok(4), AR.chain(invert)) // => R.ok(0.25)
 * await pipe(AR.ok(0), AR.chain(invert)) // => R.err('zero')
 * await pipe(AR.err('no number'), AR.chain(invert)) // => R.err('no number')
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
 * Waits for a Result whose value is another Result, and returns the inner one.
 *
 * `flatten(result: AsyncResult<Result<A, F>, E>): AsyncResult<A, E | F>`
 *
 * Use it after `tryCatch` around a function that already returns a Result. If the outer Result is an Err,
 * that Err is returned. The inner Result may be a promise. Only one level of nesting is removed.
 *
 * @example
 * await AR.flatten(AR.ok(R.ok(1))) // => R.ok(1)
 * await AR.flatten(AR.ok(R.err('inner'))) // => R.err('inner')
 * await AR.flatten(AR.err('outer')) // => R.err('outer')
 */
export function flatten<R extends Eventual<Eventual>>(
  result: R,
): AsyncResult<AsyncOkOf<AsyncOkOf<R>>, AsyncErrOf<R> | AsyncErrOf<AsyncOkOf<R>>>
export async function flatten(result: Eventual<Eventual>): Promise<AnyResult> {
  const outer = await result
  return outer._tag === 'Ok' ? outer.value : outer
}

/**
 * Waits for a Result, runs a step that can fail on the value of an Ok, and keeps the original value.
 *
 * `chainFirst(f: A => AsyncResult<B, F>): AsyncResult<A, E> => AsyncResult<A, E | F>`
 *
 * Use it for a check or a write whose own value you do not need. `f` returns a Result or a promise of one. If
 * that is an Ok, the original Ok is returned. If it is an Err, that Err is returned.
 *
 * If the input is an Err, it is returned unchanged, and `f` is not called. If the input rejects or `f`
 * throws, the promise rejects.
 *
 * @example
 * const save = async (name: string) => (name === '' ? R.err('empty name') : R.ok('saved'))
 * await pipe(AR.ok('Al'), AR.chainFirst(save)) // => R.ok('Al')
 * await pipe(AR.ok(''), AR.chainFirst(save)) // => R.err('empty name')
 * await pipe(AR.err('no user'), AR.chainFirst(save)) // => R.err('no user')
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
 * Waits for an Ok that holds an object, runs a step that can fail, and adds that step's value under `key`.
 *
 * `bind(key: K, f: A => AsyncResult<B, F>): AsyncResult<A, E> => AsyncResult<A & { [K]: B }, E | F>`
 *
 * Use it when later steps need the values of several earlier ones. `f` receives the object so far, and
 * returns a Result or a promise of one. If that is an Ok, the outcome is an Ok with a copy of the object that
 * has the new field. A field with the same name is replaced. If it is an Err, that Err is returned.
 *
 * If the input is an Err, it is returned unchanged, and `f` is not called. If the input rejects or `f`
 * throws, the promise rejects.
 *
 * @example
 * const findName = async ({ id }: { id: number }) => (id === 7 ? R.ok('Al') : R.err('not found'))
 * await pipe(AR.ok({ id: 7 }), AR.bind('name', findName)) // => R.ok({ id: 7, name: 'Al' })
 * await pipe(AR.ok({ id: 8 }), AR.bind('name', findName)) // => R.err('not found')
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
 * Waits for a Result, and turns an Ok into an Err if its value fails `test`.
 *
 * `filterOrElse(test: A => boolean, onFalse: A => F): AsyncResult<A, E> => AsyncResult<A, E | F>`
 *
 * `onFalse` receives that value, and returns the error. An Ok whose value passes is returned unchanged. An
 * Err is also returned unchanged, and neither function is called.
 *
 * Both functions may be async. If `test` is a type guard, the type of the value is narrowed.
 *
 * @example
 * const isFree = async (name: string) => name !== 'root'
 * const mustBeFree = AR.filterOrElse(isFree, (name) => `${name} is taken`)
 * await mustBeFree(AR.ok('al')) // => R.ok('al')
 * await mustBeFree(AR.ok('root')) // => R.err('root is taken')
 * await mustBeFree(AR.err('no name')) // => R.err('no name')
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
 * Waits for a Result, calls `f` with the value of an Ok, and returns the same Result.
 *
 * `tap(f: A => void): AsyncResult<A, E> => AsyncResult<A, E>`
 *
 * Use it for a side effect, such as logging. If `f` is async, the next step waits for it. For an Err, `f` is
 * not called. If `f` throws or rejects, the promise rejects.
 *
 * What `f` returns is ignored, even if that is an Err. If `f` can fail with an Err, use {@link chainFirst}.
 *
 * @example
 * const seen: number[] = []
 * const record = async (n: number) => seen.push(n)
 * await pipe(AR.ok(1), AR.tap(record)) // => R.ok(1)
 * await pipe(AR.err('no'), AR.tap(record)) // => R.err('no')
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
 * Waits for a Result, calls `f` with the error of an Err, and returns the same Result.
 *
 * `tapErr(f: E => void): AsyncResult<A, E> => AsyncResult<A, E>`
 *
 * Use it for a side effect, such as logging the error. If `f` is async, the next step waits for it. What `f`
 * returns is ignored, so the Err stays an Err. If `f` throws or rejects, the promise rejects.
 *
 * `f` is not called for an Ok, or if the input rejects.
 *
 * @example
 * const log: string[] = []
 * const record = async (why: string) => log.push(why)
 * await pipe(AR.err('no'), AR.tapErr(record)) // => R.err('no')
 * await pipe(AR.ok(1), AR.tapErr(record)) // => R.ok(1)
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
