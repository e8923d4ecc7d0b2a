/**
 * Returns the keys under which an async iterable may have its method. Some engines, such as Hermes, have no
 * `Symbol.asyncIterator`. There, code compiled by Babel or SWC uses the string, and code compiled by esbuild
 * uses the registered symbol.
 */
export function asyncKeys(): PropertyKey[] {
  const { asyncIterator } = Symbol as Partial<SymbolConstructor>
  return asyncIterator ? [asyncIterator] : ['@@asyncIterator', Symbol.for('Symbol.asyncIterator')]
}

/** Returns the method that creates an async iterator for `source`, or undefined if it has none. */
export function asyncOpenerOf(source: unknown): (() => AsyncIterator<unknown>) | undefined {
  const methods = Object(source) as Record<PropertyKey, (() => AsyncIterator<unknown>) | undefined>
  return asyncKeys()
    .map((key) => methods[key])
    .find(Boolean)
}
