import { inspect } from 'node:util'
import { expect, test } from 'vitest'

export function deepFreeze<A>(value: A): A {
  if (typeof value === 'object' && value !== null && !Object.isFrozen(value))
    Object.values(Object.freeze(value)).forEach(deepFreeze)
  return value
}

export const payloads = deepFreeze([
  1,
  undefined,
  null,
  0,
  '',
  NaN,
  false,
  { nested: [{ deep: 1 }] },
  { _tag: 'Err', error: 'inner' },
  { _tag: 'None' },
])

class Same {
  constructor(readonly value: unknown) {}
}

/** In a case table: the very object, not a copy of it. */
export const same = (value: unknown) => new Same(value)

/** A callback that must not be called. */
export const never = () => {
  throw new Error('This callback must not run')
}

/** A callback whose result shows what it was called with. */
export const called =
  (name: string) =>
  (...args: unknown[]) => ({ [name]: args })

export const f = called('f')
export const g = called('g')

/** What `thunk` throws. */
export function thrownBy(thunk: () => unknown) {
  try {
    thunk()
  } catch (thrown) {
    return thrown
  }
  throw new Error('Expected a throw')
}

export const throwing = (value: unknown) => () => {
  throw value
}

/** The arguments of each call that the step made by `make` gives its callback, and the step's output. */
export function observe(make, input) {
  const calls: unknown[][] = []
  const output = make((...args: unknown[]) => calls.push(args))(input)
  return { calls, unchanged: output === input }
}

/** Checks `[actual, expected]` rows. */
export function checkRows(rows: unknown[][], detail = '') {
  rows.forEach(([actual, expected], row) => {
    const where = `row ${row + 1}${detail}`
    if (expected instanceof Same) expect(actual, where).toBe(expected.value)
    else expect(actual, where).toStrictEqual(expected)
  })
}

/**
 * Runs a table of behaviours for every payload. Each behaviour gets the frozen `inputs` that hold the payload,
 * and gives `[actual, expected]` rows.
 */
export function checkCases<Inputs>(
  inputs: (payload: unknown) => Inputs,
  table: Record<string, (inputs: Inputs) => unknown[][]>,
) {
  test.each(Object.entries(table))('%s', (_name, rows) => {
    for (const payload of payloads)
      checkRows(rows(deepFreeze(inputs(payload))), `, with the value ${inspect(payload)} inside`)
  })
}

/** An iterable that tells how far it was read, and how often it was closed. */
export function watched<A>(items: A[]) {
  const state = { pulled: 0, closed: 0 }
  const iterator = {
    next: () =>
      state.pulled < items.length
        ? { done: false, value: items[state.pulled++] }
        : { done: true, value: undefined },
    return: () => (state.closed++, { done: true, value: undefined }),
  }
  return { state, [Symbol.iterator]: () => iterator }
}
