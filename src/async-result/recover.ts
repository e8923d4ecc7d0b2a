import type { Awaitable } from '../concurrency/inference.js'
import { stage, whenReady } from '../concurrency/promises.js'
import { ok, type AsyncResult, type Ok } from '../core/cases.js'
import type { Fits, Guided, Uncaught } from '../core/inference.js'
import {
  dispatch,
  hasTag,
  type CaughtIn,
  type Covering,
  type Handled,
  type Handler,
  type Handlers,
  type OneTag,
  type Outputs,
  type TagIn,
  type WithoutTag,
} from '../core/tags.js'
import type { AsyncErrIn, AsyncErrOf, AsyncOkOf, AsyncStage, Eventual, GivenAsync } from './inference.js'

/**
 * Waits for a Result, and replaces an Err with the Result of another attempt.
 *
 * `orElse(f: E => AsyncResult<B, F>): AsyncResult<A, E> => AsyncResult<A | B, F>`
 *
 * For an Err, `f` receives the error and returns a Result or a promise of one, which may be an Err again. An
 * Ok is returned unchanged, and `f` is not called. A rejection is not an Err, so it passes through without
 * calling `f`.
 *
 * If your fallback is a plain value and cannot fail, use {@link recover}.
 *
 * @example
 * const readCache = async () => R.ok('cached')
 * await pipe(AR.err('offline'), AR.orElse(readCache)) // => R.ok('cached')
 * await pipe(AR.ok('fresh'), AR.orElse(readCache)) // => R.ok('fresh')
 */
export function orElse<In, E, Next extends object = never>(
  f: (error: AsyncErrIn<In, E>) => Next | Awaitable<Ok<NoInfer<AsyncOkOf<In>>>>,
  ...fits: Fits<AsyncOkOf<Next>, AsyncOkOf<In>, Next, Eventual>
): <R extends Eventual<unknown, E>>(
  result: GivenAsync<In, R>,
) => Guided<Next, AsyncResult<AsyncOkOf<GivenAsync<In, R>>, AsyncErrOf<Next>>>
export function orElse<Next extends Eventual, In, E>(
  f: (error: AsyncErrIn<In, E>) => Next,
): <R extends Eventual<unknown, E>>(
  result: GivenAsync<In, R>,
) => Guided<Next, AsyncResult<AsyncOkOf<GivenAsync<In, R>> | AsyncOkOf<Next>, AsyncErrOf<Next>>>
export function orElse(f: (error: unknown) => Eventual): AsyncStage {
  return stage((result) => (result._tag === 'Err' ? f(result.error) : result))
}

/**
 * Waits for a Result, and turns an Err into an Ok that holds a fallback value.
 *
 * `recover(f: E => B): AsyncResult<A, E> => AsyncResult<A | B, never>`
 *
 * For an Err, `f` receives the error and returns the fallback. It may be async. An Ok is returned unchanged,
 * and `f` is not called. A rejection is not an Err, so it passes through without calling `f`.
 *
 * The outcome is still a Result, so the pipe can go on. To get the plain value, use {@link getOrElse}. If the
 * fallback can fail, use {@link orElse}.
 *
 * @example
 * await pipe(AR.err('offline'), AR.recover(async () => 0)) // => R.ok(0)
 * await pipe(AR.ok(5), AR.recover(async () => 0)) // => R.ok(5)
 */
export function recover<In, E, B = never>(
  f: (error: AsyncErrIn<In, E>) => B | Awaitable<NoInfer<AsyncOkOf<In>>>,
  ...fits: Fits<Awaited<B>, AsyncOkOf<In>>
): <R extends Eventual<unknown, E>>(
  result: GivenAsync<In, R>,
) => AsyncResult<Guided<B, AsyncOkOf<GivenAsync<In, R>>>, never>
export function recover<B, In, E>(
  f: (error: AsyncErrIn<In, E>) => B,
): <R extends Eventual<unknown, E>>(
  result: GivenAsync<In, R>,
) => AsyncResult<AsyncOkOf<GivenAsync<In, R>> | Awaited<B>, never>
export function recover(f: (error: unknown) => unknown): AsyncStage {
  return stage((result) => (result._tag === 'Err' ? whenReady(f(result.error), ok<unknown>) : result))
}

/**
 * Waits for a Result, and handles an Err only if its error has the given `_tag`.
 *
 * `catchTag(tag: K, f: { _tag: K } => AsyncResult<B, F>):
 * AsyncResult<A, { _tag: K } | E> => AsyncResult<A | B, E | F>`
 *
 * For such an error, `f` receives it and returns the new Result, or a promise of one. An Ok and any other Err
 * are returned unchanged, and a rejection passes through. The handled error is removed from the error type,
 * and the errors of `f` are added.
 *
 * @example
 * type Found = R.Result<string, { _tag: 'Gone'; id: number } | { _tag: 'Busy' }>
 * const nameOf = (found: Found) => pipe(found, AR.catchTag('Gone', async ({ id }) => R.ok(`guest ${id}`)))
 * await nameOf(R.err({ _tag: 'Gone', id: 7 })) // => R.ok('guest 7')
 * await nameOf(R.err({ _tag: 'Busy' })) // => R.err({ _tag: 'Busy' })
 * await nameOf(R.ok('Al')) // => R.ok('Al')
 */
