// Results in tRPC, Hono, Redux Toolkit and Pinia: what works, and the messages that the manual quotes.
import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { createTRPCClient, httpLink } from '@trpc/client'
import { initTRPC } from '@trpc/server'
import { fetchRequestHandler } from '@trpc/server/adapters/fetch'
import { createPinia, defineStore } from 'pinia'
import ts from 'typescript'
import * as O from 'upshot/option'
import * as R from 'upshot/result'
import { describe, expect, test } from 'vitest'

const manual = readFileSync('docs/back-end.md', 'utf8')

describe('the compiler', () => {
  const header = `import { createSlice } from '@reduxjs/toolkit'
import type { TRPCClient } from '@trpc/client'
import { initTRPC } from '@trpc/server'
import { Hono } from 'hono'
import { hc } from 'hono/client'
import { pipe } from 'upshot'
import * as R from 'upshot/result'
import { z } from 'zod'
const t = initTRPC.create()
const [empty, withNull] = [() => (Math.random() ? R.ok() : R.err('no')), () => (Math.random() ? R.ok(null) : R.err('no'))]
const declared = (): R.Result<void, 'no'> => R.ok()
const router = t.router({ empty: t.procedure.query(empty), withNull: t.procedure.query(withNull), declared: t.procedure.query(declared) })
declare const trpc: TRPCClient<typeof router>
const app = new Hono().get('/empty', (c) => c.json(empty())).get('/withNull', (c) => c.json(withNull()))
const hono = hc<typeof app>('/')
const match = R.match({ Ok: () => 1, Err: () => 2 })
const email = R.fromSchema(z.string())('al')
const messages = pipe(email, R.mapErr((issues) => issues.map(({ message }) => message)))
`
  const slice = (reducer) =>
    `createSlice({ name: 'form', initialState: { email, messages }, reducers: { typed(state) { ${reducer} } } })`
  const missing = `Property 'value' is missing in type '{ readonly _tag: "Ok"; }' but required in type 'Ok<unknown>'.`
  const refused = [
    ['R.isOk(await trpc.empty.query())', missing],
    ['pipe(await trpc.empty.query(), R.match({ Ok: () => 1, Err: () => 2 }))', missing],
    ['R.isOk(await trpc.declared.query())', "Property 'value' is optional"],
    ['R.isOk(await (await hono.empty.$get()).json())', missing],
    [
      slice('state.email = email'),
      "The type 'readonly SchemaIssue[]' is 'readonly' and cannot be assigned to the mutable type",
    ],
  ]
  const accepted = [
    'R.isOk(await trpc.withNull.query())',
    'pipe(await trpc.withNull.query(), match)',
    'R.isOk(await (await hono.withNull.$get()).json())',
    'pipe(await (await hono.withNull.$get()).json(), match)',
    slice('state.messages = messages'),
    slice('return { ...state, email }'),
  ]

  const folder = resolve('test/compat/integrations')
  const file = `${folder}/mistakes.ts`
  const { config } = ts.readConfigFile(`${folder}/tsconfig.json`, ts.sys.readFile)
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, folder)
  const lines = [...header.split('\n'), ...refused.map(([code]) => code), ...accepted]
  const host = ts.createCompilerHost(options)
  host.readFile = (path) => (path === file ? lines.join('\n') : ts.sys.readFile(path))
  const program = ts.createProgram([file], options, host)
  const source = program.getSourceFile(file)
  const said = new Map(
    program
      .getSemanticDiagnostics(source)
      .map(({ start, messageText }) => [
        lines[source.getLineAndCharacterOfPosition(start).line],
        ts.flattenDiagnosticMessageText(messageText, '\n'),
      ]),
  )

  test.each(refused)('refuses %s with the message in the manual', (code, message) => {
    expect(said.get(code)).toContain(message)
    expect(manual).toContain(message)
  })

  test('accepts each remedy', () => {
    expect([...said.keys()]).toEqual(refused.map(([code]) => code))
  })
})

test('tRPC delivers R.ok(null) and an Err whole, and drops the value of R.ok()', async () => {
  const t = initTRPC.create()
  const outcomes = [R.ok(null), R.err('shipped'), R.ok()]
  const router = t.router({ cancel: t.procedure.input(Number).mutation(({ input }) => outcomes[input]) })
  // The request goes straight to the handler, with no socket.
  const fetch = (url, init) => fetchRequestHandler({ endpoint: '/', router, req: new Request(url, init) })
  const client = createTRPCClient({ links: [httpLink({ url: 'http://shop.invalid', fetch })] })
  const replies = await Promise.all(outcomes.map((_, index) => client.cancel.mutate(index)))
  expect(replies).toStrictEqual([R.ok(null), R.err('shipped'), { _tag: 'Ok' }])
})

describe('Pinia', () => {
  const storeOf = (held) => defineStore('store', { state: () => ({ held }) })(createPinia())

  test('throws when an object patch merges into O.none', () => {
    const message = "Cannot assign to read only property '_tag'"
    const patch = () => storeOf(O.none).$patch({ held: O.some('Al') })
    expect(patch).toThrow(TypeError)
    expect(patch).toThrow(message)
    expect(manual).toContain(message)
  })

  test('changes any other value in place for an object patch, and keeps its old fields', () => {
    const failed = R.err('no')
    storeOf(failed).$patch({ held: R.ok(1) })
    expect(failed).toStrictEqual({ _tag: 'Ok', value: 1, error: 'no' })
  })

  test.each([
    ['an assignment', (store, held) => (store.held = held)],
    ['a function patch', (store, held) => store.$patch((state) => (state.held = held))],
  ])('replaces the whole value for %s', (_name, set) => {
    const store = storeOf(O.none)
    for (const held of [O.some('Al'), O.none, R.err('no'), R.ok(1)]) {
      set(store, held)
      expect(store.held).toStrictEqual(held)
    }
  })
})
