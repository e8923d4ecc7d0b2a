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
 * Passes the error of an Err to `f` for another attempt, and returns the Result of that attempt.
 *
 * `orElse(f: E => Result<B, F>): Result<A, E> => Result<A | B, F>`
 *
 * An Ok is returned unchanged, and `f` is not called. If `f` returns an Err, that Err replaces the first one.
 * If your fallback is a plain value, use {@link recover}.
 *
 * @example
 * pipe(R.err('offline'), R.orElse(() => R.ok('cached'))) // => R.ok('cached')
 * pipe(R.err('offline'), R.orElse(() => R.err('no cache'))) // => R.err('no cache')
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
 * Turns an Err into an Ok of the value that `f` returns for the error.
 *
 * `recover(f: E => B): Result<A, E> => Result<A | B, never>`
 *
 * An Ok is returned unchanged, and `f` is not called. So you always get an Ok. To get the plain value without
 * an Ok around it, use {@link getOrElse}.
 *
 * @example
 * pipe(R.err('offline'), R.recover((error) => error.length)) // => R.ok(7)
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
 * Handles the errors that have one particular `_tag`, and removes them from the error type.
 *
 * `catchTag(tag: K, f: { _tag: K } => Result<B, F>): Result<A, { _tag: K } | E> => Result<A | B, E | F>`
 *
 * If the input is an Err whose error has that tag, `f` receives the error, and you get the Result that `f`
 * returns. An Ok is returned unchanged. So is every other Err, including one whose error has no tag.
 *
 * Naming a tag that none of the errors has is a compile error.
 *
 * @example
 * type Found = R.Result<string, { _tag: 'Gone'; id: number } | { _tag: 'Busy' }>
 * const orGuest = (found: Found) => pipe(found, R.catchTag('Gone', ({ id }) => R.ok(`guest ${id}`)))
 * orGuest(R.err({ _tag: 'Gone', id: 7 })) // => R.ok('guest 7')
 * orGuest(R.err({ _tag: 'Busy' })) // => R.err({ _tag: 'Busy' })
 * orGuest(R.ok('Al')) // => R.ok('Al')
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
 * Handles errors with one handler for each `_tag`, and removes the handled errors from the error type.
 *
 * `catchTags(handlers: { [K]: { _tag: K } => Result<B, F> }):
 * Result<A, { _tag: K } | E> => Result<A | B, E | F>`
 *
 * If the input is an Err whose error's tag has a handler, that handler receives the error, and you get the
 * Result that it returns. An Ok is returned unchanged. So is an Err whose error has another tag or no tag.
 *
 * A handler for a tag that none of the errors has is a compile error.
 *
 * @example
 * type Found = R.Result<string, { _tag: 'Gone' } | { _tag: 'Busy' } | 'offline'>
 * const handle = (found: Found) =>
 *   pipe(found, R.catchTags({ Gone: () => R.ok('guest'), Busy: () => R.err('later') }))
 * handle(R.err({ _tag: 'Gone' })) // => R.ok('guest')
 * handle(R.err({ _tag: 'Busy' })) // => R.err('later')
 * handle(R.err('offline')) // => R.err('offline')
 * handle(R.ok('Al')) // => R.ok('Al')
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
 * Handles the errors that pass `test`, and leaves the other errors as they are.
 *
 * `catchIf(test: E => boolean, f: E => Result<B, F>): Result<A, E> => Result<A | B, E | F>`
 *
 * If the input is an Err whose error passes `test`, `f` receives the error, and you get the Result that `f`
 * returns. Any other Err is returned unchanged, and so is an Ok.
 *
 * If `test` is a type guard, an error type is removed from the Result's type only when the guard matches
 * every value of that type. A guard for a base class does not remove its subclasses from the type, unless
 * that class is `Error` itself.
 *
 * @example
 * const allowMissing = R.catchIf((status: number) => status === 404, () => R.ok(null))
 * pipe(R.err(404), allowMissing) // => R.ok(null)
 * pipe(R.err(500), allowMissing) // => R.err(500)
 * pipe(R.ok('page'), allowMissing) // => R.ok('page')
 */
export function catchIf<In, E, Caught extends ErrIn<In, E>, Next extends object = never>(
  test: (error: ErrIn<In, E>) => error is Caught,
  f: (error: NoInfer<Caught>) => Next | Ok<NoInfer<OkOf<In>>>,
  ...fits: Fits<OkOf<Next>, OkOf<In>, Next, AnyResult>
): <R extends Result<unknown, E>>(
  result: GivenResult<In, R>,
) => Result<OkOf<GivenResult<In, R>>, Uncaught<ErrOf<GivenResult<In, R>>, Caught> | ErrOf<Next>>
// The compiler's first pass skips a guard that is a generic call, such as `Tagged.is(tag)`. `Caught` defaults
// to `never` so that an `f` with an annotated parameter is still accepted in that pass.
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
