import { existsSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'

export const peers = ['neverthrow', 'fp-ts', 'effect', 'byethrow', 'better-result', 'true-myth', 'option-t']
export const libraries = ['upshot', 'if', ...peers]
export const programs = ['pipeline', 'generator', 'traverse', 'async']

export const here = fileURLToPath(new URL('.', import.meta.url))

// The programs import upshot by its name, as they do the peers.
if (!existsSync(`${here}node_modules/upshot`))
  symlinkSync(`${here}../..`, `${here}node_modules/upshot`, 'junction')

export const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1]

export const whole = (number) => Math.round(number).toLocaleString('en')

/** Prints a Markdown table, ready for the page of figures. */
export function printTable(title, header, rows) {
  const line = (cells) => `| ${cells.join(' | ')} |`
  console.log(
    [`\n${title}\n`, line(header), `|---|${'--:|'.repeat(header.length - 1)}`, ...rows.map(line)].join('\n'),
  )
}

/** Prints a table, and writes it between its two marks in whichever page has them. */
export function publish(name, header, rows) {
  const line = (cells) => `| ${cells.join(' | ')} |`
  const table = [line(header), `|---|${'--:|'.repeat(header.length - 1)}`, ...rows.map(line)].join('\n')
  console.log(`\n${table}`)
  for (const page of ['README.md', 'docs/figures.md'].map((path) => `${here}../../${path}`)) {
    const marked = new RegExp(`(<!-- ${name} -->\\n)[^]*?(<!-- end -->)`)
    writeFileSync(
      page,
      readFileSync(page, 'utf8').replace(marked, (_all, start, end) => `${start}\n${table}\n\n${end}`),
    )
  }
}

export const verdict = (holds) => (holds ? 'met' : 'MISSED')

const inputs = Array.from({ length: 1000 }, (_, index) => (index * 7919) % 1009)
const valid = Array.from({ length: 10_000 }, (_, index) => index * 10 + 1)

/** What each program is called with. One input in ten fails `parse`, and one in ten `check`. */
export const inputsOf = { pipeline: inputs, generator: inputs, traverse: [valid], async: inputs }

/** The answers of one program, in a form that is the same for every library. */
export async function answersOf(program, run, unwrap) {
  const outputs = await Promise.all(inputsOf[program].map((input) => run(input)))
  return program === 'generator' || program === 'traverse' ? outputs.map((output) => unwrap(output)) : outputs
}
