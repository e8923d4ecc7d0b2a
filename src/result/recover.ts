import { ok, type Ok, type Result } from '../core/cases.js'
import type { AnyResult, ErrIn, ErrOf, Fits, GivenResult, Guided, OkOf, Uncaught } from '../core/inference.js'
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

/**
 * Replaces an error with the outcome of another attempt.
 *
 * `orElse(f: E => Result<B, F>): Result<A, E> => Result<A | B, F>`
 *
 * To fall back on a plain value, see {@link recover}.
 *
 * @example
 * pipe(R.err('offline'), R.orElse(() => R.ok('cached'))) // => R.ok('cached')
 * pipe(R.ok('fresh'), R.orElse(() => R.ok('cached'))) // => R.ok('fresh')
 */
export function orElse<In, E, Next extends object = never>(
  f: (error: ErrIn<In, E>) => Next | Ok<NoInfer<OkOf<In>>>,
  ...fits: Fits<OkOf<Next>, OkOf<In>, Next, AnyResult>
): <R extends Result<unknown, E>>(
  result: GivenResult<In, R>,
) => Guided<Next, Result<OkOf<GivenResult<In, R>>, ErrOf<Next>>>
export function orElse<Next extends AnyResult, In, E>(
  f: (error: ErrIn<In, E>) => Next,
): <R extends Result<unknown, E>>(
  result: GivenResult<In, R>,
) => Guided<Next, Result<OkOf<GivenResult<In, R>> | OkOf<Next>, ErrOf<Next>>>
export function orElse<A, E, F>(f: (error: E) => Result<A, F>): (result: Result<A, E>) => Result<A, F> {
  return (result) => (result._tag === 'Err' ? f(result.error) : result)
}

/**
 * Replaces an error with a value, and stays a Result.
 *
 * `recover(f: E => B): Result<A, E> => Result<A | B, never>`
 *
 * To leave the Result behind, see {@link getOrElse}.
 *
 * @example
 * pipe(R.err('offline'), R.recover((why) => why.length)) // => R.ok(7)
 * pipe(R.ok(1), R.recover(() => 0)) // => R.ok(1)
 */
export function recover<In, E, B = never>(
  f: (error: ErrIn<In, E>) => B | NoInfer<OkOf<In>>,
  ...fits: Fits<B, OkOf<In>>
): <R extends Result<unknown, E>>(
  result: GivenResult<In, R>,
) => Result<Guided<B, OkOf<GivenResult<In, R>>>, never>
export function recover<B, In, E>(
  f: (error: ErrIn<In, E>) => B,
): <R extends Result<unknown, E>>(result: GivenResult<In, R>) => Result<OkOf<GivenResult<In, R>> | B, never>
export function recover<A, E>(f: (error: E) => A): (result: Result<A, E>) => Result<A, never> {
  return (result) => (result._tag === 'Err' ? ok(f(result.error)) : result)
}

/**
 * An {@link orElse} for the errors that have one `_tag`, which leave the error type.
 *
 * `catchTag(tag: K, f: { _tag: K } => Result<B, F>): Result<A, { _tag: K } | E> => Result<A | B, E | F>`
 *
 * Every other error passes, untagged ones too. A tag that no error has is a compile error.
 *
 * @example
 * const found = R.err({ _tag: 'Gone', id: 7 }) as R.Result<string, { _tag: 'Gone'; id: number } | Error>
 * pipe(found, R.catchTag('Gone', ({ id }) => R.ok(`guest ${id}`))) // => R.ok('guest 7')
 */
export function catchTag<const Tag extends string, In, E, Next extends object = never>(
  tag: Tag,
  f: (error: CaughtIn<In, Tag, E>) => Next | Ok<NoInfer<OkOf<In>>>,
  ...fits: Fits<OkOf<Next>, OkOf<In>, [Tag, Next], [TagIn<ErrIn<In, unknown>>, AnyResult]>
): <R extends AnyResult>(
  result: GivenResult<In, R & Covering<ErrOf<R>, Tag, E>>,
) => Result<OkOf<GivenResult<In, R>>, WithoutTag<ErrOf<GivenResult<In, R>>, OneTag<Tag>> | ErrOf<Next>>
export function catchTag<const Tag extends TagIn<ErrIn<In, unknown>>, Next extends AnyResult, In, E>(
  tag: Tag,
  f: (error: CaughtIn<In, Tag, E>) => Next,
): <R extends AnyResult>(
  result: GivenResult<In, R & Covering<ErrOf<R>, Tag, E>>,
) => Result<
  OkOf<GivenResult<In, R>> | OkOf<Next>,
  WithoutTag<ErrOf<GivenResult<In, R>>, OneTag<Tag>> | ErrOf<Next>
>
export function catchTag(tag: string, f: Handler<AnyResult>): (result: AnyResult) => AnyResult {
  return (result) => (result._tag === 'Err' && hasTag(result.error, tag) ? f(result.error) : result)
}

