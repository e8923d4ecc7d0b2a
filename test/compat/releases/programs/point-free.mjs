// Passes every released function to `list.map` and to `Array.from`. Those also pass an index, so a new optional
// parameter or a new check of the arguments can break a program that never meant to use it.
import { show } from '../observe.mjs'
import { calls, needTwoArguments } from '../samples/calls.mjs'
import { released } from '../versions.mjs'

/** Each of these calls `f` on one item of a list, with the arguments that the built-in function passes. */
const callers = {
  'list.map': (f, list, index) => f(list[index], index, list),
  'Array.from': (f, list, index) => f(list[index], index),
}

/** Calls `f` on each input, and goes on after a throw. `messages.mjs` compares the text of errors. */
async function callEach(call, f, inputs, use = (output) => output) {
  const outputs = []
  for (const index of inputs.keys())
    try {
      outputs.push(await show(use(call(f, inputs, index))))
    } catch (thrown) {
      outputs.push(`throws ${thrown?.name}`)
    }
  return outputs
}

/** Calls `list.map(f)`. For a step, calls `list.map(f(…args))`, and then makes steps with `list.map(f)`. */
async function callPointFree(call, f, { inputs, args, use }) {
  const outputs = await callEach(call, args ? f(...args) : f, inputs, use)
  if (outputs.every((output) => output.startsWith('throws'))) throw new Error(`No call worked: ${outputs}`)
  if (args?.length !== 1) return outputs
  const useStep = (step) => callEach(call, step, inputs, use)
  return [...outputs, ...(await callEach(call, f, [args[0], args[0]], useStep))]
}

export const programs = {}

for (const { main, modules } of released)
  for (const [alias, exports] of Object.entries({ main, ...modules }))
    for (const [name, value] of Object.entries(exports)) {
      const label = alias === 'main' ? name : `${alias}.${name}`
      if (typeof value !== 'function' || needTwoArguments.includes(label)) continue
      for (const [caller, call] of Object.entries(callers))
        programs[`${label} in ${caller}`] = (library) => {
          const row = calls[alias]?.[name]
          if (!row) throw new Error(`Add a row for ${label} to samples/calls.mjs`)
          const entry = alias === 'main' ? library : library[alias]
          return callPointFree(call, entry[name], row(library))
        }
    }
