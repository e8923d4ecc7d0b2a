/**
 * An integer of the text that is beyond ±(2^53 − 1), as its digits. `bigint` reads those, and every other codec goes by
 * {@link asValue}. Its tag keeps it from passing for an object, in another copy of the package too.
 */
export class LargeInteger {
  readonly digits: string

  constructor(digits: string) {
    this.digits = digits
  }

  get [Symbol.toStringTag](): string {
    return 'upshot.LargeInteger'
  }
}

export function isLargeInteger(value: unknown): value is LargeInteger {
  return (value as Partial<LargeInteger> | null | undefined)?.[Symbol.toStringTag] === 'upshot.LargeInteger'
}

/** A large integer as a number, if the nearest one equals it or is written as it, and else as a bigint. Any other value as it is. */
export function asValue(value: unknown): unknown {
  if (!isLargeInteger(value)) return value
  const nearest = Number(value.digits)
  // Infinity is refused wherever it is read.
  if (!Number.isFinite(nearest) || String(nearest) === value.digits) return nearest
  const exact = BigInt(value.digits)
  return BigInt(nearest) === exact ? nearest : exact
}
