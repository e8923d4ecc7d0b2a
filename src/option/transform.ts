import { none, some, type Option } from '../core/cases.js'
import { withField } from '../core/copy.js'
import type { AnyOption, Bound, GivenOption, Guided, Piped, SomeIn, SomeOf } from '../core/inference.js'
import { fromNullable } from './create.js'

/**
 * Transforms the value of a Some with `f`, and returns None unchanged.
 *
 * `map(f: A => B): Option<A> => Option<B>`
 *
 * A Some always stays a Some, even if `f` returns `null` or `undefined`. To get None for those, use
 * {@link mapNullable}. If your function returns an Option, use {@link chain}.
 *
 * @example
 * pipe(O.some(2), O.map((n) => n * 10)) // => O.some(20)
 * pipe(O.some(2), O.map(() => null)) // => O.some(null)
 * pipe(O.none, O.map(() => 0)) // => O.none
 */
export function map<B, In, A>(
  f: (value: SomeIn<In, A>) => B,
): (option: GivenOption<In, Option<A>>) => Option<B>
export function map<A, B>(f: (value: A) => B): (option: Option<A>) => Option<B> {
  return (option) => (option._tag === 'Some' ? some(f(option.value)) : option)
}

/**
 * Transforms the value of a Some with `f`, and returns None if `f` returns `null` or `undefined`.
 *
 * `mapNullable(f: A => B | null | undefined): Option<A> => Option<B>`
 *
 * Any other return value is put in a Some. If the input is None, you get None and `f` is not called. Use it
 * as you would use `?.`, to read something that may be missing.
 *
 * @example
 * pipe(O.some([7]), O.mapNullable((list) => list.at(0))) // => O.some(7)
 * pipe(O.some([7]), O.mapNullable((list) => list.at(1))) // => O.none
 * pipe(O.none, O.mapNullable(() => 7)) // => O.none
 */
export function mapNullable<B, In, A>(
  f: (value: SomeIn<In, A>) => B,
): (option: GivenOption<In, Option<A>>) => Option<NonNullable<B>>
export function mapNullable<A, B>(f: (value: A) => B): (option: Option<A>) => Option<NonNullable<B>> {
  return (option) => (option._tag === 'Some' ? fromNullable(f(option.value)) : option)
}

/**
 * Passes the value of a Some to a function that returns an Option, and returns that Option.
 *
 * `chain(f: A => Option<B>): Option<A> => Option<B>`
 *
 * If the input is None, you get None and `f` is not called. So a series of `chain` steps stops at the first
 * missing value. Other libraries call this `flatMap` or `andThen`.
 *
 * @example
 * const invert = (n: number) => (n === 0 ? O.none : O.some(1 / n))
 * pipe(O.some(4), O.chain(invert)) // => O.some(0.25)
 * pipe(O.some(0), O.chain(invert)) // => O.none
 * pipe(O.none, O.chain(invert)) // => O.none
 */
export function chain<Next extends AnyOption, In, A>(
  f: (value: SomeIn<In, A>) => Next,
): (option: GivenOption<In, Option<A>>) => Guided<Next, Option<SomeOf<Next>>>
export function chain<A, B>(f: (value: A) => Option<B>): (option: Option<A>) => Option<B> {
  return (option) => (option._tag === 'Some' ? f(option.value) : option)
}

/**
 * Turns an Option inside an Option into a single Option.
 *
 * `flatten(option: Option<Option<A>>): Option<A>`
 *
 * For a Some, it returns the inner Option, which may be a Some or None. For None, it returns None.
 *
 * @example
 * O.flatten(O.some(O.some(1))) // => O.some(1)
 * O.flatten(O.some(O.none)) // => O.none
 * O.flatten(O.none) // => O.none
 */
export function flatten<O extends Option<AnyOption>>(option: O): Option<SomeOf<SomeOf<O>>>
export function flatten<A>(option: Option<Option<A>>): Option<A> {
  return option._tag === 'Some' ? option.value : option
}

/**
 * Passes the value of a Some to a function that returns an Option, and keeps the original value if that is a
 * Some.
 *
 * `chainFirst(f: A => Option<B>): Option<A> => Option<A>`
 *
 * Use it for a lookup that must find something, when you do not need what it finds. If `f` returns None, you
 * get None. If the input is None, you get None and `f` is not called.
 *
 * @example
 * pipe(O.some(1), O.chainFirst(() => O.some('found'))) // => O.some(1)
 * pipe(O.some(1), O.chainFirst(() => O.none)) // => O.none
 * pipe(O.none, O.chainFirst(() => O.some('found'))) // => O.none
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
 * Adds a property to the object in a Some, using a function that returns an Option.
 *
 * `bind(key: K, f: A => Option<B>): Option<A> => Option<A & { [K]: B }>`
 *
 * Use it when later steps need the values of several earlier steps. `f` receives the object. If `f` returns a
 * Some, you get a Some of a copy of the object, with the new value under `key`. If `f` returns None, you get
 * None. If the input is None, you get None and `f` is not called.
 *
 * The original object is not changed. If it is an instance of a class, the copy keeps its methods and
 * getters, which still act on the original.
 *
 * @example
 * const square = O.some({ width: 2 })
 * pipe(square, O.bind('area', ({ width }) => O.some(width ** 2))) // => O.some({ width: 2, area: 4 })
 * pipe(square, O.bind('area', () => O.none)) // => O.none
 * pipe(O.none, O.bind('area', () => O.some(4))) // => O.none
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
 * Keeps a Some whose value passes `test`, and turns a Some whose value fails it into None.
 *
 * `filter(test: A => boolean): Option<A> => Option<A>`
 *
 * If the input is None, you get None and `test` is not called. If `test` is a type guard, the type of the
 * value is narrowed.
 *
 * @example
 * pipe(O.some(2), O.filter((n) => n > 1)) // => O.some(2)
 * pipe(O.some(0), O.filter((n) => n > 1)) // => O.none
 * pipe(O.none, O.filter(() => true)) // => O.none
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
 * Calls `f` with the value of a Some for a side effect, such as logging, and returns the Option unchanged.
 *
 * `tap(f: A => void): Option<A> => Option<A>`
 *
 * `f` is not called for None. What `f` returns is ignored, and a promise is not awaited.
 *
 * @example
 * const seen: number[] = []
 * pipe(O.some(1), O.tap((n) => seen.push(n))) // => O.some(1)
 * pipe(O.none, O.tap((n) => seen.push(n))) // => O.none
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
 * Calls `f` for a side effect, such as logging, if the Option is None, and returns the Option unchanged.
 *
 * `tapNone(f: () => void): Option<A> => Option<A>`
 *
 * `f` is not called for a Some. What `f` returns is ignored, and a promise is not awaited.
 *
 * @example
 * let misses = 0
 * pipe(O.none, O.tapNone(() => misses++)) // => O.none
 * pipe(O.some(1), O.tapNone(() => misses++)) // => O.some(1)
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
