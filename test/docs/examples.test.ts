import { readFileSync } from 'node:fs'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { checkExamples, examples, needsIntegrations } from './examples.js'

checkExamples(
  'test/docs',
  examples.filter((example) => !needsIntegrations(example)),
)

test('every export has a doc comment, and every value an example', () => {
  const { exports } = JSON.parse(readFileSync('package.json', 'utf8'))
  const entries = Object.values(exports).flatMap((target) => target.import?.types ?? [])
  const program = ts.createProgram(entries, { module: ts.ModuleKind.NodeNext, types: [] })
  const checker = program.getTypeChecker()
  const symbols = entries
    .flatMap((entry) => checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry))))
    .map((symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol))
  const lacksExample = (symbol) =>
    symbol.flags & ts.SymbolFlags.Value &&
    !symbol.getJsDocTags(checker).some(({ name }) => name === 'example')
  expect(symbols.length).toBeGreaterThan(200)
  expect(
    symbols
      .filter((symbol) => symbol.getDocumentationComment(checker).length === 0 || lacksExample(symbol))
      .map(({ name }) => name),
  ).toEqual([])
})
