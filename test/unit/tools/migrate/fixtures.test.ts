// Each fixture runs before and after, and must log the same.
import { beforeAll, describe, expect, test } from 'vitest'
import { header, placesIn, programOf, projectOf } from './support.js'

/** By name: a body, and what its new text must hold. */
const rewritten = {
  constructors: [
    'return [ok(), ok(1), err(), err("a"), new Ok(1), new Err(2), await okAsync(), await errAsync("a"), await new ResultAsync(Promise.resolve(half(2)))]',
    'R.err(undefined)',
  ],
  'a function that is not async': [
    'const get = (n: number) => (n ? okAsync(n) : errAsync("none"))\nreturn [await get(1).then(log), await get(0).map(String)]',
    'AR.ok(n)',
  ],
  'type arguments': [
    'let a = okAsync<number, string>(1)\na = errAsync<number, string>("a")\nreturn [await a, ok<1 | 2>(1), err<1, "a">("a"), await fromPromise<number, string>(Promise.resolve(1), String), await fromSafePromise<number, string>(Promise.resolve(1))]',
    'AR.ok<number>(1) as AsyncResult<number, string>',
  ],
  'the type argument of map': [
    'const { a }: { a?: 1 } = half(2).map<{ a?: 1 }>(n => ({})).map<{ a?: 1 }>(log)._unsafeUnwrap()\nreturn [a, await later(2).map<number | null>(async (n) => n).map<1>((): 1 => 1)]',
    '(n): { a?: 1 } =>',
  ],
  types: [
    'const a: Ok<number, string> = ok(1), b: Err<number, string> = err("a"), c: import("neverthrow").Result<1, 2> = ok(1)\nreturn [a, b, c]',
    'a: Ok<number> = R.ok(1), b: Err<string>',
  ],
  'a chain': [
    'return [2, 3, 4].map((n) => half(n).map(log).andThen(half).andThrough(half).mapErr(log).orElse((why) => half(why.length)))',
    'pipe(half(n), R.map(log), R.chain(half), R.chainFirst(half), R.mapErr(log), R.orElse(',
  ],
  'an async chain': [
    'return later(8).andThen(half).andThrough(later).map(async (n) => log(n)).mapErr(log).orElse(() => later(1)).match(log, (why) => why)',
    'AR.match({ Ok: log, Err: (why) => why })',
  ],
  'from sync to async': [
    'const started = half(4).asyncAndThen((n) => later(log(n)))\nlog("first")\nreturn [await started, await half(1).asyncAndThen(later), await half(4).asyncMap(async (n) => n).map(log), await half(4).asyncAndThrough(later)]',
    'AR.chainFirst(later)',
  ],
  "an array's map": [
    'return [half(2)].map((result) => result.isOk() ? result.value : result.error).map(String).concat("a".match(/a/) ?? [])',
    '.map((result) => R.isOk(result)',
  ],
  unwraps: [
    'log(half(2).map(half)._unsafeUnwrap({ withStackTrace: true }).isErr())\nlog(half(1)._unsafeUnwrapErr())\nlog((half(2) as any)._unsafeUnwrap())\ntry { half(1)._unsafeUnwrap() } catch {}\nhalf(1)._unsafeUnwrap()',
    'R.getErrOrThrow(half(1))',
  ],
  'a fallback that is eager': [
    'let n = 1\nconst box = { get n() { return log(3) }, m: 1 }, list = [1]\nconst all = [later(1).unwrapOr(n), later(1).unwrapOr(box.m), later(1).unwrapOr(list[0]), ((m) => [later(1).unwrapOr(m), m++][0])(1)]\nn = box.m = list[0] = 2\nreturn [half(2).map(log).unwrapOr(log(0)), half(2).unwrapOr(box.n), half(2).unwrapOr(new Date(log(0))), half(2).unwrapOr({ [log("a")]: 1 }), await Promise.all(all)]',
    '((fallback) => () => fallback)(log(0))',
  ],
  'a fallback that is not': [
    'enum Kind { A }\nclass Box { readonly n = 1; get() { return later(1).unwrapOr(this.n) } }\nreturn [half(1).unwrapOr({ a: [-1, null] }), half(1).unwrapOr(new Set()), await later(1).unwrapOr((Kind.A as number)!), await later(1).unwrapOr(undefined), await new Box().get()]',
    'AR.getOrElse(() => this.n)',
  ],
  'an argument that depends on an earlier callback': [
    'let next = half\nreturn half(8).map((n) => ((next = () => err("swapped")), n)).andThen(next).mapErr(log(String))',
    'pipe(pipe(pipe(',
  ],
  'more than 20 steps': [`return half(2)${'.map((n) => n + 1)'.repeat(25)}`, 'pipe(pipe('],
  'tees, which swallow a throw': [
    'return [half(2).andTee(boom).andTee(log).andTee((n) => { log(n); boom() }), half(1).orTee(function (why) { log(why); boom() }), await later(2).andTee(async (payload) => { await null; log(payload); boom() }), await later(1).orTee((why) => Promise.reject(log(why)))]',
    'R.tap((n) => void R.tryCatch(() => { log(n); boom() }))',
  ],
  'catching with no mapper': [
    'return [fromThrowable(boom)(), Result.fromThrowable(boom, String)(), await fromAsyncThrowable(async () => boom())(), await ResultAsync.fromThrowable(async () => boom(), String)()]',
    '(thrown) => thrown',
  ],
  promises: [
    'return [await ResultAsync.fromPromise(Promise.reject(1), log), await ResultAsync.fromSafePromise(Promise.resolve(1)).map(log)]',
    'AR.fromPromise(',
  ],
  'combine, by position': [
    'const slow = fromSafePromise(Promise.resolve().then().then().then()).andThen(() => err("slow"))\nreturn [await ResultAsync.combine([slow, later(1)]), await ResultAsync.combine([later(2), okAsync("a")]).map(([n, text]) => text.repeat(n)), await ResultAsync.combineWithAllErrors([slow, later(1)]), Result.combine([half(2), half(1)]), Result.combineWithAllErrors([half(1), half(3)])]',
    'Promise.all([slow, later(1)]).then(R.all)',
  ],
  safeTry: [
    'function* own() { yield 1; yield* [2] }\nreturn [[...own()], safeTry(function* () { return half((yield* half(8)) + (yield* half(4).safeUnwrap())) }), await safeTry(async function* () { return ok([yield* later(2).map(log), yield* later(1).safeUnwrap()]) })]',
    'yield* R.step(await later(1))',
  ],
  'optional calls': [
    'const find = (n: number) => (n ? half(n) : undefined), box = { a: find(2), b: null as Result<number, string> | null }\nif (box.a?.isOk() && box.a.value) log(box.a.value)\nif (!box.b?.isOk()) log(box.b?.isErr() ? 1 : 0)\nbox.a?.isOk() || log(1)\nreturn [box.b?.isOk(), find(2)?.map(log)._unsafeUnwrap().toFixed(), [find(0)?.isOk()], (box.a?.isOk())]',
    'if ((box.a && R.isOk(box.a)) && box.a.value)',
  ],
  instanceof: [
    'const expect = (value: any) => ({ toBeInstanceOf: (Class: any) => value instanceof Class, toHaveProperty: (key: string, tag: string) => value[key] === tag })\nconst some: unknown = null\nreturn [half(2) instanceof Ok, half(2) instanceof Err, some instanceof Ok, expect(half(1)).toBeInstanceOf(Err<1, 2>), expect(1).toBeInstanceOf(Map)]',
    "toHaveProperty('_tag', 'Err')",
  ],
  'optional calls in an argument, and in a longer test': [
    'const none = null as Result<number, string> | null\nif ((none?.isOk() || none?.isErr()) && log(1)) log(2)\nreturn log(none?.isOk())',
    'if (((none && R.isOk(none)) || (none && R.isErr(none))) && log(1))',
  ],
  'a callback that an earlier one replaces': [
    'let box: { readonly step: (n: number) => number } = { step: (n) => n }\nreturn half(2).map((n) => ((box = { step: () => 9 }), n))\n  .map(box.step).map(log)',
    'R.map(box.step)',
  ],
  'a chain that breaks after its first step': [
    'return half(2).map(log)\n  .map(String)',
    'R.map(log),\n  R.map(String),',
  ],
  'functions as values': [
    'const { ok: make } = { ok }\nreturn [[1].map((n) => make(n)), await later(2).andThen(okAsync), half(2).andThen(err)]',
    '{ ok: R.ok }',
  ],
  'a statement that starts with a bracket now': [
    'const r = log(1) ? half(2) : undefined\nlog(1)\nr?.map(log).isOk() || log(2)\nr?.map(log)?.map(log)!.isOk()\nif (log(1)) r?.isOk() || log(2)\nlog(3);\nr?.isOk() || log(4)',
    '\n;(r && ',
  ],
  'a step that is chosen': [
    'return safeTry(async function* () { return ok(yield* log(1) ? later(2) : later(4)) })',
    'R.step(await (log(1) ? later(2) : later(4)))',
  ],
  'a mapper that may be missing': [
    'const none = log(0) ? String : undefined\nreturn [fromThrowable(boom, undefined)(), fromThrowable(boom, none)(), fromThrowable(boom, log(1) ? String : undefined)()]',
    'none ?? ((thrown) => thrown)',
  ],
  'a fallback that is assigned later': [
    `const writers = [
      (m: number) => { const p = later(1).unwrapOr(m); [m] = [9]; return p },
      (m: number) => { const p = later(1).unwrapOr(m); m <<= 2; return p },
      (m: number) => { const p = later(1).unwrapOr(m); for (m of [5]); return p },
      (m: number) => { const p = later(1).unwrapOr(m); (m as number) = 4; return p },
      (m: number) => { const p = later(1).unwrapOr(m); --m; return p },
      (m: number) => { const p = later(1).unwrapOr(m); m++; return p },
      (m: number, box = { m }) => { const kept = later(1).unwrapOr(m); box.m = -m + 1; return kept },
    ]
    return Promise.all(writers.map((writer) => writer(1)))`,
    'kept = pipe(later(1), AR.getOrElse(() => m))',
  ],
  'names that are taken': [
    'const R = 1, err = 0, pipe = 2, AR = 3, R2 = 4\ntype AsyncResult = 1\nreturn [R, R2, pipe, AR, await later(2).map(log)]',
    'import * as R3 from',
  ],
}

