// The size of the four programs in every library. It fails if upshot outgrows a ceiling, or a bundle answers wrongly.
import { bundlers, gzipped } from './bundlers.mjs'
import {
  checkAnswers,
  fileOf,
  holdBelow,
  inlined,
  keep,
  libraries,
  programs,
  publish,
  whole,
} from './shared.mjs'

const { inline } = await import('upshot/inline')

const ceilings = {
  upshot: { pipeline: 305, generator: 505, traverse: 405, async: 480 },
  [inlined]: { pipeline: 175, generator: 212, traverse: 345, async: 195 },
}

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

for (const [library, ceiling] of Object.entries(ceilings))
  for (const program of programs)
    holdBelow(ceiling[program], sizes[library][program], `The size of ${program} (${library})`)
