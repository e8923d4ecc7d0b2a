import fc from 'fast-check'
import { expect, test } from 'vitest'
import { property, tally } from './generated.js'

test('any codec reads back what it wrote, in linear time, and never throws', () => {
  fc.assert(property, { numRuns: 600 })
  expect(Math.min(tally.written / 10, tally.refused, tally.deep)).toBeGreaterThan(4)
})
