// Installs conda-forge's builds of the versions that are missing. Without micromamba, it says so and installs none.
import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { versions } from './versions.mjs'

const create = ['create', '--yes', '--quiet', '--override-channels', '--channel', 'conda-forge']

for (const { name, version, prefix } of versions.filter(({ path }) => !existsSync(path))) {
  const { error, status } = spawnSync('micromamba', [...create, '--prefix', prefix, `nodejs=${version}`], {
    stdio: 'inherit',
  })
  if (error?.code === 'ENOENT') console.warn(`${name} is left out: micromamba is not on the PATH.`)
  else if (status !== 0) throw new Error(`micromamba could not install ${name}.`, { cause: error })
}
