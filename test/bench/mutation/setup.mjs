import fc from 'fast-check'
import { beforeEach, expect, vi } from 'vitest'

// A mutant needs only to fail. To shrink its counterexample would take most of the run.
fc.configureGlobal({ ...fc.readConfigureGlobal(), endOnFailure: true })

// These repeat other tests at a larger size. The last mocks a module, which cannot be where test files share them.
beforeEach(({ task, skip }) =>
  skip(/million|endless row|no stack|overflows|100000|written, or none/.test(task.name)),
)

// These parse or type-check whole programs, make thousands of codecs, or run on many seeds.
if (/\/test\/tools\/|\/test\/laws\/|generated|suspend/.test(expect.getState().testPath))
  vi.setConfig({ testTimeout: 120_000 })
