// Turns a value into text for one of the library's own error messages.
import { isError } from './errors.js'

/** Cuts `text` to at most `limit` characters, without splitting a surrogate pair. */
export function shorten(text: string, limit: number): string {
  return text.length > limit ? `${text.slice(0, limit - 1).replace(/[\ud800-\udbff]$/, '')}…` : text
}

/**
 * Renders a value as JSON, but an Error as its text and causes, since JSON would write it as `{}`. Each cause
 * is rendered separately, so that a cycle in one does not hide the others.
 */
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

/** Returns a short text for any value, to use in a message. It never throws. */
export function preview(value: unknown): string {
  return shorten(render(value, 0), 200)
}

/**
 * Creates the Error that a function such as `getOrThrow` throws for the case `tag`. Its `cause` is the
 * payload.
 */
export function unexpected(tag: string, payload: unknown): Error {
  return new Error(`Unexpected ${tag}: ${preview(payload)}`, { cause: payload })
}
