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

/**
 * The type `A` with its arrays and fields made readonly at every depth.
 *
 * It lets `encode` and `stringify` accept readonly data. A function, or a class with private members, stays
 * as it is.
 */
export type Frozen<A> = A extends CallableFunction
  ? A
  : A extends readonly unknown[]
    ? { readonly [K in keyof A]: Frozen<A[K]> }
    : { [K in keyof A]: A[K] } extends A
      ? { readonly [K in keyof A]: Frozen<A[K]> }
      : A

/** Runs the stages in order on one walk, and stops after the first stage that reports an issue. */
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
 * Checks JSON that is already parsed against a codec, and returns the value that the codec reads from it.
 *
 * `decode(codec: Codec<A>): unknown => Result<A, CodecError>`
 *
 * Use it when something else has called `JSON.parse`, such as a web framework. It returns an Ok with the
 * value, or an Err with a CodecError that lists what is wrong and where. It does not change its input. For
 * JSON text or bytes, use {@link parse}.
 *
 * @example
 * const readAge = C.decode(C.nullable(C.integer))
 * readAge(30) // => R.ok(O.some(30))
 * R.getErrOrThrow(readAge('30')).message // => 'expected an integer, found "30"'
 */
export function decode<S extends Schema>(codec: S): (json: unknown) => Result<Decoded<S>, CodecError> {
  return run('decode', sidesOf(codec).read)
}

/**
 * Converts a value with a codec to plain JSON data, which is objects and arrays rather than text.
 *
 * `encode(codec: Codec<A>): A => Result<Json, CodecError>`
 *
 * Use it when something else will call `JSON.stringify`, such as a web framework. It returns an Ok with the
 * data. If the value does not match the codec, or could not be read back as the same value, it returns an Err
 * with a CodecError. To get text, use {@link stringify}.
 *
 * @example
 * const writeReply = C.encode(C.serdeResult(C.integer, C.string))
 * writeReply(R.ok(1)) // => R.ok({ Ok: 1 })
 * R.getErrOrThrow(writeReply(R.ok(1.5))).message // => 'Ok: expected an integer, found 1.5'
 */
export function encode<S extends Schema>(
  codec: S,
): (value: Decoded<S> | Frozen<Decoded<S>>) => Result<Json, CodecError> {
  return run('encode', present(sidesOf(codec).write))
}

/**
 * Parses JSON text or bytes, checks it against a codec, and returns the value that the codec reads from it.
 *
 * `parse(codec: Codec<A>): JsonSource => Result<A, CodecError>`
 *
 * It returns an Ok with the value, or an Err with a CodecError that lists what is wrong and where. Broken
 * JSON is an Err too, not an exception. Unlike `JSON.parse`, it also fails if an object has the same key
 * twice. For JSON that is already parsed, use {@link decode}.
 *
 * Bytes must be UTF-8, or UTF-16 that starts with a byte-order mark. A byte-order mark is skipped, in a
 * string too.
 *
 * @example
 * const readIds = C.parse(C.array(C.integer))
 * readIds('[1,2]') // => R.ok([1, 2])
 * readIds(new TextEncoder().encode('[1,2]')) // => R.ok([1, 2])
 * R.getErrOrThrow(readIds('[1,"2"]')).message // => '[1]: expected an integer, found "2"'
 * R.getErrOrThrow(readIds('')).message // => 'expected JSON, found an empty input'
 */
export function parse<S extends Schema>(codec: S): (input: JsonSource) => Result<Decoded<S>, CodecError> {
  return run('parse', textOf, readText, sidesOf(codec).read)
}

/**
 * Writes a value as JSON text with a codec.
 *
 * `stringify(codec: Codec<A>): A => Result<string, CodecError>`
 *
 * It returns an Ok with the text, and {@link parse} with the same codec reads that text back as an equal
 * value. If the value does not match the codec, or would come back changed, it returns an Err with a
 * CodecError. For example, NaN is an Err, where `JSON.stringify` would write `null`.
 *
 * @example
 * const writeScores = C.stringify(C.array(C.nullable(C.number)))
 * writeScores([O.some(1), O.none]) // => R.ok('[1,null]')
 * R.getErrOrThrow(writeScores([O.some(NaN)])).message // => '[0]: expected a finite number, found NaN'
 */
export function stringify<S extends Schema>(
  codec: S,
): (value: Decoded<S> | Frozen<Decoded<S>>) => Result<string, CodecError> {
  return run('stringify', present(sidesOf(codec).write), writeText)
}
