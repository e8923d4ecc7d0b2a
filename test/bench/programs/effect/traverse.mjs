import * as R from 'effect/Result'

const parse = (n) => (n % 10 === 0 ? R.fail('bad') : R.succeed(n))

export const traverse = (items) => R.all(items.map(parse))
