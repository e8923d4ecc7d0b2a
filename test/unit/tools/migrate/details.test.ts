// Types, comments and timing that a rewrite must keep, and what passes for a Result without being one.
import { beforeAll, expect, test } from 'vitest'
import { placesIn, programOf, projectOf } from './support.js'

const big =
  'type Big = { a: number; b?: 1 }\nconst small = (a: number) => ok({ a }), none = () => okAsync({ a: 1 })\n'

/** By name: a body, the texts that it must come to hold, and the advice for each place that is listed. */
const cases = {
  'type arguments of a chain': [
    `${big}return [
      half(2).andThen<Big, string>((a) => ok({ a })).map(({ b }) => b),
      half(2).andThen<Big, string>(small).map(({ b }) => b),
      half(2).andThen<Result<Big, string>>(function (a) { return ok({ a }) }).map(({ b }) => b),
      half(2).andThrough<string>(half),
      await later(2).andThen<Big, string>((a) => ok({ a })).andThen<Big, string>(none).map(({ b }) => b),
      await half(2).asyncAndThen<Big, string>((a) => okAsync({ a })).map(({ b }) => b),
      half(1).map((): Big => ({ a: 1 })).orElse<Big, never>(() => ok({ a: 0 })).map(({ b }) => b),
      half(2).match<Big>((a) => ({ a }), () => ({ a: 0 })).b,
      half(1).match<null, Big>(() => null, () => ({ a: 0 }))?.b,
      half(1).map(() => null).unwrapOr<Big>({ a: 0 })?.b,
      half(1).map(() => null).unwrapOr<Big>(log({ a: 0 }))?.b,
    ]`,
    ['(a): Result<Big, string> => R.ok({ a })'],
  ],
  'a promise that takes its type from its place': [
    `const wait = (): ResultAsync<void, never> => fromSafePromise(new Promise((done) => done()))
    const list: ResultAsync<{ kind: 'a' }[], never> = fromSafePromise(Promise.resolve([{ kind: 'a' }]))
    const lost: ResultAsync<1, never> = fromSafePromise(Promise.reject('lost'))
    return [await wait(), await list, await lost.then(null, log)]`,
    ['AR.fromPromise(new Promise('],
  ],
  comments: [
    `const a: Ok<number, /* one */ string> = ok</* two */ number>(1), b = err(/* three */)
    return [a.isOk(/* four */), half(2).map</* five */ number>(log), b._unsafeUnwrapErr( // six
    ), [a].at(/* seven */ 0)?.isOk(), 'http://a'.length]`,
    ['one', 'two', 'three', 'four', 'five', 'six', 'seven'].map((word) => `/* ${word} */`),
  ],
  'asyncAndThen that is awaited or returned': [
    `function next(n: number): ResultAsync<number, string> { return n > 8 ? next(n / 2) : half(n).asyncAndThen(later) }
    const outer = () => next(16).map(log), other = { next: () => 1 }
    other.next()
    function unused() { return half(2).asyncAndThen(later) }
    return [await outer(), await (half(4).asyncAndThen(later)), await later(8).andThen((n) => half(n).asyncAndThen(later))]`,
    ['next(n / 2) : pipe(half(n), AR.chain(later))', '(n) => pipe(half(n), AR.chain(later))'],
  ],
  'asyncAndThen whose later start can show': [
    `const early = () => half(4).asyncAndThen(later)
    function guarded() { try { return half(4).asyncAndThen(later) } catch { return null } }
    const started = early()
    return [await started, await guarded(), await half(4).asyncAndThen(later).map(log(String))]`,
    ['early = () => pipe(half(4), AR.chain(later))'],
    ...Array(3).fill('a microtask later'),
  ],
  'a tee that gives an outcome': [
    `return [half(4).andTee(half).andTee((n) => later(n)).andTee((n) => { return half(n) }), await later(4).andTee(later)]`,
    [
      'R.tryCatch(() => void half(payload))',
      'R.tryCatch(() => void later(n))',
      'AR.tryCatch(async () => void (await later(payload)))',
    ],
  ],
  'bound methods': [
    `class Steps {
      by = 2
      a(n: number) { return half(log(n) * this.by) }
      b(by: number, n: number) { return half(n * by) }
      run() { return half(8).andThen(this.a.bind(this)).andThen(this.b.bind(this, 4)).andTee(this.a.bind(this)).match(this.a.bind(this), log) }
    }
    return new Steps().run()`,
    ['return pipe(half(8), R.chain(this.a.bind(this)), R.chain(this.b.bind(this, 4)), R.tap('],
  ],
  'a bind whose time matters': [
    `let next = half, by = 1
    const times = (by: number, n: number) => n * by, own = { bind: () => log(half) }
    return [
      half(8).map((n) => ((next = () => err('swapped')), n)).andThen(next.bind(null)),
      half(6).map((n) => ((by = 3), n)).map(times.bind(null, by)),
      half(4).map(log).andThen(own.bind()),
    ]`,
    ['pipe(pipe(half(8)', 'pipe(pipe(half(6)', 'pipe(pipe(half(4)'],
  ],
  'a name that is only a title': [
    `const describe = log, vi = { doMock: log }\ndescribe('neverthrow')\nvi.doMock('neverthrow')`,
    [],
    'mocked or loaded',
  ],
  'values of type any': [
    `return [(r: any) => r.match(log, log), (r: any) => r.orElse(log), (text: any) => text.match(/a/)].length`,
    [],
    'match is used on a value of type any',
    'orElse is used on a value of type any',
  ],
  fakes: [
    `const fake = { match: log }, give = (value: any) => value
    const a = { isOk: () => true } as unknown as Result<1, 2>, b = fake as never as Result<1, 2>
    const c = Promise.resolve({ isErr() { return false } }) as unknown as ResultAsync<1, 2>
    give({ isOk: () => true })
    return [{ isOk: true } as any, { isOk: () => true }, { map: log } as any, 'a' as any, half(2) as Result<number, string>].length`,
    [],
    ...Array(4).fill('imitates a Result'),
  ],
  'a head that is left': [
    `const load = () => fromPromise(Promise.resolve(1), async () => 'lost')
    const { ok: good } = await import('neverthrow')
    return [await fromPromise(Promise.resolve(1), async () => 'lost').map(log), (await load()).isOk(), good(1).map(log)]`,
    ["async () => 'lost').map(log)", '(await load()).isOk()', 'good(1).map(log)'],
    'would await',
    'loaded by name',
    'would await',
    ...Array(2).fill('not rewritten'),
  ],
}

