import { pipe } from 'upshot'
import * as R from 'upshot/result'

const parse = (n) => (n % 10 === 0 ? R.err('bad') : R.ok(n))
const check = (n) => (n % 10 === 7 ? R.err('odd') : R.ok(n))

export const pipeline = (n) =>
  pipe(
    parse(n),
    R.map((x) => x + 1),
    R.chain(check),
    R.map((x) => x * 2),
    R.getOrElse(() => -1),
  )
