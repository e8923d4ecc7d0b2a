// The versions of Node that tests and benchmarks run on. `npm ci --prefix test/nodes` installs them, on Linux x64.
import { existsSync } from 'node:fs'
import { fileURLToPath } from 'node:url'

const installed = ['20', '24', '26']
  .map((major) => [
    `Node ${major}`,
    fileURLToPath(new URL(`node_modules/node-${major}/bin/node`, import.meta.url)),
  ])
  .filter(([, path]) => existsSync(path))

if (installed.length === 0)
  console.warn('No other version of Node is installed, so only the running one is used.')

/** The path of each, by name. */
export const nodes = Object.fromEntries(
  installed.length > 0 ? installed : [[`Node ${process.version}`, process.execPath]],
)

/** The oldest that we support, and the newest LTS. */
export const mainNodes = Object.fromEntries(Object.entries(nodes).filter(([name]) => name !== 'Node 24'))
