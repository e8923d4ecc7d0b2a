// `unwrapOr` always evaluates its fallback. That may move into a callback only if nothing can tell.
import { expect, test } from 'vitest'
import { programOf, projectOf } from './support.js'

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

test('a fallback is deferred only where it has no effect', async () => {
  const fallbacks = [...deferred, ...eager]
  const project = projectOf({
    'a.ts': programOf(fallbacks.map((fallback) => `log(half(2).unwrapOr(${fallback}))`).join('\n')),
  })
  const before = await project.trace('a.ts')
  project.run()
  const lines = project
    .read('a.ts')
    .split('\n')
    .filter((line) => line.includes('R.getOrElse'))
  expect(lines.map((line, index) => [fallbacks[index], line.includes('(fallback) =>')])).toEqual(
    fallbacks.map((fallback) => [fallback, eager.includes(fallback)]),
  )
  expect(await project.trace('a.ts')).toEqual(before)
})
