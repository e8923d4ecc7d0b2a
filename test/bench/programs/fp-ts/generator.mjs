import * as E from 'fp-ts/lib/Either.js'

const parse = (n) => (n % 10 === 0 ? E.left('bad') : E.right(n))
const check = (n) => (n % 10 === 7 ? E.left('odd') : E.right(n))

// It has no generators, so the steps nest.
export const generator = (n) =>
  E.flatMap(parse(n), (a) => E.flatMap(check(a + 1), (b) => E.map((c) => a + b + c)(parse(a + b))))
