// Holds each plain signature of the doc comments against the real type. Every capital is a type like no other.
import ts from 'typescript'
import { expect, test } from 'vitest'
import { exported } from '../tooling/reference/exports.mjs'
import { claimOf, parse } from './support/plain.js'

const functions = exported.filter(({ overloads }) => overloads.length > 0)
const moduleOf = (entry) => entry.replace(/\W/g, '_')

const header = `${[...new Set(functions.map(({ entry }) => `import * as ${moduleOf(entry)} from '${entry}'`))].join('\n')}
import type { Arbitrary } from 'fast-check'
import { pipe, type AsyncResult, type Either, type NonEmptyArray, type Option, type Result, type These } from 'upshot'
import type { BackoffOptions, ConcurrencyOptions, RetryOptions, StreamOptions, Task } from 'upshot/async-result'
import type { AsyncThese } from 'upshot/async-these'
import type { Brand } from 'upshot/brand'
import type { Codec, CodecError, Json, JsonSource } from 'upshot/codec'
import type { Align, Applicative, AsyncLaw, Bifunctor, Equality, Functor, Law, Monad, MonadError } from 'upshot/laws'
import type { Monoid, Operations, Order, RoundTrip, Semigroup } from 'upshot/laws'
import type { Closeable, Lazy } from 'upshot/lazy'
import type { AsyncStep, Err, Located, None, Ok, Schema, SchemaIssue, Some, Step } from 'upshot/result'
import type { Sequence } from 'upshot/stream'
import type { Plain, TaggedError } from 'upshot/tagged'
import type { Both, Left, Right } from 'upshot/these'
import type { Tree } from 'upshot/tree'
${[...'ABCEFGLMNR'].map((name) => `interface ${name} { readonly ${name}: 1 }`).join('\n')}
declare const K: 'key'
type K = typeof K
type Args = [first: 'first', second: 'second']
declare function any<X>(): X
declare function holds<_ extends true>(): void
type Same<X, Y> = 0 extends 1 & X ? false : [X, Y] extends [Y, X] ? true : false
`

const wrong = [
  'orElse(f: E => Result<B, F>): Result<A, E> => Result<A | B, E | F>',
  'orElse(f: A => Result<B, F>): Result<A, E> => Result<A | B, F>',
  'chain(f: A => Result<B, F>): Result<A, E> => Result<B, F>',
  'merge(result: Result<A, E>): A',
  'isOk(result: Result<A, E>): result is Err<E>',
  'toArray(result: Option<A>): A[]',
]
const claims = [
  ...functions.map(({ entry, plain }) => (plain ? claimOf(moduleOf(entry), plain) : '')),
  ...wrong.map((plain) => claimOf('upshot_result', plain)),
]

const file = 'test/types/.generated/signatures.mts'
const host = ts.createCompilerHost({})
host.readFile = (path) => (path.endsWith(file) ? header + claims.join('\n') : ts.sys.readFile(path))
const program = ts.createProgram([file], { module: ts.ModuleKind.NodeNext, strict: true, types: [] }, host)
const source = program.getSourceFile(file)
const errors = [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)].map(
  ({ start, messageText }) => ({
    index: source.getLineAndCharacterOfPosition(start).line - (header.split('\n').length - 1),
    text: ts.flattenDiagnosticMessageText(messageText, '\n'),
  }),
)
const errorsOf = (at) => errors.filter(({ index }) => index === at || index < 0).map(({ text }) => text)

test.each(functions.map((member, index) => ({ ...member, index })))(
  '$entry $name',
  ({ name, sentence, plain, overloads, index }) => {
    expect(sentence, 'one sentence comes first').toMatch(/^(?!.*\. [A-Z`]).*\.$/)
    expect(plain, 'the plain signature comes second').toBeDefined()
    const said = parse(plain)
    const names = (parameters) => parameters.map(({ name }) => name)
    expect(said.name).toBe(name)
    // `pipe` and `flow` take any number of steps.
    const most = /^(pipe|flow)$/.test(name)
      ? said.parameters.length
      : Math.max(...overloads.map(({ length }) => length))
    expect(overloads.filter(({ length }) => length === most).map(names)).toContainEqual(
      names(said.parameters),
    )
    const needed = (parameters) => parameters.filter(({ isOptional }) => !isOptional).length
    if (!/^(pipe|flow)$/.test(name)) expect(needed(said.parameters)).toBe(Math.min(...overloads.map(needed)))
    expect(errorsOf(index)).toEqual([])
  },
)

test.each(wrong)('%s is found to be wrong', (plain) => {
  expect(errorsOf(functions.length + wrong.indexOf(plain))).not.toEqual([])
})
