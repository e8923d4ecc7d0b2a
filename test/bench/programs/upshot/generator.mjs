import * as R from 'upshot/result'

const parse = (n) => (n % 10 === 0 ? R.err('bad') : R.ok(n))
const check = (n) => (n % 10 === 7 ? R.err('odd') : R.ok(n))

export const generator = R.fn(function* (n) {
  const a = yield* R.step(parse(n))
  const b = yield* R.step(check(a + 1))
  const c = yield* R.step(parse(a + b))
  return R.ok(a + b + c)
})
