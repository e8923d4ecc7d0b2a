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
 * Makes a codec for an Option that writes None as `null`, and a Some as its value alone.
 *
 * `nullable(value: Codec<A>): Codec<Option<A>>`
 *
 * Use it for JSON in which `null` means that there is no value. It reads `null` as None. Anything else is
 * checked by the codec `value`, and is read as a Some. For a field that may be left out, use
 * {@link optionalField}.
 *
 * If the value of a Some would be written as `null`, the writing fails, because it would be read back as
 * None.
 *
 * @example
 * const age = C.nullable(C.number)
 * C.parse(age)('30') // => R.ok(O.some(30))
 * C.parse(age)('null') // => R.ok(O.none)
 * C.stringify(age)(O.none) // => R.ok('null')
 */
export function nullable<A extends Schema>(value: A): Codec<Option<Decoded<A>>> {
  return optionAs(null, value)
}

/**
 * Makes a codec for a field of a {@link struct} that may be left out, and reads it as an Option.
 *
 * `optionalField(value: Codec<A>): Codec<Option<A>>`
 *
 * A missing field is read as None, and None is written by leaving the field out. A field that is present is
 * checked by the codec `value`, and is read as a Some.
 *
 * `null` does not count as missing: it is passed to `value`, which may reject it. To read `null` as None, use
 * {@link nullable}.
 *
 * @example
 * const Patch = C.struct({ nickname: C.optionalField(C.unknown) })
 * C.parse(Patch)('{}') // => R.ok({ nickname: O.none })
 * C.parse(Patch)('{"nickname":"Al"}') // => R.ok({ nickname: O.some('Al') })
 * C.parse(Patch)('{"nickname":null}') // => R.ok({ nickname: O.some(null) })
 * C.stringify(Patch)({ nickname: O.none }) // => R.ok('{}')
 */
export function optionalField<A extends Schema>(value: A): Codec<Option<Decoded<A>>> {
  return optionAs(undefined, value)
}
