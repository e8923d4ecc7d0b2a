import type { Result } from '../core/cases.js'
import { sameData } from '../core/equal.js'
import { isError } from '../core/errors.js'
import type { OkOf } from '../core/inference.js'
import type { Schema } from '../core/schema.js'
import { preview, shorten } from '../core/show.js'
import { asResult } from '../core/tags.js'
import { isCodec, sidesOf, wrapping, type Codec } from './codec.js'
import { describe } from './describe.js'
import { onlyJson } from './json.js'
import type { Decoded } from './structures.js'
import { andThen, failedSince, ifPassed, report, type Visit } from './walk.js'

/** What the `encode` of a transform gives: the value of a codec, or the input of another library's schema. */
export type Encoded<S> = S extends Codec<infer A> ? A : S extends Schema<infer Input, unknown> ? Input : never

function messageOf(error: unknown): string {
  const text = (error as { message?: unknown } | null | undefined)?.message ?? error
  return typeof text === 'string' ? shorten(text, 200) : preview(error)
}

/**
 * Whether a throw is how the language refuses a value: `null` for a Date, or a Date that is invalid. The first can
 * compile, since a `Codec<Date>` fits `Codec<Date | null>`.
 */
function isWrongValue(thrown: unknown): boolean {
  return isError(thrown) && /^(Type|Range)Error$/.test(thrown.name)
}

/**
 * A codec of another type.
 *
 * `transform(from: Codec<A>, decode: A => Result<B, E>, encode: B => A): Codec<B>`
 *
 * The error of `decode` becomes the message. A value is written only if `decode` gives it back from what
 * `encode` made of it. On a schema that changes its input, `encode` gives that input. A TypeError or a RangeError from
 * `encode` is an Err, and any other throw passes through.
 *
 * @example
 * const date = C.transform(z.iso.datetime(), (text) => R.ok(new Date(text)), (date) => date.toISOString())
 * C.stringify(date)(new Date(0)) // => R.ok('"1970-01-01T00:00:00.000Z"')
 * const id = C.transform(z.string().transform(Number), R.ok, (n) => String(n))
 * C.stringify(id)(7) // => R.ok('"7"')
 */
export function transform<S extends Schema, Next extends Result<B, unknown>, B = OkOf<Next>>(
  from: S,
  decode: (value: Decoded<S>) => Next,
  encode: (value: B) => Encoded<S>,
): Codec<OkOf<Next>>
export function transform(
  from: Schema,
  decode: (value: unknown) => Result<unknown, unknown>,
  encode: (value: unknown) => unknown,
): Codec<unknown> {
  const inner = sidesOf(from)
  const writeInner = isCodec(from) ? inner.write : onlyJson(true)
  const finish: Visit = (value, walk) => {
    const result = asResult(decode(value))
    return result._tag === 'Ok' ? result.value : report(walk, messageOf(result.error))
  }
  const read = ifPassed(inner.read, finish)
  return wrapping(read, (value, walk) => {
    let encoded: unknown
    try {
      encoded = encode(value)
    } catch (thrown) {
      if (!isWrongValue(thrown)) throw thrown
      return report(walk, `encode cannot take ${describe(value)}: ${messageOf(thrown)}`)
    }
    const { count } = walk
    const check = (back: unknown): void => {
      // Objects that hide their state, such as URLs, can be told apart only by how they are written.
      let encodesAlike: boolean | undefined
      const opaqueEquals = (): boolean => (encodesAlike ??= sameData(encode(back), encoded, () => true))
      if (!failedSince(walk, count) && !sameData(value, back, opaqueEquals))
        report(walk, 'this would be read back as another value: decode does not undo encode')
    }
    return andThen(walk, writeInner(encoded, walk), (json) => {
      if (failedSince(walk, count)) return undefined
      // A codec reads back what it wrote. To check that again would take quadratic time in a recursive one.
      return andThen(
        walk,
        isCodec(from) ? finish(encoded, walk) : read(json, walk),
        (back) => (check(back), json),
      )
    })
  })
}
