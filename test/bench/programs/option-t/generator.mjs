import { andThenForResult as andThen } from 'option-t/plain_result/and_then'
import { mapForResult as map } from 'option-t/plain_result/map'
import { createErr, createOk } from 'option-t/plain_result/result'

const parse = (n) => (n % 10 === 0 ? createErr('bad') : createOk(n))
const check = (n) => (n % 10 === 7 ? createErr('odd') : createOk(n))

// It has no generators, so the steps nest.
export const generator = (n) =>
  andThen(parse(n), (a) => andThen(check(a + 1), (b) => map(parse(a + b), (c) => a + b + c)))
