/** An engine may lack these symbols. Compilers then lower `using` to the registered ones. */
export function wellKnown(name: 'dispose' | 'asyncDispose'): symbol {
  return (Symbol as Partial<SymbolConstructor>)[name] ?? Symbol.for(`Symbol.${name}`)
}