export function catchTag<const Tag extends string, In, E, Next extends object = never>(
  tag: Tag,
  f: (error: CaughtIn<Awaited<In>, Tag, E>) => Next | Awaitable<Ok<NoInfer<AsyncOkOf<In>>>>,
  ...fits: Fits<AsyncOkOf<Next>, AsyncOkOf<In>, [Tag, Next], [TagIn<AsyncErrIn<In, unknown>>, Eventual]>
): <R extends Eventual>(
  result: GivenAsync<In, R & Covering<AsyncErrOf<R>, Tag, E>>,
) => AsyncResult<
  AsyncOkOf<GivenAsync<In, R>>,
  WithoutTag<AsyncErrOf<GivenAsync<In, R>>, OneTag<Tag>> | AsyncErrOf<Next>
>
export function catchTag<const Tag extends TagIn<AsyncErrIn<In, unknown>>, Next extends Eventual, In, E>(
  tag: Tag,
  f: (error: CaughtIn<Awaited<In>, Tag, E>) => Next,
): <R extends Eventual>(
  result: GivenAsync<In, R & Covering<AsyncErrOf<R>, Tag, E>>,
) => AsyncResult<
  AsyncOkOf<GivenAsync<In, R>> | AsyncOkOf<Next>,
  WithoutTag<AsyncErrOf<GivenAsync<In, R>>, OneTag<Tag>> | AsyncErrOf<Next>
>
export function catchTag(tag: string, f: Handler<Eventual>): AsyncStage {
  return stage((result) => (result._tag === 'Err' && hasTag(result.error, tag) ? f(result.error) : result))
}

/**
 * Waits for a Result, and handles an Err with the handler that is named after the error's `_tag`.
 *
 * `catchTags(handlers: { [K]: { _tag: K } => AsyncResult<B, F> }):
 * AsyncResult<A, { _tag: K } | E> => AsyncResult<A | B, E | F>`
 *
 * The handler receives the error, and returns the new Result or a promise of one. An Ok, and an Err that has
 * no handler, are returned unchanged. A rejection passes through. The handled errors are removed from the
 * error type, and the errors of the handlers are added.
 *
 * @example
 * type Found = R.Result<string, { _tag: 'Gone' } | { _tag: 'Busy' } | { _tag: 'Denied' }>
 * const nameOf = (found: Found) =>
 *   pipe(found, AR.catchTags({ Gone: async () => R.ok('guest'), Busy: () => R.err('try later') }))
 * await nameOf(R.err({ _tag: 'Gone' })) // => R.ok('guest')
 * await nameOf(R.err({ _tag: 'Busy' })) // => R.err('try later')
 * await nameOf(R.err({ _tag: 'Denied' })) // => R.err({ _tag: 'Denied' })
 * await nameOf(R.ok('Al')) // => R.ok('Al')
 */
export function catchTags<H, In, Tag extends TagIn<AsyncErrIn<In, unknown>>>(
  handlers: Handlers<H, AsyncErrIn<In, unknown>, Tag, Eventual<NoInfer<AsyncOkOf<In>>>>,
  ...fits: Fits<
    AsyncOkOf<Outputs<H>>,
    AsyncOkOf<In>,
    [keyof H, Outputs<H>],
    [TagIn<AsyncErrIn<In, unknown>>, Eventual]
  >
): <R extends Eventual>(
  result: GivenAsync<In, R & Covering<AsyncErrOf<R>, Tag, Handled<H>>>,
) => AsyncResult<
  AsyncOkOf<GivenAsync<In, R>>,
  WithoutTag<AsyncErrOf<GivenAsync<In, R>>, keyof H> | AsyncErrOf<Outputs<H>>
>
export function catchTags<H, In, Tag extends TagIn<AsyncErrIn<In, unknown>>>(
  handlers: Handlers<H, AsyncErrIn<In, unknown>, Tag, Eventual>,
): <R extends Eventual>(
  result: GivenAsync<In, R & Covering<AsyncErrOf<R>, Tag, Handled<H>>>,
) => AsyncResult<
  AsyncOkOf<GivenAsync<In, R>> | AsyncOkOf<Outputs<H>>,
  WithoutTag<AsyncErrOf<GivenAsync<In, R>>, keyof H> | AsyncErrOf<Outputs<H>>
>
export function catchTags(handlers: Readonly<Record<string, Handler<Eventual>>>): AsyncStage {
  return stage((result) => (result._tag === 'Err' ? dispatch(handlers, result.error, () => result) : result))
}

