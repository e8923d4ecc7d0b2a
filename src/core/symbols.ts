/**
 * Returns `Symbol.dispose` or `Symbol.asyncDispose`. If the engine lacks it, this returns the registered
 * symbol that compilers use in its place when they compile `using`.
 */
export function wellKnown(name: 'dispose' | 'asyncDispose'): symbol {
  return (Symbol as Partial<SymbolConstructor>)[name] ?? Symbol.for(`Symbol.${name}`)
}
