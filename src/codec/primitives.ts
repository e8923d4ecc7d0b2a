import { codec, eachWay, type Codec } from './codec.js'
import { asValue } from './integers.js'
import { finiteNumber, onlyJson } from './json.js'
import { mismatch } from './walk.js'

/**
 * A string.
 *
 * @example
 * C.parse(C.string)('"café"') // => R.ok('café')
 */
export const string: Codec<string> = /* @__PURE__ */ eachWay(
  () => (value, walk) => (typeof value === 'string' ? value : mismatch(walk, 'a string', value)),
)

/**
 * A finite number.
 *
 * `-0` keeps its sign. An integer in the text that would lose digits is refused, but one beyond 2^53 that a number
 * holds may be written back with other digits. For 64-bit integers, use {@link bigint}.
 *
 * @example
 * C.parse(C.number)('1.5') // => R.ok(1.5)
 * R.isErr(C.stringify(C.number)(NaN)) // => true
 */
export const number: Codec<number> = /* @__PURE__ */ eachWay(() => (given, walk) => {
  const value = typeof given === 'number' ? given : asValue(given)
  return typeof value === 'number' ? finiteNumber(value, walk) : mismatch(walk, 'a number', value)
})

/**
 * An integer that a number holds exactly, with no neighbour rounding to it: at most 2^53 − 1 either way.
 *
 * @example
 * C.parse(C.integer)('42') // => R.ok(42)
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
 * `true` or `false`.
 *
 * @example
 * C.parse(C.boolean)('false') // => R.ok(false)
 */
export const boolean: Codec<boolean> = /* @__PURE__ */ eachWay(
  () => (value, walk) => (typeof value === 'boolean' ? value : mismatch(walk, 'a boolean', value)),
)

/**
 * Any JSON.
 *
 * What JSON would lose or change is refused at any depth: a Map, a Date, NaN, `undefined`, a cycle.
 *
 * @example
 * C.stringify(C.unknown)({ list: [1, null] }) // => R.ok('{"list":[1,null]}')
 * R.isErr(C.stringify(C.unknown)({ list: new Map() })) // => true
 */
export const unknown: Codec<unknown> = /* @__PURE__ */ eachWay(() => onlyJson(false))

/**
 * `undefined`, written as `null`, as Rust writes `()`.
 *
 * It reads a missing field too.
 *
 * @example
 * C.stringify(C.serdeResult(C.unit, C.string))(R.ok()) // => R.ok('{"Ok":null}')
 */
export const unit: Codec<undefined> = /* @__PURE__ */ codec(
  (json, walk) => (json === null || json === undefined ? undefined : mismatch(walk, 'null', json)),
  (value, walk) => (value === undefined ? null : mismatch(walk, 'undefined', value)),
)