/**
 * Waits for a Result, and handles an Err only if its error passes `test`.
 *
 * `catchIf(test: E => boolean, f: E => AsyncResult<B, F>): AsyncResult<A, E> => AsyncResult<A | B, E | F>`
 *
 * For such an error, `f` receives it and returns the new Result. An Ok and any other Err are returned
 * unchanged, and a rejection passes through. Both `test` and `f` may be async.
 *
 * If `test` is a type guard, `f` receives the narrowed error. An error type is removed from the result only
 * when the guard matches every value of that type. A guard for a base class does not remove its subclasses.
 *
 * @example
 * const isNotFound = (status: number) => status === 404
 * const useDefault = async () => R.ok('default')
 * await pipe(AR.err(404), AR.catchIf(isNotFound, useDefault)) // => R.ok('default')
 * await pipe(AR.err(500), AR.catchIf(isNotFound, useDefault)) // => R.err(500)
 * await pipe(AR.ok('found'), AR.catchIf(isNotFound, useDefault)) // => R.ok('found')
 */
export function catchIf<In, E, Caught extends AsyncErrIn<In, E>, Next extends object = never>(
  test: (error: AsyncErrIn<In, E>) => error is Caught,
  f: (error: NoInfer<Caught>) => Next | Awaitable<Ok<NoInfer<AsyncOkOf<In>>>>,
  ...fits: Fits<AsyncOkOf<Next>, AsyncOkOf<In>, Next, Eventual>
): <R extends Eventual<unknown, E>>(
  result: GivenAsync<In, R>,
) => AsyncResult<
  AsyncOkOf<GivenAsync<In, R>>,
  Uncaught<AsyncErrOf<GivenAsync<In, R>>, Caught> | AsyncErrOf<Next>
>
// In its first pass, the compiler skips a generic guard such as `Tagged.is(tag)`, so `Caught` is not inferred
// yet. The default of `never` lets an `f` with an annotated parameter get through that pass.
export function catchIf<In, E, Caught extends AsyncErrIn<In, E> = never, Next extends Eventual = never>(
  test: (error: AsyncErrIn<In, E>) => error is Caught,
  f: (error: NoInfer<Caught>) => Next,
): <R extends Eventual<unknown, E>>(
  result: GivenAsync<In, R>,
) => AsyncResult<
  AsyncOkOf<GivenAsync<In, R>> | AsyncOkOf<Next>,
  Uncaught<AsyncErrOf<GivenAsync<In, R>>, Caught> | AsyncErrOf<Next>
>
export function catchIf<In, E, Next extends object = never>(
  test: (error: AsyncErrIn<In, E>) => Awaitable<boolean>,
  f: (error: AsyncErrIn<In, E>) => Next | Awaitable<Ok<NoInfer<AsyncOkOf<In>>>>,
  ...fits: Fits<AsyncOkOf<Next>, AsyncOkOf<In>, Next, Eventual>
): <R extends Eventual<unknown, E>>(
  result: GivenAsync<In, R>,
) => AsyncResult<AsyncOkOf<GivenAsync<In, R>>, AsyncErrOf<GivenAsync<In, R>> | AsyncErrOf<Next>>
export function catchIf<Next extends Eventual, In, E>(
  test: (error: AsyncErrIn<In, E>) => Awaitable<boolean>,
  f: (error: AsyncErrIn<In, E>) => Next,
): <R extends Eventual<unknown, E>>(
  result: GivenAsync<In, R>,
) => AsyncResult<
  AsyncOkOf<GivenAsync<In, R>> | AsyncOkOf<Next>,
  AsyncErrOf<GivenAsync<In, R>> | AsyncErrOf<Next>
>
export function catchIf(test: Handler<Awaitable<boolean>>, f: Handler<Eventual>): AsyncStage {
  return stage(async (result) =>
    result._tag === 'Err' && (await test(result.error)) ? f(result.error) : result,
  )
}

/**
 * Runs `cleanup` once the input has settled, whether with an Ok, an Err or a rejection.
 *
 * `ensuring(cleanup: () => void): AsyncResult<A, E> => AsyncResult<A, E>`
 *
 * Use it like a `finally` block, for example to close a connection. It waits for `cleanup`, and then returns
 * the same Result, or rejects with the same reason. What `cleanup` returns is ignored, even if that is an
 * Err.
 *
 * If `cleanup` throws or rejects, the promise rejects with that instead.
 *
 * @example
 * const log: string[] = []
 * const close = async () => log.push('closed')
 * await pipe(AR.ok(1), AR.ensuring(close)) // => R.ok(1)
 * await pipe(AR.err('no'), AR.ensuring(close)) // => R.err('no')
 * log // => ['closed', 'closed']
 *
 * @upshot drops-callback-result
 */
export function ensuring(
  cleanup: () => unknown,
): <R extends Eventual>(result: R) => AsyncResult<AsyncOkOf<R>, AsyncErrOf<R>>
export function ensuring(cleanup: () => unknown): AsyncStage {
  // The arrow makes a `cleanup` that is not a function fail. Passed directly, `finally` would ignore it.
  return (result) => Promise.resolve(result).finally(() => cleanup())
}
