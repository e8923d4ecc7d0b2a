// Times the programs of one library, in a process of its own, and prints nanoseconds per call.
import { do_not_optimize, measure } from 'mitata'
import { checkAnswers, compiledFileOf, fileOf, inlined, inputsOf, programs } from './shared.mjs'

const library = process.argv[2]

// Each copy of a program has callbacks of its own, and all share the library. So every combinator has met a dozen
// callbacks, as in an application, before the last copy is timed.
const runs = {}
for (const program of programs)
  for (let copy = 0; copy <= 12; copy++) {
    runs[program] = (
      await import(`${library === inlined ? compiledFileOf(program) : fileOf(library, program)}?${copy}`)
    )[program]
    await checkAnswers(library, program, runs[program])
  }

const times = {}
for (const program of programs) {
  const [run, inputs] = [runs[program], inputsOf[program]]
  const batch =
    program === 'async'
      ? async () => {
          for (const input of inputs) do_not_optimize(await run(input))
        }
      : () => {
          for (const input of inputs) do_not_optimize(run(input))
        }
  times[program] = (await measure(batch, { min_cpu_time: 1.5e8, batch_threshold: 0 })).p50 / inputs.length
}
console.log(JSON.stringify(times))
