// `fn` and `block`. The driver that they share with `gen` has its tests in `generators.test.ts`.
import * as AR from 'upshot/async-result'
import * as AT from 'upshot/async-these'
import * as E from 'upshot/either'
import * as O from 'upshot/option'
import * as R from 'upshot/result'
import * as T from 'upshot/these'
import { describe, expect, test } from 'vitest'
import { payloads } from '../../support/cases.js'

const same = (body) => body
const asAsync = (body) =>
  async function* (...args) {
    return yield* body.apply(this, args)
  }

describe.each([
  ['Ok or Err', R, R.step, same, R.ok, R.err('no')],
  ['Some or None', O, O.step, same, O.some, O.none],
  ['Right or Left', E, E.step, same, E.right, E.left('no')],
  ['a These', T, T.step, same, T.right, T.fail('no')],
  ['Ok or Err', AR, R.step, asAsync, R.ok, R.err('no')],
  ['a These', AT, T.step, asAsync, T.right, T.fail('no')],
])('a body that returns %s (%#)', (kind, { fn, block }, step, adapt, pass, failure) => {
  const give = adapt(function* (outcome) {
    yield* step(pass(1))
    return outcome
  })

  test('has that as its outcome, the very object', async () => {
    for (const outcome of [failure, ...payloads.map((payload) => pass(payload))])
      expect(await fn(give)(outcome)).toBe(outcome)
  })

  test('throws for anything else', async () => {
    for (const other of [undefined, 1, { _tag: 'Other' }])
      await expect(async () => fn(give)(other)).rejects.toSatisfy(
        (thrown) => thrown instanceof TypeError && thrown.message.includes(kind),
      )
    await expect(async () => block(give)).rejects.toThrow(kind)
  })

  test('gets its this, and stops at a failing step after cleanup', async () => {
    const body = adapt(function* () {
      try {
        return pass(yield* step(this.input))
      } finally {
        this.cleaned++
      }
    })
    const owner = { input: pass(1), cleaned: 0, method: fn(body) }
    expect([await owner.method(), await block(body, owner)]).toStrictEqual([pass(1), pass(1)])
    owner.input = failure
    expect([await owner.method(), await block(body, owner), owner.cleaned]).toStrictEqual([
      failure,
      failure,
      4,
    ])
  })

  test('a failed step that is resumed throws, each time that it is used', async () => {
    const failed = step(failure)
    const ordinary = adapt(function* () {
      return yield* failed
    })
    for (const running of [ordinary(), ordinary()]) {
      expect(await running.next()).toEqual({ done: false, value: failure })
      await expect(async () => running.next()).rejects.toStrictEqual(new TypeError('Resumed a failed step'))
    }
  })
})

describe.each([
  [T, same],
  [AT, asAsync],
])('a body of These (%#)', ({ fn }, adapt) => {
  const run = fn(
    adapt(function* (first, last) {
      yield* T.step(first)
      return last
    }),
  )

  test('joins the lefts of its steps with those of what it returns', async () => {
    expect(await run(T.warn('a', 0), T.right(1))).toStrictEqual(T.both(['a'], 1))
    expect(await run(T.warn('a', 0), T.warn('b', 1))).toStrictEqual(T.both(['a', 'b'], 1))
    expect(await run(T.warn('a', 0), T.fail('b'))).toStrictEqual(T.left(['a', 'b']))
  })

  test('takes a Result as a step, whose error is one left', async () => {
    expect(await run(R.ok(0), T.right(1))).toStrictEqual(T.right(1))
    expect(await run(R.err(['a']), T.right(1))).toStrictEqual(T.left([['a']]))
  })
})
