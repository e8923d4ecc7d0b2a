import { err, ok, type Result } from '../core/cases.js'
import type { Schema } from '../core/schema.js'
import { textOf, type JsonSource } from './bytes.js'
import { sidesOf } from './codec.js'
import { present } from './containers.js'
import { codecError, type CodecError } from './issues.js'
import type { Json } from './json.js'
import type { Decoded } from './structures.js'
import { readText, writeText } from './text.js'
import { complete, startWalk, type Task, type Visit, type Walk } from './walk.js'

/** An `A` whose arrays may be readonly, at any depth. A class with private members is left as it is. */
export type Frozen<A> = A extends CallableFunction
  ? A
  : A extends readonly unknown[]
    ? { readonly [K in keyof A]: Frozen<A[K]> }
    : { [K in keyof A]: A[K] } extends A
      ? { readonly [K in keyof A]: Frozen<A[K]> }
      : A

/** Runs stages in turn on one walk, up to the first that reports an issue. */
function run<A>(
  task: Task,
  ...stages: ((value: never, walk: Walk) => unknown)[]
): (input: unknown) => Result<A, CodecError> {
  return (input) => {
    const walk = startWalk(task)
    let value = input
    for (const stage of stages) if (walk.count === 0) value = complete(stage as Visit, value, walk)
    return walk.count === 0 ? ok(value as A) : err(codecError(walk.findings, walk.halted === 'issues'))
  }
}

/**
 * Reads JSON that is already parsed.
 *
 * `decode(codec: Codec<A>): unknown => Result<A, CodecError>`
 *
 * For text or bytes, see {@link parse}.
 *
 * @example
 * pipe({ Ok: 1 }, C.decode(C.serdeResult(C.integer, C.string))) // => R.ok(R.ok(1))
 * pipe('1', C.decode(C.integer), R.mapErr(({ message }) => message)) // => R.err('expected an integer, found "1"')
 */
export function decode<S extends Schema>(codec: S): (json: unknown) => Result<Decoded<S>, CodecError> {
  return run('decode', sidesOf(codec).read)
}

/**
 * Turns a value into JSON data.
 *
 * `encode(codec: Codec<A>): A => Result<Json, CodecError>`
 *
 * What could not be read back is an Err.
 *
 * @example
 * pipe(R.ok(1), C.encode(C.serdeResult(C.integer, C.string))) // => R.ok({ Ok: 1 })
 */
export function encode<S extends Schema>(
  codec: S,
): (value: Decoded<S> | Frozen<Decoded<S>>) => Result<Json, CodecError> {
  return run('encode', present(sidesOf(codec).write))
}

/**
 * Reads JSON text, or its bytes in UTF-8 or in UTF-16 with a byte-order mark.
 *
 * `parse(codec: Codec<A>): JsonSource => Result<A, CodecError>`
 *
 * A mark is skipped. A key that is given twice is an Err.
 *
 * @example
 * pipe(new TextEncoder().encode('[1]'), C.parse(C.array(C.integer))) // => R.ok([1])
 * pipe('', C.parse(C.unknown), R.mapErr(({ message }) => message)) // => R.err('expected JSON, found an empty input')
 */
export function parse<S extends Schema>(codec: S): (input: JsonSource) => Result<Decoded<S>, CodecError> {
  return run('parse', textOf, readText, sidesOf(codec).read)
}

/**
 * Writes a value as JSON text, which {@link parse} reads back equal.
 *
 * `stringify(codec: Codec<A>): A => Result<string, CodecError>`
 *
 * What it could not is an Err.
 *
 * @example
 * pipe([O.some(1), O.none], C.stringify(C.array(C.nullable(C.integer)))) // => R.ok('[1,null]')
 */
export function stringify<S extends Schema>(
  codec: S,
): (value: Decoded<S> | Frozen<Decoded<S>>) => Result<string, CodecError> {
  return run('stringify', present(sidesOf(codec).write), writeText)
}
