// The versions of Node that `install.mjs` has installed.
import { existsSync } from 'node:fs'
import { versions } from './versions.mjs'

const installed = versions.filter(({ path }) => existsSync(path)).map(({ name, path }) => [name, path])

if (installed.length === 0)
  console.warn('No other version of Node is installed, so only the running one is used.')

/** The path of each, by name. */
export const nodes = Object.fromEntries(
  installed.length > 0 ? installed : [[`Node ${process.version}`, process.execPath]],
)

/** The oldest that we support, and the newest LTS. */
export const mainNodes = Object.fromEntries(Object.entries(nodes).filter(([name]) => name !== 'Node 24'))
