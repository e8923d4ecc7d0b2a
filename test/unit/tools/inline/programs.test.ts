import fc from 'fast-check'
import { expect, test } from 'vitest'
import { drawProgram } from './programs.js'
import { compiled, traceOf } from './support.js'

const programs = fc
  .nat()
  .map((seed) => drawProgram((limit) => ((seed = (Math.imul(seed, 1103515245) + 12345) >>> 0) >>> 8) % limit))
const callsIn = (code) => code.match(/\bpipe\(|\.step\(|\.(map|chain|ok|some|right)\(/g)?.length ?? 0

test('a program has the same trace with the plugin as without', async () => {
  const calls = { before: 0, after: 0 }
  await fc.assert(
    fc.asyncProperty(fc.noShrink(programs), async (source) => {
      const { code } = compiled(source)
      calls.before += callsIn(source)
      calls.after += callsIn(code)
      expect(await traceOf(code)).toStrictEqual(await traceOf(source))
    }),
    { numRuns: Number(process.env.RUNS ?? 300) },
  )
  expect(calls.before).toBeGreaterThan(3000)
  expect(calls.after).toBeLessThan(calls.before / 4)
})
