import * as AR from 'upshot/async-result'
import * as R from 'upshot/result'
import * as Tagged from 'upshot/tagged'
import { expect, test } from 'vitest'
import { checkCases, f, g, never } from '../../support/cases.js'

class Denied extends Error {
  get _tag() {
    return 'Denied'
  }
}

checkCases((x) => ({ x, gone: { _tag: 'Gone', x } }), {
  'match calls the handler of the tag': ({ gone }) => [
    [Tagged.match({ Busy: never, Gone: f })(gone), f(gone)],
  ],
  'matchOr gives every other value to the fallback': ({ x, gone }) => [
    [Tagged.matchOr({ Gone: f }, never)(gone), f(gone)],
    [Tagged.matchOr({ Busy: never }, g)(gone), g(gone)],
    [Tagged.matchOr({ Gone: never }, g)(x), g(x)],
  ],
  'is tests the tag of any value': ({ x, gone }) => [
    [Tagged.is('Gone')(gone), true],
    [Tagged.is('Busy')(gone), false],
    [Tagged.is('Gone')(x), false],
  ],
})

test('Error subclasses match, with the tag on their prototype too', () => {
  expect(Tagged.match({ Denied: (error) => error.message })(new Denied('no'))).toBe('no')
  expect(Tagged.is('Denied')(new Denied())).toBe(true)
})

test.each([
  [{ _tag: 'Other', big: 1 }, '"Other"'],
  [{ _tag: 'constructor' }, '"constructor"'],
  [{ _tag: '__proto__' }, '"__proto__"'],
  [{ _tag: ['Gone'] }, '["Gone"]'],
  [{ code: 1 }, '{"code":1}'],
  [null, 'null'],
])('match throws for %j, which has no handler', (value, shown) => {
  expect(() => Tagged.match({ Gone: never })(value)).toThrow(new TypeError(`No handler for ${shown}`))
})

test('error makes a real Error whose stack starts at the caller', () => {
  const made = Tagged.error('Gone', 'No such user', { id: 7, cause: 'deleted' })
  expect(made.cause).toBe('deleted')
  expect(made).toBeInstanceOf(Error)
  expect([made.name, made.message, { ...made }]).toEqual(['Gone', 'No such user', { _tag: 'Gone', id: 7 }])
  expect(made.stack).toMatch(/^Gone: No such user\n.*tagged\.test\.ts/)
  expect({ ...Tagged.error('Gone', '') }).toEqual({ _tag: 'Gone' })
})

test('the arguments of error win over fields, and __proto__ is an ordinary field', () => {
  const made = Tagged.error('Gone', 'kept', JSON.parse('{"_tag":"x","message":"y","__proto__":{"z":1}}'))
  expect([made._tag, made.message, made instanceof Error]).toEqual(['Gone', 'kept', true])
  expect(Object.getOwnPropertyDescriptor(made, '__proto__')).toEqual({
    value: { z: 1 },
    enumerable: true,
    writable: true,
    configurable: true,
  })
})

test('error works in an engine with no captureStackTrace', () => {
  const { captureStackTrace } = Error
  Error.captureStackTrace = undefined
  try {
    expect(String(Tagged.error('Gone', 'why'))).toBe('Gone: why')
  } finally {
    Error.captureStackTrace = captureStackTrace
  }
})

test('the methods of a class are handlers, with their this, and what every object inherits is not', async () => {
  class Base {
    #name = 'guest'
    Gone() {
      return R.ok(this.#name)
    }
  }
  const handlers = new (class extends Base {})()
  expect(Tagged.match(handlers)({ _tag: 'Gone' })).toStrictEqual(R.ok('guest'))
  for (const { catchTags } of [R, AR]) {
    expect(await catchTags(handlers)(R.err({ _tag: 'Gone' }))).toStrictEqual(R.ok('guest'))
    for (const _tag of ['constructor', 'toString', '__proto__'])
      expect(await catchTags(handlers)(R.err({ _tag }))).toStrictEqual(R.err({ _tag }))
  }
  expect(Tagged.matchOr(Object.create({ Gone: never }), () => 'rest')({ _tag: 'Gone' })).toBe('rest')
})

test('error keeps the getters of fields that are an instance', () => {
  expect(Tagged.error('Gone', 'message', new URL('https://example.com/a')).pathname).toBe('/a')
})
