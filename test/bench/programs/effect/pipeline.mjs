import { pipe } from 'effect/Function'
import * as R from 'effect/Result'

const parse = (n) => (n % 10 === 0 ? R.fail('bad') : R.succeed(n))
const check = (n) => (n % 10 === 7 ? R.fail('odd') : R.succeed(n))

export const pipeline = (n) =>
  pipe(
    parse(n),
    R.map((x) => x + 1),
    R.flatMap(check),
    R.map((x) => x * 2),
    R.getOrElse(() => -1),
  )
