/** Whether `value` is an Error, of this realm or another. */
export function isError(value: unknown): value is Error {
  return value instanceof Error || /^\S+ (Error|DOMException)]/.test({}.toString.call(value))
}

/** The default `onThrow`: an Error as it is, and anything else as the cause of one. */
export function toError(thrown: unknown): Error {
  return isError(thrown) ? thrown : new Error('Non-Error thrown', { cause: thrown })
}
