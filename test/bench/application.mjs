// The size of one seeded application in every library, as it grows. It fails if upshot outgrows a ceiling, or a bundle answers wrongly.
import assert from 'node:assert/strict'
import { writeFileSync } from 'node:fs'
import fc from 'fast-check'
import { bundlers, gzipped } from './bundlers.mjs'
import { dialects } from './dialects.mjs'
import { here, holdBelow, inlined, keep, libraries, publish, whole } from './shared.mjs'

const { inline } = await import('upshot/inline')

const counts = [1, 10, 50, 200, 1000]

const ceilings = {
  upshot: { 1: 343, 10: 920, 50: 1740, 200: 4300, 1000: 16_300 },
  [inlined]: { 1: 225, 10: 775, 50: 1930, 200: 5500, 1000: 22_700 },
}

const number = fc.integer({ min: 2, max: 99 })
const word = fc.constantFrom('empty', 'late', 'locked', 'missing', 'small', 'stale', 'taken', 'unpaid')
const sum = fc.tuple(fc.constantFrom('+', '-', '*'), number).map(([sign, n]) => `x ${sign} ${n}`)
const step = (kind, code, failure = fc.constant('')) => fc.record({ kind: fc.constant(kind), code, failure })
const often = (arbitrary) => ({ arbitrary, weight: 3 })

const steps = [
  often(step('map', sum)),
  often(
    step(
      'chain',
      fc.tuple(fc.constantFrom('parse', 'check'), sum).map(([name, code]) => `${name}(${code})`),
    ),
  ),
  step(
    'filter',
    number.map((n) => `x > ${n}`),
    word.map((text) => `'${text}'`),
  ),
  step(
    'mapErr',
    word.map((text) => `e + ' ${text}'`),
  ),
  step(
    'tap',
    number.map((n) => `log(x + ${n})`),
  ),
  step(
    'orElse',
    number.map((n) => `parse(e.length + ${n})`),
  ),
]
const wait = often(
  step(
    'wait',
    sum.map((code) => `get(${code})`),
  ),
)
const ending = fc.oneof(
  step('getOrElse', number.map(String)),
  step(
    'match',
    sum,
    word.map((text) => `e + ' ${text}'`),
  ),
)
const pipeOf = (kinds) =>
  fc.tuple(fc.array(fc.oneof(...kinds), { minLength: 2, maxLength: 5 }), ending).map((parts) => parts.flat())

/** Every second pipe is async. A smaller application is the start of a larger one. */
const pipes = fc
  .sample(fc.noBias(fc.tuple(pipeOf(steps), pipeOf([...steps, wait]))), { seed: 1, numRuns: 500 })
  .flat()

function sourceOf({ top, pipe }, count) {
  const all = pipes
    .slice(0, count)
    .map((each, index) => pipe(index % 2 ? 'get(n)' : 'parse(n)', each, index % 2 === 1))
  return `${top}
const load = async (n) => { if (n % 7 === 0) throw new Error('down'); return n + 1 }
const log = (n) => globalThis.logged.push(n)
export default [\n${all.join(',\n')}\n]\n`
}

async function answersOf(code) {
  const answers = (globalThis.logged = [])
  for (const run of (await import(`data:text/javascript,${encodeURIComponent(code)}`)).default)
    for (const input of [7, 10, 23, 64]) answers.push(await run(input))
  return answers
}

const sizes = Object.fromEntries(libraries.map((library) => [library, {}]))
for (const count of counts) {
  let expected
  for (const library of libraries) {
    const file = `${here}.generated/application.mjs`
    writeFileSync(file, sourceOf(dialects[library] ?? dialects.upshot, count))
    for (const [name, bundle] of Object.entries(bundlers)) {
      const code = await bundle(file, library === inlined ? [inline[name]()] : [])
      const answers = await answersOf(code)
      assert.deepEqual(answers, (expected ??= answers), `${library} answers otherwise at ${count} pipes`)
      sizes[library][count] = Math.min(sizes[library][count] ?? Infinity, gzipped(code))
    }
  }
}

keep('application', sizes)
publish(
  'application',
  ['Bytes, by pipes', ...counts.map(whole)],
  libraries.map((library) => [library, ...counts.map((count) => whole(sizes[library][count]))]),
)

for (const [library, ceiling] of Object.entries(ceilings))
  for (const count of counts)
    holdBelow(ceiling[count], sizes[library][count], `The size of ${count} pipes (${library})`)
