/**
 * Holds the digits of an integer in the JSON text that is beyond ±(2^53 − 1). The `bigint` codec reads the
 * digits, and every other codec calls {@link asValue}. Its `Symbol.toStringTag` stops codecs from treating it
 * as a JSON object, including codecs from another installed copy of upshot.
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

/**
 * Converts a LargeInteger to a number if the nearest number equals it or prints with the same digits, and to
 * a bigint otherwise. Any other value is returned unchanged.
 */
export function asValue(value: unknown): unknown {
  if (!isLargeInteger(value)) return value
  const nearest = Number(value.digits)
  // It is safe to return Infinity, because every codec reports it as an issue.
  if (!Number.isFinite(nearest) || String(nearest) === value.digits) return nearest
  const exact = BigInt(value.digits)
  return BigInt(nearest) === exact ? nearest : exact
}
