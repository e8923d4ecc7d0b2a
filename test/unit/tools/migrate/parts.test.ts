// A later run finishes what an earlier one left.
import { expect, test } from 'vitest'
import { expectSameInParts, imports } from './parts.js'
import { compilerOptions, placesIn, projectOf } from './support.js'

test('a generated project that is migrated whole behaves as before', () => expectSameInParts([]))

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
    placesIn(first.stdout, 'check.ts'),
  ]).toEqual([1, 1, [expect.stringMatching(/:3: .*also on lines 5, 7, 9\)$/)]])
  project.write({ 'show.ts': project.read('show.ts').replace('any', 'ReturnType<typeof half>') })
  const { status, stdout } = project.run(['migrate', '--force'])
  expect([status, await project.trace('check.ts')]).toEqual([0, before])
  const [, line] = placesIn(stdout, 'check.ts')[0].split(':')
  expect(project.read('check.ts').split('\n')[line - 1]).toContain('AR.map')
}, 120_000)

test('two folders that use each other are migrated one after the other', async () => {
  const project = projectOf({
    'a/first.ts': `${imports}import { later, one } from '../b/later'
      export const half = (n: number): Result<number, string> => (n % 2 ? err('odd') : ok(n / 2))
      export const both = (n: number) => later(n).map((x) => x + 1)
      export const alone = () => one().isOk()`,
    'b/later.ts': `${imports}export const later = (n: number) => (n % 2 ? errAsync('odd') : okAsync(n))
      export const one = () => ok(1)`,
    'b/main.ts': `import { both, half } from '../a/first'
      export default async () => [
        half(8).map((n) => n).andThen(half).unwrapOr(0),
        await half(8).asyncMap(async (n) => n).map((n) => n + 1).unwrapOr(0),
        await both(2).unwrapOr(0),
      ]`,
  })
  const before = await project.trace('b/main.ts')
  expect(project.run(['migrate', 'a']).status).toBe(1)
  expect(project.run(['migrate', '--force']).status).toBe(0)
  expect([before, await project.trace('b/main.ts')]).toEqual([['[2,5,3]'], before])
})
