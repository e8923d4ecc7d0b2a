// `jest.spyOn` of an entry, under each of Jest's usual compilers.
import { spawnSync } from 'node:child_process'
import { cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { expect, test } from 'vitest'

const folder = resolve('test/compat/integrations/.spies/.generated')

const files = {
  'package.json': '{}',
  'app.js': `import * as AR from 'upshot/async-result'
    import { backoff } from 'upshot/async-result'
    export const delays = () => [AR.backoff()(1), backoff()(1)]`,
  'app.test.js': `import * as AR from 'upshot/async-result'
    import R from 'upshot/result'
    import { delays } from './app.js'
    test('a spy reaches the application, and can be taken off', () => {
      const spy = jest.spyOn(AR, 'backoff').mockReturnValue(() => 0)
      expect(delays()).toEqual([0, 0])
      spy.mockRestore()
      expect(delays()).toEqual([100, 100])
    })
    test('a default import is the entry', () => expect(R.ok(1).value).toBe(1))`,
}

test.each([
  ['babel-jest', { presets: ['@babel/preset-env'] }],
  [
    'ts-jest',
    {
      diagnostics: false,
      tsconfig: { allowJs: true, esModuleInterop: true, isolatedModules: true, module: 'commonjs' },
    },
  ],
])('under %s', (compiler, options) => {
  rmSync(folder, { recursive: true, force: true })
  mkdirSync(folder, { recursive: true })
  for (const [name, text] of Object.entries(files)) writeFileSync(`${folder}/${name}`, text)
  for (const part of ['package.json', 'dist/cjs'])
    cpSync(part, `${folder}/node_modules/upshot/${part}`, { recursive: true })
  const config = JSON.stringify({ transform: { '[.]js$': [compiler, options] } })
  const jest = resolve('test/compat/integrations/node_modules/jest/bin/jest.js')
  const { stderr } = spawnSync(process.execPath, [jest, '--no-cache', '--config', config], {
    cwd: folder,
    encoding: 'utf8',
  })
  expect(stderr).toContain('2 passed, 2 total')
})
