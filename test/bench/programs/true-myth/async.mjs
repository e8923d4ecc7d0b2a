import { err, ok } from 'true-myth/result'
import { fromResult, safelyTry } from 'true-myth/task'

const check = (n) => (n % 10 === 7 ? err('odd') : ok(n))
const load = async (n) => n

export const async = (n) =>
  safelyTry(() => load(n))
    .map((x) => x + 1)
    .andThen((x) => fromResult(check(x)))
    .map((x) => x * 2)
    .match({ Resolved: (x) => x, Rejected: () => -1 })
