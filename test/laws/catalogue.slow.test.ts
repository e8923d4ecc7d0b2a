import { expect, test } from 'vitest'
import { unlawful } from './catalogue.mjs'
import { missedSeeds } from './missed-seeds.js'

test.each(unlawful)('%s catches "%s" on at least 19 seeds of 20', async (set, _mistake, instance) => {
  expect((await missedSeeds(set, instance, 20)).length).toBeLessThanOrEqual(1)
})
