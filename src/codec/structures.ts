import type { Schema } from '../core/schema.js'
import { codec, eachWay, sidesOf, sidesOfFields, type Codec } from './codec.js'
import { eachItem, eachValue, namedFields, object, present } from './containers.js'

/**
 * The type of the value that a codec or a Standard Schema returns when it reads.
 *
 * Use it to get a type from a codec, so that you do not write the fields twice.
 *
 * @example
 * const User = C.struct({ id: C.integer })
 * const user: C.Decoded<typeof User> = { id: 7 }
 */
export type Decoded<S> = S extends Schema<unknown, infer A> ? A : never

/**
 * Makes a codec for an object with known fields, from a codec or a Standard Schema for each field.
 *
 * `struct(fields: { [K]: Codec<A> }): Codec<{ [K]: A }>`
 *
 * If any field is wrong, the outcome is an Err that lists every wrong field. A missing field is wrong too,
 * unless its codec accepts `undefined`, as {@link optionalField} does. Keys that you did not name are
 * dropped, both when reading and when writing.
 *
 * @example
 * const User = C.struct({ id: C.integer, name: z.string().min(1) })
 * C.parse(User)('{"id":7,"name":"Al","age":30}') // => R.ok({ id: 7, name: 'Al' })
 * R.getErrOrThrow(C.parse(User)('{"name":"Al"}')).message // => 'id: expected an integer, found nothing'
 */
export function struct<Fields extends Readonly<Record<keyof Fields, Schema>>>(
  fields: Fields,
): Codec<{ -readonly [K in keyof Fields]: Decoded<Fields[K]> }>
export function struct(fields: Readonly<Record<string, Schema>>): Codec<unknown> {
  const visits = sidesOfFields(fields)
  return eachWay((direction) => object(namedFields(visits[direction], direction)))
}

/**
 * Makes a codec for an array whose items are all read and written by the codec `item`.
 *
 * `array(item: Codec<A>): Codec<A[]>`
 *
 * An empty array is accepted. If any item is wrong, the outcome is an Err that lists the wrong items by
 * index. A value that is not an array is an Err too.
 *
 * @example
 * const readNumbers = C.parse(C.array(C.number))
 * readNumbers('[1,2]') // => R.ok([1, 2])
 * R.getErrOrThrow(readNumbers('[1,"a"]')).message // => '[1]: expected a number, found "a"'
 */
export function array<S extends Schema>(item: S): Codec<Decoded<S>[]> {
  const { read, write } = sidesOf(item)
  return codec(eachItem(read), eachItem(present(write)))
}

/**
 * Makes a codec for a plain object with any string keys, whose values are all read and written by the codec
 * `value`.
 *
 * `record(value: Codec<A>): Codec<Record<string, A>>`
 *
 * Use it for a dictionary. If you know the keys, use {@link struct}. An empty object is accepted. If any
 * value is wrong, the outcome is an Err that lists the wrong values by key.
 *
 * A key named `__proto__` is kept as an ordinary key, and does not change the object's prototype.
 *
 * @example
 * const readStock = C.parse(C.record(C.number))
 * readStock('{"pears":1}') // => R.ok({ pears: 1 })
 * R.getErrOrThrow(readStock('{"pears":null}')).message // => 'pears: expected a number, found null'
 */
export function record<S extends Schema>(value: S): Codec<Record<string, Decoded<S>>> {
  const { read, write } = sidesOf(value)
  return codec(eachValue(read), eachValue(present(write)))
}
