// A database rolls back on a throw. So `transact` throws for an Err, and knows its own throw when that comes back.
import { annotated } from './annotate.js'
import { isError } from './errors.js'
import type { AnyResult } from './inference.js'
import { preview } from './show.js'
import { asResult } from './tags.js'

/** The throws of one call of `transact`. */
interface Rollbacks {
  /** Gives an Ok back, and throws for an Err. */
  readonly orRollBack: (result: unknown) => AnyResult
  /** Gives the Err for which `thrown`, or a cause below it, was thrown. Anything else is thrown on. */
  readonly recover: (thrown: unknown) => AnyResult
}

/** A value and each `cause` below it. */
function causesOf(value: unknown): unknown[] {
  // A Set visits what is added while it is read, and nothing twice, so causes that form a cycle end.
  const causes = new Set([value])
  for (const cause of causes) causes.add((cause as Error | null | undefined)?.cause)
  return [...causes]
}

/**
 * What to throw for an Err. A driver decides on a retry by the class or the code of what it catches, so where the payload
 * holds an Error, this is a copy of the one that is likeliest to be the driver's. The very Error would not do: a commit
 * that failed with it would then pass for the Err.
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
