import { readFileSync } from 'node:fs'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { checkExamples, examples, needsIntegrations } from './examples.js'

checkExamples(
  'test/docs',
  examples.filter((example) => !needsIntegrations(example)),
)

test("no line of an example is wider than the formatter's", () => {
  const { printWidth } = JSON.parse(readFileSync('package.json', 'utf8')).prettier
  const lines = examples.flatMap(({ path, blocks }) =>
    blocks
      .join('')
      .split('\n')
      .map((line) => ({ path, line })),
  )
  expect(lines.filter(({ line }) => line.length > printWidth)).toEqual([])
})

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