/** By name: a body, and the advice for each place that is listed. */
const listed = {
  'a method as a value': [
    'const { map } = half(2)\nreturn [half(2).isOk, half(2)["mapErr"], map]',
    ...Array(3).fill('is used as a value'),
  ],
  'a value of type any': ['return (half(2) as any).isOk() || (half(2) as any).map(log)', 'of type any'],
  'sync or async': ['return (log(1) ? half(2) : later(2)).map(log)', 'choose R or AR'],
  'a class as a value': [
    'return [later(2) instanceof ResultAsync, fromSafePromise, log<unknown>(1) instanceof Ok]',
    'ResultAsync is used as a value',
    'fromSafePromise is used',
    'in a constant',
  ],
  'a mock': ['const jest = { mock: log }, name = "neverthrow"\njest.mock("neverthrow")', 'mocked or loaded'],
  'code that did not compile': ['let bare: Result\nreturn new Ok', 'has no type arguments'],
  'computed arguments': [
    'half(2).match(...([log, log] as const))\nhalf(2).andTee(log(log))\nhalf(2).safeUnwrap()',
    'spread',
    'computed',
    'not under yield*',
  ],
  'an optional chain that waits': ['return [half(2)].at(0)?.unwrapOr(await 1)', 'waits'],
  promises: [
    'const run = fromThrowable(async () => 1), outcome = run()\nreturn [outcome.isOk(), fromPromise(Promise.resolve(), async () => 1)]',
    'async function',
    'not rewritten',
    'would await',
  ],
  'two Results that may be missing': [
    'const r = log(1) ? ok({ a: log(0) ? half(2) : undefined }) : undefined, s = log(1) ? ok(log(0) ? half(2) : undefined) : undefined\nreturn [r?._unsafeUnwrap().a?.isOk(), s?._unsafeUnwrap()?.isOk(), r?._unsafeUnwrap()?.a]',
    'two Results',
    'two Results',
  ],
  'a Result as an object of a class': [
    'const some: unknown = half(2)\nfor (const each of half(1)) log(each)\nreturn [[...half(1)], typeof some === "object" && some && "isOk" in some, "map" in [], "isOk" === log("isOk")]',
    'not iterable',
    'not iterable',
    'use R.isResult',
  ],
  'type arguments without a call': [
    'type Made = ReturnType<typeof ok<1, 2>>\nreturn err<1, 2>',
    'ok is used as a value',
    'err is used as a value',
  ],
  'a wrapper with spread arguments': ['return fromThrowable(...([boom] as const))', 'are spread'],
  'callbacks that read this': [
    `function own(this: any) { return () => typeof this }
    function other() { return [class { self = this }, function (this: any) { return this }] }
    return [half(2).match(own, log), half(2).andTee(own), fromThrowable(own), half(2).match(other, log)]`,
    ...Array(3).fill('reads this'),
  ],
  'a step that gives a promise': [
    `const held = ok(Promise.resolve(1)), either: Result<Promise<number>, string> = log(1) ? held : err('no')
    safeTry(function* () { return ok(yield* held) })
    return safeTry(async function* () { return ok([yield* held, yield* either, yield* okAsync(Promise.resolve(1)), yield* later(2)]) })`,
    ...Array(3).fill('neverthrow awaited'),
  ],
  'a dependency': [
    `const loaded = await dependency.load(), get = () => dependency.parse()
    function choose() { if (log(1)) return (log(1) ? half(2) : dependency.cached!); return }
    const typed = (): number => 1
    log(loaded.map((n) => ok(n)).isOk())
    dependency.take(ok(typed()))
    for (const each of dependency.all) log(each instanceof Ok)
    Result.combine([dependency.all[0]])
    safeTry(function* () { return ok(yield* get()) })
    choose()?.isOk()
    return [dependency.same(half(2)).isOk(), (log as any)(1), new Map]`,
    ...Array(3).fill('belongs to code'),
    'goes to code',
    ...Array(4).fill('belongs to code'),
  ],
  'what only passes by a dependency': [
    `const typed: Result<number, string> = half(2)
    dependency.untyped(ok(1), ok(2))
    return [typed.isOk(), ((given: Result<1, 2>) => given.isOk())(ok(1)), ([{ typed }] as Record<string, typeof typed>[])[0].other.isOk()]`,
  ],
  'behaviour that differs': [
    'try { half(1)._unsafeUnwrap() } catch (thrown) { log(thrown) }\nif (ok(1).isErr()) log(1)\nif (err(1).isOk()) log(1)\nsafeTry(function* () { try { return ok(yield* half(1)) } finally { log(1) } })\nsafeTry(function* () { using a = null; return ok(a) })\nreturn half(2).asyncMap(async () => 1)',
    'now gets an Error',
    'never passes isErr',
    'never passes isOk',
    'cleanup',
    'cleanup',
    'a microtask later',
  ],
}

