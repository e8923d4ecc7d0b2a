// Each order runs the command up to four times, which is too slow for `npm test`.
import { test } from 'vitest'
import { expectSameInParts, orders } from './parts.js'

test.each(orders.map((order) => [order]))(
  'a project that is migrated in the parts %j and then whole behaves as before',
  expectSameInParts,
  240_000,
)