/**
 * A {@link catchTag} for several tags at once.
 *
 * `catchTags(handlers: { [K]: { _tag: K } => Result<B, F> }): Result<A, { _tag: K } | E> => Result<A | B, E | F>`
 *
 * @example
 * const found = R.err({ _tag: 'Busy' }) as R.Result<string, { _tag: 'Gone' } | { _tag: 'Busy' } | Error>
 * pipe(found, R.catchTags({ Gone: () => R.ok('guest'), Busy: () => R.err('later') })) // => R.err('later')
 */
export function catchTags<H, In, Tag extends TagIn<ErrIn<In, unknown>>>(
  handlers: Handlers<H, ErrIn<In, unknown>, Tag, Result<NoInfer<OkOf<In>>, unknown>>,
  ...fits: Fits<OkOf<Outputs<H>>, OkOf<In>, [keyof H, Outputs<H>], [TagIn<ErrIn<In, unknown>>, AnyResult]>
): <R extends AnyResult>(
  result: GivenResult<In, R & Covering<ErrOf<R>, Tag, Handled<H>>>,
) => Result<OkOf<GivenResult<In, R>>, WithoutTag<ErrOf<GivenResult<In, R>>, keyof H> | ErrOf<Outputs<H>>>
export function catchTags<H, In, Tag extends TagIn<ErrIn<In, unknown>>>(
  handlers: Handlers<H, ErrIn<In, unknown>, Tag, AnyResult>,
): <R extends AnyResult>(
  result: GivenResult<In, R & Covering<ErrOf<R>, Tag, Handled<H>>>,
) => Result<
  OkOf<GivenResult<In, R>> | OkOf<Outputs<H>>,
  WithoutTag<ErrOf<GivenResult<In, R>>, keyof H> | ErrOf<Outputs<H>>
>
export function catchTags(
  handlers: Readonly<Record<string, Handler<AnyResult>>>,
): (result: AnyResult) => AnyResult {
  return (result) => (result._tag === 'Err' ? dispatch(handlers, result.error, () => result) : result)
}

/**
 * An {@link orElse} for the errors that pass `test`.
 *
 * `catchIf(test: E => boolean, f: E => Result<B, F>): Result<A, E> => Result<A | B, E | F>`
 *
 * With a type guard, those that it surely takes leave the error type.
 *
 * @example
 * pipe(R.err(404), R.catchIf((status) => status === 404, () => R.ok(null))) // => R.ok(null)
 * pipe(R.err(500), R.catchIf((status) => status < 500, () => R.ok(null))) // => R.err(500)
 */
export function catchIf<In, E, Caught extends ErrIn<In, E>, Next extends object = never>(
  test: (error: ErrIn<In, E>) => error is Caught,
  f: (error: NoInfer<Caught>) => Next | Ok<NoInfer<OkOf<In>>>,
  ...fits: Fits<OkOf<Next>, OkOf<In>, Next, AnyResult>
): <R extends Result<unknown, E>>(
  result: GivenResult<In, R>,
) => Result<OkOf<GivenResult<In, R>>, Uncaught<ErrOf<GivenResult<In, R>>, Caught> | ErrOf<Next>>
// The default lets an annotated `f` through the pass in which the compiler skips a guard such as `Tagged.is(tag)`.
export function catchIf<In, E, Caught extends ErrIn<In, E> = never, Next extends AnyResult = never>(
  test: (error: ErrIn<In, E>) => error is Caught,
  f: (error: NoInfer<Caught>) => Next,
): <R extends Result<unknown, E>>(
  result: GivenResult<In, R>,
) => Result<OkOf<GivenResult<In, R>> | OkOf<Next>, Uncaught<ErrOf<GivenResult<In, R>>, Caught> | ErrOf<Next>>
export function catchIf<In, E, Next extends object = never>(
  test: (error: ErrIn<In, E>) => boolean,
  f: (error: ErrIn<In, E>) => Next | Ok<NoInfer<OkOf<In>>>,
  ...fits: Fits<OkOf<Next>, OkOf<In>, Next, AnyResult>
): <R extends Result<unknown, E>>(
  result: GivenResult<In, R>,
) => Result<OkOf<GivenResult<In, R>>, ErrOf<GivenResult<In, R>> | ErrOf<Next>>
export function catchIf<Next extends AnyResult, In, E>(
  test: (error: ErrIn<In, E>) => boolean,
  f: (error: ErrIn<In, E>) => Next,
): <R extends Result<unknown, E>>(
  result: GivenResult<In, R>,
) => Result<OkOf<GivenResult<In, R>> | OkOf<Next>, ErrOf<GivenResult<In, R>> | ErrOf<Next>>
export function catchIf<A, E>(
  test: (error: E) => boolean,
  f: (error: E) => Result<A, E>,
): (result: Result<A, E>) => Result<A, E> {
  return (result) => (result._tag === 'Err' && test(result.error) ? f(result.error) : result)
}
