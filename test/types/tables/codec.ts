// Covers C.* of upshot/codec
import { pipe, type Either, type Option, type Result, type These, type Tree } from 'upshot'
import * as C from 'upshot/codec'
import * as R from 'upshot/result'
import { is } from '../support/assert.js'
import { a, b, nextResult, result, type A, type B, type E } from '../support/inputs.js'

const codecA = {} as C.Codec<A>
const schemaE = {} as C.Schema<string, E>
const anyOf = {} as C.Codec<A> | C.Schema<string, E>

is<Result<A, C.CodecError>>()(pipe(b, C.decode(codecA)))
is<Result<A | E, C.CodecError>>()(pipe(b, C.decode(anyOf)))
// @ts-expect-error
C.decode(a)
is<Result<C.Json, C.CodecError>>()(pipe(result, C.encode(C.result(codecA, schemaE))))
// @ts-expect-error
pipe(b, C.encode(codecA))
is<Result<A, C.CodecError>>()(pipe(new Uint8Array(), C.parse(codecA)))
// @ts-expect-error
pipe(1, C.parse(codecA))
is<Result<string, C.CodecError>>()(pipe(a, C.stringify(codecA)))
// @ts-expect-error
pipe(b, C.stringify(codecA))

is<C.Codec<Result<A, E>>>()(C.result(codecA, schemaE))
// @ts-expect-error
C.result(codecA)
is<C.Codec<Option<A | E>>>()(pipe(anyOf, C.option))
// @ts-expect-error
C.option(a)
is<C.Codec<Either<E, A>>>()(C.either(schemaE, codecA))
// @ts-expect-error
C.either(codecA)
is<C.Codec<These<E, A>>>()(C.these(schemaE, codecA))
// @ts-expect-error
C.these(codecA)
is<C.Codec<Tree<A>>>()(pipe(codecA, C.tree))
// @ts-expect-error
C.tree(C.array)
is<C.Codec<Result<A, E>>>()(C.jacksonResult(codecA, schemaE))
// @ts-expect-error
C.jacksonResult(codecA)
is<C.Codec<Result<A, E>>>()(C.serdeResult(codecA, schemaE))
// @ts-expect-error
C.serdeResult(codecA)
is<C.Codec<Either<E, A>>>()(C.serdeEither(schemaE, codecA))
// @ts-expect-error
C.serdeEither(codecA)
is<C.Codec<Either<E, A>>>()(C.kotlinxEither(schemaE, codecA))
// @ts-expect-error
C.kotlinxEither(codecA)
is<C.Codec<These<E, A>>>()(C.aesonThese(schemaE, codecA))
// @ts-expect-error
C.aesonThese(codecA)
is<C.Codec<Either<E, A>>>()(C.untaggedEither(schemaE, codecA))
// @ts-expect-error
C.untaggedEither(codecA)
is<C.Codec<Option<A>>>()(pipe(codecA, C.nullable))
// @ts-expect-error
C.nullable(null)
is<C.Codec<{ one: Option<A>; two: E }>>()(C.struct({ one: C.optionalField(codecA), two: schemaE }))
// @ts-expect-error
C.optionalField()
// @ts-expect-error
C.struct({ one: 'string' })
is<C.Codec<A[]>>()(pipe(codecA, C.array))
// @ts-expect-error
C.array([codecA])
is<C.Codec<Record<string, A>>>()(pipe(codecA, C.record))
// @ts-expect-error
C.record({ one: codecA })
is<C.Codec<A>>()(C.suspend(() => codecA))
// @ts-expect-error
C.suspend(codecA)
is<C.Codec<B>>()(C.transform(codecA, (value) => nextResult(value), (other) => (other === b ? a : a)))
is<C.Codec<E>>()(C.transform(schemaE, R.ok, (error) => String(error)))
// @ts-expect-error
C.transform(codecA, nextResult, () => 1)
// @ts-expect-error
C.transform(schemaE, R.ok, (error) => error)
// @ts-expect-error
C.transform(codecA, (value) => value, () => a)

is<C.Codec<string>>()(C.string)
// @ts-expect-error
C.stringify(C.string)(1)
is<C.Codec<number>>()(C.number)
// @ts-expect-error
C.stringify(C.number)('1')
is<C.Codec<number>>()(C.integer)
// @ts-expect-error
C.stringify(C.integer)(BigInt(1))
is<C.Codec<boolean>>()(C.boolean)
// @ts-expect-error
C.stringify(C.boolean)(1)
is<C.Codec<unknown>>()(C.unknown)
// @ts-expect-error
pipe('1', C.parse(C.unknown), R.map((json) => json.length))
is<C.Codec<undefined>>()(C.unit)
// @ts-expect-error
C.stringify(C.unit)(null)
is<C.Codec<Error>>()(C.error)
// @ts-expect-error
C.stringify(C.error)('text')
is<C.Codec<bigint>>()(C.bigint)
// @ts-expect-error
C.stringify(C.bigint)(1)
