// What the compiler says to the usual mistakes: one error, with the cause in its first two lines.
import { readFileSync } from 'node:fs'
import ts from 'typescript'
import { expect, test } from 'vitest'

const header = `import { pipe } from 'upshot'
import * as AR from 'upshot/async-result'
import * as AT from 'upshot/async-these'
import * as Lazy from 'upshot/lazy'
import * as S from 'upshot/stream'
import * as E from 'upshot/either'
import * as O from 'upshot/option'
import * as R from 'upshot/result'
import * as Tagged from 'upshot/tagged'
import * as T from 'upshot/these'
type Problem = { _tag: 'Gone'; id: number } | { _tag: 'Down' } | { _tag: 'Busy' }
declare const problem: Problem
declare const result: R.Result<number, Problem>
declare const pending: Promise<typeof result>
declare const option: O.Option<number>
declare const these: T.These<string[], number>
`
const isPromise = 'The input is a promise: await it'

const rows = [
  ['pipe(problem, Tagged.match({ Gone: () => 1, Busy: () => 2 }))', /missing for.*"Down"/],
  ['pipe(problem, Tagged.match({ Gone: ({ id }) => id, Busy: () => 2 }))', /missing for.*"Down"/],
  ['pipe(result, R.mapErr(Tagged.match({ Gone: ({ id }) => id, Down: () => 2 })))', /missing for.*"Busy"/],
  [
    'pipe(result, R.match({ Ok: (n) => n, Err: Tagged.match({ Gone: ({ id }) => id, Down: () => 2 }) }))',
    /missing for.*"Busy"/,
  ],
  ['pipe(result, R.match({ Ok: (n) => n }))', /Property 'Err' is missing/],
  ['pipe(these, T.match({ Left: () => 1, Right: (n) => n }))', /Property 'Both' is missing/],
  ['pipe(result, R.catchTag("Typo", () => R.ok(1)))', /"Typo".* is not assignable/],
  [
    'pipe(result, AR.map((n) => n + 1), R.map((n) => n + 1))',
    `${isPromise}, or use the step of upshot/async-result`,
  ],
  ['pipe(pending, R.chain((n) => R.ok(n + 1)))', isPromise],
  ['pipe(pending, R.mapErr((error) => error._tag))', isPromise],
  ['pipe(pending, R.getOrElse(() => 0))', isPromise],
  ['pipe(pending, R.catchTag("Gone", ({ id }) => R.ok(id)))', isPromise],
  ['pipe(pending, R.match({ Ok: (n) => n + 1, Err: (error) => error._tag }))', isPromise],
  ['pipe(pending, R.getOrThrow)', /AnyResult.*not assignable.*value: Promise/],
  ['pipe(Promise.resolve(option), O.map((n) => n + 1))', isPromise],
  ['pipe(Promise.resolve(E.right(1)), E.map((n) => n + 1))', isPromise],
  ['pipe(Promise.resolve(these), T.chain((n) => T.right(n + 1)))', 'upshot/async-these'],
  ['R.fn(function* () { return R.ok(yield* O.step(option)) })', 'Every step here must be R.step'],
  [
    'R.block(function* () { yield* R.step(result); return R.ok(yield* T.step(these)) })',
    'Every step here must be R.step',
  ],
  ['R.gen(function* () { return yield* O.step(option) })', 'Every step here must be R.step'],
  ['AR.fn(async function* () { return R.ok(yield* O.step(option)) })', 'Every step here must be R.step'],
  ['O.block(function* () { return O.some(yield* R.step(result)) })', 'Every step here must be O.step'],
  ['E.genFn(function* () { return yield* R.step(result) })', 'Every step here must be E.step'],
  ['T.fn(function* () { return T.right(yield* R.step(result)) })', 'Every step here must be T.step'],
  ['pipe(result, T.fromResult, T.chain((n) => T.right(n + 1)))', 'T.fromValidation'],
  ['pipe([1], AR.stream(() => these))', 'AT.stream'],
  ['pipe([1], AR.stream(async () => these))', 'AT.stream'],
  ['pipe([these], AR.stream(AT.map((n) => n + 1)))', 'AT.stream'],
  ['pipe([1], AT.stream(() => pending))', 'AR.stream'],
  ['R.validatePaths({ name: R.err("empty") })', 'Each problem must be an object'],
  ['T.validatePaths([T.fail("empty")])', 'Each problem must be an object'],
  ['Lazy.closeable(() => AR.ok({ close() {} }))', 'Expected 2 arguments'],
  ['R.fn(function* () { return yield* R.step(result) })', 'The body must return a Result'],
  ['AR.block(async function* () { yield* R.step(result) })', 'The body must return a Result'],
]

/** The rows of the manual's table: a mistake, and a part of the message. */
const table = Array.from(
  readFileSync('docs/steps.md', 'utf8').matchAll(/^\| `(.*?)` \| `(.*?)` \|/gm),
  (row) => row.slice(1),
)

const file = 'test/types/.generated/mistakes.mts'
const host = ts.createCompilerHost({})
host.readFile = (path) =>
  path.endsWith(file) ? header + [...rows, ...table].map(([code]) => code).join('\n') : ts.sys.readFile(path)
const program = ts.createProgram([file], { module: ts.ModuleKind.NodeNext, strict: true, types: [] }, host)
const source = program.getSourceFile(file)
const diagnostics = program.getSemanticDiagnostics(source)

const lineOf = ({ start }) => source.text.split('\n')[source.getLineAndCharacterOfPosition(start).line]
const saidOf = (code) =>
  diagnostics
    .filter((diagnostic) => lineOf(diagnostic) === code)
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n').split('\n', 2).join('\n'))

test("the manual's table has what the compiler says", () => {
  expect(table.length).toBeGreaterThan(0)
  for (const [code, part] of table) expect(saidOf(code).join('\n'), code).toContain(part)
})

test.each(rows)('%s', (code, cause) => {
  const said = saidOf(code)
  expect(said).toEqual([
    typeof cause === 'string' ? expect.stringContaining(cause) : expect.stringMatching(cause),
  ])
})
