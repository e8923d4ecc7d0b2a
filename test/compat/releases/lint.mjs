// Lints each sample with one version's plugin, against that version's types.
import { Linter } from 'eslint'
import ts from 'typescript'
import { parser } from 'typescript-eslint'
import { declarations, samples } from './samples/lint.mjs'
import { aliases, today } from './versions.mjs'

const options = {
  module: ts.ModuleKind.NodeNext,
  target: ts.ScriptTarget.ES2022,
  strict: true,
  skipLibCheck: true,
  types: [],
}

/** A sample imports only the entries that it uses, since an earlier release may not have the others. */
function moduleOf(code) {
  const used = Object.entries(aliases).filter(([alias]) => new RegExp(`\\b${alias}\\.`).test(code))
  return [
    ...used.map(([alias, entry]) => `import * as ${alias} from 'upshot/${entry}'`),
    declarations,
    code,
  ].join('\n')
}

export function lintSamples(version) {
  const { folder, modules } = version
  // Each sample is a file of its own, so that a crash names its sample. A file inside a package can import
  // that package by its name.
  const files = Object.entries(samples)
    .flatMap(([config, codes]) => codes.map((code) => ({ config, code, text: moduleOf(code) })))
    .map((file, index) => ({ ...file, path: `${folder}/sample-${index}.ts` }))
  const host = ts.createCompilerHost(options, true)
  host.readFile = (name) => files.find(({ path }) => path === name)?.text ?? ts.sys.readFile(name)
  const program = ts.createProgram(
    files.map(({ path }) => path),
    options,
    host,
  )
  const linter = new Linter({ cwd: folder })
  const typed = { languageOptions: { parser, parserOptions: { programs: [program] } } }

  function lint({ config, text, path }) {
    const rules = modules.Lint.plugin.configs[config]
    const source = program.getSourceFile(path)
    const errors = [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)]
    if (!rules || errors.length > 0) return undefined
    try {
      const reports = linter.verify(text, [typed, rules], path)
      const lines = reports.map(({ ruleId, message }) => `${ruleId}: ${message}`)
      return { text: lines.join(' | ') || 'no report', failed: reports.some(({ ruleId }) => !ruleId) }
    } catch {
      // That a release crashed is something to compare with. Today's build must never crash.
      return { text: 'ESLint crashes', failed: version === today }
    }
  }
  return Object.fromEntries(files.map((file) => [`${file.config}: ${file.code}`, lint(file)]))
}
