import { runInNewContext } from 'node:vm'
import fc from 'fast-check'
import * as R from 'upshot/result'
import * as Tagged from 'upshot/tagged'
import { describe, expect, test } from 'vitest'
import { deepFreeze, throwing, thrownBy } from '../../support/cases.js'

class Http extends Error {
  #status = 503
  name = 'Http'
  get _tag() {
    return 'Http'
  }
  get status() {
    return this.#status
  }
  toJSON() {
    return { stack: this.stack }
  }
}

const reset = { name: 'Error', message: 'reset' }
const cyclic = new Error('loop')
cyclic.cause = { _tag: 'Back', to: cyclic }

describe('annotate', () => {
  test('copies a plain error, and later fields win', () => {
    const error = deepFreeze({ _tag: 'Gone', id: 1, cause: 'why' })
    const fields = { id: 2, ['__proto__']: 3, _tag: 'Other' }
    expect(Tagged.annotate(fields)(error)).toStrictEqual({
      _tag: 'Gone',
      id: 2,
      cause: 'why',
      ['__proto__']: 3,
    })
    expect(Tagged.annotate({ cause: 1 })({})).toStrictEqual({ cause: 1 })
    expect(Tagged.annotate({ id: 1 })(['a'])).toStrictEqual(Object.assign(['a'], { id: 1 }))
  })

  test.each([
    new RangeError('far', { cause: 'why' }),
    new Http('down'),
    new DOMException('late', 'TimeoutError'),
    new AggregateError([1], 'all'),
    Tagged.error('Gone', 'No such user', { cause: 'why', user: 7 }),
    runInNewContext('new TypeError("another realm")'),
  ])('keeps all of %s', (error) => {
    const copy = Tagged.annotate({ id: 1, message: 'other', stack: 'other' })(Object.freeze(error))
    for (const key of [
      'constructor',
      'name',
      'message',
      'stack',
      'cause',
      '_tag',
      'status',
      'code',
      'errors',
      'user',
    ])
      expect(copy[key], key).toBe(error[key])
    expect(Object.keys(copy)).toEqual([...Object.keys(error), 'id'])
    expect([copy.id, error.id, thrownBy(() => R.getOrThrow(R.err(copy)))]).toEqual([1, undefined, copy])
  })

  test('the cause of an Error stays out of sight', () => {
    const copy = Tagged.annotate({ cause: 1 })(new Error())
    expect([copy.cause, Object.keys(copy)]).toEqual([1, []])
  })

  test('refuses what cannot have fields', () => {
    expect(() => Tagged.annotate({})('gone')).toThrow(
      new TypeError('Only an object can be annotated. Found "gone"'),
    )
    expect(() => Tagged.annotate('saving')).toThrow(
      new TypeError('Expected an object of fields. Found "saving"'),
    )
  })
})

test.each([
  ['text', 'text', 'text'],
  [undefined, undefined, 'undefined'],
  [null, null, 'null'],
  [7n, '7', '7'],
  [Symbol('s'), 'Symbol(s)', 'Symbol(s)'],
  [{}, {}, '{}'],
  [{ name: 'Al' }, { name: 'Al' }, '{"name":"Al"}'],
  [{ _tag: 'Gone' }, { _tag: 'Gone' }, 'Gone'],
  [{ _tag: 'Gone', name: 'Al', run() {} }, { _tag: 'Gone', name: 'Al' }, 'Gone {"name":"Al"}'],
  [{ _tag: 'Gone', toJSON: () => 1 }, { _tag: 'Gone' }, 'Gone'],
  [new Error(), { name: 'Error', message: '' }, 'Error'],
  [Object.assign(new Error('reset'), { _tag: 'Net' }), { _tag: 'Net', ...reset }, 'Net: reset'],
  [
    Object.assign(new Error('reset'), { stack: 'here', code: 1 }),
    { ...reset, code: 1 },
    'Error: reset {"code":1}',
  ],
  [new Http('down'), { _tag: 'Http', name: 'Http', message: 'down' }, 'Http: down'],
  [
    Object.defineProperty(new Http('down'), 'toJSON', { value: undefined }),
    { _tag: 'Http', name: 'Http', message: 'down', status: 503 },
    'Http: down {"status":503}',
  ],
  [
    new AggregateError([new Error('reset')], 'all'),
    { name: 'AggregateError', message: 'all', errors: [reset] },
    'AggregateError: all {"errors":[{"name":"Error","message":"reset"}]}',
  ],
  [
    { _tag: 'Save', cause: new Error('reset', { cause: 7 }) },
    { _tag: 'Save', cause: { ...reset, cause: 7 } },
    'Save\ncaused by Error: reset\ncaused by 7',
  ],
  [
    cyclic,
    { name: 'Error', message: 'loop', cause: { _tag: 'Back', to: '[Circular]' } },
    'Error: loop\ncaused by Back {"to":"[Circular]"}',
  ],
  [
    [reset, reset, undefined],
    [reset, reset, null],
  ],
  [
    [new Date(0), new Map([[1, new Set([2])]]), /a/g],
    ['1970-01-01T00:00:00.000Z', [[1, [2]]], '/a/g'],
  ],
  [[new Uint16Array(2)], ['[Uint16Array of 4 bytes]']],
  [Object.defineProperty({}, 'bad', { get: throwing('no'), enumerable: true }), { bad: '[Unreadable]' }],
  [{ ['__proto__']: 1 }, { ['__proto__']: 1 }],
])('toPlain and show (%#)', (error, plain, ...[text = JSON.stringify(plain)]) => {
  expect(Tagged.toPlain(error)).toStrictEqual(plain)
  expect(Tagged.show(error)).toBe(text)
})

