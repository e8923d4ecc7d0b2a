import { err, ok, safeTry } from 'neverthrow'

const parse = (n) => (n % 10 === 0 ? err('bad') : ok(n))
const check = (n) => (n % 10 === 7 ? err('odd') : ok(n))

function* steps(n) {
  const a = yield* parse(n)
  const b = yield* check(a + 1)
  const c = yield* parse(a + b)
  return ok(a + b + c)
}

export const generator = (n) => safeTry(() => steps(n))