const fileOf = (name) => `${name.replace(/\W+/g, '-')}.ts`
const filesOf = (table, top = '') =>
  Object.fromEntries(Object.entries(table).map(([name, [body]]) => [fileOf(name), top + programOf(body)]))

describe('what is rewritten', () => {
  const project = projectOf(filesOf(rewritten))
  const before = {}
  let outcome
  beforeAll(async () => {
    for (const name of Object.keys(rewritten)) before[name] = await project.trace(fileOf(name))
    outcome = project.run()
  }, 120_000)

  test.each(Object.entries(rewritten))('%s', async (name, [, text]) => {
    expect(placesIn(outcome.stdout, fileOf(name))).toEqual([])
    expect(project.read(fileOf(name))).toContain(text)
    expect(project.read(fileOf(name))).not.toContain('neverthrow')
    expect(await project.trace(fileOf(name))).toEqual(before[name])
    expect(before[name].includes('"threw "')).toBe(name === 'unwraps')
  })

  test('it ends with a count, and a second run changes nothing', () => {
    expect(outcome).toMatchObject({
      status: 0,
      stderr: '',
      stdout: expect.stringMatching(
        /^Rewrote \d{3} sites in 30 files, with 0 places left and 0 new type errors\.\n/,
      ),
    })
    expect(project.run()).toMatchObject({
      status: 0,
      stdout: 'Rewrote 0 sites in 0 files, with 0 places left and 0 new type errors.\n',
    })
  })
})