test('a chain of causes with no end, or parts shared without measure, end in a note', () => {
  let [deep, wide] = [new Error('root'), []]
  for (let level = 0; level < 10_000; level++) deep = { cause: deep }
  for (let level = 0; level < 60; level++) wide = [wide, wide]
  expect(Tagged.show(deep).split('\n').slice(99)).toEqual(['caused by {}', 'caused by [Too deep]'])
  expect(Tagged.show({ wide, cause: new Error('reset') })).toMatch(/…\ncaused by Error: reset$/)
  expect(JSON.stringify(Tagged.toPlain({ wide }))).toContain('[Too large]')
})

test('JSON and structuredClone keep what toPlain gives', () => {
  const leaf = fc.oneof(
    fc.string(),
    fc.integer(),
    fc.bigInt(),
    fc.date(),
    fc.constantFrom(undefined, null, Symbol(), String),
  )
  const field = fc.anything({
    values: [leaf],
    withMap: true,
    withSet: true,
    withTypedArray: true,
    withSparseArray: true,
  })
  fc.assert(
    fc.property(field, field, (detail, cause) => {
      const plain = Tagged.toPlain(Tagged.error('Gone', 'No such user', { detail, cause }))
      expect([JSON.parse(JSON.stringify(plain)), structuredClone(plain)]).toStrictEqual([plain, plain])
      expect(plain).toMatchObject({ _tag: 'Gone', message: 'No such user' })
    }),
  )
})

describe('a toJSON that calls toPlain(this)', () => {
  class Api extends Error {
    _tag = 'Api'
    status = 503
    toJSON() {
      return Tagged.toPlain(this)
    }
  }
  class Masked extends Api {
    token = 'secret'
    toJSON() {
      return { ...super.toJSON(), token: '***' }
    }
  }
  const api = { _tag: 'Api', name: 'Error', message: 'down', status: 503 }

  test('keeps the fields of the error and of its causes', () => {
    const error = new Api('down', { cause: new Api('down') })
    expect(Tagged.toPlain(error)).toStrictEqual({ ...api, cause: api })
    expect(JSON.parse(JSON.stringify(error))).toStrictEqual({ ...api, cause: api })
    expect(Tagged.show(error)).toBe('Api: down {"status":503}\ncaused by Api: down {"status":503}')
  })

  test('keeps the fields of an annotated copy', () => {
    expect(Tagged.toPlain(Tagged.annotate({ id: 7 })(new Api('down')))).toStrictEqual({ ...api, id: 7 })
  })

  test.each([{ _tag: 'Gone', id: 1 }, { id: 1 }])('keeps the fields of %j, which is no Error', (fields) => {
    const value = { ...fields, toJSON: () => Tagged.toPlain(value) }
    expect(Tagged.toPlain(value)).toStrictEqual(fields)
  })

  test('stops at the usual depth, long before the stack overflows', () => {
    let [error, calls] = [new Api('root'), 0]
    class Counted extends Api {
      toJSON() {
        calls++
        return super.toJSON()
      }
    }
    for (let level = 0; level < 5000; level++) error = new Counted('down', { cause: error })
    expect(Tagged.show(error)).toMatch(/\ncaused by \[Too deep\]$/)
    expect(calls).toBeLessThanOrEqual(100)
  })

  test('can mask a field, even where a cause leads back to the error', () => {
    const error = new Masked('down')
    error.cause = new Api('down', { cause: error })
    const plain = { ...api, token: '***', cause: { ...api, cause: '[Circular]' } }
    expect(Tagged.toPlain(error)).toStrictEqual(plain)
    expect(JSON.stringify(error)).not.toContain('secret')
  })
})

test('a toJSON that throws hides the fields, and leaves the tag, name, message and cause', () => {
  const fields = { token: 'secret', toJSON: throwing('no') }
  const error = Object.assign(new RangeError('down', { cause: 7 }), { _tag: 'Api', ...fields })
  expect(Tagged.toPlain(error)).toStrictEqual({ _tag: 'Api', name: 'RangeError', message: 'down', cause: 7 })
  expect(Tagged.show(error)).toBe('Api: down {"name":"RangeError"}\ncaused by 7')
  expect(Tagged.toPlain([{ _tag: 'Api', ...fields }, fields])).toStrictEqual([
    { _tag: 'Api' },
    '[Unreadable]',
  ])
})
