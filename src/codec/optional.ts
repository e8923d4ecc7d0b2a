import { none, some, type Option } from '../core/cases.js'
import type { Schema } from '../core/schema.js'
import { bare } from './bare.js'
import { sidesOf, wrapping, type Codec } from './codec.js'
import { refusing } from './containers.js'
import type { Decoded } from './structures.js'
import { andThen } from './walk.js'

function optionAs<A>(empty: null | undefined, value: Schema): Codec<A> {
  const { read, write } = sidesOf(value)
  return wrapping(
    (json, walk) => (json === empty ? none : andThen(walk, read(json, walk), some)),
    bare('an Option', {
      Some: ['value', refusing(empty, 'it would be read back as None', write)],
      None: ['value', () => empty],
    }),
  )
}

/**
 * An Option as its bare value, with `null` for None.
 *
 * `nullable(value: Codec<A>): Codec<Option<A>>`
 *
 * A Some that comes out as `null` cannot be written.
 *
 * @example
 * C.parse(C.array(C.nullable(C.number)))('[1,null]') // => R.ok([O.some(1), O.none])
 */
export function nullable<A extends Schema>(value: A): Codec<Option<Decoded<A>>> {
  return optionAs(null, value)
}

/**
 * An Option as a field of a {@link struct} that may be absent.
 *
 * `optionalField(value: Codec<A>): Codec<Option<A>>`
 *
 * `null` is a value like any other.
 *
 * @example
 * const Patch = C.struct({ nickname: C.optionalField(C.unknown) })
 * C.parse(Patch)('{}') // => R.ok({ nickname: O.none })
 * C.parse(Patch)('{"nickname":null}') // => R.ok({ nickname: O.some(null) })
 */
export function optionalField<A extends Schema>(value: A): Codec<Option<Decoded<A>>> {
  return optionAs(undefined, value)
}
