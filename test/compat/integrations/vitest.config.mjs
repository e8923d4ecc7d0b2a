import { defineConfig } from 'vitest/config'
import base from '../../../vitest.config.mjs'

export default defineConfig({
  resolve: base.resolve,
  test: { include: ['*.test.ts'], reporters: ['dot'], testTimeout: 120_000, hookTimeout: 120_000 },
})
