import { spawnSync } from 'node:child_process'
import { expect, test } from 'vitest'
import { cases } from './hostile.mjs'

test.each(Object.keys(cases))('%s, in a heap of 128 MB', (name) => {
  const args = ['--max-old-space-size=128', 'test/unit/codec/hostile.mjs', name]
  const { stdout, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8', timeout: 30_000 })
  expect(stdout + stderr).toBe('ok\n')
})
