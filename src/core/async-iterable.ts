/**
 * The keys that an async iterable may have. Where the engine has no `Symbol.asyncIterator`, as in Hermes, Babel and SWC
 * compile to the string, and esbuild to the registered symbol.
 */
export function asyncKeys(): PropertyKey[] {
  const { asyncIterator } = Symbol as Partial<SymbolConstructor>
  return asyncIterator ? [asyncIterator] : ['@@asyncIterator', Symbol.for('Symbol.asyncIterator')]
}

/** The method that opens `source`, if that is an async iterable. */
export function asyncOpenerOf(source: unknown): (() => AsyncIterator<unknown>) | undefined {
  const methods = Object(source) as Record<PropertyKey, (() => AsyncIterator<unknown>) | undefined>
  return asyncKeys()
    .map((key) => methods[key])
    .find(Boolean)
}
