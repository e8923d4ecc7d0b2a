import type { Option } from '../core/cases.js'
import type { AnyOption, Fits, GivenOption, Guided, Piped, SomeIn, SomeOf } from '../core/inference.js'

/**
 * Calls the `Some` handler with the value, or the `None` handler with no argument, and returns what that
 * handler returns.
 *
 * `match(handlers: { Some: A => B, None: () => C }): Option<A> => B | C`
 *
 * Use it at the end of a pipe, to turn an Option into a plain value. The handlers may return different types.
 *
 * @example
 * const describe = O.match({ Some: (port: number) => `port ${port}`, None: () => 'no port' })
 * describe(O.some(80)) // => 'port 80'
 * describe(O.none) // => 'no port'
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
 * Returns the value of a Some, or for None the fallback that `f` returns.
 *
 * `getOrElse(f: () => B): Option<A> => A | B`
 *
 * `f` is called only for None. If `B` is assignable to `A`, the return type is `A` instead of `A | B`.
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
 * Returns the value of a Some, or `null` for None.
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
 * Returns the value of a Some, or `undefined` for None.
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
 * Returns the value of a Some, and throws an `Error` for None.
 *
 * `getOrThrow(option: Option<A>): A`
 *
 * The message is "Unexpected None". To choose what is thrown, use {@link getOrThrowWith}.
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
 * Returns the value of a Some, and for None throws what `toThrown` returns.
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
 * Returns an array that holds only the value of a Some, or an empty array for None.
 *
 * `toArray(option: Option<A>): A[]`
 *
 * Use it with an array's `flatMap` to skip the missing values.
 *
 * @example
 * O.toArray(O.some(1)) // => [1]
 * O.toArray(O.none) // => []
 */
export function toArray<O extends AnyOption>(option: O): SomeOf<O>[]
export function toArray<A>(option: Option<A>): A[] {
  return option._tag === 'Some' ? [option.value] : []
}
