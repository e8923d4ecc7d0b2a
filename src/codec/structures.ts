import type { Schema } from '../core/schema.js'
import { codec, eachWay, sidesOf, sidesOfFields, type Codec } from './codec.js'
import { eachItem, eachValue, namedFields, object, present } from './containers.js'

/**
 * The type that a codec or a Standard Schema reads.
 *
 * @example
 * const User = C.struct({ id: C.integer })
 * const user: C.Decoded<typeof User> = { id: 7 }
 */
export type Decoded<S> = S extends Schema<unknown, infer A> ? A : never

/**
 * An object with the given fields.
 *
 * `struct(fields: { [K]: Codec<A> }): Codec<{ [K]: A }>`
 *
 * Other keys are dropped, when reading and when writing.
 *
 * @example
 * const User = C.struct({ id: C.integer, name: z.string().min(1) })
 * C.parse(User)('{"id":7,"name":"Al","age":30}') // => R.ok({ id: 7, name: 'Al' })
 */
export function struct<Fields extends Readonly<Record<keyof Fields, Schema>>>(
  fields: Fields,
): Codec<{ -readonly [K in keyof Fields]: Decoded<Fields[K]> }>
export function struct(fields: Readonly<Record<string, Schema>>): Codec<unknown> {
  const visits = sidesOfFields(fields)
  return eachWay((direction) => object(namedFields(visits[direction], direction)))
}

/**
 * An array.
 *
 * `array(item: Codec<A>): Codec<A[]>`
 *
 * @example
 * C.parse(C.array(C.number))('[1,2]') // => R.ok([1, 2])
 */
export function array<S extends Schema>(item: S): Codec<Decoded<S>[]> {
  const { read, write } = sidesOf(item)
  return codec(eachItem(read), eachItem(present(write)))
}

/**
 * An object with any keys.
 *
 * `record(value: Codec<A>): Codec<Record<string, A>>`
 *
 * `__proto__` is one like the others.
 *
 * @example
 * C.parse(C.record(C.number))('{"a":1}') // => R.ok({ a: 1 })
 */
export function record<S extends Schema>(value: S): Codec<Record<string, Decoded<S>>> {
  const { read, write } = sidesOf(value)
  return codec(eachValue(read), eachValue(present(write)))
}
