import { andThenForResult as andThen } from 'option-t/plain_result/and_then'
import { mapForResult as map } from 'option-t/plain_result/map'
import { createErr, createOk } from 'option-t/plain_result/result'
import { unwrapOrForResult as unwrapOr } from 'option-t/plain_result/unwrap_or'

const parse = (n) => (n % 10 === 0 ? createErr('bad') : createOk(n))
const check = (n) => (n % 10 === 7 ? createErr('odd') : createOk(n))

export const pipeline = (n) =>
  unwrapOr(
    map(
      andThen(
        map(parse(n), (x) => x + 1),
        check,
      ),
      (x) => x * 2,
    ),
    -1,
  )
