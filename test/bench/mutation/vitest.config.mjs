import { BaseSequencer } from 'vitest/node'
import base from '../../../vitest.config.mjs'
import { sampleOf } from './sample.mjs'

// The tests of a tool are slow, and take part only where the tool itself is mutated.
const mutated = sampleOf(new RegExp(process.env.ONLY ?? ''), 1)
const idleTools = ['inline', 'migrate'].filter(
  (tool) => !mutated.some((name) => name.startsWith(`src/tools/${tool}/`)),
)

// These tests check the built package or the docs, or hold only large inputs.
const exclude = [
  ...base.test.exclude,
  'test/types/**',
  'test/docs/**',
  'test/unit/codec/hostile.test.ts',
  ...idleTools.map((tool) => `test/unit/tools/${tool}/**`),
]

// A run ends at its first failure, so the quick tables go first, and the properties and heavy imports last.
const slower = [
  /porting|schemas|limits|twins|tasks/,
  /laws|orders|model|properties|arbitrary|generators/,
  /concurrency|tree\/|eslint|generated|inline/,
  /migrate|catalogue/,
]
const rank = ({ moduleId }) =>
  slower.findLastIndex((pattern) => pattern.test(moduleId.split('/test/').at(-1)))

class QuickFirst extends BaseSequencer {
  sort(files) {
    return files.toSorted((first, second) => rank(first) - rank(second))
  }
}

// Stryker looks only at tests, so it would take a mutant that keeps a test file from loading for a survivor.
const loadFailures = {
  onInit(vitest) {
    this.vitest = vitest
  },
  onTestModuleEnd({ task: file }) {
    if (!file.result?.errors) return
    file.tasks.push({ type: 'test', name: 'the file loads', mode: 'run', file, result: file.result })
    void this.vitest.cancelCurrentRun('test-failure')
  },
}

export default {
  ...base,
  test: {
    ...base.test,
    exclude,
    maxWorkers: 1,
    setupFiles: [...base.test.setupFiles, 'test/bench/mutation/setup.mjs'],
    // A mutant may leave a promise pending for ever.
    testTimeout: 5000,
    reporters: [loadFailures],
    sequence: { sequencer: QuickFirst },
  },
}
