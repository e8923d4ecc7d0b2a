import * as E from 'fp-ts/lib/Either.js'

export const unwrap = (result) => E.getOrElse(() => null)(result)
