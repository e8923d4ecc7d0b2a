// Generated chains run before and after. All are rewritten in one project, since to load one takes a second.
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { placesIn, projectOf } from './support.js'

const number = fc.nat(8)
const callback = (body) =>
  fc.constantFrom(`(n) => ${body}`, `function (n) { return ${body} }`, `log((n: number) => ${body})`)
const step = (name, argument) => argument.map((text) => `.${name}(${text})`)
const plain = fc.oneof(callback('log(n) + 2'), callback('(log(n) === 3 ? boom() : n * 2)'))
const tee = fc.constantFrom('boom', 'log', '(any) => { log(any); boom() }')

const common = [
  step('map', plain),
  step('andThen', callback('half(log(n))')),
  step('andThrough', callback('half(log(n))')),
  step('mapErr', fc.constant('(why) => log(why) + "!"')),
  step('orElse', fc.constant('(why) => half(log(why).length)')),
  step('andTee', tee),
  step('orTee', tee),
]
const asyncOnly = [
  step('andThen', callback('later(log(n))')),
  step('map', fc.constant('async (n) => log(n)')),
  step('andThrough', callback('later(log(n))')),
]
const bridge = fc.constantFrom(
  '.asyncAndThen(later)',
  '.asyncMap(async (n) => log(n))',
  '.asyncAndThrough((n) => later(log(n)))',
)
const ending = fc.constantFrom(
  '',
  '.unwrapOr(-1)',
  '.unwrapOr(log(-1))',
  '.match((n) => log(n), (why) => log(why))',
)
const steps = (kinds) => fc.array(fc.oneof(...kinds), { maxLength: 4 })

const chain = fc
  .tuple(
    fc.oneof(
      fc.tuple(
        number.map((n) => `half(${n})`),
        steps(common),
      ),
      fc.tuple(
        number.map((n) => `later(${n})`),
        steps([...common, ...asyncOnly]),
      ),
      fc.tuple(
        number.map((n) => `half(${n})`),
        steps(common),
        bridge,
        steps([...common, ...asyncOnly]),
      ),
    ),
    ending,
    fc.constantFrom('', '\n    ', ' // note\n  '),
  )
  .map(([parts, last, gap]) => [...parts.flat(), last].filter(Boolean).join(gap))

// The files share these functions, so that the compiler checks them only once.
const shared = `import { err, errAsync, ok, okAsync, Result, ResultAsync } from 'neverthrow'
export const half = (n: number): Result<number, string> => (n % 2 ? err('odd') : ok(n / 2))
export const later = (n: number): ResultAsync<number, string> => (n % 2 ? errAsync('odd') : okAsync(n / 2))
export const boom = (): never => { throw 'boom' }`
const programOf = (body) =>
  `import { boom, half, later } from './shared'\nexport default async (log: <A>(value: A) => A) => {\n${body}\n}\n`

test('a generated chain logs the same before and after', async () => {
  const files = Object.fromEntries(
    fc.sample(chain, 200).map((code, index) => [`chain${index}.ts`, programOf(`return await ${code}`)]),
  )
  const project = projectOf({ ...files, 'shared.ts': shared })
  const traces = () =>
    Promise.all(Object.entries(files).map(async ([name, code]) => [code, await project.trace(name)]))
  const before = await traces()
  const { status, stdout } = project.run()
  const withMethods = Object.values(files).filter((code) => /\.\w+\(/.test(code))
  expect([status, stdout]).toEqual([0, expect.stringContaining(`in ${withMethods.length + 1} files`)])
  expect(Object.keys(files).filter((name) => /neverthrow|\.andThen/.test(project.read(name)))).toEqual([])
  // Where the report says that a callback starts later, the order may differ.
  const isExact = Object.keys(files).map((name) => placesIn(stdout, name).length === 0)
  const exact = (all) => all.filter((_, index) => isExact[index])
  expect(exact(before).length).toBeGreaterThan(150)
  expect(exact(await traces())).toEqual(exact(before))
})
