// Builds each release from its commit.
import { execFileSync } from 'node:child_process'
import { existsSync, mkdirSync, writeFileSync } from 'node:fs'
import { root } from '../../../entries.mjs'

export const releases = { '0.1.0': 'abc73a1', '0.2.0': '6d1ef97', '0.3.0': '349b691' }

/** Gives the folder of a release, whose `dist/esm` has its code and declarations. */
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
  execFileSync(process.execPath, [tsc, '--noEmit', 'false', '--declaration', '--outDir', 'dist/esm'], {
    cwd: folder,
    stdio: 'inherit',
  })
  writeFileSync(`${folder}/built`, '')
  return folder
}
