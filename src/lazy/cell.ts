import { none, some, type Option } from '../core/cases.js'

/**
 * A value that is computed when it is first needed, and then cached.
 *
 * Read it with `Lazy.get`. Unlike the other types of upshot, it has state, so it cannot be serialized or
 * cloned.
 *
 * @example
 * const answer: Lazy.Lazy<number> = Lazy.make(() => 6 * 7)
 * Lazy.get(answer) // => 42
 */
export interface Lazy<A> {
  readonly _tag: 'Lazy'
  /** The implementation, which is not part of the public API. */
  readonly '~lazy': {
    readonly get: () => A
    readonly peek: () => Option<A>
    /** Returns a number that changes each time the value is computed. */
    readonly version: () => number
  }
}

/** A Lazy with any value type, for use as the constraint of a type parameter. */
export type AnyLazy = Lazy<unknown>

/**
 * Extracts the value type from a Lazy, or from a union of them.
 *
 * @example
 * const count: Lazy.ValueOf<Lazy.Lazy<number>> = 3
 */
export type ValueOf<L> = L extends AnyLazy ? ReturnType<L['~lazy']['get']> : never

/** The input type of a step: `In` if a pipe supplies a Lazy, and otherwise `L`. */
export type GivenLazy<In, L> = [In] extends [{ readonly _tag: 'Lazy' }] ? In : L

/** The value type that a callback receives: that of `In` in a pipe, and otherwise `A`. */
export type ValueIn<In, A> = In extends { readonly _tag: 'Lazy' } ? ValueOf<In> : A

/** A newly computed value, and a function that returns it again for as long as it is valid. */
export type Computed<A> = readonly [value: A, recall: () => Option<A>]

/**
 * What each cell has answered during the current validity check. A derived value asks its sources whether
 * they are still valid. Without this cache, a shared source would be asked once for every route that leads to
 * it.
 */
let answers: Map<unknown, Option<unknown>> | undefined

/** Runs `work` with `given` as the cache of answers. */
function answering<A>(given: typeof answers, work: () => A): A {
  const outer = answers
  answers = given
  try {
    return work()
  } finally {
    answers = outer
  }
}

/**
 * Runs the validity check of a value that may have several sources, so that each source is asked only once.
 */
export function askingOnce(check: () => boolean): boolean {
  return answers ? check() : answering(new Map(), check)
}

/**
 * Creates the state behind every Lazy. Once `recall` has returned None, that value is dropped permanently.
 */
export function cell<A>(compute: () => Computed<A>): Lazy<A> {
  let recall: (() => Option<A>) | undefined
  let computing = false
  let version = 0
  const peek = (): Option<A> => {
    const held = (answers?.get(peek) as Option<A> | undefined) ?? recall?.() ?? none
    if (held._tag === 'None') recall = undefined
    answers?.set(peek, held)
    return held
  }
  const get = (): A => {
    const held = peek()
    if (held._tag === 'Some') return held.value
    if (computing) throw new Error('A lazy value needs itself to be computed')
    computing = true
    try {
      // A validity test may read another Lazy. Computing that one makes the cached answers out of date.
      answers?.clear()
      const computed = answering(undefined, compute)
      recall = computed[1]
      version++
      return computed[0]
    } finally {
      computing = false
    }
  }
  return { _tag: 'Lazy', '~lazy': { get, peek, version: () => version } }
}

/** Creates a cell that drops a promise once it has rejected, so that the next use tries again. */
export function retrying<A>(compute: () => Computed<A>): Lazy<A> {
  return cell(() => {
    const [value, recall] = compute()
    return [value, unlessRejected(value, recall)]
  })
}

/**
 * Whether `value` is a native promise. Calling `then` on another thenable, such as a query builder, would
 * start its work.
 */
export function isPromise(value: unknown): value is Promise<unknown> {
  return {}.toString.call(value) === '[object Promise]'
}

// The closures here must not refer to `value`, because a weak cell must not keep it alive.
function unlessRejected<A>(value: A, recall: Computed<A>[1]): Computed<A>[1] {
  if (!isPromise(value)) return recall
  let current = recall
  value.catch(() => {
    current = () => none
  })
  return () => current()
}

export function keptWhile<A>(value: A, isGood: () => boolean): Computed<A> {
  return [value, () => (isGood() ? some(value) : none)]
}
