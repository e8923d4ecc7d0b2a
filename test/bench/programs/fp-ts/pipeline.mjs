import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'

const parse = (n) => (n % 10 === 0 ? E.left('bad') : E.right(n))
const check = (n) => (n % 10 === 7 ? E.left('odd') : E.right(n))

export const pipeline = (n) =>
  pipe(
    parse(n),
    E.map((x) => x + 1),
    E.flatMap(check),
    E.map((x) => x * 2),
    E.getOrElse(() => -1),
  )
