// Runs programs against one version.
import { clearTimeout } from 'node:timers'
import { show } from './observe.mjs'
import { libraryOf } from './versions.mjs'

/** Without this, a program that waits forever would end the whole run, and would not be named. */
function orHangs(promise) {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error('It never finished')), 30_000)
    promise.then(resolve, reject).finally(() => clearTimeout(timer))
  })
}

/** Returns what a program did, or `undefined` if it uses a name that this version does not have. */
async function runProgram(program, version) {
  const missing = []
  const output = await orHangs((async () => show(await program(libraryOf(version, missing))))()).then(
    (text) => ({ text }),
    (thrown) => ({ text: `throws ${thrown}`, failed: true }),
  )
  return missing.length > 0 ? undefined : output
}

export async function runPrograms(programs, version) {
  const outputs = {}
  for (const [name, program] of Object.entries(programs)) outputs[name] = await runProgram(program, version)
  return outputs
}
