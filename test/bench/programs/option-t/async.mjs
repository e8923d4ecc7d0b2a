import { andThenForResult as andThen } from 'option-t/plain_result/and_then'
import { mapForResult as map } from 'option-t/plain_result/map'
import { createErr, createOk } from 'option-t/plain_result/result'
import { tryCatchIntoResultAsync } from 'option-t/plain_result/try_catch_async'
import { unwrapOrForResult as unwrapOr } from 'option-t/plain_result/unwrap_or'

const check = (n) => (n % 10 === 7 ? createErr('odd') : createOk(n))
const load = async (n) => n

export async function async(n) {
  const loaded = await tryCatchIntoResultAsync(() => load(n))
  return unwrapOr(
    map(
      andThen(
        map(loaded, (x) => x + 1),
        check,
      ),
      (x) => x * 2,
    ),
    -1,
  )
}
