// Every case that real Jackson and aeson programs read, refused and wrote.
import { readFileSync } from 'node:fs'
import * as C from 'upshot/codec'
import * as R from 'upshot/result'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { parsed, written } from './support.js'

const outcome = C.jacksonResult(z.int32(), C.string)
const unit = C.transform(
  z.tuple([]),
  () => R.ok(null),
  () => [],
)

const codecs = {
  'Result<Integer, String>': outcome,
  'Result<Boolean, Boolean>': C.jacksonResult(C.boolean, C.boolean),
  'Result<Long, String>': C.jacksonResult(
    C.transform(C.bigint, (n) => (n === BigInt.asIntN(64, n) ? R.ok(Number(n)) : R.err('no long')), BigInt),
    C.string,
  ),
  'Result<Double, String>': C.jacksonResult(C.number, C.string),
  'Result<List<Integer>, String>': C.jacksonResult(C.array(C.integer), C.string),
  'Result<Result<Integer, String>, String>': C.jacksonResult(outcome, C.string),
  'class { String version; Result<String, String> result; }': C.struct({
    version: C.string,
    result: C.jacksonResult(C.string, C.string),
  }),
  'Either Text Int': C.serdeEither(C.string, C.integer),
  'Maybe Int': C.nullable(C.integer),
  'These (Maybe Text) (Maybe Int)': C.aesonThese(C.nullable(C.string), C.nullable(C.integer)),
  'These Text ()': C.aesonThese(C.string, unit),
  'These Text Int': C.aesonThese(C.string, C.integer),
}

/** Where we differ on purpose: by reason, the texts and what we make of each. `undefined` is an Err. */
const differences = {
  'We coerce nothing': [
    ['{"success":"1"}'],
    ['{"success":1.5}'],
    ['{"failure":404}'],
    ['{"success":1,"failure":false}'],
    ['{"That":null}', undefined, 'These Text ()'],
  ],
  'We refuse a key that is given twice': [['{"success":1,"success":2}'], ['{"That":1,"That":2}']],
  'We ignore other keys, and a success beside a failure': [
    ['{"success":1,"extra":2}', R.ok(1), 'Result<Integer, String>'],
    ['{"success":"x","failure":"a"}', R.err('a')],
  ],
  'Where Java has a null reference, there is no Result': [
    ...['{}', 'null'].map((text) => [text, undefined, 'Result<Integer, String>']),
    ['{"success":null,"failure":null}'],
    ['{"success":{}}'],
    ['{"extra":2}'],
    ['{"version":"v1","result":null}'],
    ['{"version":"v1","result":{}}'],
  ],
  '-0 keeps its sign': [
    ['{"success":-0}', R.ok(-0)],
    ['{"failure":null,"success":-0}', R.ok(-0)],
  ],
}

const cases = ['jackson', 'aeson']
  .flatMap((name) => Object.entries(JSON.parse(readFileSync(`test/support/vectors/${name}.json`, 'utf8'))))
  .filter(([type]) => type !== 'source')
const listed = Object.values(differences).flat()
const isFor =
  (type, text) =>
  ([listedText, , listedType = type]) =>
    listedText === text && listedType === type

describe.each(cases)('%s', (type, vectors) => {
  // A setting of the ObjectMapper follows the type.
  const codec = codecs[type.replace(/, [\w.]*[A-Z]_[A-Z][\w ]*$/, '')]

  test.each(vectors)('$text', ({ text, decoded, written: theirs }) => {
    const ours = R.getOrUndefined(C.parse(codec)(text))
    const difference = listed.find(isFor(type, text))
    expect(ours).toStrictEqual(difference ? difference[1] : decoded)
    if (difference) return expect(ours).not.toStrictEqual(decoded)
    if (decoded === undefined) return
    expect(parsed(codec, theirs)).toStrictEqual(decoded)
    // Key order and a null that is left out aside, we write what they do.
    const nulls =
      'success' in Object(JSON.parse(written(codec, decoded))) ? { success: null, failure: null } : {}
    expect({ ...Object(JSON.parse(written(codec, decoded))) }).toEqual({
      ...nulls,
      ...Object(JSON.parse(theirs)),
    })
    if (!/Result/.test(type)) expect(written(codec, decoded)).toBe(theirs)
  })
})

test('every listed difference is a case', () => {
  const isCase = (difference) =>
    cases.some(([type, vectors]) => vectors.some(({ text }) => isFor(type, text)(difference)))
  expect(listed.filter((difference) => !isCase(difference))).toEqual([])
})
