// The shapes in which other languages write these types as objects.
import { both, err, left, ok, right, type Either, type Result, type These } from '../core/cases.js'
import { ignore } from '../core/promises.js'
import type { Schema } from '../core/schema.js'
import { oneOf } from './cases.js'
import { codec, sidesOf, type Codec } from './codec.js'
import { fieldOf, object, present, refusing, type Fields } from './containers.js'
import { quote } from './describe.js'
import type { Decoded } from './structures.js'
import { andThen, at, report, type Visit, type Walk } from './walk.js'

/** One side of a format: its key in the JSON, and how that is read, and written from the case's `field`. */
interface Side {
  readonly key: string
  readonly read: (json: Fields, walk: Walk) => unknown
  readonly write: (value: Fields, walk: Walk) => unknown
}

function side(key: string, field: string, schema: Schema, guard: (write: Visit) => Visit = present): Side {
  const sides = sidesOf(schema)
  const write = guard(sides.write)
  const keyed = (json: unknown): Fields => {
    // This is several times as fast as a computed key in a literal.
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

/** Runs two visits in turn, and joins their outputs. */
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

/** Reads an object that has the key of either side and no other, or of both if there is a `wrapBoth`. */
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
 * A Result as Java's result-jackson has it.
 *
 * `jacksonResult(success: Codec<A>, failure: Codec<E>): Codec<Result<A, E>>`
 *
 * Null counts as absent, a failure wins over a success, and a payload that comes out as null cannot be written. Other
 * keys are ignored, which a default ObjectMapper refuses.
 *
 * @example
 * const outcome = C.jacksonResult(C.string, C.string)
 * C.parse(outcome)('{"failure":null,"success":"Perfect"}') // => R.ok(R.ok('Perfect'))
 * C.stringify(outcome)(R.err('no')) // => R.ok('{"failure":"no","success":null}')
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
 * A Result as Rust's serde has it: exactly one key, `Ok` or `Err`.
 *
 * `serdeResult(value: Codec<A>, error: Codec<E>): Codec<Result<A, E>>`
 *
 * @example
 * C.parse(C.serdeResult(C.integer, C.string))('{"Err":"bad"}') // => R.ok(R.err('bad'))
 */
export function serdeResult<A extends Schema, E extends Schema>(
  value: A,
  error: E,
): Codec<Result<Decoded<A>, Decoded<E>>> {
  const [onOk, onErr] = [side('Ok', 'value', value), side('Err', 'error', error)]
  return codec(readKeys([onOk, ok], [onErr, err]), oneOf({ Ok: onOk.write, Err: onErr.write }))
}

/**
 * An Either as Rust's serde has it: exactly one key, `Left` or `Right`.
 *
 * `serdeEither(leftValue: Codec<L>, rightValue: Codec<R>): Codec<Either<L, R>>`
 *
 * @example
 * C.stringify(C.serdeEither(C.string, C.integer))(E.right(2)) // => R.ok('{"Right":2}')
 */
export function serdeEither<L extends Schema, R extends Schema>(
  leftValue: L,
  rightValue: R,
): Codec<Either<Decoded<L>, Decoded<R>>> {
  return keyedEither(side('Left', 'left', leftValue), side('Right', 'right', rightValue))
}

/**
 * An Either as L-Briand/either has it in kotlinx.serialization: exactly one key, `left` or `right`.
 *
 * `kotlinxEither(leftValue: Codec<L>, rightValue: Codec<R>): Codec<Either<L, R>>`
 *
 * @example
 * C.stringify(C.kotlinxEither(C.string, C.integer))(E.right(2)) // => R.ok('{"right":2}')
 */
export function kotlinxEither<L extends Schema, R extends Schema>(
  leftValue: L,
  rightValue: R,
): Codec<Either<Decoded<L>, Decoded<R>>> {
  return keyedEither(side('left', 'left', leftValue), side('right', 'right', rightValue))
}

/**
 * A These as Haskell's aeson has it: the key `This`, `That` or both, and no other.
 *
 * `aesonThese(leftValue: Codec<L>, rightValue: Codec<R>): Codec<These<L, R>>`
 *
 * @example
 * C.stringify(C.aesonThese(C.string, C.integer))(T.both('a', 1)) // => R.ok('{"This":"a","That":1}')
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
