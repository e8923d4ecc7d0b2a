import { tagOf } from '../core/tags.js'
import { mismatch, type Visit } from './walk.js'

/** Writes a case that leaves no object of its own in the JSON, and so adds no level of nesting. */
export function bare(
  expected: string,
  cases: Readonly<Record<string, readonly [field: string, write: Visit]>>,
): Visit {
  return (value, walk) => {
    const tag = tagOf(value)
    const found = typeof tag === 'string' && Object.hasOwn(cases, tag) && cases[tag]
    return found
      ? found[1]((value as Record<string, unknown>)[found[0]], walk)
      : mismatch(walk, expected, value)
  }
}
