import { Result } from 'better-result'

const parse = (n) => (n % 10 === 0 ? Result.err('bad') : Result.ok(n))
const check = (n) => (n % 10 === 7 ? Result.err('odd') : Result.ok(n))

export const pipeline = (n) =>
  parse(n)
    .map((x) => x + 1)
    .andThen(check)
    .map((x) => x * 2)
    .unwrapOr(-1)
