import { none, some, type Option } from '../core/cases.js'

/**
 * A value that is computed when it is first needed. Unlike the other types it has state, and is not plain data.
 *
 * @example
 * const answer: Lazy.Lazy<number> = Lazy.make(() => 6 * 7)
 */
export interface Lazy<A> {
  readonly _tag: 'Lazy'
  /** How it works, which is no part of the API. */
  readonly '~lazy': {
    readonly get: () => A
    readonly peek: () => Option<A>
    /** Changes each time that the value is computed. */
    readonly version: () => number
  }
}

/** Any Lazy. */
export type AnyLazy = Lazy<unknown>

/**
 * The value type of a Lazy, or of a union of them.
 *
 * @example
 * const count: Lazy.ValueOf<Lazy.Lazy<number>> = 3
 */
export type ValueOf<L> = L extends AnyLazy ? ReturnType<L['~lazy']['get']> : never

/** What a step is given: `In` in a pipe of lazy values, else `L`. */
export type GivenLazy<In, L> = [In] extends [{ readonly _tag: 'Lazy' }] ? In : L

/** The value that a callback gets: that of `In` in a pipe, else `A`. */
export type ValueIn<In, A> = In extends { readonly _tag: 'Lazy' } ? ValueOf<In> : A

/** A fresh value, and how to get it again for as long as it is good. */
export type Computed<A> = readonly [value: A, recall: () => Option<A>]

/**
 * What each cell has answered during the outermost such check. A value asks its sources whether they still hold, and sources
 * that are shared would otherwise be asked once for every way that leads to them.
 */
let answers: Map<unknown, Option<unknown>> | undefined

/** Runs `work` with the given answers. */
function answering<A>(given: typeof answers, work: () => A): A {
  const outer = answers
  answers = given
  try {
    return work()
  } finally {
    answers = outer
  }
}

/** Runs the checks of a value that has several sources, in which each source is asked once. */
export function askingOnce(check: () => boolean): boolean {
  return answers ? check() : answering(new Map(), check)
}

/** The state behind every Lazy. Once `recall` has given None, the value is let go for good. */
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
      // A test may get another value, and what that computes makes the answers so far stale.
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

/** A cell that lets go of a promise once it has rejected, so that the next use tries again. */
export function retrying<A>(compute: () => Computed<A>): Lazy<A> {
  return cell(() => {
    const [value, recall] = compute()
    return [value, unlessRejected(value, recall)]
  })
}

/** Whether `value` can be watched. Another thenable, such as a query builder, would start its work. */
export function isPromise(value: unknown): value is Promise<unknown> {
  return {}.toString.call(value) === '[object Promise]'
}

// Its closures must not name the value, which a weak cell may not hold.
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
