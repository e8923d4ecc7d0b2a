import * as C from 'upshot/codec'
import * as E from 'upshot/either'
import * as O from 'upshot/option'
import * as R from 'upshot/result'
import * as Tree from 'upshot/tree'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { nest, parsed, why, written } from './support.js'

const tooDeep = /^[^;]*: nested beyond the limit of 512 levels$/
const lists = C.array(C.suspend(() => lists))
const zodLists = z.lazy(() => z.array(zodLists))
const linked = C.nullable(C.struct({ next: C.suspend(() => linked) }))
const choices = C.untaggedEither(C.array(C.suspend(() => choices)), C.unit)
const list = (inner) => (inner ? [inner] : [])

describe.each([
  ['unknown', C.unknown, list],
  ['array', lists, list],
  ['a schema', zodLists, list],
  ['struct and nullable', linked, (next) => O.some({ next: next ?? O.none })],
  ['untaggedEither', choices, (inner) => E.left(list(inner))],
])('%s', (_name, codec, wrap) => {
  test('512 levels go both ways', () => {
    const text = written(codec, nest(512, wrap))
    expect(written(codec, parsed(codec, text))).toBe(text)
    expect(text.match(/[[{]/g)).toHaveLength(512)
  })

  test.each([513, 100_000])('%i levels are refused, both ways', (levels) => {
    const json = nest(levels, codec === linked ? (next) => ({ next }) : list)
    expect(why(C.stringify(codec)(nest(levels, wrap)))).toMatch(tooDeep)
    expect(why(C.decode(codec)(json))).toMatch(tooDeep)
    expect(why(C.parse(codec)('['.repeat(levels)))).toMatch(tooDeep)
  })
})

test('a tree of 256 levels is the deepest, and a chain of causes is bounded too', () => {
  const tree = (levels) => nest(levels - 1, (child) => Tree.branch([child]), Tree.empty)
  expect(parsed(C.tree(C.unit), written(C.tree(C.unit), tree(256)))).toEqual(tree(256))
  expect(why(C.stringify(C.tree(C.unit))(tree(257)))).toMatch(tooDeep)
  expect(why(C.stringify(C.error)(nest(600, (cause) => new Error('', { cause }))))).toMatch(tooDeep)
})

test('a cycle is named, and one value in two places is no cycle', () => {
  const shared = { a: 1 }
  const loop = { list: [shared] }
  expect(written(C.unknown, [loop, shared])).toBe('[{"list":[{"a":1}]},{"a":1}]')
  loop.list.push(loop, loop)
  for (const run of [C.stringify(C.unknown), C.decode(C.unknown), C.decode(z.unknown())])
    expect(why(run(loop))).toBe('list[1]: found a cycle: this value contains itself')
})

test('a cycle through a dropped field does no harm', () => {
  const user = { id: 1 }
  user.boss = user
  expect(written(C.struct({ boss: C.struct({ id: C.integer }) }), user)).toBe('{"boss":{"id":1}}')
})

test('100 issues are listed, and the message says if there are more', () => {
  const failure = (length) => C.decode(C.array(C.string))(Array(length).fill(0)).error
  expect(failure(100).message).toMatch(/\[99]: expected a string, found 0$/)
  expect(failure(101).message).toMatch(/\[99]: [^;]*; and more: only the first 100 issues are listed$/)
  expect(failure(101).issues).toHaveLength(100)
  expect(why(C.decode(C.untaggedEither(C.array(C.string), C.string))(Array(101).fill(0)))).toMatch('and more')
})

test('past the last issue, nothing more is read', () => {
  let reads = 0
  const counted = C.transform(C.unknown, () => (reads++, R.err('no')), String)
  C.decode(C.record(counted))({ ...Array(1000).fill(0) })
  expect(reads).toBe(101)
  expect(C.decode(C.array(C.string))(new Array(2 ** 32 - 1)).error.issues).toHaveLength(100)
})

test('a side with over 100 issues does not keep the other from being tried', () => {
  const ones = Array(200).fill(1)
  expect(C.decode(C.untaggedEither(C.array(C.string), C.array(C.integer)))(ones)).toEqual(R.ok(E.right(ones)))
})

test('choices inside choices are read in linear time', () => {
  let reads = 0
  const counted = C.transform(C.string, (text) => (reads++, R.ok(text)), String)
  const next = C.nullable(C.suspend(() => either))
  const either = C.untaggedEither(C.struct({ next, a: C.integer }), C.struct({ next, b: counted }))
  const json = nest(200, (inner) => ({ next: inner, b: '' }))
  const value = R.getOrThrow(C.decode(either)(json))
  expect(reads).toBe(200)
  reads = 0
  expect(C.encode(either)(value)).toEqual(R.ok(json))
  expect(reads).toBeLessThanOrEqual(400)
})

test('a choice tells 0 from -0', () => {
  const inner = C.untaggedEither(C.number, C.string)
  expect(parsed(C.untaggedEither(C.array(inner), C.string), '[0,-0]')).toEqual(
    E.left([E.left(0), E.left(-0)]),
  )
})

test('past the last issue, no callback sees a value that failed', () => {
  const seen = []
  const noted = C.transform(C.string, (text) => (seen.push(text), R.ok(text)), String)
  const fields = Object.fromEntries([...Array(101).fill(0), 'a'].entries())
  expect([C.decode(C.record(noted))(fields)._tag, seen]).toEqual(['Err', []])
})

test('a choice whose codecs are made afresh reads lists and objects where that is linear', () => {
  const list = () => C.untaggedEither(C.integer, C.array(C.suspend(list)))
  const record = () => C.untaggedEither(C.integer, C.record(C.suspend(record)))
  for (const [codec, text] of [
    [list(), '[[[[[1,2]]]]]'],
    [record(), '{"a":{"a":{"a":{"a":{"a":1}}}}}'],
  ])
    expect(C.stringify(codec)(R.getOrThrow(C.parse(codec)(text)))).toEqual(R.ok(text))
})

test('no field is read after the one that ends the walk', () => {
  const codec = C.struct({ deep: lists, name: C.string })
  expect(R.getErrOrThrow(C.decode(codec)({ deep: nest(600, list), name: 1 })).issues).toHaveLength(1)
})
