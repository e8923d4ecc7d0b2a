import { pipe } from 'upshot'
import * as AR from 'upshot/async-result'
import * as R from 'upshot/result'

const check = (n) => (n % 10 === 7 ? R.err('odd') : R.ok(n))
const load = async (n) => n

export const async = (n) =>
  pipe(
    AR.tryCatch(() => load(n)),
    AR.map((x) => x + 1),
    AR.chain(check),
    AR.map((x) => x * 2),
    AR.getOrElse(() => -1),
  )
