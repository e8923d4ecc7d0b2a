// Values that an application stores. Each sample returns a codec and a value, made with the version it is given.
import { z } from 'zod'

/** These are written with the codec. */
export const encoded = {
  results: ({ C, R }) => [C.array(C.result(C.number, C.string)), [R.ok(1.5), R.ok(-0), R.err('no')]],
  'a Result with no value': ({ C, R }) => [C.result(C.unit, C.string), R.ok()],
  options: ({ C, O }) => [
    C.array(C.option(C.option(C.boolean))),
    [O.some(O.some(true)), O.some(O.none), O.none],
  ],
  eithers: ({ C, E }) => [C.array(C.either(C.string, C.integer)), [E.left('é\n\u{1F600}'), E.right(1)]],
  these: ({ C, T }) => [C.array(C.these(C.string, C.integer)), [T.left('a'), T.right(1), T.both('a', 1)]],
  'a tree': ({ C, Tree }) => [C.tree(C.string), Tree.node('a', [Tree.branch([Tree.leaf('b')])])],
  Jackson: ({ C, R }) => [C.array(C.jacksonResult(C.integer, C.string)), [R.ok(1), R.err('no')]],
  'serde Results': ({ C, R }) => [C.array(C.serdeResult(C.unit, C.string)), [R.ok(), R.err('no')]],
  'serde Eithers': ({ C, E }) => [C.array(C.serdeEither(C.string, C.integer)), [E.left('a'), E.right(1)]],
  kotlinx: ({ C, E }) => [C.array(C.kotlinxEither(C.string, C.integer)), [E.left('a'), E.right(1)]],
  untagged: ({ C, E }) => [C.array(C.untaggedEither(C.string, C.integer)), [E.left('a'), E.right(1)]],
  aeson: ({ C, T }) => [
    C.array(C.aesonThese(C.string, C.integer)),
    [T.left('a'), T.right(1), T.both('a', 1)],
  ],
  'optional fields': ({ C, O }) => [
    C.struct({ a: C.optionalField(C.string), b: C.optionalField(C.string), c: C.nullable(C.number) }),
    { a: O.some('a'), b: O.none, c: O.none },
  ],
  'any JSON': ({ C }) => [C.record(C.unknown), { list: [1, null, { a: 1e21 }], constructor: 'mine' }],
  'large integers': ({ C }) => [C.array(C.bigint), [1n, -9223372036854775808n, 18446744073709551615n]],
  'large numbers': ({ C }) => [C.array(C.number), [2 ** 53, 2 ** 63, 1e300, 5e-324]],
  'a date through a schema': ({ C, R }) => [
    C.transform(
      z.iso.datetime(),
      (text) => R.ok(new Date(text)),
      (date) => date.toISOString(),
    ),
    new Date(0),
  ],
  'a tagged error with a cause': ({ C, Tagged }) => [
    C.error,
    Tagged.error('Gone', 'No such user', { id: 7, cause: new TypeError('bad id') }),
  ],
  'an error with a field that looks like an error': ({ C }) => [
    C.error,
    Object.assign(new Error('Refused'), { reply: { name: 'Al', message: 'hello' } }),
  ],
  'an AggregateError': ({ C }) => [C.error, new AggregateError([new RangeError('a')], 'All failed')],
}

/** These are written with `JSON.stringify`, and the codec only reads them. */
export const stringified = {
  results: ({ C, R }) => [C.array(C.result(C.number, C.string)), [R.ok(1), R.err('no')]],
  'a Result with no value': encoded['a Result with no value'],
  options: encoded.options,
  eithers: encoded.eithers,
  these: encoded.these,
  'a tree': encoded['a tree'],
  'a plain copy of a tagged error': ({ C, Tagged }) => [
    C.unknown,
    Tagged.toPlain(Tagged.error('Gone', 'No such user', { id: 7, cause: new TypeError('bad id') })),
  ],
}
