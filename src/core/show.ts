// How a message shows a value.
import { isError } from './errors.js'

/** Cuts `text` to `limit` characters. */
export function shorten(text: string, limit: number): string {
  return text.length > limit ? `${text.slice(0, limit - 1)}…` : text
}

/** An Error and its first causes. JSON would write it as `{}`. */
function showError(error: Error, depth = 0): string {
  const { cause } = error
  if (cause === undefined || depth === 4) return String(error)
  return `${String(error)}, caused by ${isError(cause) ? showError(cause, depth + 1) : JSON.stringify(cause, spellOut)}`
}

function spellOut(this: Record<string, unknown>, key: string, json: unknown): unknown {
  const value = this[key]
  if (isError(value)) return showError(value)
  return typeof json === 'bigint' ? String(json) : json
}

/** A short rendering of any value for a message. It never throws. */
export function preview(value: unknown): string {
  try {
    if (isError(value)) return shorten(showError(value), 200)
    const isData = typeof value === 'string' || typeof value === 'object'
    // eslint-disable-next-line @typescript-eslint/no-base-to-string -- not an object here
    return shorten(isData ? JSON.stringify(value, spellOut) : String(value), 200)
  } catch {
    return {}.toString.call(value)
  }
}

/** The Error for a getter that met the case `tag`, with its payload as the cause. */
export function unexpected(tag: string, payload: unknown): Error {
  return new Error(`Unexpected ${tag}: ${preview(payload)}`, { cause: payload })
}
