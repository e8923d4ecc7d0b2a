// The versions of Node that tests and benchmarks run on, and where each is installed.
import { fileURLToPath } from 'node:url'

export const versions = ['20.20', '24.16', '26.10'].map((version) => {
  const prefix = fileURLToPath(new URL(`.generated/${version}`, import.meta.url))
  return { name: `Node ${parseInt(version)}`, version, prefix, path: `${prefix}/bin/node` }
})
