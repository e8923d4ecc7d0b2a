// The shared part of `R.validatePaths` and `T.validatePaths`, which tell where in nested data each problem
// is.
import { annotated, type Annotated } from './annotate.js'
import { itemsOf, keysOf, reshape, type Collection } from './collection.js'
import type { AnyResult, AnyThese, Bound, Flat } from './inference.js'
import { isObject } from './objects.js'
import { preview } from './show.js'

/** One problem or an array of problems, each of which must be an object so that it can have a `path`. */
export type Problems = (object & { readonly [Symbol.iterator]?: never }) | readonly object[]

/** The problem `P` with a key or an index added at the front of its `path`. An Error keeps its class. */
export type Located<P> = P extends unknown
  ? (string | number | ('path' extends keyof P ? Flat<NonNullable<P['path']>> : never))[] extends infer Path
    ? P extends Error
      ? Annotated<P, { path: Path }>
      : Bound<P, 'path', Path>
    : never
  : never

/** Returns an array as it is, and wraps any other value in one. */
export function listOf(problems: unknown): readonly unknown[] {
  return Array.isArray(problems) ? problems : [problems]
}

/**
 * The `path` of a problem as a list of keys.
 *
 * A Standard Schema may wrap each key as `{ key }`, and valibot puts the whole input in that wrapper, which
 * must not reach a log. An item of a Set has no key, and the key of a Map may be an object. The path then
 * ends at that Set or Map.
 */
function keysIn(path: unknown): unknown[] {
  const keys: unknown[] = []
  for (const segment of listOf(path ?? [])) {
    if (!isObject(segment) || !('key' in segment)) keys.push(segment)
    else if (/string|number|symbol/.test(typeof segment.key)) keys.push(segment.key)
    else break
  }
  return keys
}

function located(problem: unknown, key: string | number): object {
  if (!isObject(problem))
    throw new TypeError(`Each problem must be an object, to carry its path. Found ${preview(problem)}`)
  return annotated(problem, { path: [key, ...keysIn((problem as { path?: unknown }).path)] })
}

/**
 * What was found in a collection of outcomes. An error that is an empty array is still a failure, so the
 * flags cannot be derived from `problems`.
 */
interface Findings {
  readonly values: unknown
  readonly problems: object[]
  readonly hasFailed: boolean
  readonly hasWarned: boolean
}

/**
 * Collects the values and the problems. `check` returns an outcome of an allowed type, and throws for
 * anything else.
 */
export function findProblems(
  collection: Collection<unknown>,
  check: (outcome: unknown) => AnyResult | AnyThese,
): Findings {
  const keys = keysOf(collection)
  const values: unknown[] = []
  const problems: object[] = []
  let [index, hasWarned] = [0, false]
  for (const item of itemsOf(collection)) {
    const outcome = check(item)
    const key = keys?.[index] ?? index
    index++
    hasWarned ||= outcome._tag === 'Both'
    if (outcome._tag === 'Ok') values.push(outcome.value)
    else if (outcome._tag === 'Right' || outcome._tag === 'Both') values.push(outcome.right)
    if (outcome._tag === 'Ok' || outcome._tag === 'Right') continue
    for (const problem of listOf(outcome._tag === 'Err' ? outcome.error : outcome.left))
      problems.push(located(problem, key))
  }
  return { values: reshape(collection, values), problems, hasFailed: values.length < index, hasWarned }
}
