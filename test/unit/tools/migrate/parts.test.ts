// A later run finishes what an earlier one left.
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { compilerOptions, placesIn, projectOf } from './support.js'

const imports = `import { err, errAsync, ok, okAsync, Result, ResultAsync, safeTry } from 'neverthrow'\n`

/** A function of each kind, from the functions `s` and `a` of an earlier module. */
const sync = [
  (s) => `(n: number) => ${s}(n).map((x) => x + 2).andThen(${s})`,
  (s) =>
    `(n: number): Result<number, string> => (n > 40 ? err('big') : ${s}(n * 2).mapErr((why) => why + '!'))`,
  (s) =>
    `(n: number) => { const r = ${s}(n).map((x) => ({ inner: ${s}(x) })); return r.isOk() ? r.value.inner.map((x) => x * 4) : err(r.error) }`,
  (s) => `(n: number) => safeTry(function* () { return ok((yield* ${s}(n)) + (yield* ${s}(8))) })`,
  (s) => `(n: number) => Result.combine([${s}(n), ok(2)]).map(([x, y]) => x + y)`,
  (s) => `(n: number) => ok(n).andThen(${s}).orElse((why) => ${s}(why.length + 1))`,
]
const async = [
  (s, a) => `(n: number) => ${a}(n).andThen(${s}).map(async (x) => x + 2)`,
  (s, a) => `(n: number): ResultAsync<number, string> => ${s}(n).asyncAndThen(${a}).orElse(() => okAsync(6))`,
  (s, a) => `(n: number) => safeTry(async function* () { return ${s}(yield* ${a}(n)) })`,
  (s, a) => `(n: number) => new ResultAsync((async () => (await ${a}(n)).map((x) => x * 2).andThen(${s}))())`,
  (s) => `(n: number) => ${s}(n).asyncMap(async (x) => x + 2).mapErr((why) => why.toUpperCase())`,
]

const parts = ['p0', 'p1', 'p2']
const module = fc.record({
  part: fc.constantFrom(...parts),
  s: fc.constantFrom(...sync),
  a: fc.constantFrom(...async),
  from: fc.nat(),
})

/** Modules in which each uses an earlier one, and a program that calls them all. */
function filesOf(modules, prefix) {
  const pathOf = (index) => `${index === 0 ? 'p0' : modules[index - 1].part}/${prefix}${index}`
  const importOf = (index) => `import { s${index}, a${index} } from '../${pathOf(index)}'\n`
  const all = [0, ...modules.map((_, index) => index + 1)]
  return Object.fromEntries([
    [
      `${pathOf(0)}.ts`,
      `${imports}export const s0 = (n: number): Result<number, string> => (n % 2 ? err('odd') : ok(n / 2))
      export const a0 = (n: number): ResultAsync<number, string> => (n % 3 ? okAsync(n + 2) : errAsync('third'))`,
    ],
    ...modules.map(({ s, a, from }, before) => {
      const [index, used] = [before + 1, from % (before + 1)]
      return [
        `${pathOf(index)}.ts`,
        `${imports}${importOf(used)}export const s${index} = ${s(`s${used}`)}\nexport const a${index} = ${a(`s${used}`, `a${used}`)}\n`,
      ]
    }),
    [
      `p1/${prefix}.ts`,
      `${all.map(importOf).join('')}export default async () => { const out = []
      for (const n of [1, 4, 6, 16, 64]) out.push(${all.map((index) => `s${index}(n).unwrapOr(-1), await a${index}(n).match(String, (why) => why)`)})
      return out }`,
    ],
  ])
}

// The projects share one folder, since to load a program takes a second.
const samples = fc.sample(fc.array(module, { minLength: 4, maxLength: 4 }), 6)
const files = Object.assign({}, ...samples.map((modules, index) => filesOf(modules, `m${index}_`)))
const tracesOf = (project) => Promise.all(samples.map((_, index) => project.trace(`p1/m${index}_.ts`)))

test.each([[[]], ...fc.sample(fc.shuffledSubarray(parts, { minLength: 2 }), 3).map((order) => [order])])(
  'a project that is migrated in the parts %j and then whole behaves as before',
  async (order) => {
    const project = projectOf({ ...files, 'p2/empty.ts': '' })
    const before = await tracesOf(project)
    for (const part of order) expect(project.run(['migrate', '--force', part]).stderr).toBe('')
    expect(project.run(['migrate', '--force']).stdout).toContain(' 0 places left and 0 new type errors')
    expect(Object.keys(files).filter((name) => project.read(name).includes('neverthrow'))).toEqual([])
    expect(before.flat().filter((line) => line.includes('threw'))).toEqual([])
    expect(await tracesOf(project)).toEqual(before)
  },
  240_000,
)

test('a run with another tsconfig, or after a type was added, finishes the job', async () => {
  const project = projectOf({
    'src.json': JSON.stringify({ compilerOptions, files: ['half.ts', 'show.ts'] }),
    'half.ts': `${imports}export const half = (n: number): Result<number, string> => (n % 2 ? err('odd') : ok(n / 2))`,
    'show.ts': "import type { half } from './half'\nexport const show = (r: any) => r.match(String, String)",
    'check.ts': `import { half } from './half'\nimport { show } from './show'
      export const later = () => half(2).asyncMap(async (n) => n)
      const same = [() =>
        half(2).asyncMap(async () => 1),
      ], again = [() =>
        half(2).asyncMap(async () => 1),
      ]
      export default () => [half(4).map(half)._unsafeUnwrap().map(String), show(half(1))]`,
  })
  const before = await project.trace('check.ts')
  const first = project.run(['migrate', '-p', 'src.json'])
  expect([
    first.status,
    placesIn(first.stdout, 'show.ts').length,
    placesIn(first.stdout, 'check.ts').length,
  ]).toEqual([1, 1, 4])
  project.write({ 'show.ts': project.read('show.ts').replace('any', 'ReturnType<typeof half>') })
  const { status, stdout } = project.run(['migrate', '--force'])
  expect([status, await project.trace('check.ts')]).toEqual([0, before])
  const [, line] = placesIn(stdout, 'check.ts')[0].split(':')
  expect(project.read('check.ts').split('\n')[line - 1]).toContain('AR.map')
}, 120_000)
