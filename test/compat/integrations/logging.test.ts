import { pino } from 'pino'
import * as R from 'upshot/result'
import * as Tagged from 'upshot/tagged'
import { expect, test } from 'vitest'
import { thrownBy } from '../../support/cases.js'

function lineOf(...args) {
  const lines = []
  pino({}, { write: (line) => lines.push(line) }).error(...args)
  return JSON.parse(lines.join())
}

const reset = new Error('reset', { cause: new RangeError('deepest') })
const failures = [{ _tag: 'Offline', cause: reset }, Tagged.error('Offline', 'No answer', { cause: reset })]

test('pino alone loses the cause of a plain error', () => {
  expect(lineOf({ failure: failures[0] }).failure).toEqual({ _tag: 'Offline', cause: {} })
})

test.each(failures)('with toPlain, every cause and annotation is in the line (%#)', (failure) => {
  const plain = Tagged.toPlain(Tagged.annotate({ user: 7n })(failure))
  expect(lineOf({ failure: plain }).failure).toMatchObject({
    _tag: 'Offline',
    user: '7',
    cause: { message: 'reset', cause: { name: 'RangeError', message: 'deepest' } },
  })
  // Under `err`, pino's own serializer has a say.
  expect(JSON.stringify(lineOf({ err: plain }).err)).toMatch(/reset.*deepest/)
  expect(lineOf(Tagged.show(failure)).msg).toMatch(
    /^Offline.*\ncaused by Error: reset\ncaused by RangeError: deepest$/,
  )
})

test('the throw of getOrThrow has the cause in its message', () => {
  expect(lineOf(thrownBy(() => R.getOrThrow(R.err(failures[0])))).msg).toMatch(/reset.*deepest/)
})
