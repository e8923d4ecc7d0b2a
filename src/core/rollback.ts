// A database rolls back on a throw. So `transact` throws for an Err, and knows its own throw when that comes back.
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

export function rollbacks(): Rollbacks {
  const failures = new Map<unknown, AnyResult>()
  return {
    orRollBack(outcome) {
      const result = asResult(outcome)
      if (result._tag === 'Ok') return result
      const signal = new Error(`Rolling back for an Err: ${preview(result.error)}`, { cause: result.error })
      failures.set(signal, result)
      throw signal
    },
    recover(thrown) {
      // A Set visits what is added while it is read, and nothing twice, so causes that form a cycle end.
      const causes = new Set([thrown])
      for (const cause of causes) {
        const failure = failures.get(cause)
        if (failure) return failure
        causes.add((cause as Error | null | undefined)?.cause)
      }
      throw thrown
    },
  }
}
