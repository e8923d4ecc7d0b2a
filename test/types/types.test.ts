import { resolve } from 'node:path'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { tables, writeVariants } from './support/compile.js'

writeVariants()

// One program serves all the tests below, since checking the tables is most of their time.
const misuse = resolve('test/types/.generated/misuse.mts')
const misuseText = `import * as R from 'upshot/result'\nR.isOk(R.tryCatch(async () => 1))`
const { fileNames, options } = ts.getParsedCommandLineOfConfigFile(
  resolve('test/types/tsconfig.json'),
  {},
  ts.sys,
)
const host = ts.createCompilerHost(options)
host.readFile = (path) => (resolve(path) === misuse ? misuseText : ts.sys.readFile(path))
const program = ts.createProgram([...fileNames, misuse], options, host)
const diagnostics = ts.getPreEmitDiagnostics(program)
const isOfMisuse = ({ file }) => file === program.getSourceFile(misuse)

test('the built declarations pass every table in every variant, and every case', () => {
  expect(fileNames.length).toBeGreaterThan(Object.keys(tables).length)
  expect(
    ts.formatDiagnostics(
      diagnostics.filter((found) => !isOfMisuse(found)),
      host,
    ),
  ).toBe('')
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
  expect(
    await lacking((text) => /^(is|fits)</.test(text)),
    `Add a row, \`is<Type>()(call)\`, to test/types/tables/${name}`,
  ).toEqual([])
  expect(
    await lacking((text) => text.startsWith('// @ts-expect-error')),
    `Add a wrong call under \`// @ts-expect-error\` to test/types/tables/${name}`,
  ).toEqual([])
})

test('the compiler names the async module when tryCatch is given an async function', () => {
  expect(ts.formatDiagnostics(diagnostics.filter(isOfMisuse), host)).toMatch(
    'The callback is async: use this function from upshot/async-result',
  )
})

test('a hover shows the plain type of every row, and no helper type', () => {
  const files = Object.keys(tables).flatMap((name) => [
    `test/types/tables/${name}`,
    `test/types/.generated/stored-${name}`,
  ])
  const checker = program.getTypeChecker()
  const hovers = files
    .flatMap((file) => program.getSourceFile(resolve(file)).statements)
    .filter((statement) => /^(is|fits)</.test(statement.getText()))
    .map(({ expression }) => checker.getTypeAtLocation(expression.arguments[0]))
    .map((type) => checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation))
  const shown = new Set(hovers.flatMap((hover) => hover.match(/\w+(?=<)/g) ?? []))
  const plain = `Ok Err Result Some Option Left Right Both Either These AsyncResult AsyncThese Task Step AsyncStep TaggedError
    NonEmptyArray NonNullable Codec Lazy Closeable Tree Brand Arbitrary Promise Map Record Iterable AsyncIterableIterator`
  expect(hovers.length).toBeGreaterThan(300)
  expect([...shown].filter((name) => !plain.split(/\s+/).includes(name))).toEqual([])
})
