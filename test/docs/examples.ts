// Finds every example in the doc comments and the manual, and turns each into a module that checks itself.
//
// In an example, `expression // => expected` asserts that the two are equal, and `expression // throws text`
// that the expression throws or rejects with a message that holds the text.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { resolve } from 'node:path'
import ts from 'typescript'
import { beforeAll, expect, test } from 'vitest'
import { compile } from '../types/support/compile.js'

/** What a doc comment may use with no import. A page of the manual writes its imports out. */
const ambient = `
import * as fc from 'fast-check'
import { expect } from 'vitest'
import { z } from 'zod'
import { after, applyIf, around, before, flow, identity, pipe, type AsyncResult, type NonEmptyArray } from 'upshot'
import * as Arb from 'upshot/arbitrary'
import * as AR from 'upshot/async-result'
import * as AT from 'upshot/async-these'
import * as Brand from 'upshot/brand'
import * as C from 'upshot/codec'
import * as Lazy from 'upshot/lazy'
import * as Tree from 'upshot/tree'
import * as E from 'upshot/either'
import { plugin } from 'upshot/eslint'
import { inline } from 'upshot/inline'
import { matchers } from 'upshot/matchers'
import * as Laws from 'upshot/laws'
import * as O from 'upshot/option'
import * as R from 'upshot/result'
import * as S from 'upshot/stream'
import * as Tagged from 'upshot/tagged'
import * as T from 'upshot/these'
`

const filesIn = (folder: string, ending: string, recursive: boolean) =>
  readdirSync(folder, { recursive })
    .filter((name) => name.endsWith(ending))
    .map((name) => `${folder}/${name}`)

function withAssertions(code: string) {
  let output = ''
  let copied = 0
  let claims = 0
  for (const statement of ts.createSourceFile('example.ts', code, ts.ScriptTarget.Latest, true).statements) {
    const claim = /^\s*\/\/ (=>|throws) (.*)/.exec(code.slice(statement.end))
    if (!claim || !ts.isExpressionStatement(statement)) continue
    const expression = statement.expression.getText()
    output += code.slice(copied, statement.getStart())
    output +=
      claim[1] === '=>'
        ? `$assert.deepStrictEqual<unknown>(${expression}, ${claim[2]});`
        : `await $assert.rejects(async () => ${expression}, (error: Error) => error.message.includes(${JSON.stringify(claim[2])}));`
    copied = statement.end + claim[0].length
    claims++
  }
  if (claims !== (code.match(/\/\/ (=>|throws) /g)?.length ?? 0))
    throw new Error(`A stated result follows no expression in:\n${code}`)
  return output + code.slice(copied)
}

const asModule = (imports: string, code: string) =>
  `import $assert from 'node:assert/strict'\n${imports}\n${code}\n`

const blocksOf = (path: string, pattern: RegExp) =>
  Array.from(readFileSync(path, 'utf8').matchAll(pattern), ([, block]) => block)

/** The examples of one source file share a module, each in a block of its own. */
function fromSource(path: string) {
  const blocks = blocksOf(path, /^ *\* @example\n([^]*?)^ *\*(?:\/| @)/gm)
  const scopes = blocks.map((text) => `{\n${withAssertions(text.replace(/^ *\* ?/gm, ''))}}`)
  return { path, blocks, code: asModule(ambient, scopes.join('\n')) }
}

/** The `ts` blocks of one page are one program, as a reader takes them. */
function fromPage(path: string) {
  const blocks = blocksOf(path, /^```(?:ts|js)\n([^]*?)^```/gm)
  return { path, blocks, code: asModule('', withAssertions(blocks.join('\n'))) }
}

export const examples = [
  ...filesIn('src', '.ts', true).map(fromSource),
  ...['README.md', ...filesIn('docs', '.md', false)].map(fromPage),
].filter(({ blocks }) => blocks.length > 0)

const packagesOf = (path: string) => Object.keys(JSON.parse(readFileSync(path, 'utf8')).devDependencies)
const rootPackages = packagesOf('package.json')
const compatPackages = packagesOf('test/compat/integrations/package.json').filter(
  (name) => !rootPackages.includes(name),
)

/** Whether an example imports a package that only the integration tests install. They check those examples. */
export const needsIntegrations = ({ code }) =>
  compatPackages.some((name) => new RegExp(`from '${name}['/]`).test(code))

/** Tests that the examples compile under the tsconfig of `project`, and run. */
export function checkExamples(project: string, chosen: typeof examples) {
  const folder = resolve(project, '.generated')
  const fileOf = (path: string) => `${folder}/${path.replace(/\W/g, '-')}.ts`

  beforeAll(() => {
    rmSync(folder, { recursive: true, force: true })
    mkdirSync(folder)
    for (const { path, code } of chosen) writeFileSync(fileOf(path), code)
  })

  test('every example compiles against the built package', () => {
    expect(compile('node_modules/typescript', project)).toBe('')
  })

  test.each(chosen)('the examples of $path give their stated results', async ({ path }) => {
    await expect(import(fileOf(path))).resolves.toBeDefined()
  })
}
