import { runInNewContext } from 'node:vm'
import * as C from 'upshot/codec'
import * as R from 'upshot/result'
import * as Tagged from 'upshot/tagged'
import { expect, test } from 'vitest'
import { parsed, why, written } from './support.js'

const back = (error) => parsed(C.error, written(C.error, error))
const withFields = (fields) => Object.assign(new Error('m'), fields)

test('an Error inside a Result keeps its tag, message and fields', () => {
  const codec = C.result(C.unit, C.error)
  const { error } = parsed(codec, written(codec, R.err(Tagged.error('Gone', 'No such user', { id: 7 }))))
  expect(error).toBeInstanceOf(Error)
  expect([error.name, error.message, { ...error }]).toEqual(['Gone', 'No such user', { _tag: 'Gone', id: 7 }])
})

test.each([Error, TypeError, RangeError, SyntaxError, ReferenceError, EvalError, URIError])(
  '%o comes back as itself',
  (Class) => {
    const error = back(new Class('m', { cause: new Class('inner', { cause: 0 }) }))
    expect([error.constructor, error.cause.constructor, error.cause.cause]).toEqual([Class, Class, 0])
    expect(Object.getOwnPropertyNames(error).sort()).toEqual(['cause', 'message', 'stack'])
    expect(Object.keys(error)).toEqual([])
  },
)

test('an AggregateError keeps its errors, out of sight', () => {
  const error = back(new AggregateError([new TypeError('a'), 'b'], 'all'))
  expect([error.constructor, error.errors, Object.keys(error)]).toStrictEqual([
    AggregateError,
    [new TypeError('a'), 'b'],
    [],
  ])
})

test('the stack is never written, nor is other hidden state', () => {
  const hidden = (value) => ({ value, enumerable: false })
  const error = Object.defineProperties(new Error('m'), {
    stack: { value: 'at secret', enumerable: true },
    causeway: hidden(1),
    because: hidden(1),
    error: hidden('first'),
    suppressed: hidden('second'),
  })
  expect(written(C.error, error)).toBe('{"name":"Error","message":"m","error":"first","suppressed":"second"}')
})

test('a tag on the prototype, another realm and a DOMException are all written', () => {
  class Busy extends Error {
    get _tag() {
      return 'Busy'
    }
  }
  expect(written(C.error, new Busy('m'))).toBe('{"name":"Error","message":"m","_tag":"Busy"}')
  expect(back(runInNewContext('new TypeError("m")'))).toStrictEqual(new TypeError('m'))
  expect(back(new DOMException('m', 'AbortError'))).toMatchObject({ name: 'AbortError', message: 'm' })
})

test.each([
  [{ name: 'Al', message: 'hi' }, true],
  [{ $plain: 1 }, true],
  [{ name: 'Al' }, false],
  [{ message: 'hi' }, false],
  [{ $plain: 1, other: 2 }, false],
])('the plain field %j stays plain', (field, isWrapped) => {
  expect(back(withFields({ list: [field] })).list).toStrictEqual([field])
  expect(C.encode(C.error)(withFields({ field })).value.field).toEqual(isWrapped ? { $plain: field } : field)
})

test('another program’s error needs only a message', () => {
  const error = parsed(C.error, '{"message":"m","stack":"theirs","__proto__":1}')
  expect([error.name, error.stack, Object.keys(error)]).toEqual(['Error', 'theirs', ['__proto__']])
  expect(parsed(C.error, '{"name":"constructor","message":""}').constructor).toBe(Error)
})

test('what would be lost is refused, with its place', () => {
  const loop = new Error('m')
  loop.cause = loop
  expect(
    [
      loop,
      withFields({ at: new Date(0) }),
      withFields({ [Symbol('s')]: 1 }),
      withFields({ list: [undefined] }),
      {},
    ].map((error) => why(C.stringify(C.error)(error))),
  ).toEqual([
    'cause: found a cycle: this value contains itself',
    'at: expected a JSON value, found an instance of Date',
    'expected string keys, found Symbol(s)',
    'list[0]: undefined cannot be written here: JSON can leave out only a field',
    'expected an Error, found an object',
  ])
  expect(why(C.stringify(C.error)(withFields({ name: 1, message: 2, a: { $plain: NaN } })))).toBe(
    'name: expected a string, found 1; message: expected a string, found 2; a.$plain.$plain: expected a finite number, found NaN',
  )
  expect(why(C.parse(C.error)('{"name":1,"a":{"$plain":1e999}}'))).toBe(
    'name: expected a string, found 1; message: expected a string, found nothing; a.$plain: expected a finite number, found Infinity',
  )
})

test('a name, message or stack that was assigned is still no field', () => {
  const error = Object.assign(new Error(), { message: 1, name: 2 })
  expect(why(C.stringify(C.error)(error))).toBe(
    'name: expected a string, found 2; message: expected a string, found 1',
  )
  expect(C.encode(C.error)(Object.assign(new Error(), { message: 'm', name: 'N' }))).toEqual(
    R.ok({ name: 'N', message: 'm' }),
  )
})

test('undefined inside a field is refused both ways, and not dropped', () => {
  const message = 'form.a: expected a JSON value, found undefined'
  expect(why(C.encode(C.error)(withFields({ form: { a: undefined } })))).toBe(message)
  expect(why(C.decode(C.error)({ message: '', form: { a: undefined } }))).toBe(message)
})

test('an AggregateError that came with no errors has none', () => {
  expect(parsed(C.error, '{"name":"AggregateError","message":""}').errors).toEqual([])
})

test('a stack that is read stays out of sight', () => {
  const error = parsed(C.error, '{"name":"Error","message":"bad","stack":"at far"}')
  expect([error.stack, Object.keys(error)]).toEqual(['at far', []])
})
