/**
 * Branded types, which stop you from mixing up values of the same type, such as a user's id and an order's
 * id.
 *
 * A brand exists only for the compiler. At run time, the value is unchanged.
 *
 * @module upshot/brand
 */
import { err, ok, type Result } from './core/cases.js'
import { identity } from './core/function.js'

export type { Err, Ok, Result } from './core/cases.js'

/**
 * A type `T` with a name attached, so that the compiler does not accept a plain `T`, or another brand, in its
 * place.
 *
 * Use it to keep apart values that have the same type but different meanings, such as two kinds of id. You
 * can still use a branded value wherever a `T` is expected. If `T` is itself a brand, the value has both
 * brands. Create values with {@link nominal} or {@link refined}.
 *
 * @example
 * type UserId = Brand.Brand<number, 'UserId'>
 * const userId = Brand.nominal<UserId>()
 * const id: UserId = userId(7)
 * id + 1 // => 8
 */
export type Brand<T, Name extends string> = T & Branded<T, Name>

/**
 * The marker that a {@link Brand} adds to a type. It exists only for the compiler.
 *
 * Its keys are strings rather than symbols, so brands from two installed copies of upshot are compatible.
 */
export interface Branded<T, Name extends string> {
  readonly '~brand': Readonly<Record<Name, T>>
}

/** Any branded type. Use it as the constraint of a type parameter. */
export type AnyBrand = { readonly '~brand': unknown }

/**
 * The original type of the branded type `B`, with all of its brands removed.
 *
 * @example
 * type UserId = Brand.Brand<number, 'UserId'>
 * const plain: Brand.Base<UserId> = 7
 */
export type Base<B> = B extends AnyBrand ? Exclude<B['~brand'][keyof B['~brand']], AnyBrand> : never

/**
 * Makes a function that marks a value with a brand, without checking it.
 *
 * `nominal<Brand<A, K>>(): A => Brand<A, K>`
 *
 * Use it when every value of the base type is valid, and you only want to avoid mixing up two kinds, such as
 * ids. The function returns the same value, with the branded type. To check the value first, use
 * {@link refined}.
 *
 * @example
 * type OrderId = Brand.Brand<string, 'OrderId'>
 * const orderId = Brand.nominal<OrderId>()
 * orderId('A-1') // => 'A-1'
 */
export function nominal<B extends AnyBrand>(): (value: Base<B>) => B
export function nominal(): (value: unknown) => unknown {
  return identity
}

/**
 * Makes a function that checks a value, and marks it with a brand only if it passes `test`.
 *
 * `refined<Brand<A, K>, E>(test: A => boolean, onInvalid: A => E): A => Result<Brand<A, K>, E>`
 *
 * Use it so that a type proves that its value was checked, such as a valid port or email address. If the
 * value passes, the function returns an Ok with the same value, typed with the brand. Otherwise it returns an
 * Err with what `onInvalid` returns for the value.
 *
 * The error type is `string` unless you pass a second type argument.
 *
 * @example
 * type Port = Brand.Brand<number, 'Port'>
 * const port = Brand.refined<Port>(
 *   (n) => n > 0 && n < 65536,
 *   (n) => `${n} is not a port`,
 * )
 * port(80) // => R.ok(80)
 * port(0) // => R.err('0 is not a port')
 */
export function refined<B extends AnyBrand, E = string>(
  test: (value: Base<B>) => boolean,
  onInvalid: (value: Base<B>) => E,
): (value: Base<B>) => Result<B, E>
export function refined<A, E>(
  test: (value: A) => boolean,
  onInvalid: (value: A) => E,
): (value: A) => Result<A, E> {
  return (value) => (test(value) ? ok(value) : err(onInvalid(value)))
}

/**
 * Returns the same value, with all brands removed from its type.
 *
 * `unwrap(value: Brand<A, K>): A`
 *
 * A branded value can already be used as its base type. So you need this only where the compiler would
 * otherwise infer the brand, as for a variable that later holds plain values.
 *
 * @example
 * const userId = Brand.nominal<Brand.Brand<number, 'UserId'>>()
 * Brand.unwrap(userId(7)) // => 7
 */
export function unwrap<B extends AnyBrand>(value: B): Base<B>
export function unwrap(value: unknown): unknown {
  return value
}
