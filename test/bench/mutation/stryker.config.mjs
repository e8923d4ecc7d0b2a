// Mutation testing of src/. Run it with `npm run bench -- mutation`.
import { fileURLToPath } from 'node:url'
import { sampleOf } from './sample.mjs'

const { ONLY = '', SAMPLE = '1' } = process.env

export default {
  plugins: [fileURLToPath(import.meta.resolve('@stryker-mutator/vitest-runner'))],
  testRunner: 'vitest',
  vitest: { configFile: 'test/bench/mutation/vitest.config.mjs' },
  mutate: sampleOf(new RegExp(ONLY), Number(SAMPLE)),
  ignorePatterns: ['coverage', 'docs/api', '.generated', 'test/bench/**', '!test/bench/mutation/*.mjs'],
  // Stryker rewrites the project's tsconfig with the TypeScript beside it, of which no test here has any need.
  tsconfigFile: 'none',
  disableTypeChecks: false,
  concurrency: 2,
  timeoutMS: 4000,
  timeoutFactor: 1.2,
  dryRunTimeoutMinutes: 40,
  incremental: true,
  incrementalFile: 'test/bench/mutation/.generated/incremental.json',
  reporters: ['progress-append-only', 'clear-text', 'html'],
  htmlReporter: { fileName: 'test/bench/mutation/.generated/report.html' },
  clearTextReporter: { reportTests: false, logTests: false },
}
