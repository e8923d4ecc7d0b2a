import type { Option } from '../core/cases.js'
import type { AnyOption, Fits, GivenOption, Guided, Piped, SomeIn, SomeOf } from '../core/inference.js'

/**
 * Handles both cases.
 *
 * `match(handlers: { Some: A => B, None: () => C }): Option<A> => B | C`
 *
 * The handlers may return different types.
 *
 * @example
 * pipe(O.some(80), O.match({ Some: (port) => `port ${port}`, None: () => null })) // => 'port 80'
 * pipe(O.none, O.match({ Some: () => 1, None: () => 'no port' })) // => 'no port'
 */
export function match<B, C, In, A>(handlers: {
  readonly Some: (value: SomeIn<In, A>) => B
  readonly None: () => C
}): (option: GivenOption<In, Option<A>>) => B | C
export function match<A, B>(handlers: {
  readonly Some: (value: A) => B
  readonly None: () => B
}): (option: Option<A>) => B {
  return (option) => (option._tag === 'Some' ? handlers.Some(option.value) : handlers.None())
}

/**
 * Gives the value of a Some, or what `f` returns.
 *
 * `getOrElse(f: () => B): Option<A> => A | B`
 *
 * @example
 * pipe(O.some(1), O.getOrElse(() => 0)) // => 1
 * pipe(O.none, O.getOrElse(() => 0)) // => 0
 */
export function getOrElse<B = never, In = unknown>(
  f: () => B | NoInfer<SomeOf<In>>,
  ...fits: Fits<B, SomeOf<In>>
): <O extends AnyOption>(option: Piped<In, O>) => Guided<B, SomeOf<O>>
export function getOrElse<B>(f: () => B): <O extends AnyOption>(option: O) => SomeOf<O> | B
export function getOrElse<A>(f: () => A): (option: Option<A>) => A {
  return (option) => (option._tag === 'Some' ? option.value : f())
}

/**
 * Gives the value of a Some, or `null`.
 *
 * `getOrNull(option: Option<A>): A | null`
 *
 * @example
 * O.getOrNull(O.some(1)) // => 1
 * O.getOrNull(O.none) // => null
 */
export function getOrNull<O extends AnyOption>(option: O): SomeOf<O> | null
export function getOrNull<A>(option: Option<A>): A | null {
  return option._tag === 'Some' ? option.value : null
}

/**
 * Gives the value of a Some, or `undefined`.
 *
 * `getOrUndefined(option: Option<A>): A | undefined`
 *
 * @example
 * O.getOrUndefined(O.some(1)) // => 1
 * O.getOrUndefined(O.none) // => undefined
 */
export function getOrUndefined<O extends AnyOption>(option: O): SomeOf<O> | undefined
export function getOrUndefined<A>(option: Option<A>): A | undefined {
  return option._tag === 'Some' ? option.value : undefined
}

/**
 * Gives the value of a Some, or throws an Error.
 *
 * `getOrThrow(option: Option<A>): A`
 *
 * @example
 * O.getOrThrow(O.some(1)) // => 1
 * O.getOrThrow(O.none) // throws Unexpected None
 */
export function getOrThrow<O extends AnyOption>(option: O): SomeOf<O>
export function getOrThrow<A>(option: Option<A>): A {
  if (option._tag === 'Some') return option.value
  throw new Error('Unexpected None')
}

/**
 * Gives the value of a Some, or throws what `toThrown` returns.
 *
 * `getOrThrowWith(toThrown: () => unknown): Option<A> => A`
 *
 * @example
 * pipe(O.some(1), O.getOrThrowWith(() => new Error('no port'))) // => 1
 * pipe(O.none, O.getOrThrowWith(() => new Error('no port'))) // throws no port
 */
export function getOrThrowWith(toThrown: () => unknown): <O extends AnyOption>(option: O) => SomeOf<O>
export function getOrThrowWith<A>(toThrown: () => unknown): (option: Option<A>) => A {
  return (option) => {
    if (option._tag === 'Some') return option.value
    throw toThrown()
  }
}

/**
 * Gives an array of the value, or an empty one.
 *
 * `toArray(option: Option<A>): A[]`
 *
 * @example
 * O.toArray(O.some(1)) // => [1]
 * O.toArray(O.none) // => []
 */
export function toArray<O extends AnyOption>(option: O): SomeOf<O>[]
export function toArray<A>(option: Option<A>): A[] {
  return option._tag === 'Some' ? [option.value] : []
}
