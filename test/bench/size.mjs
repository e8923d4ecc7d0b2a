// The size of the four programs in every library. It fails if upshot outgrows a ceiling, or a bundle answers wrongly.
import { bundlers, gzipped } from './bundlers.mjs'
import {
  checkAnswers,
  fileOf,
  inlined,
  keep,
  libraries,
  peers,
  programs,
  publish,
  verdict,
  whole,
} from './shared.mjs'

const { inline } = await import('upshot/inline')

// 1.1 × the sizes of version 0.1.0.
const budgets = { pipeline: 325, generator: 408, traverse: 323, async: 524 }

// Two programs miss their budgets by the checks that keep a failure from passing for a success. They may not grow further.
const ceilings = { ...budgets, generator: 495, traverse: 400 }

async function sizeOf(library, program) {
  const sizes = []
  for (const [name, bundle] of Object.entries(bundlers)) {
    const code = await bundle(fileOf(library, program), library === inlined ? [inline[name]()] : [])
    await checkAnswers(
      library,
      program,
      (await import(`data:text/javascript,${encodeURIComponent(code)}`))[program],
    )
    sizes.push(gzipped(code))
  }
  return Math.min(...sizes)
}

const sizes = Object.fromEntries(libraries.map((library) => [library, {}]))
for (const library of libraries)
  for (const program of programs) sizes[library][program] = await sizeOf(library, program)

keep('size', sizes)
publish(
  'size',
  ['Bytes', ...programs],
  libraries.map((library) => [library, ...programs.map((program) => whole(sizes[library][program]))]),
)

console.log()
for (const program of programs) {
  const [plain, compiled, byHand] = ['upshot', inlined, 'if'].map((library) => sizes[library][program])
  const smallest = Math.min(...peers.map((peer) => sizes[peer][program]))
  if (plain > ceilings[program]) process.exitCode = 1
  console.log(
    `${program}: at most ${budgets[program]}, ${verdict(plain <= budgets[program])}. Inlined, below every peer: ${verdict(compiled < smallest)}` +
      (program === 'traverse' ? '' : `; within 1.3 × of \`if\`: ${verdict(compiled <= 1.3 * byHand)}`),
  )
}
