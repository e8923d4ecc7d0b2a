import { runInNewContext } from 'node:vm'
import * as E from 'upshot/either'
import * as R from 'upshot/result'
import * as T from 'upshot/these'
import { describe, expect, test } from 'vitest'
import { payloads, throwing, thrownBy } from '../../support/cases.js'

const errors = [
  new RangeError('here'),
  runInNewContext('new TypeError("another realm")'),
  new DOMException('aborted'),
  Object.create(Error.prototype),
  { [Symbol.toStringTag]: 'DOMException' },
]

describe.each([
  ['tryCatch', (thunk) => R.tryCatch(thunk)],
  ['fromThrowable', (thunk) => R.fromThrowable(thunk)()],
  ['tryMap', (thunk) => R.tryMap(thunk)(R.ok())],
])('%s with no onThrow', (_name, attempt) => {
  test('keeps an Error of any realm as it is', () => {
    for (const error of errors) expect(attempt(throwing(error)).error).toBe(error)
  })

  test('makes anything else the cause of an Error', () => {
    for (const thrown of [
      ...payloads,
      { name: 'Error', message: 'look-alike' },
      { [Symbol.toStringTag]: 'Not [object Error' },
    ]) {
      const { error } = attempt(throwing(thrown))
      expect(error).toBeInstanceOf(Error)
      expect(error.message).toBe('Non-Error thrown')
      expect(error.cause).toBe(thrown)
    }
  })
})

const cycle = Object.create(null)
cycle.self = cycle
const ownCause = new Error()
ownCause.cause = ownCause

describe.each([
  ['Err', (payload) => R.getOrThrow(R.err(payload))],
  ['Left', (payload) => T.getOrThrow(T.left(payload))],
  ['Left', (payload) => E.getOrThrow(E.left(payload))],
])('getOrThrow on %s', (tag, get) => {
  test('throws an Error of any realm itself', () => {
    for (const error of errors) expect(thrownBy(() => get(error))).toBe(error)
  })

  test.each([
    ['', '""'],
    [NaN, 'NaN'],
    [undefined, 'undefined'],
    [null, 'null'],
    [1n, '1'],
    [Symbol('s'), 'Symbol(s)'],
    [{ _tag: 'NotFound', id: 1 }, '{"_tag":"NotFound","id":1}'],
    [{ _tag: 'Offline', cause: new Error('reset') }, '{"_tag":"Offline","cause":"Error: reset"}'],
    [
      [new Error('a', { cause: new Error('b', { cause: { id: 1n } }) })],
      '["Error: a, caused by Error: b, caused by {\\"id\\":\\"1\\"}"]',
    ],
    [[ownCause], `["${Array(5).fill('Error').join(', caused by ')}"]`],
    [cycle, '[object Object]'],
    ['x'.repeat(198), `"${'x'.repeat(198)}"`],
    ['x'.repeat(500), `"${'x'.repeat(198)}…`],
  ])('shows any other payload in the message, and keeps it as the cause (%#)', (payload, shown) => {
    const error = thrownBy(() => get(payload))
    expect(error.message).toBe(`Unexpected ${tag}: ${shown}`)
    expect(error.cause).toBe(payload)
  })
})

test('the getters of the other side say what they met', () => {
  expect(thrownBy(() => R.getErrOrThrow(R.ok(new Error('a value'))))).toMatchObject({
    message: 'Unexpected Ok: Error: a value',
  })
  expect(thrownBy(() => E.getLeftOrThrow(E.right(1)))).toMatchObject({
    message: 'Unexpected Right: 1',
    cause: 1,
  })
})
