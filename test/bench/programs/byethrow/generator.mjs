import { Result as R } from '@praha/byethrow'

const parse = (n) => (n % 10 === 0 ? R.fail('bad') : R.succeed(n))
const check = (n) => (n % 10 === 7 ? R.fail('odd') : R.succeed(n))

// It has no generators, so the steps nest.
export const generator = (n) =>
  R.andThen((a) => R.andThen((b) => R.map((c) => a + b + c)(parse(a + b)))(check(a + 1)))(parse(n))
