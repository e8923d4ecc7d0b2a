import * as Laws from 'upshot/laws'
import { expect, test } from 'vitest'
import { lawful } from './lawful.js'

test.each(Object.entries(lawful))('%s passes on each of 5 seeds', async (_name, laws) => {
  expect(laws.length).toBeGreaterThan(5)
  for (let seed = 1; seed <= 5; seed++) await Laws.check(laws, { seed })
})
