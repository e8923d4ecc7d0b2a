// More orders than `parts.test.ts` has time for.
import { test } from 'vitest'
import { expectSameInParts, orders } from './parts.js'

test.each(orders.slice(1).map((order) => [order]))(
  'a project that is migrated in the parts %j and then whole behaves as before',
  expectSameInParts,
  240_000,
)