describe('what is listed', () => {
  const project = projectOf({
    ...filesOf(listed, `import * as dependency from 'dependency'\n`),
    'node_modules/dependency/index.d.ts': `import type { Result } from 'neverthrow'
      type Loaded = import('neverthrow').ResultAsync<number, string>
      export function load(): Loaded
      export function parse(): Result<number, string>
      export function take(...results: Result<number, string>[]): void
      export function same<A>(value: A): A
      export function untyped(...values): void
      export const cached: Result<number, string> | undefined, all: Result<number, string>[]`,
  })
  let outcome
  beforeAll(() => void (outcome = project.run()), 120_000)

  test.each(Object.entries(listed))('%s', (name, [, ...advice]) => {
    const places = placesIn(outcome.stdout, fileOf(name)).filter((line) => !/: TS\d+:/.test(line))
    expect(places).toEqual(advice.map((text) => expect.stringContaining(text)))
  })

  test('a chain on a Result of a dependency is left whole, at the line that is given', () => {
    const [, line] = /dependency.ts:(\d+)/.exec(placesIn(outcome.stdout, 'a-dependency.ts')[3])
    expect(
      project
        .read('a-dependency.ts')
        .split('\n')
        .slice(line - 2, line),
    ).toEqual(['    log(loaded.map((n) => ok(n)).isOk())', '    dependency.take(ok(typed()))'])
    expect(project.read('a-dependency.ts')).toMatch(
      /import { ok, Ok, Result } from 'neverthrow'\nimport type { AsyncResult, Result as Result2 }/,
    )
  })

  test('new type errors are listed, and a second run changes nothing', () => {
    expect(outcome).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(
        /New type errors:\n[^]*a-method-as-a-value.ts:\d+: TS2339: Property 'map'/,
      ),
    })
    project.git('commit', '-am', 'After')
    expect(project.run()).toMatchObject({ status: 1, stdout: expect.stringContaining(' in 0 files') })
  })
})

