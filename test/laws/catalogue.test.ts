import { expect, test } from 'vitest'
import { unlawful } from './catalogue.mjs'
import { missedSeeds } from './missed-seeds.js'

test('the catalogue has at least 60 mistakes', () => expect(unlawful.length).toBeGreaterThanOrEqual(60))

// `catalogue.slow.test.ts` tries more seeds.
test.each(unlawful)('%s catches "%s" on both of two seeds', async (set, _mistake, instance) => {
  expect(await missedSeeds(set, instance, 2)).toEqual([])
})