// `unwrapOr` always evaluates its fallback. The fallback may move into a callback only if it has no effect.
const deferred = [
  'null',
  '(1)',
  '1 as number',
  '"a"!',
  '-1',
  '[1, 2]',
  '{ a: 1, b: 2 }',
  'new Map<1, 2>()',
  'new Set()',
]
const eager = [
  '(log(1))',
  '[1, log(1)]',
  '{ a: 1, b: log(1) }',
  'log(1) || null',
  'null === log(1)',
  'new Map([[log(1), new Set()]])',
  'new Set(/* () */ [log(1)])',
]

const fallbacks = [...deferred, ...eager]

const unwrap = '(r) => r._unsafeUnwrap()'

/** By name: the advice, the lines that must get it, and the lines that must not. */
const differences = {
  'a test for a promise': [
    'tests for a real promise',
    [
      'later(2) instanceof Promise',
      '(x: number | Promise<number> | ResultAsync<1, 2>) => x instanceof Promise',
      '(x?: ResultAsync<1, 2>) => !((x as object) instanceof globalThis.Promise)',
      '<X extends ResultAsync<1, 2>>(x: X) => x instanceof Promise',
      '<X>(x: X) => x instanceof Promise',
      '(x: unknown) => x instanceof Promise',
      '(x: PromiseLike<1>) => x instanceof Promise',
      'later(2).constructor === Promise',
      'Promise !== later(2).constructor',
      '"catch" in later(2)',
      'typeof (later(2) as any).finally',
      'dependency.isPromise(later(2))',
      '(expect: any) => expect(later(2)).toBeInstanceOf(Promise)',
      '(expect: any) => expect(later(2)).not.toBeInstanceOf(Promise)',
    ],
    [
      '(x: number | Promise<number>) => x instanceof Promise',
      '(x: Result<1, 2> | Promise<Result<1, 2>>) => x instanceof Promise',
      'dependency.load() instanceof Promise',
      'later(2) instanceof Error',
      '["then" in later(2), typeof later(2).then, later(2).constructor === Object]',
      '[dependency.isPromiseLike(later(2)), fromSafePromise(later(2))]',
      '(expect: any) => expect(later(2)).toBeInstanceOf()',
    ],
  ],
  'a catch around an unwrap': [
    'now gets an Error',
    [
      `Promise.resolve(half(1)).then(${unwrap}).catch((e) => e.data)`,
      `Promise.resolve(half(1)).then(${unwrap}).then(log).finally(boom).then(null, log)`,
      'Promise.resolve(half(2)).then(function (r) { return r._unsafeUnwrapErr() }).catch(({ data }) => data)',
      '(async () => (await later(1))._unsafeUnwrap())().catch(log)',
      `Promise.all([later(1).then(${unwrap})]).catch(log)`,
      `fromPromise(later(1).then(${unwrap}), (e: any) => e.data)`,
      'Result.fromThrowable(() => half(1)._unsafeUnwrap(), log)',
      `async () => { try { await later(1).then(${unwrap}) } catch (e) { log(e) } }`,
      `() => { try { [half(1)].forEach(${unwrap}) } catch (e) { log(e) } }`,
      '() => { try { try { half(1)._unsafeUnwrap() } finally { log(1) } } catch (e) { log(e) } }',
      `() => { const a = Promise.resolve(half(1)).then(${unwrap}); return a.catch((e) => e.data) }`,
      '() => { function b() { return half(1)._unsafeUnwrap() } try { b() } catch (e) { log((e as any).data) } }',
      '() => { const c = (r: Result<1, 2>) => r._unsafeUnwrap(); Promise.reject().then(c).catch(({ data }) => data) }',
      '() => { class D { async d() { half(1)._unsafeUnwrap() } } new D().d().catch((e) => { const { data } = e }) }',
    ],
    [
      `Promise.resolve(half(1)).then(${unwrap}).catch(() => 0).catch(log)`,
      `Promise.resolve(half(1)).then(${unwrap}, log)`,
      `Promise.resolve(half(1)).catch(log).then(${unwrap})`,
      'Promise.resolve(half(1)._unsafeUnwrap()).catch(log)',
      '() => { const g = [1].map(() => half(1)._unsafeUnwrap()); try { log(g) } catch (e: any) { log(e.data) } }',
      '{ [Symbol.iterator]: () => half(1)._unsafeUnwrap() }',
      `() => { try { log(1) } catch (e) { half(1)._unsafeUnwrap() } }`,
      '(defer: any) => { try { defer(() => half(1)._unsafeUnwrap()) } catch (e) { log(e) } }',
      '() => { function f(): number { return half(1)._unsafeUnwrap() + f() } try { f() } catch (e: any) { log(e.response.data) } }',
    ],
  ],
}

