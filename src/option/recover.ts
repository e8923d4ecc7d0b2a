import type { Option, Some } from '../core/cases.js'
import type { AnyOption, Fits, Guided, Piped, SomeOf } from '../core/inference.js'

/**
 * Replaces None with the Option that `f` returns, and returns a Some unchanged.
 *
 * `orElse(f: () => Option<B>): Option<A> => Option<A | B>`
 *
 * Use it to look for a missing value in a second place. `f` is called only for None, and may itself return
 * None. If your fallback is a plain value, use {@link getOrElse}.
 *
 * @example
 * pipe(O.none, O.orElse(() => O.some('cached'))) // => O.some('cached')
 * pipe(O.none, O.orElse(() => O.none)) // => O.none
 * pipe(O.some('fresh'), O.orElse(() => O.some('cached'))) // => O.some('fresh')
 */
export function orElse<Next extends object = never, In = unknown>(
  f: () => Next | Some<NoInfer<SomeOf<In>>>,
  ...fits: Fits<SomeOf<Next>, SomeOf<In>, Next, AnyOption>
): <O extends AnyOption>(option: Piped<In, O>) => Guided<Next, Option<SomeOf<O>>>
export function orElse<Next extends AnyOption>(
  f: () => Next,
): <O extends AnyOption>(option: O) => Guided<Next, Option<SomeOf<O> | SomeOf<Next>>>
export function orElse<A>(f: () => Option<A>): (option: Option<A>) => Option<A> {
  return (option) => (option._tag === 'None' ? f() : option)
}
