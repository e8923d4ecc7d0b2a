// Compiles `users.ts` against each release and against today's build, and compares the inferred types.
import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { test } from 'node:test'
import ts from 'typescript'
import { root } from '../../../entries.mjs'
import { corrected } from './corrected.mjs'
import { released, today } from './versions.mjs'

const users = readFileSync(`${root}test/compat/releases/users.ts`, 'utf8')

/** Maps each constant of `users.ts` to its type in one version, or to `undefined` if it does not compile. */
function typesIn({ folder }) {
  // A file inside a package can import it by its name.
  const file = `${folder}/users.ts`
  const options = {
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2022,
    strict: true,
    skipLibCheck: true,
    types: [],
  }
  const host = ts.createCompilerHost(options, true)
  host.readFile = (path) => (path === file ? users : ts.sys.readFile(path))
  const program = ts.createProgram([file], options, host)
  const [checker, source] = [program.getTypeChecker(), program.getSourceFile(file)]
  const errors = program.getSemanticDiagnostics(source)
  const print = (node) =>
    checker.typeToString(checker.getTypeAtLocation(node), undefined, ts.TypeFormatFlags.NoTruncation)
  const constants = source.statements.filter((statement) => statement.getText().startsWith('export const'))
  return new Map(
    constants.map(({ pos, end, declarationList }) => {
      const [{ name }] = declarationList.declarations
      return [name.text, errors.some(({ start }) => pos <= start && start < end) ? undefined : print(name)]
    }),
  )
}

const [now, ...before] = [today, ...released].map(typesIn)

for (const [name, type] of now)
  test(`types: ${name}`, () => {
    const earlier = before.map((types) => types.get(name)).filter(Boolean)
    assert(earlier.length > 0, 'It compiles with no release, and so checks nothing')
    assert(type, 'It no longer compiles')
    if (!(name in corrected))
      return assert.deepEqual(
        earlier,
        earlier.map(() => type),
      )
    assert(
      earlier.some((old) => old !== type),
      'It is listed as corrected, and is the same',
    )
    assert.equal(type, corrected[name][0])
  })
