import { err, ok } from 'neverthrow'

const parse = (n) => (n % 10 === 0 ? err('bad') : ok(n))
const check = (n) => (n % 10 === 7 ? err('odd') : ok(n))

export const pipeline = (n) =>
  parse(n)
    .map((x) => x + 1)
    .andThen(check)
    .map((x) => x * 2)
    .unwrapOr(-1)
