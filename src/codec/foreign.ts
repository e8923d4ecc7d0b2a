// Codecs for the JSON objects that libraries in other languages write for Result, Either and These.
import { both, err, left, ok, right, type Either, type Result, type These } from '../core/cases.js'
import { ignore } from '../core/promises.js'
import type { Schema } from '../core/schema.js'
import { oneOf } from './cases.js'
import { codec, sidesOf, type Codec } from './codec.js'
import { fieldOf, object, present, refusing, type Fields } from './containers.js'
import { quote } from './describe.js'
import type { Decoded } from './structures.js'
import { andThen, at, report, type Visit, type Walk } from './walk.js'

/** One case of a format: its key in the JSON, how to read the payload under that key, and how to write it. */
interface Side {
  readonly key: string
  readonly read: (json: Fields, walk: Walk) => unknown
  readonly write: (value: Fields, walk: Walk) => unknown
}

function side(key: string, field: string, schema: Schema, guard: (write: Visit) => Visit = present): Side {
  const sides = sidesOf(schema)
  const write = guard(sides.write)
  const keyed = (json: unknown): Fields => {
    // Assigning the key is several times as fast as writing `{ [key]: json }`.
    const fields: Record<string, unknown> = {}
    fields[key] = json
    return fields
  }
  return {
    key,
    read: (json, walk) => at(walk, key, sides.read, json[key]),
    write: (value, walk) => andThen(walk, at(walk, key, write, fieldOf(value, field)), keyed),
  }
}

/**
 * Makes a visit that runs `first` and then `second` on the same object, and combines their outputs with
 * `join`.
 */
function joined(
  first: Side['read'],
  second: Side['read'],
  join: (first: unknown, second: unknown) => unknown,
): Side['read'] {
  return (fields, walk) =>
    andThen(walk, first(fields, walk), (one) =>
      andThen(walk, second(fields, walk), (other) => join(one, other)),
    )
}

function merged(first: unknown, second: unknown): Fields {
  return { ...(first as Fields), ...(second as Fields) }
}

type Wrap = (payload: unknown) => unknown

/**
 * Makes a reader for an object that has exactly one of the two keys, and no other key. If `wrapBoth` is
 * passed, the object may have both.
 */
function readKeys(
  [first, wrapFirst]: [Side, Wrap],
  [second, wrapSecond]: [Side, Wrap],
  wrapBoth?: (first: unknown, second: unknown) => unknown,
): Visit {
  const expected = `expected the key ${quote(first.key)} or ${quote(second.key)}`
  const readBoth = joined(first.read, second.read, wrapBoth ?? ignore)
  return object((json, walk) => {
    const keys = Object.keys(json)
    const [hasFirst, hasSecond] = [keys.includes(first.key), keys.includes(second.key)]
    if (!hasFirst && !hasSecond) report(walk, `${expected}, found neither`)
    if (hasFirst && hasSecond && !wrapBoth) report(walk, `${expected}, found both`)
    for (const key of keys)
      if (key !== first.key && key !== second.key) report(walk, `${expected}, found this other key`, [key])
    if (hasFirst && hasSecond) return readBoth(json, walk)
    if (hasFirst) return andThen(walk, first.read(json, walk), wrapFirst)
    return hasSecond ? andThen(walk, second.read(json, walk), wrapSecond) : undefined
  })
}

function keyedEither<A>(onLeft: Side, onRight: Side): Codec<A> {
  return codec(
    readKeys([onLeft, left], [onRight, right]),
    oneOf({ Left: onLeft.write, Right: onRight.write }),
  )
}

/**
 * Makes a codec for a Result in the format of Java's result-jackson, an object with the keys `success` and
 * `failure`.
 *
 * `jacksonResult(success: Codec<A>, failure: Codec<E>): Codec<Result<A, E>>`
 *
 * An Ok is written with a null `failure`, and an Err with a null `success`. When reading, a key that is null
 * counts as missing. An object with a failure is read as an Err, even if it has a success too. If it has
 * neither, the reading fails.
 *
 * A payload that would be written as null makes the writing fail, because it could not be read back. Extra
 * keys are ignored, although Jackson's default ObjectMapper rejects them.
 *
 * @example
 * const outcome = C.jacksonResult(C.string, C.string)
 * C.parse(outcome)('{"failure":null,"success":"Perfect"}') // => R.ok(R.ok('Perfect'))
 * C.stringify(outcome)(R.err('no')) // => R.ok('{"failure":"no","success":null}')
 * R.isErr(C.parse(outcome)('{"failure":null,"success":null}')) // => true
 */
