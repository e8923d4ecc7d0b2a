import * as Laws from 'upshot/laws'

/** Returns the message of a failed check, or 'passes'. The mutation tests turn shrinking off, so this turns it on. */
export const reportOf = (laws, parameters = {}) =>
  Laws.check(laws, { seed: 1, numRuns: 100, endOnFailure: false, ...parameters }).then(
    () => 'passes',
    (error) => (error instanceof TypeError ? String(error) : error.message),
  )

/** A few runs are enough where a test only shows that a lawful instance is not refused. */
export const briefly = { numRuns: 15 }
