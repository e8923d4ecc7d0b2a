// The time of the four programs in every library: one process per library and round, and the rounds interleaved.
import { execFileSync } from 'node:child_process'
import * as esbuild from 'esbuild'
import { mainNodes } from '../support/nodes/nodes.mjs'
import {
  compiledFileOf,
  fileOf,
  here,
  inlined,
  keep,
  libraries,
  peers,
  programs,
  publish,
} from './shared.mjs'

const { inline } = await import('upshot/inline')

for (const program of programs)
  await esbuild.build({
    entryPoints: [fileOf(inlined, program)],
    outfile: compiledFileOf(program),
    format: 'esm',
    plugins: [inline.esbuild()],
  })

const rounds = 7
const shown = (time) => time.toLocaleString('en', { maximumFractionDigits: time < 20 ? 1 : 0 })

for (const [index, [version, node]] of Object.entries(mainNodes).entries()) {
  const runs = Array.from({ length: rounds }, () =>
    libraries.map((library) => JSON.parse(execFileSync(node, [`${here}time-one.mjs`, library]))),
  )
  // A shared machine runs slower for seconds at a time. That only ever adds time, so the fastest round is the one to
  // compare: a median lands on a slow spell for one library and not for the next.
  const fastest = (row) =>
    Object.fromEntries(
      programs.map((program) => [program, Math.min(...runs.map((run) => run[row][program]))]),
    )
  const times = Object.fromEntries(libraries.map((library, row) => [library, fastest(row)]))
  if (index === 0) keep('time', times)
  publish(
    `time ${index + 1}`,
    [`Nanoseconds, ${version}`, ...programs],
    libraries.map((library) => [library, ...programs.map((program) => shown(times[library][program]))]),
  )

  console.log()
  for (const program of programs) {
    // option-t has no function for collections.
    const rivals = peers.filter((peer) => program !== 'traverse' || peer !== 'option-t')
    const [overPeers, overIf] = [rivals, ['if']].map(
      (others) => times[inlined][program] / Math.min(...others.map((other) => times[other][program])),
    )
    console.log(
      `${program}, inlined: ${overPeers.toFixed(2)} × the fastest peer, ${overIf.toFixed(2)} × \`if\``,
    )
  }
}
