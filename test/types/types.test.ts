import ts from 'typescript'
import { beforeAll, expect, test } from 'vitest'
import { compile, tables, writeVariants } from './support/compile.js'

beforeAll(writeVariants)

test('the built declarations pass every table in every variant, and every case', () => {
  expect(compile('node_modules/typescript')).toBe('')
})

test.each(Object.entries(tables))('%s has a row and a misuse for every export', async (name, table) => {
  const [, prefix = '', entry] = /^\/\/ Covers (?:(\w+\.)\* of )?(\S+)$/m.exec(table) ?? []
  const statements = table
    .split(/^(?=\S)(?<!@ts-expect-error\n)(?![)\]}])/m)
    .filter((text) => !text.startsWith('import'))
  const lacking = async (isKind) =>
    Object.keys(await import(entry)).filter(
      (key) => !statements.some((text) => isKind(text) && new RegExp(`\\b${prefix}${key}\\b`).test(text)),
    )
  expect(await lacking((text) => /^(is|fits)</.test(text)), `no row in ${name}`).toEqual([])
  expect(await lacking((text) => text.startsWith('// @ts-expect-error')), `no misuse in ${name}`).toEqual([])
})

test('the compiler names the async module when tryCatch is given an async function', () => {
  const file = 'test/types/.generated/misuse.mts'
  const host = ts.createCompilerHost({})
  const source = `import * as R from 'upshot/result'\nR.isOk(R.tryCatch(async () => 1))`
  host.readFile = (path) => (path.endsWith(file) ? source : ts.sys.readFile(path))
  const program = ts.createProgram([file], { module: ts.ModuleKind.NodeNext, strict: true, types: [] }, host)
  expect(ts.formatDiagnostics(program.getSemanticDiagnostics(program.getSourceFile(file)), host)).toMatch(
    'The callback is async: use this function from upshot/async-result',
  )
})

test('a hover shows the plain type of every row, and no helper type', () => {
  const files = Object.keys(tables).flatMap((name) => [
    `test/types/tables/${name}`,
    `test/types/.generated/stored-${name}`,
  ])
  const program = ts.createProgram(files, { module: ts.ModuleKind.NodeNext, strict: true, types: [] })
  const checker = program.getTypeChecker()
  const hovers = files
    .flatMap((file) => program.getSourceFile(file).statements)
    .filter((statement) => /^(is|fits)</.test(statement.getText()))
    .map(({ expression }) => checker.getTypeAtLocation(expression.arguments[0]))
    .map((type) => checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation))
  const shown = new Set(hovers.flatMap((hover) => hover.match(/\w+(?=<)/g) ?? []))
  const plain = `Ok Err Result Some Option Left Right Both Either These AsyncResult AsyncThese Task Step AsyncStep TaggedError
    NonEmptyArray NonNullable Codec Lazy Closeable Tree Brand Arbitrary Promise Map Record Iterable AsyncIterableIterator`
  expect(hovers.length).toBeGreaterThan(300)
  expect([...shown].filter((name) => !plain.split(/\s+/).includes(name))).toEqual([])
})
