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
  // While writing, a choice asks what the text will be read as.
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
 * Any JSON integer of up to 1,000 digits, such as an i64, a u64 or Java's long.
 *
 * `parse` and `stringify` keep every digit. Parsed JSON has only numbers, so beyond ±(2^53 − 1), `encode` gives an Err
 * and `decode` takes only a bigint.
 *
 * @example
 * C.parse(C.bigint)('-9223372036854775808') // => R.ok(-9223372036854775808n)
 * C.stringify(C.array(C.bigint))([1n, 1152921504606847000n]) // => R.ok('[1,1152921504606847000]')
 */
export const bigint: Codec<bigint> = /* @__PURE__ */ codec(read, write)
