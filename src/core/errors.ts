/** Returns `true` for an Error, including one from another realm, such as an iframe or a `vm` context. */
export function isError(value: unknown): value is Error {
  return value instanceof Error || /^\S+ (Error|DOMException)]/.test({}.toString.call(value))
}

/**
 * The default `onThrow`. It returns an Error unchanged, and makes any other value the `cause` of a new Error.
 */
export function toError(thrown: unknown): Error {
  return isError(thrown) ? thrown : new Error('Non-Error thrown', { cause: thrown })
}
