import { after, around, before } from 'upshot'
import { expect, test } from 'vitest'
import { never, throwing, thrownBy } from '../../support/cases.js'

function logged() {
  const log: unknown[][] = []
  const note = (name: string) =>
    function (...args) {
      log.push([name, this, ...args])
      return `${name} result`
    }
  return { log, fn: note('fn'), hook: note('hook') }
}

test('before calls the hook first, with the same this and arguments', () => {
  const { log, fn, hook } = logged()
  expect(before(hook)(fn).call('self', 1, undefined)).toBe('fn result')
  expect(log).toStrictEqual([
    ['hook', 'self', 1, undefined],
    ['fn', 'self', 1, undefined],
  ])
})

test('after gives the hook the result too', () => {
  const { log, fn, hook } = logged()
  expect(after(hook)(fn).call('self', 1, 2)).toBe('fn result')
  expect(log).toEqual([
    ['fn', 'self', 1, 2],
    ['hook', 'self', 'fn result', 1, 2],
  ])
})

test('around leaves the calls and the result to the hook', () => {
  const { log, fn } = logged()
  const twice = around(function (run, ...args) {
    return [this, args, run('ignored'), run()]
  })
  expect(twice(fn).call('self', 1)).toEqual(['self', [1], 'fn result', 'fn result'])
  expect(log).toEqual(Array(2).fill(['fn', 'self', 1]))
  expect(around(() => 'cached')(never)()).toBe('cached')
})

test('a throw passes through, and skips what would follow', () => {
  expect(thrownBy(before(throwing('hook'))(never))).toBe('hook')
  expect(thrownBy(after(never)(throwing('fn')))).toBe('fn')
  expect(thrownBy(around((run) => run())(throwing('fn')))).toBe('fn')
})
