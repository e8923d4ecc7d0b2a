// Tells a mistake in how the laws were called apart from a broken law.

const misuses = /* @__PURE__ */ new WeakSet()

/** Returns a TypeError that `check` throws as it is, and does not count as a broken law. */
export function misuse(message: string, options?: ErrorOptions): TypeError {
  const error = new TypeError(message, options)
  misuses.add(error)
  return error
}

export function isMisuse(thrown: unknown): thrown is TypeError {
  return misuses.has(thrown as object)
}
