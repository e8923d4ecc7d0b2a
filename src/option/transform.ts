import { none, some, type Option } from '../core/cases.js'
import { withField } from '../core/copy.js'
import type { AnyOption, Bound, GivenOption, Guided, Piped, SomeIn, SomeOf } from '../core/inference.js'
import { fromNullable } from './create.js'

/**
 * Transforms the value of a Some.
 *
 * `map(f: A => B): Option<A> => Option<B>`
 *
 * It never gives None for a Some: for that, see {@link mapNullable}.
 *
 * @example
 * pipe(O.some(2), O.map((n) => n * 10)) // => O.some(20)
 * pipe(O.some(2), O.map(() => null)) // => O.some(null)
 */
export function map<B, In, A>(
  f: (value: SomeIn<In, A>) => B,
): (option: GivenOption<In, Option<A>>) => Option<B>
export function map<A, B>(f: (value: A) => B): (option: Option<A>) => Option<B> {
  return (option) => (option._tag === 'Some' ? some(f(option.value)) : option)
}

/**
 * Transforms the value of a Some, and gives None if `f` returns `null` or `undefined`.
 *
 * `mapNullable(f: A => B | null | undefined): Option<A> => Option<B>`
 *
 * @example
 * pipe(O.some([7]), O.mapNullable((list) => list.at(0))) // => O.some(7)
 * pipe(O.some([7]), O.mapNullable((list) => list.at(1))) // => O.none
 */
export function mapNullable<B, In, A>(
  f: (value: SomeIn<In, A>) => B,
): (option: GivenOption<In, Option<A>>) => Option<NonNullable<B>>
export function mapNullable<A, B>(f: (value: A) => B): (option: Option<A>) => Option<NonNullable<B>> {
  return (option) => (option._tag === 'Some' ? fromNullable(f(option.value)) : option)
}

/**
 * Continues a Some with a step that may give None.
 *
 * `chain(f: A => Option<B>): Option<A> => Option<B>`
 *
 * @example
 * const invert = (n: number) => (n === 0 ? O.none : O.some(1 / n))
 * pipe(O.some(4), O.chain(invert)) // => O.some(0.25)
 * pipe(O.some(0), O.chain(invert)) // => O.none
 */
export function chain<Next extends AnyOption, In, A>(
  f: (value: SomeIn<In, A>) => Next,
): (option: GivenOption<In, Option<A>>) => Guided<Next, Option<SomeOf<Next>>>
export function chain<A, B>(f: (value: A) => Option<B>): (option: Option<A>) => Option<B> {
  return (option) => (option._tag === 'Some' ? f(option.value) : option)
}

/**
 * Removes one level of nesting.
 *
 * `flatten(option: Option<Option<A>>): Option<A>`
 *
 * @example
 * O.flatten(O.some(O.some(1))) // => O.some(1)
 * O.flatten(O.some(O.none)) // => O.none
 */
export function flatten<O extends Option<AnyOption>>(option: O): Option<SomeOf<SomeOf<O>>>
export function flatten<A>(option: Option<Option<A>>): Option<A> {
  return option._tag === 'Some' ? option.value : option
}

/**
 * Runs a step that may give None, and keeps the first value unless it does.
 *
 * `chainFirst(f: A => Option<B>): Option<A> => Option<A>`
 *
 * @example
 * pipe(O.some(1), O.chainFirst(() => O.some('found'))) // => O.some(1)
 * pipe(O.some(1), O.chainFirst(() => O.none)) // => O.none
 */
export function chainFirst<In, A>(
  f: (value: SomeIn<In, A>) => AnyOption,
): <O extends Option<A>>(option: GivenOption<In, O>) => Option<SomeOf<GivenOption<In, O>>>
export function chainFirst<A>(f: (value: A) => AnyOption): (option: Option<A>) => Option<A> {
  return (option) => {
    const next = option._tag === 'Some' ? f(option.value) : option
    return next._tag === 'Some' ? option : next
  }
}

/**
 * Adds the value of a step that may give None to a record, under `key`.
 *
 * `bind(key: K, f: A => Option<B>): Option<A> => Option<A & { [K]: B }>`
 *
 * @example
 * pipe(O.some({ width: 2 }), O.bind('area', ({ width }) => O.some(width ** 2))) // => O.some({ width: 2, area: 4 })
 */
export function bind<Key extends string, Next extends AnyOption, In, A = object>(
  key: Key,
  f: (value: SomeIn<In, A>) => Next,
): <O extends Option<A & object>>(option: Piped<In, O>) => Option<Bound<SomeOf<O>, Key, SomeOf<Next>>>
export function bind<A extends object>(
  key: string,
  f: (value: A) => AnyOption,
): (option: Option<A>) => Option<A> {
  return (option) => {
    if (option._tag !== 'Some') return option
    const next = f(option.value)
    return next._tag === 'Some' ? some(withField(option.value, key, next.value)) : next
  }
}

/**
 * Turns a Some whose value fails `test` into None.
 *
 * `filter(test: A => boolean): Option<A> => Option<A>`
 *
 * A type guard narrows the value.
 *
 * @example
 * pipe(O.some(2), O.filter((n) => n > 1)) // => O.some(2)
 * pipe(O.some(0), O.filter((n) => n > 1)) // => O.none
 */
export function filter<In, A, B extends SomeIn<In, A>>(
  test: (value: SomeIn<In, A>) => value is B,
): (option: GivenOption<In, Option<A>>) => Option<B>
export function filter<In, A>(
  test: (value: SomeIn<In, A>) => boolean,
): <O extends Option<A>>(option: GivenOption<In, O>) => Option<SomeOf<GivenOption<In, O>>>
export function filter<A>(test: (value: A) => boolean): (option: Option<A>) => Option<A> {
  return (option) => (option._tag === 'Some' && !test(option.value) ? none : option)
}

/**
 * Calls `f` with the value of a Some, for its effect, and passes the Option on.
 *
 * `tap(f: A => void): Option<A> => Option<A>`
 *
 * @example
 * const seen: number[] = []
 * pipe(O.some(1), O.tap((n) => seen.push(n))) // => O.some(1)
 * seen // => [1]
 *
 * @upshot drops-callback-result
 */
export function tap<In, A>(
  f: (value: SomeIn<In, A>) => unknown,
): <O extends Option<A>>(option: GivenOption<In, O>) => Option<SomeOf<GivenOption<In, O>>>
export function tap<A>(f: (value: A) => unknown): (option: Option<A>) => Option<A> {
  return (option) => {
    if (option._tag === 'Some') f(option.value)
    return option
  }
}

/**
 * Calls `f` on None, for its effect, and passes the Option on.
 *
 * `tapNone(f: () => void): Option<A> => Option<A>`
 *
 * @example
 * let misses = 0
 * pipe(O.none, O.tapNone(() => misses++)) // => O.none
 * misses // => 1
 *
 * @upshot drops-callback-result
 */
export function tapNone(f: () => unknown): <O extends AnyOption>(option: O) => Option<SomeOf<O>>
export function tapNone(f: () => unknown): (option: AnyOption) => AnyOption {
  return (option) => {
    if (option._tag === 'None') f()
    return option
  }
}
