// Problems that say where in nested data they lie.
import { annotated, type Annotated } from './annotate.js'
import { itemsOf, keysOf, reshape, type Collection } from './collection.js'
import type { AnyResult, AnyThese, Bound, Flat } from './inference.js'
import { isObject } from './objects.js'
import { preview } from './show.js'

/** One problem or an array of them. Only an object can carry a path. */
export type Problems = (object & { readonly [Symbol.iterator]?: never }) | readonly object[]

/** The problem `P` with a key or an index at the front of its `path`. An Error keeps its class. */
export type Located<P> = P extends unknown
  ? (string | number | ('path' extends keyof P ? Flat<NonNullable<P['path']>> : never))[] extends infer Path
    ? P extends Error
      ? Annotated<P, { path: Path }>
      : Bound<P, 'path', Path>
    : never
  : never

/** One problem or an array of them, as an array. */
export function listOf(problems: unknown): readonly unknown[] {
  return Array.isArray(problems) ? problems : [problems]
}

/**
 * The `path` of a problem as a list of keys.
 *
 * A Standard Schema may wrap each key as `{ key }`, and valibot puts the whole input beside it, which must not
 * reach a log. An item of a Set has no key, and a Map may have an object for one. The path then ends at that
 * Set or Map.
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

/** What a collection of outcomes holds. An error with no problems in it still counts, so the flags are kept apart. */
interface Findings {
  readonly values: unknown
  readonly problems: object[]
  readonly hasFailed: boolean
  readonly hasWarned: boolean
}

/** `check` gives back an outcome of a type that is allowed, and throws for anything else. */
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
