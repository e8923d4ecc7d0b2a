// Generated projects that are migrated one folder at a time.
import fc from 'fast-check'
import { expect } from 'vitest'
import { projectOf } from './support.js'

export const imports = `import { err, errAsync, ok, okAsync, Result, ResultAsync, safeTry } from 'neverthrow'\n`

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

export const orders = fc.sample(fc.shuffledSubarray(parts, { minLength: 2 }), 3)

/** Migrates the folders in `order` and then the whole project, which must then behave as before. */
export async function expectSameInParts(order) {
  const project = projectOf({ ...files, 'p2/empty.ts': '' })
  const before = await tracesOf(project)
  for (const part of order) expect(project.run(['migrate', '--force', part]).stderr).toBe('')
  expect(project.run(['migrate', '--force']).stdout).toContain(' 0 places left and 0 new type errors')
  expect(Object.keys(files).filter((name) => project.read(name).includes('neverthrow'))).toEqual([])
  expect(before.flat().filter((line) => line.includes('threw'))).toEqual([])
  expect(await tracesOf(project)).toEqual(before)
}