export function jacksonResult<A extends Schema, E extends Schema>(
  success: A,
  failure: E,
): Codec<Result<Decoded<A>, Decoded<E>>> {
  const guard = (write: Visit): Visit => refusing(null, 'it would be read back as absent', present(write))
  const [onOk, onErr] = [side('success', 'value', success, guard), side('failure', 'error', failure, guard)]
  return codec(
    object((json, walk) => {
      const has = ({ key }: Side): boolean => (fieldOf(json, key) ?? null) !== null
      if (has(onErr)) return andThen(walk, onErr.read(json, walk), err)
      if (has(onOk)) return andThen(walk, onOk.read(json, walk), ok)
      return report(walk, 'expected a "success" or a "failure" that is not null, found neither')
    }),
    oneOf({
      Ok: joined(() => ({ failure: null }), onOk.write, merged),
      Err: joined(onErr.write, () => ({ success: null }), merged),
    }),
  )
}

/**
 * Makes a codec for a Result in the format of Rust's serde, `{"Ok":…}` or `{"Err":…}`.
 *
 * `serdeResult(value: Codec<A>, error: Codec<E>): Codec<Result<A, E>>`
 *
 * The codec `value` checks the value of an Ok, and `error` checks the error of an Err. The reading fails if
 * the object has both keys, neither key, or any other key.
 *
 * @example
 * const reply = C.serdeResult(C.integer, C.string)
 * C.stringify(reply)(R.ok(1)) // => R.ok('{"Ok":1}')
 * // The outer Ok says that parsing worked. The Result inside it is the data.
 * C.parse(reply)('{"Err":"bad"}') // => R.ok(R.err('bad'))
 * R.isErr(C.parse(reply)('{"Ok":1,"Err":"bad"}')) // => true
 */
export function serdeResult<A extends Schema, E extends Schema>(
  value: A,
  error: E,
): Codec<Result<Decoded<A>, Decoded<E>>> {
  const [onOk, onErr] = [side('Ok', 'value', value), side('Err', 'error', error)]
  return codec(readKeys([onOk, ok], [onErr, err]), oneOf({ Ok: onOk.write, Err: onErr.write }))
}

/**
 * Makes a codec for an Either in the format of Rust's serde, `{"Left":…}` or `{"Right":…}`.
 *
 * `serdeEither(leftValue: Codec<L>, rightValue: Codec<R>): Codec<Either<L, R>>`
 *
 * Haskell's aeson uses the same format. `leftValue` checks the value of a Left, and `rightValue` checks the
 * value of a Right. The reading fails if the object has both keys, neither key, or any other key.
 *
 * @example
 * const id = C.serdeEither(C.string, C.integer)
 * C.parse(id)('{"Left":"a"}') // => R.ok(E.left('a'))
 * C.stringify(id)(E.right(2)) // => R.ok('{"Right":2}')
 */
export function serdeEither<L extends Schema, R extends Schema>(
  leftValue: L,
  rightValue: R,
): Codec<Either<Decoded<L>, Decoded<R>>> {
  return keyedEither(side('Left', 'left', leftValue), side('Right', 'right', rightValue))
}

/**
 * Makes a codec for an Either in the format of the Kotlin library L-Briand/either, `{"left":…}` or
 * `{"right":…}`.
 *
 * `kotlinxEither(leftValue: Codec<L>, rightValue: Codec<R>): Codec<Either<L, R>>`
 *
 * That library writes this format with kotlinx.serialization. `leftValue` checks the value of a Left, and
 * `rightValue` checks the value of a Right. The reading fails if the object has both keys, neither key, or
 * any other key.
 *
 * @example
 * const id = C.kotlinxEither(C.string, C.integer)
 * C.parse(id)('{"left":"a"}') // => R.ok(E.left('a'))
 * C.stringify(id)(E.right(2)) // => R.ok('{"right":2}')
 */
export function kotlinxEither<L extends Schema, R extends Schema>(
  leftValue: L,
  rightValue: R,
): Codec<Either<Decoded<L>, Decoded<R>>> {
  return keyedEither(side('left', 'left', leftValue), side('right', 'right', rightValue))
}

/**
 * Makes a codec for a These in the format of Haskell's aeson, an object with the key `This`, the key `That`
 * or both.
 *
 * `aesonThese(leftValue: Codec<L>, rightValue: Codec<R>): Codec<These<L, R>>`
 *
 * `This` holds the left value, which `leftValue` checks. `That` holds the right value, which `rightValue`
 * checks. The reading fails if the object has neither key, or any other key.
 *
 * @example
 * const row = C.aesonThese(C.string, C.integer)
 * C.parse(row)('{"This":"a"}') // => R.ok(T.left('a'))
 * C.parse(row)('{"That":1}') // => R.ok(T.right(1))
 * C.stringify(row)(T.both('a', 1)) // => R.ok('{"This":"a","That":1}')
 */
export function aesonThese<L extends Schema, R extends Schema>(
  leftValue: L,
  rightValue: R,
): Codec<These<Decoded<L>, Decoded<R>>> {
  const [onLeft, onRight] = [side('This', 'left', leftValue), side('That', 'right', rightValue)]
  return codec(
    readKeys([onLeft, left], [onRight, right], both),
    oneOf({
      Left: onLeft.write,
      Right: onRight.write,
      Both: joined(onLeft.write, onRight.write, merged),
    }),
  )
}
