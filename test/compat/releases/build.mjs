// Builds each release from its commit.
import { execFileSync } from 'node:child_process'
import { existsSync, mkdirSync, writeFileSync } from 'node:fs'
import { root } from '../../../entries.mjs'

export const releases = { '0.1.0': 'abc73a1', '0.2.0': '6d1ef97', '0.3.0': '349b691' }

/** Builds a release once, and returns its folder. The code and the declarations are in `dist/esm`. */
export function build(commit) {
  const folder = `${root}test/compat/releases/.generated/${commit}`
  if (existsSync(`${folder}/built`)) return folder
  mkdirSync(folder, { recursive: true })
  const archive = execFileSync('git', ['archive', commit, 'src', 'package.json', 'tsconfig.json'], {
    cwd: root,
    maxBuffer: 1e8,
  })
  execFileSync('tar', ['-x', '-C', folder], { input: archive })
  const tsc = `${root}node_modules/typescript/bin/tsc`
  // A release is known to compile, so checking it again would only take time.
  const flags = ['--noEmit', 'false', '--noCheck', '--declaration', '--outDir', 'dist/esm']
  execFileSync(process.execPath, [tsc, ...flags], {
    cwd: folder,
    stdio: 'inherit',
  })
  writeFileSync(`${folder}/built`, '')
  return folder
}
