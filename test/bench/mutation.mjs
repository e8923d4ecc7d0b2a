// Mutation testing by Stryker, which has an install of its own. `ONLY` is a pattern for the files to mutate.
import { execFileSync } from 'node:child_process'
import { root } from '../../entries.mjs'

const folder = 'test/bench/mutation'
const options = { cwd: root, stdio: 'inherit' }

execFileSync('npm', ['ci', '--prefix', folder], options)
execFileSync(`${folder}/node_modules/.bin/stryker`, ['run', `${folder}/stryker.config.mjs`], options)
