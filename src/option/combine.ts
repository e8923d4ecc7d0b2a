import { pair } from '../core/accumulate.js'
import { some, type Option } from '../core/cases.js'
import type { AnyOption, GivenOption, Returned, SomeIn, SomeOf } from '../core/inference.js'

/**
 * Pairs two values, if both are there.
 *
 * `zip(that: Option<B>): Option<A> => Option<[A, B]>`
 *
 * @example
 * pipe(O.some(1), O.zip(O.some('a'))) // => O.some([1, 'a'])
 * pipe(O.some(1), O.zip(O.none)) // => O.none
 */
export function zip<That extends AnyOption>(
  that: That,
): <O extends AnyOption>(option: O) => Option<[SomeOf<O>, SomeOf<That>]>
export function zip(that: AnyOption): (option: AnyOption) => AnyOption {
  return zipWith(that, pair)
}

/**
 * Joins two values with `f`, if both are there.
 *
 * `zipWith(that: Option<B>, f: (A, B) => C): Option<A> => Option<C>`
 *
 * @example
 * pipe(O.some(2), O.zipWith(O.some(3), (a, b) => a * b)) // => O.some(6)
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
 * Keeps the first value, if both are there.
 *
 * `zipLeft(that: Option<B>): Option<A> => Option<A>`
 *
 * @example
 * pipe(O.some(1), O.zipLeft(O.some('a'))) // => O.some(1)
 * pipe(O.some(1), O.zipLeft(O.none)) // => O.none
 */
export function zipLeft(that: AnyOption): <O extends AnyOption>(option: O) => Option<SomeOf<O>>
export function zipLeft(that: AnyOption): (option: AnyOption) => AnyOption {
  return (option) => (option._tag === 'Some' && that._tag === 'None' ? that : option)
}

/**
 * Keeps the second value, if both are there.
 *
 * `zipRight(that: Option<B>): Option<A> => Option<B>`
 *
 * @example
 * pipe(O.some(1), O.zipRight(O.some('a'))) // => O.some('a')
 * pipe(O.none, O.zipRight(O.some('a'))) // => O.none
 */
export function zipRight<That extends AnyOption>(that: That): (option: AnyOption) => Option<SomeOf<That>>
export function zipRight(that: AnyOption): (option: AnyOption) => AnyOption {
  return (option) => (option._tag === 'Some' ? that : option)
}

/**
 * Applies the function in an Option to the value in `argument`.
 *
 * `ap(argument: Option<A>): Option<A => B> => Option<B>`
 *
 * @example
 * pipe(O.some((n: number) => n + 1), O.ap(O.some(1))) // => O.some(2)
 */
export function ap<That extends AnyOption>(
  argument: That,
): <O extends Option<(value: SomeOf<That>) => unknown>>(option: O) => Option<Returned<SomeOf<O>>>
export function ap(argument: AnyOption): (option: Option<(value: unknown) => unknown>) => AnyOption {
  return zipWith(argument, (f: (value: unknown) => unknown, value) => f(value))
}
