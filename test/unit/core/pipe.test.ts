import { applyIf, flow, identity, pipe } from 'upshot'
import { expect, test } from 'vitest'
import { never, payloads } from '../../support/cases.js'

const steps = (count: number) =>
  Array.from({ length: count }, (_, index) => (seen: number[]) => [...seen, index])
const counts = Array.from({ length: 21 }, (_, count) => count)

test.each(counts)('pipe runs %i steps in order', (count) => {
  expect(pipe([], ...steps(count))).toEqual(counts.slice(0, count))
})

test.each(counts.slice(0, 20))('flow runs %i steps after a first function of any arguments', (count) => {
  expect(flow(Array.of, ...steps(count))('a', 'b')).toEqual(['a', 'b', ...counts.slice(0, count)])
})

test.each(counts.slice(0, 7))('a step that is not a function throws at place %i', (place) => {
  for (const bad of [undefined, null, false, {}]) {
    expect(() => pipe([], ...steps(place), bad)).toThrow(TypeError)
    expect(() => flow(...steps(place), bad)([])).toThrow(TypeError)
  }
})

test('a step gets the value and nothing else', () => {
  const count = (...args: unknown[]) => args.length
  expect(pipe('', count, count, count, count, count, count)).toBe(1)
  expect(flow(count, count)(1, 2, 3)).toBe(1)
})

test.each(payloads)('identity and applyIf pass %j along', (value) => {
  expect(identity(value)).toBe(value)
  expect(pipe(value, applyIf(false, never))).toBe(value)
  expect(
    pipe(
      value,
      applyIf(
        true,
        Array.from.bind(Array, [1], () => value),
        never,
      ),
    ),
  ).toEqual([value])
  expect(
    pipe(
      value,
      applyIf(false, never, (given) => [given]),
    ),
  ).toEqual([value])
})
