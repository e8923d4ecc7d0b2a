import { shorten } from '../core/show.js'
import { codec, type Codec } from './codec.js'
import { isLargeInteger, LargeInteger } from './integers.js'
import { mismatch, report, type Walk } from './walk.js'

const maxDigits = 1000

function tooLong(walk: Walk): undefined {
  return report(walk, `expected an integer of at most ${maxDigits} digits, found a longer one`)
}

function isTooLong(digits: string): boolean {
  return digits.length > maxDigits + Number(digits.startsWith('-'))
}

function read(json: unknown, walk: Walk): unknown {
  if (isLargeInteger(json)) return isTooLong(json.digits) ? tooLong(walk) : BigInt(json.digits)
  if (typeof json === 'bigint') return read(new LargeInteger(String(json)), walk)
  if (Number.isSafeInteger(json)) return BigInt(json as number)
  if (!Number.isInteger(json)) return mismatch(walk, 'an integer', json)
  // `untaggedEither` reads what it is about to write, to check that it comes back as the same case. At that
  // point the number has lost nothing, and these are the digits that the text will have.
  const digits = String(json)
  if (/^(stringify|encode)$/.test(walk.task) && !digits.includes('e')) return BigInt(digits)
  return report(
    walk,
    `expected every digit of an integer, found the number ${digits}, which may have lost some`,
  )
}

function write(value: unknown, walk: Walk): unknown {
  if (typeof value !== 'bigint') return mismatch(walk, 'a bigint', value)
  if (Number.isSafeInteger(Number(value))) return Number(value)
  const digits = String(value)
  if (isTooLong(digits)) return tooLong(walk)
  if (walk.task === 'encode') return report(walk, `only text can hold ${shorten(digits, 40)}: use stringify`)
  walk.needsExactNumbers = true
  return new LargeInteger(digits)
}

/**
 * A codec that reads a JSON integer of up to 1,000 digits as a bigint, and writes a bigint as a JSON integer.
 *
 * Use it for 64-bit integers, such as Rust's i64 and u64 or Java's long, which a JavaScript number cannot
 * always hold. A fraction, a string of digits or a longer integer is an Err.
 *
 * Use it with `parse` and `stringify`, which work on text and keep every digit. `decode` and `encode` work on
 * parsed JSON, where a large number may already have lost digits. So beyond ±(2^53 − 1), `encode` returns an
 * Err, and `decode` accepts only a bigint.
 *
 * @example
 * C.parse(C.bigint)('-9223372036854775808') // => R.ok(-9223372036854775808n)
 * C.stringify(C.bigint)(9223372036854775807n) // => R.ok('9223372036854775807')
 * R.isErr(C.parse(C.bigint)('1.5')) // => true
 * R.isErr(C.encode(C.bigint)(9223372036854775807n)) // => true
 */
export const bigint: Codec<bigint> = /* @__PURE__ */ codec(read, write)
