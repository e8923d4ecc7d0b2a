import assert from 'node:assert/strict'
import { existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { relative } from 'node:path'
import { fileURLToPath } from 'node:url'

export const peers = ['neverthrow', 'fp-ts', 'effect', 'byethrow', 'better-result', 'true-myth', 'option-t']
export const inlined = 'upshot, inlined'
export const libraries = ['upshot', inlined, 'if', ...peers]
export const programs = ['pipeline', 'generator', 'traverse', 'async']

export const here = fileURLToPath(new URL('.', import.meta.url))

// The programs import upshot by its name, as they do the peers.
if (!existsSync(`${here}node_modules/upshot`))
  symlinkSync(`${here}../..`, `${here}node_modules/upshot`, 'junction')

mkdirSync(`${here}.generated`, { recursive: true })

export const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1]

export const whole = (number) => Math.round(number).toLocaleString('en')

/** Prints a table, and under `npm run bench` writes it between its two marks in whichever page has them. */
export function publish(name, header, rows) {
  const line = (cells) => `| ${cells.join(' | ')} |`
  const table = [line(header), `|---|${'--:|'.repeat(header.length - 1)}`, ...rows.map(line)].join('\n')
  console.log(`\n${table}`)
  if (process.env.PUBLISH)
    for (const page of ['README.md', 'docs/figures.md'].map((path) => `${here}../../${path}`)) {
      const marked = new RegExp(`(<!-- ${name} -->\\n)[^]*?(<!-- end -->)`)
      writeFileSync(
        page,
        readFileSync(page, 'utf8').replace(marked, (_all, start, end) => `${start}\n${table}\n\n${end}`),
      )
    }
}

/** Fails the benchmark if a size or a count is above its ceiling. Ceilings are set a little above the current figures. */
export function holdBelow(ceiling, figure, what) {
  if (figure <= ceiling) return
  console.error(`${what} is ${whole(figure)}, which is above its ceiling of ${whole(ceiling)}.`)
  console.error(`If the growth is worth it, raise the ceiling in ${relative('.', process.argv[1])}.`)
  process.exitCode = 1
}

const inputs = Array.from({ length: 1000 }, (_, index) => (index * 7919) % 1009)
const valid = Array.from({ length: 10_000 }, (_, index) => index * 10 + 1)

/** What each program is called with. One input in ten fails `parse`, and one in ten `check`. */
export const inputsOf = { pipeline: inputs, generator: inputs, traverse: [valid], async: inputs }

/** The source of a program, or of `unwrap`, which reads a library's Result. */
export const fileOf = (library, name) =>
  `${here}programs/${library === inlined ? 'upshot' : library}/${name}.mjs`

/** Where `time.mjs` puts what the plugin makes of a program. */
export const compiledFileOf = (program) => `${here}.generated/${program}.mjs`

/** Checks that `run` gives the answers of the hand-written program. */
export async function checkAnswers(library, program, run) {
  const answersOf = async (name, given) => {
    const { unwrap } = await import(fileOf(name, 'unwrap'))
    const outputs = await Promise.all(inputsOf[program].map((input) => given(input)))
    return program === 'generator' || program === 'traverse'
      ? outputs.map((output) => unwrap(output))
      : outputs
  }
  assert.deepEqual(
    await answersOf(library, run),
    await answersOf('if', (await import(fileOf('if', program)))[program]),
  )
}

/** Keeps the figures of one benchmark for `summary.mjs`. */
export function keep(name, figures) {
  writeFileSync(`${here}.generated/${name}.json`, JSON.stringify(figures))
}
