import { defineConfig } from 'vitest/config'
import { entries, sourceOf } from './entries.mjs'

// Tests import the public names. Here those lead to the source, so that coverage and mutation see it.
const alias = entries.map((entry) => ({ find: new RegExp(`^${entry}$`), replacement: sourceOf(entry) }))

export default defineConfig({
  resolve: { alias },
  test: {
    include: ['test/**/*.test.ts'],
    exclude: ['**/node_modules/**', 'test/compat/**', '**/*.slow.test.ts'],
    setupFiles: ['test/support/setup.ts'],
    // Every core, where the default spares one.
    maxWorkers: '100%',
    // Test files share their workers, so TypeScript and the source load once. A test must undo its own stubs.
    isolate: false,
    reporters: ['dot'],
    testTimeout: 120_000,
    coverage: {
      include: ['src/**/*.ts'],
      reporter: [['text', { skipFull: true }], 'text-summary'],
      thresholds: { 100: true },
    },
  },
})
