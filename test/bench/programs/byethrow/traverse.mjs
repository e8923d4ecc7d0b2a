import { Result as R } from '@praha/byethrow'

const parse = (n) => (n % 10 === 0 ? R.fail('bad') : R.succeed(n))

export const traverse = (items) => R.sequence(items, parse)