const differencesOf = ([, listed, rest]) =>
  `import * as dependency from 'dependency'\n${programOf([...listed, ...rest].map((code) => `log(${code})`).join('\n'))}`

const fileOf = (name) => `${name.replace(/\W+/g, '-')}.ts`
const project = projectOf({
  ...Object.fromEntries(Object.entries(cases).map(([name, [body]]) => [fileOf(name), programOf(body)])),
  ...Object.fromEntries(Object.entries(differences).map(([name, row]) => [fileOf(name), differencesOf(row)])),
  'node_modules/dependency/index.d.ts': `export function isPromise(value: unknown): value is Promise<unknown>
    export function isPromiseLike(value: unknown): value is PromiseLike<unknown>
    export function load(): import('neverthrow').ResultAsync<1, 2>`,
  'fallbacks.ts': programOf(fallbacks.map((fallback) => `log(half(2).unwrapOr(${fallback}))`).join('\n')),
  'braces.ts': `import {\n  // one\n  ok, // two\n  /* three */ err,\n} from 'neverthrow'\nexport { /* four */ Ok } from 'neverthrow'\nexport default [ok(1), err(1)]`,
})
const before = {}
let report
beforeAll(async () => {
  for (const name of [...Object.keys(cases), 'fallbacks']) before[name] = await project.trace(fileOf(name))
  report = project.run().stdout
}, 120_000)

test.each(Object.entries(cases))('%s', async (name, [, texts, ...advice]) => {
  expect(placesIn(report, fileOf(name))).toEqual(advice.map((text) => expect.stringContaining(text)))
  for (const text of texts) expect(project.read(fileOf(name)).split(text)).toHaveLength(2)
  expect(before[name].join()).not.toContain('threw')
  expect(await project.trace(fileOf(name))).toEqual(before[name])
})

test.each(Object.entries(differences))('%s', (name, [advice, listed, rest]) => {
  const lines = project.read(fileOf(name)).split('\n')
  const first = lines.findIndex((line) => line.startsWith('export default')) + 1
  const found = placesIn(report, fileOf(name)).filter((line) => line.includes(advice))
  const codeOf = (place) => [...listed, ...rest][place.split(':')[1] - 1 - first]
  expect(found.map(codeOf)).toEqual(listed)
})

test('a fallback is deferred only where it has no effect', async () => {
  const lines = project
    .read('fallbacks.ts')
    .split('\n')
    .filter((line) => line.includes('R.getOrElse'))
  expect(lines.map((line, index) => [fallbacks[index], line.includes('(fallback) =>')])).toEqual(
    fallbacks.map((fallback) => [fallback, eager.includes(fallback)]),
  )
  expect(await project.trace('fallbacks.ts')).toEqual(before.fallbacks)
})

test('comments between the braces of an import are kept', () => {
  expect(project.read('braces.ts')).toBe(
    `// one\n// two\n/* three */\nimport * as R from 'upshot/result'\n/* four */\nexport {}\nexport default [R.ok(1), R.err(1)]`,
  )
})
