import { err, ok, Result } from 'neverthrow'

const parse = (n) => (n % 10 === 0 ? err('bad') : ok(n))

export const traverse = (items) => Result.combine(items.map(parse))
