import { expect, test } from 'vitest'
import { cases } from './hostile.mjs'

// These cases end quickly even when they fail, so they can run in this process. `hostile.slow.test.ts` runs them all.
test.each(Object.entries(cases).filter(([name]) => /no level|whose left|both sides/.test(name)))(
  '%s',
  (_name, check) => {
    expect(check).not.toThrow()
  },
)
