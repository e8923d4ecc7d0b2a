/** A function that joins two values or two errors. It receives the earlier one first. */
export type Combine = (first: unknown, second: unknown) => unknown

/** Joins two failures into one flat array. `zipPar` uses this when it has no `combine` function. */
export function concat(first: unknown, second: unknown): unknown[] {
  return ([] as unknown[]).concat(first, second)
}

export function pair(first: unknown, second: unknown): [unknown, unknown] {
  return [first, second]
}
