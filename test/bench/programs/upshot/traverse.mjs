import * as R from 'upshot/result'

const parse = (n) => (n % 10 === 0 ? R.err('bad') : R.ok(n))

export const traverse = (items) => R.traverse(parse)(items)
