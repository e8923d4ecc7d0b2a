// A database driver rolls back when its callback throws. So `transact` throws an exception for an Err, and
// recognizes that exception when the driver throws it again.
import { annotated } from './annotate.js'
import { isError } from './errors.js'
import type { AnyResult } from './inference.js'
import { preview } from './show.js'
import { asResult } from './tags.js'

/** The two functions that throw and recognize the exceptions of one call of `transact`. */
interface Rollbacks {
  /** Returns an Ok unchanged, and throws for an Err. */
  readonly orRollBack: (result: unknown) => AnyResult
  /**
   * Returns the original Err if `orRollBack` threw `thrown` or an exception in its `cause` chain. Anything
   * else is thrown again.
   */
  readonly recover: (thrown: unknown) => AnyResult
}

/** Returns a value, its `cause`, the `cause` of that, and so on. */
function causesOf(value: unknown): unknown[] {
  // Iterating over a Set also visits the items that are added on the way, and each only once. So the loop
  // ends even if the causes form a cycle.
  const causes = new Set([value])
  for (const cause of causes) causes.add((cause as Error | null | undefined)?.cause)
  return [...causes]
}

/**
 * Creates the exception to throw for an Err.
 *
 * A driver decides whether to retry from the class or the code of the exception that it catches. So if the
 * Err's error is an Error, or has one in its `cause` chain, this returns a copy of the one that most likely
 * came from the driver. It must be a copy: if the commit later failed with the original Error, that failure
 * would be mistaken for the Err.
 */
function signalFor(payload: unknown): object {
  const errors = causesOf(payload).filter(isError).reverse()
  const error =
    errors.find((each) => 'hasErrorLabel' in each) ?? errors.find((each) => 'code' in each) ?? errors[0]
  return error
    ? annotated(error, {})
    : new Error(`Rolling back for an Err: ${preview(payload)}`, { cause: payload })
}

export function rollbacks(): Rollbacks {
  const failures = new Map<unknown, AnyResult>()
  return {
    orRollBack(outcome) {
      const result = asResult(outcome)
      if (result._tag === 'Ok') return result
      const signal = signalFor(result.error)
      failures.set(signal, result)
      throw signal as unknown
    },
    recover(thrown) {
      for (const cause of causesOf(thrown)) {
        const failure = failures.get(cause)
        if (failure) return failure
      }
      throw thrown
    },
  }
}
