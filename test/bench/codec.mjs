// Codecs beside JSON itself, zod and valibot. Each measurement has a process of its own.
import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { readFileSync, rmSync, writeFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { here, publish, whole } from './shared.mjs'

const row = (n) => ({
  id: 1e7 + n,
  name: `user ${1e7 + n}`,
  tags: ['new', `group ${n % 100}`, 'verified'],
  score: (n % 1000) / 8 + 0.1,
  outcome: n % 10 ? { Ok: n } : { Err: 'out of stock' },
})

async function ours() {
  const [C, R] = [await import('upshot/codec'), await import('upshot/result')]
  const outcome = C.serdeResult(C.integer, C.string)
  const Rows = C.array(
    C.struct({ id: C.integer, name: C.string, tags: C.array(C.string), score: C.number, outcome }),
  )
  return {
    parse: (text) => R.getOrThrow(C.parse(Rows)(text)),
    stringify: (rows) => R.getOrThrow(C.stringify(Rows)(rows)),
  }
}

/**
 * By name: what to time, and how to make its input from the text. The peers check the same fields, and are spared what
 * we do besides: making Results, and finding repeated keys and lost digits.
 */
const tasks = {
  '`JSON.parse`': async () => [JSON.parse],
  '`C.parse`': async () => [(await ours()).parse],
  async zod() {
    const { z } = await import('zod')
    const outcome = z.union([z.strictObject({ Ok: z.int() }), z.strictObject({ Err: z.string() })])
    const Rows = z.array(
      z.object({ id: z.int(), name: z.string(), tags: z.array(z.string()), score: z.number(), outcome }),
    )
    return [(text) => Rows.parse(JSON.parse(text))]
  },
  async valibot() {
    const v = await import('valibot')
    const int = v.pipe(v.number(), v.safeInteger())
    const outcome = v.union([v.strictObject({ Ok: int }), v.strictObject({ Err: v.string() })])
    const Rows = v.array(
      v.object({ id: int, name: v.string(), tags: v.array(v.string()), score: v.number(), outcome }),
    )
    return [(text) => v.parse(Rows, JSON.parse(text))]
  },
  '`JSON.stringify`': async () => [JSON.stringify, JSON.parse],
  '`C.stringify`': () => ours().then(({ parse, stringify }) => [stringify, parse]),
}

const fileOf = (megabytes) => `${here}.generated/rows-${megabytes}.json`
const [name, megabytes, passes] = process.argv.slice(2)

if (name) {
  const [run, make = (text) => text] = await tasks[name]()
  const input = make(readFileSync(fileOf(megabytes), 'utf8'))
  const times = Array.from({ length: passes }, () => {
    globalThis.gc()
    const start = performance.now()
    assert(run(input).length > 1000)
    return performance.now() - start
  })
  console.log(JSON.stringify({ time: Math.min(...times), peak: process.resourceUsage().maxRSS / 1000 }))
} else {
  for (const size of [5, 100]) {
    const length = (size * 1e6) / JSON.stringify(row(99_999)).length
    writeFileSync(fileOf(size), JSON.stringify(Array.from({ length }, (_, n) => row(n))))
  }
  const names = Object.keys(tasks)
  const measure = (...args) =>
    JSON.parse(execFileSync(process.execPath, ['--expose-gc', fileURLToPath(import.meta.url), ...args]))
  const rounds = [1, 2, 3].map(() => names.map((task) => measure(task, 5, 12).time))
  const times = names.map((_, index) => Math.min(...rounds.map((round) => round[index])))
  const large = names.map((task) => measure(task, 100, 1))
  rmSync(fileOf(100))
  publish(
    'codec',
    ['Task', '5 MB: ms', 'Over JSON', '100 MB: ms', 'Peak MB', 'Over JSON'],
    names.map((task, index) => {
      const base = task.includes('stringify') ? names.indexOf('`JSON.stringify`') : 0
      const { time, peak } = large[index]
      return [
        task,
        whole(times[index]),
        (times[index] / times[base]).toFixed(2),
        whole(time),
        whole(peak),
        (peak / large[base].peak).toFixed(2),
      ]
    }),
  )
}
