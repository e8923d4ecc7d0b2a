import * as C from 'upshot/codec'
import * as E from 'upshot/either'
import * as R from 'upshot/result'
import { expect, test } from 'vitest'
import { parsed, why } from './support.js'

const failure = (codec, json) => R.getErrOrThrow(C.decode(codec)(json))
const wrong = (length) => Array(length).fill(0)
const more = 'and more: only the first 100 issues are listed'

test.each([
  [50, 50, 100, false],
  [50, 51, 100, true],
  [99, 99, 100, true],
  [10, 20, 30, false],
])('the limit on issues counts those of choices: %i and %i', (first, second, listed, hasMore) => {
  const names = C.untaggedEither(C.array(C.string), C.unit)
  const { issues, message } = failure(C.array(names), [wrong(first), wrong(second)])
  expect(issues).toHaveLength(listed)
  expect(message.endsWith(more)).toBe(hasMore)
})

test('two sides that fail alike share the limit', () => {
  const { issues, message } = failure(C.untaggedEither(C.array(C.string), C.array(C.boolean)), wrong(60))
  expect(issues).toHaveLength(100)
  expect(message).toContain(more)
})

test('the side that got further is reported, at any depth', () => {
  const under = (inner) => C.struct({ a: inner })
  const [near, far] = [under(under(C.string)), under(under(under(C.string)))]
  for (const codec of [C.untaggedEither(near, far), C.untaggedEither(far, near)])
    expect(failure(codec, { a: { a: { a: 1 } } }).message).toBe('a.a.a: expected a string, found 1')
})

test('a side that fails leaves the input as it was for the other', () => {
  const first = C.struct({ a: C.nullable(C.integer), b: C.string })
  const second = C.struct({ a: C.integer, b: C.integer })
  expect(parsed(C.untaggedEither(first, second), '{"a":1,"b":2}')).toEqual(E.right({ a: 1, b: 2 }))
})

test('a choice that passes hides no later issue, and adds none', () => {
  const codec = C.struct({ a: C.untaggedEither(C.string, C.integer), b: C.string })
  expect(why(C.decode(codec)({ a: 1, b: 2 }))).toBe('b: expected a string, found 2')
})
