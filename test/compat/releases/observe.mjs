// Turns what a program returns into text, so that the outputs of two versions can be compared.
import { inspect } from 'node:util'

const isObject = (value) => typeof value === 'object' && value !== null

async function showAll(values) {
  const shown = []
  for (const value of values) shown.push(await show(value))
  return shown.join(', ')
}

async function showFields(object, keys) {
  const shown = []
  for (const key of keys) shown.push(`${key}: ${await show(object[key])}`)
  return `{ ${shown.join(', ')} }`
}

async function showItems(iterable) {
  const items = []
  for await (const item of iterable) items.push(item)
  return showAll(items)
}

/** Describes a value as its user sees it. It awaits promises, reads iterables, and leaves out stacks. */
export async function show(value) {
  if (typeof value === 'function') return 'a function'
  if (!isObject(value) || value instanceof Date) return inspect(value, { breakLength: Infinity })
  if (typeof value.then === 'function') return `promise of ${await show(await value)}`
  if (Array.isArray(value)) return `[${await showAll(value)}]`
  if (value instanceof Map || value instanceof Set)
    return `${value.constructor.name} [${await showAll(value)}]`
  if (Symbol.asyncIterator in value) return `async iterable of [${await showItems(value)}]`
  if (Symbol.iterator in value) return `iterable of [${await showItems(value)}]`
  const kind = value.constructor === Object ? '' : `${value.constructor?.name} `
  if (!(value instanceof Error)) return kind + (await showFields(value, Object.keys(value)))
  const hidden = ['name', 'message', 'cause', 'errors'].filter((key) => key in value)
  return kind + (await showFields(value, new Set([...hidden, ...Object.keys(value).sort()])))
}

/** For a program that expects `work` to throw or reject: returns the error's name and message, if there is one. */
export async function thrownBy(work) {
  try {
    await show(work())
    return undefined
  } catch (thrown) {
    return `${thrown.name}: ${thrown.message}`
  }
}
