import { readdirSync, readFileSync } from 'node:fs'
import ts from 'typescript'

/** What Stryker mutates: every `nth` top-level function or constant of the source files that match `only`. */
export function sampleOf(only, nth) {
  const files = readdirSync('src', { recursive: true })
    .map((name) => `src/${name}`)
    .filter((name) => name.endsWith('.ts') && only.test(name))
    .sort()
  if (nth === 1) return files
  return files
    .flatMap((name) => {
      const file = ts.createSourceFile(name, readFileSync(name, 'utf8'), ts.ScriptTarget.Latest)
      const lineAt = (position) => file.getLineAndCharacterOfPosition(position).line + 1
      return file.statements
        .filter((node) => node.body || ts.isVariableStatement(node))
        .map((node) => `${name}:${lineAt(node.getStart(file))}-${lineAt(node.end)}`)
    })
    .filter((_, index) => index % nth === 0)
}
