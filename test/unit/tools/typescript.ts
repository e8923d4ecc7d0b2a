// An `import` makes Node scan the compiler's source for its exports first, which takes as long as loading it.
import { createRequire } from 'node:module'

export const ts = createRequire(import.meta.url)('typescript')

const parsed = new Map()

/** A compiler host that parses each declaration file of this checkout only once for all programs of a test file. */
export function sharingHost(options, setParentNodes) {
  const host = ts.createCompilerHost(options, setParentNodes)
  const parse = host.getSourceFile
  host.getSourceFile = (path, language) => {
    if (!path.startsWith(process.cwd()) || !path.endsWith('.d.ts')) return parse(path, language)
    if (!parsed.has(path)) parsed.set(path, parse(path, language))
    return parsed.get(path)
  }
  return host
}
