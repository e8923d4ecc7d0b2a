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

const fileOf = (name) => `${name.replace(/\W+/g, '-')}.ts`
const project = projectOf({
  ...Object.fromEntries(Object.entries(cases).map(([name, [body]]) => [fileOf(name), programOf(body)])),
  'braces.ts': `import {\n  // one\n  ok, // two\n  /* three */ err,\n} from 'neverthrow'\nexport { /* four */ Ok } from 'neverthrow'\nexport default [ok(1), err(1)]`,
})
const before = {}
let report
beforeAll(async () => {
  for (const name of Object.keys(cases)) before[name] = await project.trace(fileOf(name))
  report = project.run().stdout
}, 120_000)

test.each(Object.entries(cases))('%s', async (name, [, texts, ...advice]) => {
  expect(placesIn(report, fileOf(name))).toEqual(advice.map((text) => expect.stringContaining(text)))
  for (const text of texts) expect(project.read(fileOf(name)).split(text)).toHaveLength(2)
  expect(before[name].join()).not.toContain('threw')
  expect(await project.trace(fileOf(name))).toEqual(before[name])
})

test('comments between the braces of an import are kept', () => {
  expect(project.read('braces.ts')).toBe(
    `// one\n// two\n/* three */\nimport * as R from 'upshot/result'\n/* four */\nexport {}\nexport default [R.ok(1), R.err(1)]`,
  )
})
