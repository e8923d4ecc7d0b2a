import { err, ok, transposeAll } from 'true-myth/result'

const parse = (n) => (n % 10 === 0 ? err('bad') : ok(n))

export const traverse = (items) => transposeAll(items.map(parse))