test('neverthrow 6', async () => {
  const project = projectOf(
    {
      'a.ts': programOf(
        'return [await safeTry(async function* () { return ok(yield* later(2).safeUnwrap()) }), await half(4).asyncAndThen(later).match(String, log), fromThrowable(boom)()]',
      ),
    },
    'neverthrow-6',
  )
  const before = await project.trace('a.ts')
  expect(project.run().status).toBe(0)
  expect([await project.trace('a.ts'), project.read('a.ts').includes('neverthrow')]).toEqual([before, false])
})

describe('layout and imports', () => {
  const files = {
    'layout.ts': [
      `${header}export const total = (n: number) => {
  return half(
    n, // the input
  ) // the head
    // Before a step. With dots.
    .map((x) => {
      return x + 1
    }) /* a.b */ .map(String)
    .match(
      // On success
      (text) => text,
      () => 'none',
    ) // the end
}
export const text = half(\`
\`.length)
  .isOk() // direct
export const long = half(\`
\`.length)
  .map(String)`,
      `export const total = (n: number) => {
  return pipe(
    half(
      n, // the input
    ), // the head
    // Before a step. With dots.
    R.map((x) => {
      return x + 1
    }), /* a.b */ R.map(String),
    R.match({
      // On success
      Ok: (text) => text,
      Err: () => 'none',
    }),
  ) // the end
}
export const text = R.isOk(half(\`
\`.length)) // direct
export const long = pipe(
  half(\`
\`.length),
  R.map(String),
)`,
    ],
    'renamed.ts': [
      'import { ok as good, type Result as Outcome } from "neverthrow"; // why\nimport * as nt from "neverthrow";\nexport const a: Outcome<1, 2> | nt.Result<1, 2> = good(nt.ok<1>(1).value);\n',
      'import type { Result } from "upshot";\nimport * as R from "upshot/result"; // why\nexport const a: Result<1, 2> | Result<1, 2> = R.ok(R.ok<1>(1).value);\n',
    ],
    'named-as-a-method.ts': [
      `import { ok as map, ok as value } from 'neverthrow'\nexport default [map(1).map(String), value(1).value]`,
      `import { pipe } from 'upshot'\nimport * as R from 'upshot/result'\nexport default [pipe(R.ok(1), R.map(String)), R.ok(1).value]`,
    ],
    'half-done.ts': [
      `import { pipe as through } from 'upshot'\nimport * as Res from 'upshot/result'\nimport { ok } from 'neverthrow'\nexport default ok(through(Res.ok(1))).map(String)`,
      `import { pipe as through } from 'upshot'\nimport * as Res from 'upshot/result'\nexport default through(Res.ok(through(Res.ok(1))), Res.map(String))`,
    ],
    'barrel.ts': [
      `import { err } from 'neverthrow'\nexport * from 'neverthrow'\nexport { ok as yes, Ok } from 'neverthrow'\nexport * from './plain'\nconst own = 1\nexport { err as no, own }\nexport default own\nvoid own`,
      `export {}\nexport {}\nexport * from './plain'\nconst own = 1\nexport { own }\nexport default own\nvoid own`,
    ],
    'plain.ts': ['export const plain = 1', 'export const plain = 1'],
    'through.ts': [
      `import './plain'\nimport first, { yes } from './barrel'\nimport { no } from './barrel'\nimport {\n  okAsync,\n  own,\n} from './barrel'\nimport * as all from './barrel'\nexport default [yes(first), no(own), okAsync(1), all.ok(1)]`,
      `import './plain'\nimport first from './barrel'\nimport * as AR from 'upshot/async-result'\nimport * as R from 'upshot/result'\nimport './barrel'\nimport {\n  own,\n} from './barrel'\nimport './barrel'\nexport default [R.ok(first), R.err(own), AR.ok(1), R.ok(1)]`,
    ],
    'no-imports.ts': [
      `'use client'\n/** Doc */\nexport const is = (r: import('neverthrow').Result<1, 2>) => r.isOk()`,
      `'use client'\nimport type { Result } from 'upshot'\nimport * as R from 'upshot/result'\n/** Doc */\nexport const is = (r: Result<1, 2>) => R.isOk(r)`,
    ],
  }
  const project = projectOf(
    Object.fromEntries(Object.entries(files).map(([name, [before]]) => [name, before])),
  )
  let outcome
  beforeAll(() => void (outcome = project.run()), 120_000)

  test.each(Object.entries(files))('%s', (name, [, after]) => {
    expect(name === 'layout.ts' ? project.read(name).slice(-after.length) : project.read(name)).toBe(after)
  })

  test('a re-export that is dropped is worth a look', () => {
    expect([outcome.status, placesIn(outcome.stdout, 'barrel.ts')]).toEqual([
      0,
      Array(3).fill(expect.stringContaining('no longer exported here')),
    ])
  })

  test('a re-export stays while something that is left needs it', () => {
    const barrel = `export * from 'neverthrow'`
    const kept = projectOf({
      'barrel.ts': barrel,
      'a.ts': `import * as own from './barrel'\nimport * as all from 'neverthrow'\nimport { ok } from 'neverthrow'\nexport { ok }\nexport default [own.ResultAsync, all, null as unknown as typeof own.Ok]`,
    })
    expect([kept.run().stdout, kept.git('diff').toString()]).toEqual([
      expect.stringMatching(/still uses[^]*the module is used/),
      '',
    ])
  })
})
