import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import * as TE from 'fp-ts/lib/TaskEither.js'

const check = (n) => (n % 10 === 7 ? E.left('odd') : E.right(n))
const load = async (n) => n

export const async = (n) =>
  pipe(
    TE.tryCatch(
      () => load(n),
      (thrown) => thrown,
    ),
    TE.map((x) => x + 1),
    TE.flatMapEither(check),
    TE.map((x) => x * 2),
    TE.match(
      () => -1,
      (x) => x,
    ),
  )()
