/**
 * Types that the compiler keeps apart, at no cost at run time.
 *
 * @module upshot/brand
 */
import { err, ok, type Result } from './core/cases.js'
import { identity } from './core/function.js'

export type { Err, Ok, Result } from './core/cases.js'

/**
 * A `T` that no other `T` can stand in for. It is usable as a `T`, and a brand of a brand is both.
 *
 * @example
 * type UserId = Brand.Brand<number, 'UserId'>
 * const id: UserId = Brand.nominal<UserId>()(7)
 * id + 1 // => 8
 */
export type Brand<T, Name extends string> = T & Branded<T, Name>

/** The mark of a brand, which exists only for the compiler. Its keys are strings, so two copies of the package agree. */
export interface Branded<T, Name extends string> {
  readonly '~brand': Readonly<Record<Name, T>>
}

/** Any brand. */
export type AnyBrand = { readonly '~brand': unknown }

/**
 * The type under all the brands of `B`.
 *
 * @example
 * const plain: Brand.Base<Brand.Brand<number, 'UserId'>> = 7
 */
export type Base<B> = B extends AnyBrand ? Exclude<B['~brand'][keyof B['~brand']], AnyBrand> : never

/**
 * Makes the constructor of a brand that any value of its base may have.
 *
 * `nominal<Brand<A, K>>(): A => Brand<A, K>`
 *
 * @example
 * const orderId = Brand.nominal<Brand.Brand<string, 'OrderId'>>()
 * orderId('A-1') // => 'A-1'
 */
export function nominal<B extends AnyBrand>(): (value: Base<B>) => B
export function nominal(): (value: unknown) => unknown {
  return identity
}

/**
 * Makes the constructor of a brand that only the values which pass `test` may have.
 *
 * `refined<Brand<A, K>, E>(test: A => boolean, onInvalid: A => E): A => Result<Brand<A, K>, E>`
 *
 * @example
 * const port = Brand.refined<Brand.Brand<number, 'Port'>>((n) => n > 0 && n < 65536, (n) => `${n} is no port`)
 * port(80) // => R.ok(80)
 * port(0) // => R.err('0 is no port')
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
 * Gives the same value, typed as its base.
 *
 * `unwrap(value: Brand<A, K>): A`
 *
 * @example
 * Brand.unwrap(Brand.nominal<Brand.Brand<number, 'UserId'>>()(7)) // => 7
 */
export function unwrap<B extends AnyBrand>(value: B): Base<B>
export function unwrap(value: unknown): unknown {
  return value
}
