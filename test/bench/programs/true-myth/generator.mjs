import { err, ok } from 'true-myth/result'

const parse = (n) => (n % 10 === 0 ? err('bad') : ok(n))
const check = (n) => (n % 10 === 7 ? err('odd') : ok(n))

// It has no generators, so the steps nest.
export const generator = (n) =>
  parse(n).andThen((a) => check(a + 1).andThen((b) => parse(a + b).map((c) => a + b + c)))
