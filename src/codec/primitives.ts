import { codec, eachWay, type Codec } from './codec.js'
import { asValue } from './integers.js'
import { finiteNumber, onlyJson } from './json.js'
import { mismatch } from './walk.js'

/**
 * A codec for a string.
 *
 * Any other value is an Err. A number is not converted to a string.
 *
 * @example
 * C.parse(C.string)('"café"') // => R.ok('café')
 * R.isErr(C.parse(C.string)('7')) // => true
 */
export const string: Codec<string> = /* @__PURE__ */ eachWay(
  () => (value, walk) => (typeof value === 'string' ? value : mismatch(walk, 'a string', value)),
)

/**
 * A codec for a finite number.
 *
 * NaN, Infinity and any value that is not a number are an Err, including a string of digits. `-0` keeps its
 * sign.
 *
 * An integer in the text is an Err if reading it as a number would lose digits. An integer beyond 2^53 that a
 * number can hold is accepted, but it may be written back with different digits. For 64-bit integers, use
 * {@link bigint}.
 *
 * @example
 * C.parse(C.number)('1.5') // => R.ok(1.5)
 * R.isErr(C.parse(C.number)('"1.5"')) // => true
 * R.isErr(C.stringify(C.number)(NaN)) // => true
 */
export const number: Codec<number> = /* @__PURE__ */ eachWay(() => (given, walk) => {
  const value = typeof given === 'number' ? given : asValue(given)
  return typeof value === 'number' ? finiteNumber(value, walk) : mismatch(walk, 'a number', value)
})

/**
 * A codec for a safe integer, which is a whole number from −(2^53 − 1) to 2^53 − 1.
 *
 * A fraction, a larger integer and any value that is not a number are an Err. Beyond this range, different
 * integers round to the same JavaScript number, so use {@link bigint} for those.
 *
 * @example
 * C.parse(C.integer)('42') // => R.ok(42)
 * R.isErr(C.parse(C.integer)('1.5')) // => true
 * R.isErr(C.parse(C.integer)('9007199254740993')) // => true
 */
export const integer: Codec<number> = /* @__PURE__ */ eachWay(
  () => (value, walk) =>
    Number.isSafeInteger(value)
      ? finiteNumber(value, walk)
      : mismatch(
          walk,
          Number.isInteger(asValue(value)) ? 'an integer within ±(2^53 - 1)' : 'an integer',
          value,
        ),
)

/**
 * A codec for `true` or `false`.
 *
 * Any other value is an Err, including `0`, `1` and the string `"true"`.
 *
 * @example
 * C.parse(C.boolean)('false') // => R.ok(false)
 * R.isErr(C.parse(C.boolean)('0')) // => true
 */
export const boolean: Codec<boolean> = /* @__PURE__ */ eachWay(
  () => (value, walk) => (typeof value === 'boolean' ? value : mismatch(walk, 'a boolean', value)),
)

/**
 * A codec for any JSON value, which it types as `unknown`.
 *
 * Use it for a part of the data whose shape you do not know. It returns an Err for anything that
 * `JSON.stringify` would drop or change, at any depth: a Map, a Date, NaN, `undefined` or a cycle, for
 * example. As a field of a `struct`, the whole field may be missing.
 *
 * @example
 * C.stringify(C.unknown)({ list: [1, null] }) // => R.ok('{"list":[1,null]}')
 * R.isErr(C.stringify(C.unknown)({ list: new Map() })) // => true
 */
export const unknown: Codec<unknown> = /* @__PURE__ */ eachWay(() => onlyJson(false))

/**
 * A codec that writes `undefined` as `null`, and reads `null` as `undefined`.
 *
 * Use it for a Result that has no value, such as `R.ok()`. Rust writes its `()` in the same way. A missing
 * field is also read as `undefined`. Any other value is an Err.
 *
 * @example
 * C.parse(C.unit)('null') // => R.ok(undefined)
 * C.stringify(C.serdeResult(C.unit, C.string))(R.ok()) // => R.ok('{"Ok":null}')
 * R.isErr(C.parse(C.unit)('0')) // => true
 */
export const unit: Codec<undefined> = /* @__PURE__ */ codec(
  (json, walk) => (json === null || json === undefined ? undefined : mismatch(walk, 'null', json)),
  (value, walk) => (value === undefined ? null : mismatch(walk, 'undefined', value)),
)
