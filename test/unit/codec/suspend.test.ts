import * as C from 'upshot/codec'
import * as E from 'upshot/either'
import * as O from 'upshot/option'
import * as R from 'upshot/result'
import { describe, expect, test } from 'vitest'
import { nest, parsed, why, written } from './support.js'

describe('with no object or array in between', () => {
  test('one suspended codec may lead to another', () => {
    const codec = nest(50, (inner) => C.suspend(() => inner), C.integer)
    expect(parsed(codec, '7')).toBe(7)
    expect(written(codec, 7)).toBe('7')
  })

  test('a codec may come back to itself with another value', () => {
    const unboxed = C.suspend(() =>
      C.untaggedEither(
        C.integer,
        C.transform(unboxed, R.ok, (inner) => inner),
      ),
    )
    expect(why(C.stringify(unboxed)(E.right(E.left(7))))).toBe(
      'this Right cannot be written: it would be read back as a Left',
    )
  })

  test('an endless row of new codecs is an Err', () => {
    const endless = () => C.suspend(endless)
    for (const run of [C.decode(endless()), C.encode(endless())])
      expect(why(run(1))).toBe('a codec leads back to itself with no object or array in between')
  })

  test('a long row of wrappers needs no deep recursion', () => {
    const codec = nest(30_000, C.nullable, C.integer)
    expect(written(codec, nest(30_000, O.some, 7))).toBe('7')
  })
})

describe('codecs that are made anew at every level', () => {
  // The left side reads all that is below it before it fails, and so the right side reads that again.
  const choice = (next) =>
    C.untaggedEither(C.struct({ next: C.array(next()), kind: C.string }), C.struct({ next: C.array(next()) }))
  const anew = () => choice(() => C.suspend(anew))
  const chain = (levels) => nest(levels, (inner) => ({ next: [inner] }), { next: [] })
  const refusal = /suspend makes a new codec at every level of a choice.*: make it once, and return that one$/

  test('under a choice, they read shallow data and refuse deep data', () => {
    expect(R.isOk(C.decode(anew())(chain(8)))).toBe(true)
    expect(why(C.decode(anew())(chain(13)))).toMatch(refusal)
  })

  test('they read shallow data however wide it is', () => {
    expect(R.isOk(C.decode(anew())({ next: Array.from({ length: 2000 }, () => chain(1)) }))).toBe(true)
  })

  test('a wide object at the bottom is not read again and again', () => {
    const wide = Object.fromEntries(Array.from({ length: 2000 }, (_, key) => [`k${key}`, 0]))
    const data = nest(6, (inner) => ({ next: [inner] }), { ...wide, next: [] })
    expect(why(C.decode(anew())(data))).toMatch(refusal)
  })

  test('with no choice, they read deep data', () => {
    const plain = () => C.struct({ next: C.array(C.suspend(plain)) })
    expect(C.decode(plain())(chain(200))).toEqual(R.ok(chain(200)))
  })

  test('a getter that makes the codec once is not taken for them', () => {
    const once = C.suspend(() => choice(() => C.suspend(() => once)))
    const shared = chain(0)
    expect(R.isOk(C.decode(once)({ next: Array(5000).fill(shared) }))).toBe(true)
    expect(R.isOk(C.decode(once)(chain(200)))).toBe(true)
  })
})
