// Where our values meet JSON, async iterables and other people's classes.
import { PassThrough } from 'node:stream'
import { pipe } from 'upshot'
import * as AR from 'upshot/async-result'
import * as E from 'upshot/either'
import * as O from 'upshot/option'
import * as R from 'upshot/result'
import * as S from 'upshot/stream'
import * as Tagged from 'upshot/tagged'
import * as T from 'upshot/these'
import * as Tree from 'upshot/tree'
import { describe, expect, test } from 'vitest'
import { never, thrownBy } from '../../support/cases.js'

const viaJson = (value) => JSON.parse(JSON.stringify(value))

describe.each([
  ['an object literal', () => ({ async *[Symbol.asyncIterator]() {} })],
  ['an async generator', async function* () {}],
  ['a Node stream', () => new PassThrough()],
])('%s', (_name, make) => {
  const direct =
    /^(all|validate|validateFields|validatePaths|partition|partitionSides|firstOk|firstSome|preferRights|oks|errs|somes|lefts|rights)$/
  const functions = Object.entries({ R, O, E, T }).flatMap(([prefix, module]) =>
    Object.entries(module).flatMap(([name, f]) => {
      const step = direct.test(name)
        ? f
        : /^(traverse|validateEach|reduce|alignRecords)$/.test(name) && f(never, never)
      return step ? [[`${prefix}.${name}`, step]] : []
    }),
  )

  test.each(functions)('is refused by %s, which names the async modules', (_, step) => {
    expect(() => viaJson(step(make()))).toThrow(/^An async iterable needs upshot\/async-result/)
  })

  test('is refused by the joins, on either side', () => {
    for (const joined of [T.zipAll([])(make()), T.mergeJoin(make(), never)([])])
      expect(() => [...joined]).toThrow(new TypeError('An async iterable needs upshot/stream'))
  })
})

test.each([NaN, undefined, true, '1'])('a join refuses %s from its comparison', (order) => {
  expect(() => [...T.mergeJoin([1], () => order)([2])]).toThrow('A comparison must give a number')
})

test('a join accepts a bigint from its comparison, however large', async () => {
  const huge = 10n ** 400n
  const [lefts, rights] = [
    [-huge, 1n, 2n],
    [2n, 3n, huge],
  ]
  const joined = [T.left(-huge), T.left(1n), T.both(2n, 2n), T.right(3n), T.right(huge)]
  expect([...T.mergeJoin(rights, (a, b) => a - b)(lefts)]).toEqual(joined)
  expect(await S.toArray(S.mergeJoin(rights, (a, b) => a - b)(lefts))).toEqual(joined)
})

test('each lazy iterable is a list in JSON', () => {
  const lazy = [
    R.oks([R.ok(1)]),
    R.errs([R.err(1)]),
    O.somes([O.some(1)]),
    E.lefts([E.left(1)]),
    E.rights([E.right(1)]),
    Tree.items(Tree.leaf(1)),
  ]
  expect(viaJson(lazy)).toEqual(Array(6).fill([1]))
  expect(viaJson([T.zipAll([])([1]), T.mergeJoin([], never)([1]), E.factorIterable(E.left([1]))])).toEqual(
    Array(3).fill([T.left(1)]),
  )
})

describe('an instance with a toJSON', () => {
  class User {
    id = 1
    password = 'secret'
    toJSON() {
      return { id: this.id }
    }
  }

  test('keeps its masking, and gains the field that is bound', async () => {
    const bound = [
      R.bind('orders', () => R.ok(2))(R.ok(new User())).value,
      O.bind('orders', () => O.some(2))(O.some(new User())).value,
      E.bind('orders', () => E.right(2))(E.right(new User())).right,
      T.bind('orders', () => T.right(2))(T.right(new User())).right,
      (await AR.bind('orders', () => R.ok(2))(R.ok(new User()))).value,
    ]
    expect(viaJson(bound)).toEqual(Array(5).fill({ id: 1, orders: 2 }))
  })

  test('keeps each of two fields, a replaced one too', () => {
    const twice = pipe(
      R.ok(new User()),
      R.bind('id', () => R.ok(7)),
      R.bind('orders', () => R.ok(2)),
    )
    expect(viaJson(twice.value)).toEqual({ id: 7, orders: 2 })
  })

  test('leaves an error its tag and its fields', () => {
    expect(viaJson(Tagged.error('Gone', 'No such user', new User()))).toEqual({ _tag: 'Gone', id: 1 })
    expect(viaJson(Tagged.annotate(new User())({ _tag: 'Gone' }))).toEqual({ _tag: 'Gone', id: 1 })
    expect(viaJson(Tagged.annotate({ tries: 2 })(new User()))).toEqual({ id: 1, tries: 2 })
    expect(viaJson(Tagged.annotate({ tries: 2 })(new Date(0)))).toEqual({ tries: 2 })
  })
})

test('a message keeps the tag and fields above a cause that is cyclic', () => {
  const socket = {}
  socket.self = socket
  const failure = R.err({ _tag: 'Offline', cause: new Error('reset', { cause: socket }) })
  expect(thrownBy(() => R.getOrThrow(failure)).message).toBe(
    'Unexpected Err: {"_tag":"Offline","cause":"Error: reset, caused by [object Object]"}',
  )
})

test('no message ends in half a character', () => {
  for (const pad of ['', 'a']) {
    const text = pad + '😀'.repeat(5000)
    for (const message of [
      thrownBy(() => R.getOrThrow(R.err(text))).message,
      Tagged.show(new Error(text)),
      Tagged.show(text),
    ])
      expect([message.isWellFormed(), message.endsWith('😀…')]).toEqual([true, true])
  }
})

describe('Tagged.show', () => {
  test.each(['\n', '\r', '\u2028', '\u0085', '\v', '\x1b[1E'])(
    'lets no payload start a line with %j',
    (breaker) => {
      const forged = `a${breaker}caused by b`
      for (const error of [forged, new Error(forged), { _tag: forged }, { _tag: 'A', [forged]: [forged] }])
        expect(Tagged.show(error)).toMatch(/^[ -~]+$/)
    },
  )

  test('cuts a long field, and keeps those after it', () => {
    expect(Tagged.show({ _tag: 'Big', body: 'a'.repeat(5e6), id: 7 })).toMatch(
      /^Big {"body":"a{999}…","id":7}$/,
    )
    expect(Tagged.show({ _tag: 'Big', rows: Array(1e5).fill(1) })).toHaveLength(4000)
  })

  test("shows the fields of an error's toJSON, with its message and causes", () => {
    const masked = { token: 'secret', error: 'secret', toJSON: () => ({ token: '***', stack: 'here' }) }
    const error = Object.assign(new Error('denied', { cause: new Error('401') }), masked)
    expect(Tagged.show(error)).toBe('Error: denied {"token":"***"}\ncaused by Error: 401')
    expect(Tagged.toPlain({ _tag: 'Denied', ...masked })).toEqual({
      _tag: 'Denied',
      token: '***',
      stack: 'here',
    })
  })
})
