import { tagOf } from '../core/tags.js'
import { mismatch, type Visit } from './walk.js'

/**
 * Makes a writer for a tagged value that is written as its payload alone, such as `Some(1)` as `1`. The value
 * has no object of its own in the JSON, so it does not count as a level of nesting.
 */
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
