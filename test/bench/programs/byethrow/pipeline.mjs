import { Result as R } from '@praha/byethrow'

const parse = (n) => (n % 10 === 0 ? R.fail('bad') : R.succeed(n))
const check = (n) => (n % 10 === 7 ? R.fail('odd') : R.succeed(n))

export const pipeline = (n) =>
  R.pipe(
    parse(n),
    R.map((x) => x + 1),
    R.andThen(check),
    R.map((x) => x * 2),
    R.unwrap(-1),
  )
