// How a message shows a value.
import { isError } from './errors.js'

/** Cuts `text` to `limit` characters, and never between the two halves of one. */
export function shorten(text: string, limit: number): string {
  return text.length > limit ? `${text.slice(0, limit - 1).replace(/[\ud800-\udbff]$/, '')}…` : text
}

/** Each part is shown on its own, so that a cycle in one cause spoils nothing else. JSON would write an Error as `{}`. */
function render(value: unknown, depth: number): string {
  function spellOut(this: Record<string, unknown>, key: string, json: unknown): unknown {
    if (isError(this[key])) return render(this[key], depth)
    return typeof json === 'bigint' ? String(json) : json
  }
  try {
    if (isError(value)) {
      const { cause } = value
      return cause === undefined || depth === 4
        ? String(value)
        : `${String(value)}, caused by ${render(cause, depth + 1)}`
    }
    const isData = typeof value === 'string' || typeof value === 'object'
    // eslint-disable-next-line @typescript-eslint/no-base-to-string -- not an object here
    return String(isData ? JSON.stringify(value, spellOut) : value)
  } catch {
    return {}.toString.call(value)
  }
}

/** A short rendering of any value for a message. It never throws. */
export function preview(value: unknown): string {
  return shorten(render(value, 0), 200)
}

/** The Error for a getter that met the case `tag`, with its payload as the cause. */
export function unexpected(tag: string, payload: unknown): Error {
  return new Error(`Unexpected ${tag}: ${preview(payload)}`, { cause: payload })
}
