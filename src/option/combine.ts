import { pair } from '../core/accumulate.js'
import { some, type Option } from '../core/cases.js'
import type { AnyOption, GivenOption, Returned, SomeIn, SomeOf } from '../core/inference.js'

/**
 * Combines two Somes into a Some of a pair of their values, and returns None if either Option is None.
 *
 * `zip(that: Option<B>): Option<A> => Option<[A, B]>`
 *
 * The value from the pipe comes first in the pair, and the value of `that` second.
 *
 * @example
 * pipe(O.some(1), O.zip(O.some('a'))) // => O.some([1, 'a'])
 * pipe(O.some(1), O.zip(O.none)) // => O.none
 * pipe(O.none, O.zip(O.some('a'))) // => O.none
 */
export function zip<That extends AnyOption>(
  that: That,
): <O extends AnyOption>(option: O) => Option<[SomeOf<O>, SomeOf<That>]>
export function zip(that: AnyOption): (option: AnyOption) => AnyOption {
  return zipWith(that, pair)
}

/**
 * Combines the values of two Somes with `f` into a new Some, and returns None if either Option is None.
 *
 * `zipWith(that: Option<B>, f: (A, B) => C): Option<A> => Option<C>`
 *
 * `f` receives the value from the pipe and then the value of `that`, and is called only if both Options are
 * Some.
 *
 * @example
 * const multiply = (a: number, b: number) => a * b
 * pipe(O.some(2), O.zipWith(O.some(3), multiply)) // => O.some(6)
 * pipe(O.some(2), O.zipWith(O.none, multiply)) // => O.none
 * pipe(O.none, O.zipWith(O.some(3), multiply)) // => O.none
 */
export function zipWith<That extends AnyOption, B, In, A>(
  that: That,
  f: (first: SomeIn<In, A>, second: SomeOf<That>) => B,
): (option: GivenOption<In, Option<A>>) => Option<B>
export function zipWith<A, B, C>(
  that: Option<B>,
  f: (first: A, second: B) => C,
): (option: Option<A>) => Option<C> {
  return (option) => {
    if (option._tag === 'None') return option
    return that._tag === 'Some' ? some(f(option.value, that.value)) : that
  }
}

/**
 * Returns the first of two Options if both are Some, and None if either is None.
 *
 * `zipLeft(that: Option<B>): Option<A> => Option<A>`
 *
 * The first Option is the one from the pipe. Use it when `that` must be present but you do not need its
 * value.
 *
 * @example
 * pipe(O.some(1), O.zipLeft(O.some('a'))) // => O.some(1)
 * pipe(O.some(1), O.zipLeft(O.none)) // => O.none
 * pipe(O.none, O.zipLeft(O.some('a'))) // => O.none
 */
export function zipLeft(that: AnyOption): <O extends AnyOption>(option: O) => Option<SomeOf<O>>
export function zipLeft(that: AnyOption): (option: AnyOption) => AnyOption {
  return (option) => (option._tag === 'Some' && that._tag === 'None' ? that : option)
}

/**
 * Returns the second of two Options if both are Some, and None if either is None.
 *
 * `zipRight(that: Option<B>): Option<A> => Option<B>`
 *
 * The second Option is `that`. Use it when the Option from the pipe must be present but you do not need its
 * value.
 *
 * @example
 * pipe(O.some(1), O.zipRight(O.some('a'))) // => O.some('a')
 * pipe(O.none, O.zipRight(O.some('a'))) // => O.none
 * pipe(O.some(1), O.zipRight(O.none)) // => O.none
 */
export function zipRight<That extends AnyOption>(that: That): (option: AnyOption) => Option<SomeOf<That>>
export function zipRight(that: AnyOption): (option: AnyOption) => AnyOption {
  return (option) => (option._tag === 'Some' ? that : option)
}

/**
 * Calls the function inside a Some with the value inside another Some, and returns a Some of what it returns.
 *
 * `ap(argument: Option<A>): Option<A => B> => Option<B>`
 *
 * The Option from the pipe holds the function, and `argument` holds its argument. If either is None, you get
 * None.
 *
 * @example
 * const increment = O.some((n: number) => n + 1)
 * pipe(increment, O.ap(O.some(1))) // => O.some(2)
 * pipe(increment, O.ap(O.none)) // => O.none
 * pipe(O.none, O.ap(O.some(1))) // => O.none
 */
export function ap<That extends AnyOption>(
  argument: That,
): <O extends Option<(value: SomeOf<That>) => unknown>>(option: O) => Option<Returned<SomeOf<O>>>
export function ap(argument: AnyOption): (option: Option<(value: unknown) => unknown>) => AnyOption {
  return zipWith(argument, (f: (value: unknown) => unknown, value) => f(value))
}
