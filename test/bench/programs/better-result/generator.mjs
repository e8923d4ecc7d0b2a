import { Result } from 'better-result'

const parse = (n) => (n % 10 === 0 ? Result.err('bad') : Result.ok(n))
const check = (n) => (n % 10 === 7 ? Result.err('odd') : Result.ok(n))

function* steps(n) {
  const a = yield* parse(n)
  const b = yield* check(a + 1)
  const c = yield* parse(a + b)
  return Result.ok(a + b + c)
}

export const generator = (n) => Result.gen(() => steps(n))
