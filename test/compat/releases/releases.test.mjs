// A program that was written against a release works in the source of today, with the same inferred types.
import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { test } from 'node:test'
import { pathToFileURL } from 'node:url'
import ts from 'typescript'
import { root } from '../../../entries.mjs'
import { build, releases } from './build.mjs'
import { corrected } from './corrected.mjs'

const users = readFileSync(`${root}test/compat/releases/users.ts`, 'utf8')

/** By name, the type of each constant of `users.ts`, or nothing if it does not compile against the package in `folder`. */
function typesIn(folder) {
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

const folders = Object.values(releases).map(build)
const [now, ...before] = [root.replace(/\/$/, ''), ...folders].map(typesIn)

for (const [name, type] of now)
  test(name, () => {
    const released = before.map((types) => types.get(name)).filter(Boolean)
    assert(released.length > 0, 'It compiles with no release, and so checks nothing')
    assert(type, 'It no longer compiles')
    if (!(name in corrected))
      return assert.deepEqual(
        released,
        released.map(() => type),
      )
    assert(
      released.some((old) => old !== type),
      'It is listed as corrected, and is the same',
    )
    assert.equal(type, corrected[name][0])
  })

test('a codec of each release works inside one of today, and the other way round', async () => {
  const load = (folder) => import(pathToFileURL(`${folder}/dist/esm/codec/index.js`))
  const today = await load(root)
  for (const old of await Promise.all(folders.map(load)))
    for (const [Outer, Inner] of [
      [today, old],
      [old, today],
    ]) {
      const codec = Outer.struct({
        reply: Inner.serdeResult(Inner.number, Inner.string),
        note: Inner.optionalField(Inner.string),
      })
      const [value, text] = [
        { reply: { _tag: 'Ok', value: -0 }, note: { _tag: 'None' } },
        '{"reply":{"Ok":-0}}',
      ]
      assert.deepEqual([Outer.stringify(codec)(value).value, Outer.parse(codec)(text).value], [text, value])
      assert.deepEqual(Outer.parse(codec)('{"reply":{"Ok":"1"}}').error.issues[0].path, ['reply', 'Ok'])
    }
})
