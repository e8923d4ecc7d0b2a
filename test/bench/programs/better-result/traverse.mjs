import { Result } from 'better-result'

const parse = (n) => (n % 10 === 0 ? Result.err('bad') : Result.ok(n))

export const traverse = (items) => Result.all(items.map(parse))
