import * as R from 'effect/Result'

const parse = (n) => (n % 10 === 0 ? R.fail('bad') : R.succeed(n))
const check = (n) => (n % 10 === 7 ? R.fail('odd') : R.succeed(n))

function* steps(n) {
  const a = yield* parse(n)
  const b = yield* check(a + 1)
  const c = yield* parse(a + b)
  return a + b + c
}

export const generator = (n) => R.gen(() => steps(n))
