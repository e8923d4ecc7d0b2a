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

/**
 * The type that the `encode` callback of `transform` must return.
 *
 * For a codec, that is the type of its values. For a schema from another library, it is the schema's input
 * type.
 */
export type Encoded<S> = S extends Codec<infer A> ? A : S extends Schema<infer Input, unknown> ? Input : never

function messageOf(error: unknown): string {
  const text = (error as { message?: unknown } | null | undefined)?.message ?? error
  return typeof text === 'string' ? shorten(text, 200) : preview(error)
}

/**
 * Whether an exception from `encode` means that the value was bad. A method call on `null` throws a
 * TypeError, and `toISOString` on an invalid Date throws a RangeError. Passing `null` can compile, because
 * `Codec<Date>` is assignable to `Codec<Date | null>`.
 */
function isWrongValue(thrown: unknown): boolean {
  return isError(thrown) && /^(Type|Range)Error$/.test(thrown.name)
}

/**
 * Makes a codec for a type that JSON lacks, such as Date, from an existing codec and a conversion in each
 * direction.
 *
 * `transform(from: Codec<A>, decode: A => Result<B, E>, encode: B => A): Codec<B>`
 *
 * To read, it runs the codec or schema `from`, and passes the value to `decode`. If `decode` returns an Ok,
 * its value is the outcome. If it returns an Err, the reading fails, and that error becomes the message of
 * the issue.
 *
 * To write, it calls `encode` and writes the result with `from`. It also checks that `decode` turns that
 * result back into an equal value, and fails if it does not.
 *
 * If `from` is a schema that changes its input, `encode` must return the schema's input, not its output. If
 * `encode` throws a TypeError or a RangeError, the writing fails with an Err. Any other exception is not
 * caught.
 *
 * @example
 * const date = C.transform(
 *   z.iso.datetime(),
 *   (text) => R.ok(new Date(text)),
 *   (date) => date.toISOString(),
 * )
 * C.parse(date)('"1970-01-01T00:00:00Z"') // => R.ok(new Date(0))
 * C.stringify(date)(new Date(0)) // => R.ok('"1970-01-01T00:00:00.000Z"')
 * R.isErr(C.stringify(date)(new Date(NaN))) // => true
 *
 * // This schema turns a string into a number, so `encode` returns a string.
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
      // An object with hidden state, such as a URL, has no fields to compare. Compare what `encode` returns
      // for it instead.
      let encodesAlike: boolean | undefined
      const opaqueEquals = (): boolean => (encodesAlike ??= sameData(encode(back), encoded, () => true))
      if (!failedSince(walk, count) && !sameData(value, back, opaqueEquals))
        report(walk, 'this would be read back as another value: decode does not undo encode')
    }
    return andThen(walk, writeInner(encoded, walk), (json) => {
      if (failedSince(walk, count)) return undefined
      // A codec always reads back what it wrote, so only a schema has to read the JSON again. Doing that for
      // a recursive codec would take quadratic time.
      return andThen(
        walk,
        isCodec(from) ? finish(encoded, walk) : read(json, walk),
        (back) => (check(back), json),
      )
    })
  })
}
