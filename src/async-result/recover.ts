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
 * Replaces an error with the outcome of another attempt.
 *
 * `orElse(f: E => AsyncResult<B, F>): AsyncResult<A, E> => AsyncResult<A | B, F>`
 *
 * To fall back on a plain value, see {@link recover}.
 *
 * @example
 * await pipe(R.err('offline'), AR.orElse(async () => R.ok('cached'))) // => R.ok('cached')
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
 * Replaces an error with a value, and stays a Result.
 *
 * `recover(f: E => B): AsyncResult<A, E> => AsyncResult<A | B, never>`
 *
 * @example
 * await pipe(R.err('offline'), AR.recover(async (why) => why.length)) // => R.ok(7)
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
 * An {@link orElse} for the errors that have one `_tag`, which leave the error type.
 *
 * `catchTag(tag: K, f: { _tag: K } => AsyncResult<B, F>): AsyncResult<A, { _tag: K } | E> => AsyncResult<A | B, E | F>`
 *
 * Every other error passes.
 *
 * @example
 * const found = R.err({ _tag: 'Gone', id: 7 }) as R.Result<string, { _tag: 'Gone'; id: number } | Error>
 * await pipe(found, AR.catchTag('Gone', async ({ id }) => R.ok(`guest ${id}`))) // => R.ok('guest 7')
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
 * A {@link catchTag} for several tags at once.
 *
 * `catchTags(handlers: { [K]: { _tag: K } => AsyncResult<B, F> }): AsyncResult<A, { _tag: K } | E> => AsyncResult<A | B, E | F>`
 *
 * @example
 * const found = R.err({ _tag: 'Gone' }) as R.Result<string, { _tag: 'Gone' } | { _tag: 'Busy' }>
 * await pipe(found, AR.catchTags({ Gone: async () => R.ok('guest'), Busy: () => R.err('later') })) // => R.ok('guest')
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
 * An {@link orElse} for the errors that pass `test`.
 *
 * `catchIf(test: E => boolean, f: E => AsyncResult<B, F>): AsyncResult<A, E> => AsyncResult<A | B, E | F>`
 *
 * With a type guard, those that it surely takes leave the error type.
 *
 * @example
 * await pipe(R.err(404), AR.catchIf((status) => status < 500, async () => R.ok(null))) // => R.ok(null)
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
// The default lets an annotated `f` through the pass in which the compiler skips a guard such as `Tagged.is(tag)`.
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
 * Runs `cleanup` after an Ok, an Err or a rejection, and waits for it.
 *
 * `ensuring(cleanup: () => void): AsyncResult<A, E> => AsyncResult<A, E>`
 *
 * If it throws, the promise rejects with that.
 *
 * @example
 * const log: string[] = []
 * await pipe(R.err('no'), AR.ensuring(() => log.push('closed'))) // => R.err('no')
 * log // => ['closed']
 *
 * @upshot drops-callback-result
 */
export function ensuring(
  cleanup: () => unknown,
): <R extends Eventual>(result: R) => AsyncResult<AsyncOkOf<R>, AsyncErrOf<R>>
export function ensuring(cleanup: () => unknown): AsyncStage {
  // `finally` would skip a cleanup that is not a function.
  return (result) => Promise.resolve(result).finally(() => cleanup())
}
