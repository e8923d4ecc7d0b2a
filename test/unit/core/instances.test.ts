import * as AR from 'upshot/async-result'
import * as E from 'upshot/either'
import * as O from 'upshot/option'
import * as R from 'upshot/result'
import * as T from 'upshot/these'
import { describe, expect, test } from 'vitest'

class Priced {
  #rate = 2
  get rate() {
    return this.#rate
  }
}

class Cart extends Priced {
  items = [1, 2]
  total() {
    return this.items.length * this.rate
  }
}

describe.each([
  ['Result', R, R.ok],
  ['Option', O, O.some],
  ['Either', E, E.right],
  ['These', T, T.right],
  ['AsyncResult', AR, R.ok],
])('bind of %s', (_name, { bind, getOrThrow }, pass) => {
  const bound = (record, key) => getOrThrow(bind(key, () => pass('new'))(pass(record)))

  test('keeps the methods and getters of an instance, through several calls', async () => {
    const cart = new Cart()
    const copy = await bound(await bound(cart, 'first'), 'second')
    expect(copy).toStrictEqual({ items: [1, 2], first: 'new', second: 'new' })
    expect([copy.total(), copy.rate, 'first' in cart]).toEqual([4, 2, false])
  })

  test('keeps those of built-in classes, and hidden fields', async () => {
    expect((await bound(new Map([[1, 2]]), 'key')).get(1)).toBe(2)
    expect([...(await bound([1], 'key'))]).toEqual([1])
    expect((await bound(new Error('why'), 'key')).message).toBe('why')
  })

  test('the key replaces a member, and a write leaves the original alone', async () => {
    const error = new Error('why')
    const copy = await bound(error, 'name')
    copy.message = 'other'
    expect([{ ...copy }, error.message]).toEqual([{ name: 'new', message: 'other' }, 'why'])
  })
})
